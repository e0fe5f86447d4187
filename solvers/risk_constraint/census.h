/* What given prices mean, under risk weights, for each bank and for all of them together. */
#ifndef SOLVERS_RISK_CONSTRAINT_CENSUS_H
#define SOLVERS_RISK_CONSTRAINT_CENSUS_H

#include "solvers/risk_constraint/demand.h"
#include "solvers/risk_constraint/weights.h"

/* Fills in the allocation, the required capital and the totals, given the unregulated totals; and each bank's shadow
 * price of capital. */
Status risk_census(RiskDemand *demand, const RiskQuote *quote, Control *control, RiskWeighted *weighted,
                   double *shadow_prices);

#endif
