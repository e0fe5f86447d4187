/* `simulate` and `transition`. */
#include "solvers/open_economy/paths.h"
#include "handlers/fields.h"
#include "handlers/open_economy/analyses.h"
#include "handlers/open_economy/scenario.h"

#include <math.h>

enum { BUBBLE_QUARTERS = 8 };

static size_t shock_index(const json_t *shock) {
    size_t index = 0;
    while (!field_is(shock, "name", open_shock_kinds[index].name))
        index++;
    return index;
}

static void prepare_shock(Call *call, json_t *shock, size_t place) {
    const OpenShockKind *kind = &open_shock_kinds[shock_index(shock)];
    const bool bubble = field_is(shock, "name", "bubble");
    if (!field_present(shock, "size"))
        field_set(call, shock, "size", json_real(kind->usual_size));
    if (bubble && !field_present(shock, "duration"))
        field_set(call, shock, "duration", json_real(BUBBLE_QUARTERS));

    if (fabs(field_number(shock, "size")) > kind->max_size)
        call_note_fault(call, arena_printf(call->arena, "/shocks/%zu/size", place),
                        "must be from %g to %g for a %s shock; got %g", -kind->max_size, kind->max_size, kind->name,
                        field_number(shock, "size"));
    if (field_flag(shock, "anticipated") && (bubble || field_is(call->scenario, "method", "first_order")))
        call_note_fault(call, arena_printf(call->arena, "/shocks/%zu/anticipated", place), "must be false %s",
                        bubble ? "for a bubble, which grows and bursts by surprise"
                               : "at first order; the nonlinear method takes news of a shock");
    if (!bubble && field_present(shock, "duration"))
        call_note_fault(call, arena_printf(call->arena, "/shocks/%zu/duration", place),
                        "is for a bubble only; leave it out of a %s shock", kind->name);
}

Status open_prepare_simulate(Call *call) {
    const json_t *shocks = json_object_get(call->scenario, "shocks");
    for (size_t i = 0; i < json_array_size(shocks); i++)
        prepare_shock(call, json_array_get(shocks, i), i);
    return open_prepare(call);
}

static void warn_of_path(Call *call, const OpenPath *path) {
    static const char *const cautions[OPEN_CAUTIONS][2] = {
        [OPEN_BELOW_REQUIREMENT] = {"capital_below_requirement", "banks' capital ratio is below the requirement."},
        [OPEN_NEGATIVE_REQUIREMENT] = {"negative_requirement", "the requirement is below 0: the rule has no floor."},
        [OPEN_OUTSIDE_LINEAR_RANGE] = {"outside_linear_range",
                                       "the default rate, the share of banks in breach or the capital ratio is below "
                                       "0. The shock is too large for first order: use the nonlinear method."},
    };
    for (size_t i = 0; i < OPEN_CAUTIONS; i++)
        if (path->first_period[i] < path->periods)
            call_warn(call, cautions[i][0], "In quarter %zu %s", path->first_period[i], cautions[i][1]);
}

/* Gives `status` back. After a refusal it reports only how much was solved. */
static Status put_path(Call *call, Status status, const OpenEconomy *start, const OpenPath *path, bool nonlinear) {
    if (!isnan(path->share_solved)) {
        put_number(call->problem, "share_solved", path->share_solved);
        put_count(call->problem, "period", path->failed_period);
    }
    TRY(status);
    put_indicators(call->result, "steady_state", start);
    Value *table = put_object(call->result, "paths");
    put_sequence(table, "period", 0, path->periods);
    put_series(table, open_report, path->columns, path->periods);
    put_numbers(table, "exchange_rate_percent", path->exchange_rate_percent, path->periods);
    Value *summary = put_object(call->result, "summary");
    put_number(summary, "lowest_capital_ratio", path->lowest_capital_ratio);
    put_number(summary, "lowest_gdp_percent", path->lowest_gdp_percent);
    put_number(summary, "highest_lending_spread_bp", path->highest_lending_spread_bp);
    put_number(summary, "highest_default_rate", path->highest_default_rate);
    put_number(call->diagnostics, "residual", path->residual);
    if (nonlinear) {
        put_count(call->diagnostics, "iterations", path->iterations);
        put_number(call->diagnostics, "walras_residual", path->walras_residual);
    }
    warn_of_path(call, path);
    return STATUS_OK;
}

Status open_answer_simulate(Call *call) {
    OpenScenario scenario;
    TRY(open_read_scenario(call, &scenario));
    const json_t *shocks = json_object_get(call->scenario, "shocks");
    const size_t count = json_array_size(shocks);
    OpenEvent *events = ARENA_NEW(call->arena, OpenEvent, count);
    for (size_t i = 0; i < count; i++) {
        const json_t *shock = json_array_get(shocks, i);
        events[i] = (OpenEvent){.shock = shock_index(shock),
                                .size = field_number(shock, "size"),
                                .period = field_count(shock, "period"),
                                .anticipated = field_flag(shock, "anticipated"),
                                .duration = field_count(shock, "duration")};
    }
    const bool nonlinear = field_is(call->scenario, "method", "nonlinear");
    OpenPath path;
    const Status status = (nonlinear ? open_simulate : open_simulate_first_order)(
        &scenario.economy, events, count, field_count(call->scenario, "periods"), call->control, &path);
    return put_path(call, status, &scenario.economy, &path, nonlinear);
}

Status open_answer_transition(Call *call) {
    OpenScenario scenario;
    TRY(open_read_scenario(call, &scenario));
    OpenEconomy end = scenario.economy;
    end.parameters.capital_requirement = field_number(call->scenario, "new_requirement");
    TRY(open_find_steady_state(&end, call->control));
    OpenPath path;
    const Status status = open_transition(&scenario.economy, &end, field_count(call->scenario, "delay"),
                                          field_count(call->scenario, "phase_in"),
                                          field_count(call->scenario, "periods"), call->control, &path);
    TRY(put_path(call, status, &scenario.economy, &path, true));
    put_indicators(call->result, "new_steady_state", &end);
    return STATUS_OK;
}
