#include "handlers/fields.h"
#include "handlers/open_economy/analyses.h"
#include "handlers/open_economy/scenario.h"

#include <math.h>

/* Checks the steady state against the model's text, and raises `*residual` to its own. */
static Status check(const OpenEconomy *economy, Control *control, double *residual) {
    const ArenaMark mark = arena_mark(control->arena);
    Equilibrium equilibrium;
    TRY(builtin_settle(economy->system, economy->parameters.values, economy->steady.values, control, &equilibrium));
    *residual = fmax(*residual, equilibrium.residual);
    arena_rewind(control->arena, mark);
    return STATUS_OK;
}

Status open_answer_steady_state(Call *call) {
    OpenScenario scenario;
    double residual = 0;
    TRY(open_read_scenario(call, &scenario));
    TRY(check(&scenario.economy, call->control, &residual));

    const size_t count = field_length(call->scenario, "capital_requirements");
    const double *requirements = field_numbers(call->arena, call->scenario, "capital_requirements");
    OpenIndicators *rows = ARENA_NEW(call->arena, OpenIndicators, count);
    for (size_t i = 0; i < count; i++) {
        OpenEconomy economy = scenario.economy;
        economy.parameters.capital_requirement = requirements[i];
        TRY(open_find_steady_state(&economy, call->control));
        TRY(check(&economy, call->control, &residual));
        rows[i] = open_indicators(&economy);
    }
    put_indicators(call->result, "indicators", &scenario.economy);
    put_variables(call->result, "variables", scenario.model, scenario.economy.steady.values);
    put_indicator_table(call->result, "by_requirement", rows, count);
    put_number(call->diagnostics, "residual", residual);
    return STATUS_OK;
}
