/* Decisions strictly inside a bank's constraints. A bank cannot close: its assets must pay more than m0 in every
 * scenario, even with no debt. */
#ifndef SOLVERS_SYSTEMIC_TAX_START_H
#define SOLVERS_SYSTEMIC_TAX_START_H

#include "solvers/systemic_tax/system.h"

/* With assets below `limit`, which may be infinite. STATUS_INFEASIBLE if there are none. */
Status tax_start(const TaxSystem *system, const TaxBank *bank, double limit, Control *control, double *decisions);

#endif
