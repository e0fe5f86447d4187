/* The banking system that `assess`, `optimum`, `incentives` and `slice` share: checking it, and reading it. */
#ifndef HANDLERS_SYSTEMIC_TAX_SCENARIO_H
#define HANDLERS_SYSTEMIC_TAX_SCENARIO_H

#include "handlers/fields.h"
#include "solvers/systemic_tax/search/search.h"

typedef struct {
    size_t banks, assets, scenarios; /* the last two are 0 if no returns are given */
} TaxShape;

/* Names each bank that has no name, and notes a fault for a name that is used twice. */
void tax_name_banks(Call *call);

/* Notes the faults across fields, and fills in names and probabilities. Refuses only a system that is too large. */
Status tax_prepare_system(Call *call, bool needs_decisions, TaxShape *shape);

/* The limits on a search, and the default of `max_nodes`. */
Status tax_prepare_search(Call *call, TaxShape shape);

Status tax_read_system(Call *call, TaxSystem *system);
const double *tax_read_decisions(const Call *call, const TaxSystem *system);
TaxEffort tax_read_effort(const Call *call);

#endif
