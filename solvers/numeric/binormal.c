/* Write Y = r X + w Z, and integrate over whichever of X and Z moves Y less. Either way the integrand is
 * density(x) tail(y + slope x) with |slope| <= 1. The curvature of its logarithm then lies between 1 and 2: it has no
 * step and one peak, and a fixed Gauss-Legendre rule on each side of that peak is enough. */
#include "solvers/numeric/binormal.h"

#include "solvers/numeric/normal.h"

#include <gsl/gsl_integration.h>
#include <math.h>

/* The integrand is followed until its logarithm has fallen by this much. */
static const double DROP = 36;

/* Below this w, the variables count as one. */
static const double LEAST_COMPLEMENT = 1e-13;

/* GSL holds the rule of this order in a static table, so asking for it allocates nothing and cannot fail. */
enum { NODES = 32, MOST_STEPS = 40 };

/* A point on the integrand density(x) tail(y), along which y moves by `slope` for each unit of x. */
typedef struct {
    double x, y, slope;
    double run;  /* how far x is above the integral's lower end */
    double tail; /* at y */
} Peak;

/* The slope of minus the integrand's logarithm. */
static double decay(const Peak *peak) {
    return peak->x + peak->slope * normal_hazard(peak->y);
}

/* A point near the highest, for x from `start` up and y from `level`. */
static Peak find_peak(double start, double level, double slope) {
    Peak peak = {.x = start, .y = level, .slope = slope};
    for (int step = 0; step < MOST_STEPS; step++) {
        const double rate = decay(&peak), hazard = normal_hazard(peak.y);
        if (fabs(rate) < 0.25 || (rate > 0 && peak.run == 0))
            break;
        const double curvature = 1 + slope * slope * (peak.y > 1e3 ? 1 : hazard * (hazard - peak.y));
        peak.x = fmax(start, peak.x - rate / curvature);
        peak.run = peak.x - start;
        peak.y = level + slope * peak.run;
    }
    peak.tail = normal_tail(peak.y);
    return peak;
}

static double relative_height(double offset, void *context) {
    const Peak *peak = context;
    const double step = peak->slope * offset;
    const double tails = peak->y < 25 ? normal_tail(peak->y + step) / peak->tail : normal_tail_ratio(peak->y, step);
    return exp(-offset * (peak->x + offset / 2)) * tails;
}

/* The integral, given the integrand's height at the peak. */
static double integrate(Peak peak, double height) {
    if (height < 1e-305)
        return 0;
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(NODES);
    const gsl_function function = {relative_height, &peak};
    const double rate = decay(&peak), reach = hypot(rate, sqrt(2 * DROP));
    double width = gsl_integration_glfixed(&function, 0, 2 * DROP / (reach + rate), rule);
    if (peak.run > 0)
        width += gsl_integration_glfixed(&function, -fmin(peak.run, reach + rate), 0, rule);
    gsl_integration_glfixed_table_free(rule);
    return height * width;
}

/* P(Y > near | X > far), for `far >= near`. */
static double given_the_rarer(double far, double near, Correlation correlation) {
    const double r = correlation.correlation, w = correlation.complement;
    if (w < LEAST_COMPLEMENT)
        return 1;
    /* The Z at which X = far gives Y = near. Any higher Z suffices, whatever X is. */
    const double shortfall = r > w ? (near - far) / w + far * w / (1 + r) : (near - r * far) / w;
    const double floor = normal_tail(shortfall);
    if (floor == 1)
        return 1;
    if (r > w) {
        const Peak peak = find_peak(-shortfall, far, w / r);
        return floor + integrate(peak, normal_density(peak.x) * normal_tail_ratio(far, peak.slope * peak.run));
    }
    const Peak peak = find_peak(far, shortfall, -r / w);
    const double density = far > 0 ? normal_hazard(far) * exp(-peak.run * (far + peak.run / 2))
                                   : normal_density(peak.x) / normal_tail(far);
    return integrate(peak, density * peak.tail);
}

ConditionalTails binormal_conditional_tails(double first, double second, Correlation correlation) {
    const double far = fmax(first, second), near = fmin(first, second);
    const double found = given_the_rarer(far, near, correlation);
    /* A step from far below 0 would round `far` away. */
    const double odds = near < 0 ? normal_tail(far) / normal_tail(near) : normal_tail_ratio(near, far - near);
    const double likelier = found > 1 ? 1 : found, rarer = likelier * odds;
    return first >= second ? (ConditionalTails){likelier, rarer} : (ConditionalTails){rarer, likelier};
}
