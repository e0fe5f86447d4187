#include "solvers/size_ceiling/multipliers.h"

#include "solvers/numeric/roots.h"

#include <math.h>

/* dF/dx = 0 where the sum over i from 1 to T of i x^(i+1) + a (i - 1) x^i is a. This is the log of that sum over a. */
static double stationarity(double log_x, void *context) {
    const MultiplierProblem *problem = context;
    const double x = exp(log_x);
    double sum = 0;
    for (size_t i = problem->horizon; i > 0; i--)
        sum = (sum + (double)i * x / problem->other_size + (double)(i - 1)) * x;
    return log(sum);
}

static Status find_stationary_size(MultiplierProblem problem, Control *control, CreditMultiplier *found) {
    Root root = {.x = log(problem.other_size) / 2};
    if (problem.horizon > 1) {
        /* The sum is above a at x = 1, and below it at a tenth of the smaller of 1 and sqrt(a). */
        const RootProblem equation = {.function = stationarity,
                                      .context = &problem,
                                      .low = fmin(root.x, 0) - log(10),
                                      .high = 0,
                                      .tolerance = 1e-16,
                                      .unknown = "the logarithm of the stationary size"};
        TRY(root_find(&equation, control, &root));
    }
    found->stationary_relative_size = exp(-root.x);
    found->residual = fabs(expm1(stationarity(root.x, &problem)));
    return STATUS_OK;
}

Status credit_multiplier(const MultiplierProblem *problem, Control *control, CreditMultiplier *found) {
    const double k = problem->relative_size, x = 1 / k, terms = (double)problem->horizon + 1;
    const bool is_given = !isnan(problem->other_size);
    const double total = is_given ? x + problem->other_size : expm1(terms * log(k)) / (k * terms);
    double powers = 1;
    for (size_t i = 0; i < problem->horizon; i++)
        powers = 1 + x * powers;
    *found = (CreditMultiplier){.multiplier = total * k * powers,
                                .total_size = total,
                                .other_size = is_given ? problem->other_size : total - x,
                                .stationary_relative_size = NAN};
    if (problem->horizon == 0 || found->other_size <= 0)
        return STATUS_OK;
    return find_stationary_size((MultiplierProblem){k, found->other_size, problem->horizon}, control, found);
}
