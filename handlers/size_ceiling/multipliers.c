/* `multipliers`: the theory behind the optimum. */
#include "solvers/size_ceiling/multipliers.h"

#include "handlers/common/tally.h"
#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"
#include "handlers/size_ceiling/sizes.h"

#include <math.h>

Status size_multipliers_prepare(Call *call) {
    const double other_size = field_number(call->scenario, "other_size");
    if (size_too_small(other_size))
        note_size_too_small(call, "/other_size", other_size);
    return call_verdict(call);
}

Status size_multipliers_solve(Call *call) {
    const size_t count = field_count(call->scenario, "max_horizon") + 1;
    MultiplierProblem problem = {.relative_size = field_number(call->scenario, "relative_size"),
                                 .other_size = field_number(call->scenario, "other_size")};
    CreditMultiplier *rows = ARENA_NEW(call->arena, CreditMultiplier, count);
    Tally unsolved = {0};
    double residual = 0;
    for (size_t horizon = 0; horizon < count; horizon++) {
        problem.horizon = horizon;
        TRY(credit_multiplier(&problem, call->control, &rows[horizon]));
        residual = fmax(residual, rows[horizon].residual);
        if (isnan(rows[horizon].stationary_relative_size))
            tally_add(&unsolved, horizon);
    }
    Value *table = put_object(call->result, "horizons");
    put_sequence(table, "horizon", 0, count);
    PUT_COLUMN(table, "multiplier", rows, count, multiplier);
    PUT_COLUMN(table, "total_size", rows, count, total_size);
    PUT_COLUMN(table, "other_size", rows, count, other_size);
    PUT_COLUMN(table, "stationary_relative_size", rows, count, stationary_relative_size);
    put_number(call->diagnostics, "residual", residual);
    call_warn(
        call, "no_stationary_size",
        "The multiplier has no stationary size at %s: that takes a horizon of 1 or more and another book above 0.",
        tally_text(call->arena, &unsolved, "horizon", NULL));
    return STATUS_OK;
}
