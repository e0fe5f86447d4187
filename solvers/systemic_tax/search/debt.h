/* The best debt of a lone player whose investments are fixed, by an exact search along the line. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_DEBT_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_DEBT_H

#include "solvers/systemic_tax/search/program.h"

/* Sets the debt in `decisions`. With `moves_event` the payoff is that of event.h. STATUS_INFEASIBLE, with no message,
 * if the investments are too small even with no debt. */
Status tax_choose_debt(const TaxProgram *program, bool moves_event, Control *control, double *decisions);

#endif
