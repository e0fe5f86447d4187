#include "solvers/capital_rule/buffer_guide.h"

#include "solvers/numeric/hp_filter.h"

#include <math.h>

size_t gdp_lead_in(GdpBasis basis) {
    return basis == GDP_FOUR_QUARTER_SUM ? 0 : 3;
}

double credit_to_gdp(const double *credit, const double *gdp, GdpBasis basis, size_t quarter) {
    double sum = 0;
    for (size_t t = quarter - gdp_lead_in(basis); t <= quarter; t++)
        sum += gdp[t];
    return (basis == GDP_ANNUALISED ? 400 : 100) * credit[quarter] / sum;
}

Status buffer_guide(const BufferProblem *problem, Control *control, BufferGuide *guide) {
    const size_t count = problem->count;
    *guide = (BufferGuide){
        .trend = ARENA_NEW(control->arena, double, count),
        .gap = ARENA_NEW(control->arena, double, count),
        .hindsight_gap = ARENA_NEW(control->arena, double, count),
        .buffer = ARENA_NEW(control->arena, double, count),
        .settled = ARENA_NEW(control->arena, bool, count),
    };
    hp_one_sided_trend(problem->credit_to_gdp, count, problem->smoothing, guide->trend);
    TRY(hp_two_sided_cycle(problem->credit_to_gdp, count, problem->smoothing, control, guide->hindsight_gap));

    double highest_ratio = 0;
    for (size_t t = 0; t < count; t++) {
        guide->gap[t] = problem->credit_to_gdp[t] - guide->trend[t];
        const double share = (guide->gap[t] - problem->lower_gap) / (problem->upper_gap - problem->lower_gap);
        guide->buffer[t] = problem->max_buffer * fmin(1, fmax(0, share));
        guide->settled[t] = t >= BUFFER_UNSETTLED_QUARTERS;
        highest_ratio = fmax(highest_ratio, problem->credit_to_gdp[t]);
    }
    guide->residual = fabs(guide->gap[count - 1] - guide->hindsight_gap[count - 1]);
    if (!(guide->residual <= 1e-10 * fmax(highest_ratio, 1e4)))
        return refuse(control, STATUS_NOT_CONVERGED,
                      "The real-time and hindsight gaps of the last quarter should agree, and differ by %g points. "
                      "Lower the smoothing.",
                      guide->residual);
    return STATUS_OK;
}
