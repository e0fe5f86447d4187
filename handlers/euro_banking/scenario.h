/* The fields that the analyses of `euro-banking` share. */
#ifndef HANDLERS_EURO_BANKING_SCENARIO_H
#define HANDLERS_EURO_BANKING_SCENARIO_H

#include "handlers/common/builtin.h"
#include "solvers/euro_banking/economy.h"

#define EURO_TEXT "solvers/models/euro-banking.mod"

/* For `prepare`: these fill in defaults and note faults. */
void euro_prepare_rule(Call *call, json_t *rule, const char *pointer);
void euro_prepare_rules(Call *call);
void euro_check_initial_requirement(Call *call);

typedef struct {
    const ModModel *model;
    EuroEconomy economy;
} EuroScenario;

/* The economy of `parameters` and `shocks`, calibrated at the requirement in this field. */
Status euro_read_scenario(Call *call, const char *requirement_field, EuroScenario *scenario);

/* What a client calls one of the first EURO_RANDOM_SHOCKS. */
const char *euro_shock_name(const EuroScenario *scenario, size_t shock);

EuroRule euro_read_rule(const json_t *rule);

/* Warns if, in the long run, banks under this rule do not hold the scenario's `requirement`. */
void euro_warn_if_unmet(Call *call, const char *rule_name, double capital_ratio);

#endif
