#include "solvers/capital_rule/path.h"

#include <math.h>

static const double LARGEST_RATIO = 100;

Status capital_path(const CapitalPathProblem *problem, Control *control, CapitalPath *path) {
    const ShockSchedule shocks =
        shock_schedule(control->arena, problem->shocks, problem->shock_count, problem->periods, 1);
    *path = (CapitalPath){
        .points = ARENA_NEW(control->arena, CapitalPoint, problem->periods + 1),
        .long_run = capital_long_run(&problem->rule),
        .periods_to_converge = NAN,
    };
    double ratio = problem->capital_ratio;
    for (size_t t = 0; t <= problem->periods; t++) {
        ratio = (double)(ratio / shocks.factors[t]);
        if (fabs(ratio) > LARGEST_RATIO)
            return refuse(control, STATUS_INVALID_SCENARIO,
                          "take the capital ratio beyond %g times the assets in period %zu; use fewer or smaller ones",
                          LARGEST_RATIO, t);
        path->points[t] = capital_point(&problem->rule, ratio);
        if (t >= shocks.last_period && isnan(path->periods_to_converge) &&
            fabs(ratio - path->long_run.ratio) <= problem->tolerance)
            path->periods_to_converge = (double)(t - shocks.last_period);
        ratio += problem->compliance * path->points[t].gap;
    }
    return STATUS_OK;
}
