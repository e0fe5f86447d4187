/* The countercyclical rule of least loss, among those whose response and smoothing lie in a box. */
#ifndef SOLVERS_EURO_BANKING_OPTIMAL_RULE_H
#define SOLVERS_EURO_BANKING_OPTIMAL_RULE_H

#include "solvers/euro_banking/volatility.h"

enum { EURO_RESPONSE, EURO_SMOOTHING, EURO_COEFFICIENTS };

typedef struct {
    double low[EURO_COEFFICIENTS], high[EURO_COEFFICIENTS]; /* equal to fix a coefficient */
    bool lagged;
} EuroRuleBox;

typedef struct {
    EuroRule rule;
    bool at_bound[EURO_COEFFICIENTS]; /* it is free, and within 1e-4 of an end of its range */
    bool at_edge;                     /* the loss still falls towards rules with no unique stable path */
    size_t evaluations;
} EuroOptimum;

/* STATUS_INFEASIBLE if no rule on a grid over the box has a unique stable path. */
Status euro_optimal_rule(const EuroEconomy *economy, const EuroMandate *mandate, const EuroRuleBox *box,
                         Control *control, EuroOptimum *optimum);

#endif
