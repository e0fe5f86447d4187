#include "solvers/size_ceiling/path.h"

#include <math.h>

static const double SMALLEST_SIZE = 1e-100, LARGEST_SIZE = 1e100;

static Status strike(PricedBank *bank, const ShockSchedule *shocks, size_t period, Control *control) {
    for (size_t m = 0; m < PRICED_MARKETS; m++) {
        const long double size = bank->books[m].size * shocks->factors[period * PRICED_MARKETS + m];
        if (size < SMALLEST_SIZE || size > LARGEST_SIZE)
            return refuse(control, STATUS_INVALID_SCENARIO,
                          "take the book in market %zu outside %g to %g in period %zu; use fewer or smaller ones",
                          m + 1, SMALLEST_SIZE, LARGEST_SIZE, period);
        bank->books[m].size = (double)size;
    }
    return STATUS_OK;
}

Status ceiling_path(const CeilingPathProblem *problem, Control *control, CeilingPath *path) {
    const size_t periods = problem->dynamics.periods;
    const ShockSchedule shocks =
        shock_schedule(control->arena, problem->shocks, problem->shock_count, periods, PRICED_MARKETS);
    PricedBank bank = problem->bank;
    TRY(ceiling_calibrate(priced_books(&bank), control, &path->residual));
    path->gamma = bank.books[0].gamma;
    path->points = ARENA_NEW(control->arena, CeilingPoint, (periods + 1) * PRICED_MARKETS);

    size_t settled_from = shocks.last_period;
    for (size_t t = 0; t <= periods; t++) {
        TRY(strike(&bank, &shocks, t, control));
        ceiling_price(&bank, path->points + t * PRICED_MARKETS);
        if (t >= settled_from && !bank_at_optimum(priced_books(&bank), &problem->dynamics))
            settled_from = t + 1;
        ceiling_advance(priced_books(&bank), &problem->dynamics);
    }
    path->periods_to_converge = settled_from <= periods ? (double)(settled_from - shocks.last_period) : NAN;
    return STATUS_OK;
}
