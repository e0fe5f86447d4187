#include "solvers/numeric/normal.h"

#include <math.h>

/* From this point on, Laplace's continued fraction gives every digit in a few terms. */
static const double FAR_TAIL = 5;

double normal_density(double x) {
    return M_2_SQRTPI * M_SQRT1_2 / 2 * exp(-x * x / 2);
}

double normal_tail(double x) {
    return erfc(x * M_SQRT1_2) / 2;
}

/* The hazard less x, in the far tail: 1 / (x + 2 / (x + 3 / ...)). */
static double mean_excess(double x) {
    double denominator = x;
    for (int term = x < 4 * FAR_TAIL ? 28 : 9; term > 1; term--)
        denominator = x + term / denominator;
    return 1 / denominator;
}

double normal_hazard(double x) {
    return x < FAR_TAIL ? normal_density(x) / normal_tail(x) : x + mean_excess(x);
}

double normal_tail_ratio(double x, double step) {
    if (x < FAR_TAIL)
        return normal_tail(x + step) / normal_tail(x);
    return exp(-step * (x + step / 2)) * (normal_hazard(x) / normal_hazard(x + step));
}

/* The integral of the tail from x to infinity. */
static double tail_integral(double x) {
    return x < FAR_TAIL ? normal_density(x) - x * normal_tail(x) : normal_tail(x) * mean_excess(x);
}

double normal_mean_tail(double from, double to) {
    const double middle = from / 2 + to / 2, radius = fabs(to - from) / 2;
    if (middle < 0)
        return 1 - normal_mean_tail(-from, -to);
    if (radius * fmax(1, middle) > 0.02)
        return (tail_integral(from) - tail_integral(to)) / (to - from);
    /* Over a short interval that difference cancels, so take Taylor's series about the middle. */
    const double reach = radius * middle;
    const double curvature = reach * radius / 6 * (1 + (reach * reach - 3 * radius * radius) / 20);
    return normal_tail(middle) + normal_density(middle) * curvature;
}
