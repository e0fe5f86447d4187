/* The table of models, in the catalogue's order. Each is defined in its own folder. */
#include "handlers/contract.h"

extern const Model size_ceiling_model, capital_rule_model, euro_banking_model, systemic_tax_model,
    risk_constraint_model, open_economy_model, dsge_model;

static const Model *const models[] = {&size_ceiling_model, &capital_rule_model,    &euro_banking_model,
                                      &systemic_tax_model, &risk_constraint_model, &open_economy_model,
                                      &dsge_model};

size_t contract_model_count(void) {
    return sizeof models / sizeof(const Model *);
}

const Model *contract_model_at(size_t index) {
    return models[index];
}
