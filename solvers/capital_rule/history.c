#include "solvers/capital_rule/history.h"

#include <math.h>

CapitalHistory capital_history(const CapitalHistoryProblem *problem, Arena *arena) {
    const CapitalRule *rule = &problem->rule;
    const double *ratios = problem->capital_ratios;
    CapitalHistory history = {
        .points = ARENA_NEW(arena, CapitalPoint, problem->count),
        .fixed_gaps = ARENA_NEW(arena, double, problem->count),
        .next_required_ratio = capital_point(rule, ratios[problem->count - 1]).required_ratio,
    };
    for (size_t t = 0; t < problem->count; t++) {
        const bool is_judged = t >= problem->lag;
        const double required = is_judged ? capital_point(rule, ratios[t - problem->lag]).required_ratio : NAN;
        const double gap = required - ratios[t];
        history.points[t] = (CapitalPoint){.capital_ratio = ratios[t],
                                           .required_ratio = required,
                                           .gap = gap,
                                           .standing = capital_standing(rule, ratios[t], gap)};
        history.fixed_gaps[t] = rule->target_ratio - ratios[t];
        history.breaches += is_judged && capital_falls_short(gap);
        history.fixed_breaches += is_judged && capital_falls_short(history.fixed_gaps[t]);
    }
    return history;
}
