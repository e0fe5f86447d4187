#include "handlers/common/shocks.h"

#include "handlers/fields.h"

#include <math.h>

void check_shock_periods(Call *call) {
    const json_t *shocks = json_object_get(call->scenario, "shocks");
    const size_t last = field_count(call->scenario, "periods");
    for (size_t i = 0; i < json_array_size(shocks); i++) {
        const size_t period = field_count(json_array_get(shocks, i), "period");
        if (period > last)
            call_note_fault(call, arena_printf(call->arena, "/shocks/%zu/period", i),
                            "must be from 0 to the last period, %zu; got %zu. Move the shock, or raise periods", last,
                            period);
    }
}

Shock *read_shocks(Call *call, const char *change, const char *variable) {
    const json_t *records = json_object_get(call->scenario, "shocks");
    Shock *shocks = ARENA_NEW(call->arena, Shock, json_array_size(records));
    for (size_t i = 0; i < json_array_size(records); i++) {
        const json_t *record = json_array_get(records, i);
        shocks[i] = (Shock){.period = field_count(record, "period"),
                            .variable = variable ? field_count(record, variable) - 1 : 0,
                            .change = field_number(record, change)};
    }
    return shocks;
}

Status blame_shocks(Call *call, Status status) {
    if (status == STATUS_INVALID_SCENARIO) {
        call_note_fault(call, "/shocks", "%s", call->control->message);
        call->control->message[0] = '\0';
    }
    return status;
}

void put_periods_to_converge(Call *call, double periods, const char *goal) {
    put_number(call->result, "periods_to_converge", periods);
    if (isnan(periods))
        call_warn(call, "still_converging",
                  "The bank has not reached %s by period %zu, so periods_to_converge is null. Raise periods or "
                  "tolerance.",
                  goal, field_count(call->scenario, "periods"));
}
