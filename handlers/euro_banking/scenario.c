#include "handlers/euro_banking/scenario.h"

#include "handlers/fields.h"
#include "solvers/euro_banking/steady.h"

#include <math.h>
#include <string.h>

/* The Basel guide's slope: 2.5 points of capital over 8 points of the credit gap. */
static const double BASEL_RESPONSE = 0.3125;

static const double REQUIREMENT_MET_WITHIN = 1e-4;

void euro_prepare_rule(Call *call, json_t *rule, const char *pointer) {
    const bool responds = field_is(rule, "type", "countercyclical");
    if (!field_present(rule, "name"))
        field_set(call, rule, "name", json_string(field_text(rule, "type")));
    if (responds && !field_present(rule, "response"))
        field_set(call, rule, "response", json_real(BASEL_RESPONSE));
    if (!responds && field_present(rule, "response"))
        call_note_fault(call, arena_printf(call->arena, "%s/response", pointer),
                        "is for a countercyclical rule only; leave it out of a %s one", field_text(rule, "type"));
}

void euro_prepare_rules(Call *call) {
    const json_t *rules = json_object_get(call->scenario, "rules");
    for (size_t i = 0; i < json_array_size(rules); i++)
        euro_prepare_rule(call, json_array_get(rules, i), arena_printf(call->arena, "/rules/%zu", i));
    check_distinct_names(call, rules, "/rules");
}

void euro_check_initial_requirement(Call *call) {
    const double initial = field_number(call->scenario, "initial_requirement");
    const double final = field_number(call->scenario, "requirement");
    if (initial > 2 * final || final > 2 * initial)
        call_note_fault(call, "/initial_requirement",
                        "must be within a factor of 2 of the requirement of %g, so from %g to %g; got %g", final,
                        final / 2, 2 * final, initial);
}

const char *euro_shock_name(const EuroScenario *scenario, size_t shock) {
    return scenario->model->shocks.items[shock] + strlen("e_");
}

static void read_persistences(Call *call, EuroScenario *scenario) {
    const json_t *shocks = json_object_get(call->scenario, "shocks");
    for (size_t i = 0; i < EURO_RANDOM_SHOCKS; i++) {
        const char *name = euro_shock_name(scenario, i);
        const json_t *process = json_object_get(shocks, name);
        if (field_present(process, "persistence")) {
            const size_t parameter = mod_find(&scenario->model->parameters, arena_printf(call->arena, "rho_%s", name));
            scenario->economy.parameters.values[parameter] = field_number(process, "persistence");
        }
    }
}

Status euro_read_scenario(Call *call, const char *requirement_field, EuroScenario *scenario) {
    TRY(builtin_model(EURO_TEXT, NULL, call->control, &scenario->model));
    scenario->economy = (EuroEconomy){.system = scenario->model->system};
    EuroParameters *parameters = &scenario->economy.parameters;
    const json_t *given = json_object_get(call->scenario, "parameters");
    read_parameters(scenario->model, given, parameters->values);
    /* In the text these two names belong to the limits' processes. */
    parameters->mean_household_ltv = field_number(given, "household_ltv");
    parameters->mean_firm_ltv = field_number(given, "firm_ltv");
    read_persistences(call, scenario);
    return euro_calibrate(&scenario->economy, field_number(call->scenario, requirement_field), call->control);
}

EuroRule euro_read_rule(const json_t *rule) {
    return (EuroRule){.name = field_text(rule, "name"),
                      .progressive = field_is(rule, "type", "progressive"),
                      .response = field_present(rule, "response") ? field_number(rule, "response") : 0,
                      .smoothing = field_number(rule, "smoothing"),
                      .lagged = field_count(rule, "lag") == 1};
}

void euro_warn_if_unmet(Call *call, const char *rule_name, double capital_ratio) {
    const double requirement = field_number(call->scenario, "requirement");
    if (fabs(capital_ratio - requirement) > REQUIREMENT_MET_WITHIN)
        call_warn(call, "requirement_not_met",
                  "Under the rule \"%s\", with their payout unchanged, banks settle at a capital ratio of %.2f%% and "
                  "not at the %g%% required.",
                  rule_name, 100 * capital_ratio, 100 * requirement);
}
