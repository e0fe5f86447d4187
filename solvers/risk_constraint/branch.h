/* The prices that clear the market under risk weights. There can be several sets, since wealth and the limit move with
 * prices. The one meant is reached without a jump from the unregulated market, as the weights are scaled up from 0. */
#ifndef SOLVERS_RISK_CONSTRAINT_BRANCH_H
#define SOLVERS_RISK_CONSTRAINT_BRANCH_H

#include "solvers/risk_constraint/demand.h"

/* Whether the rule just forbids borrowing, in a market without cash. Every bank must then be fully invested, and
 * lower prices than the branch's clear the market too. */
bool risk_branch_is_indeterminate(const RiskDemand *demand);

/* Moves `quote` from the unregulated equilibrium to the regulated one. STATUS_NOT_CONVERGED, with the share of the
 * weights that was `reached`, if the branch turns back or a price or a bank's wealth falls to 0. */
Status risk_branch_follow(RiskDemand *demand, Control *control, RiskQuote *quote, double *reached, size_t *iterations);

#endif
