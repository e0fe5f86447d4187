#include "solvers/size_ceiling/estimate.h"

#include "solvers/numeric/roots.h"

#include <math.h>

/* Both equations are in z = ln(k - 1), where they neither overflow nor cancel, and have one root each. This range holds
 * it for any growth from 1e-30 to 1e30. */
static const double WIDEST_LOG = 80;

typedef struct {
    double horizon, growth;
} Target;

/* ln(F/G), from F = (k^(T+1) - 1)^2 / (k^T (k - 1)(T + 1)). */
static double equation_4(double z, void *context) {
    const Target *target = context;
    const double log_k = log1p(exp(z)), terms = target->horizon + 1;
    return (terms + 1) * log_k + 2 * log(-expm1(-terms * log_k)) - z - log(terms * target->growth);
}

/* The logarithm of k^(T+2) = k^-T + 2k + G (T + 1)(k - 1). */
static double equation_as_published(double z, void *context) {
    const Target *target = context;
    const double excess = exp(z), log_k = log1p(excess), terms = target->horizon + 1;
    return (terms + 1) * log_k -
           log(exp(-target->horizon * log_k) + 2 * (1 + excess) + target->growth * terms * excess);
}

Status size_estimate(const SizeEstimateProblem *problem, Control *control, SizeEstimate *estimate) {
    const size_t years = problem->horizon * problem->period_years, span = 12 * years;
    *estimate = (SizeEstimate){.horizon = (double)problem->horizon, .years = (double)years};
    double sum = 0;
    for (size_t month = span; month < problem->months; month++) {
        const double growth = problem->monthly[month] / problem->monthly[month - span];
        if (!isnan(growth)) {
            sum += growth;
            estimate->windows++;
        }
    }
    if (estimate->windows == 0)
        return STATUS_OK;

    estimate->mean_growth = sum / estimate->windows;
    const RootProblem equation = {.function = problem->as_published ? equation_as_published : equation_4,
                                  .context = &(Target){estimate->horizon, estimate->mean_growth},
                                  .low = -WIDEST_LOG,
                                  .high = WIDEST_LOG,
                                  .tolerance = 1e-16,
                                  .unknown = "ln(k - 1), for the relative size k,"};
    Root root;
    TRY(root_find(&equation, control, &root));
    estimate->relative_size = 1 + exp(root.x);
    estimate->implied_critical_size = estimate->relative_size * problem->monthly[problem->months - 1];
    estimate->residual = root.residual;
    return STATUS_OK;
}
