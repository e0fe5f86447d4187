/* The table of models, in the catalogue's order. */
#include "handlers/contract.h"

extern const Model size_ceiling_model __attribute__((weak)), capital_rule_model __attribute__((weak)),
    euro_banking_model __attribute__((weak)), systemic_tax_model __attribute__((weak)),
    risk_constraint_model __attribute__((weak)), open_economy_model __attribute__((weak)),
    dsge_model __attribute__((weak));

static const Model *const models[] = {&size_ceiling_model, &capital_rule_model,    &euro_banking_model,
                                      &systemic_tax_model, &risk_constraint_model, &open_economy_model,
                                      &dsge_model};

size_t contract_model_count(void) {
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(models); i++)
        count += models[i] != NULL;
    return count;
}

const Model *contract_model_at(size_t index) {
    for (size_t i = 0; i < COUNT_OF(models); i++)
        if (models[i] && index-- == 0)
            return models[i];
    return NULL;
}
