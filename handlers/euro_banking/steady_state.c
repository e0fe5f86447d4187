#include "handlers/euro_banking/analyses.h"
#include "handlers/euro_banking/scenario.h"
#include "handlers/fields.h"
#include "solvers/euro_banking/steady.h"

Status euro_prepare_steady_state(Call *call) {
    euro_prepare_rule(call, json_object_get(call->scenario, "rule"), "/rule");
    euro_check_initial_requirement(call);
    return call_verdict(call);
}

static void put_steady_state(Value *result, const ModModel *model, const EuroEconomy *economy) {
    const EuroState *steady = &economy->steady;
    put_variables(result, "variables", model, steady->values);
    Value *constants = put_object(result, "constants");
    put_number(constants, "bank_payout", economy->parameters.bank_payout);
    put_number(constants, "utilisation_cost_slope", economy->parameters.wear_slope);
    Value *rates = put_object(result, "annual_rates");
    put_number(rates, "deposit_rate", 4 * steady->deposit_rate);
    put_number(rates, "policy_rate", 4 * steady->policy_rate);
    put_number(rates, "wholesale_rate", 4 * steady->wholesale_rate);
    put_number(rates, "household_rate", 4 * steady->household_rate);
    put_number(rates, "firm_rate", 4 * steady->firm_rate);
}

Status euro_answer_steady_state(Call *call) {
    const bool changes = field_present(call->scenario, "initial_requirement");
    EuroScenario scenario;
    TRY(euro_read_scenario(call, changes ? "initial_requirement" : "requirement", &scenario));
    const EuroRule rule = euro_read_rule(json_object_get(call->scenario, "rule"));
    EuroEconomy economy = euro_under_rule(&scenario.economy, &rule);
    if (changes)
        TRY(euro_change_requirement(&economy, field_number(call->scenario, "requirement"), call->control));
    Equilibrium equilibrium;
    TRY(builtin_settle(economy.system, economy.parameters.values, economy.steady.values, call->control, &equilibrium));

    put_steady_state(call->result, scenario.model, &economy);
    put_number(call->diagnostics, "residual", equilibrium.residual);
    euro_warn_if_unmet(call, rule.name, economy.steady.capital_ratio);
    return STATUS_OK;
}
