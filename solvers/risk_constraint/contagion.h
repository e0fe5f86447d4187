/* How likely one bank of a network is to fail when another does, under one limit and along all the binding ones. */
#ifndef SOLVERS_RISK_CONSTRAINT_CONTAGION_H
#define SOLVERS_RISK_CONSTRAINT_CONTAGION_H

#include "solvers/risk_constraint/allocation.h"
#include "solvers/risk_constraint/network.h"

/* Equal steps in the variance limit, from just above the tightest to the one that no longer binds. */
typedef struct {
    size_t count;
    double *variance_limits, *prices_of_risk;
    double *gains, *failure_probabilities, *contagion_from_core; /* a row for each limit, a column for each bank */
    double *preferred_variance_limits; /* for each bank: the row that it gains most from; NaN if none */
} RiskContagionCurve;

typedef struct {
    RiskLimit limit;
    double price_of_risk;
    RiskAllocation allocation; /* with a bank's own holdings, and its cash after it has paid for its stakes */
    double *exposures;         /* a row for each bank: its holdings, and those that it has through its stakes */
    double *equities;          /* its wealth, with the capital that other banks put in */
    double *stakes;            /* [i][j]: i's share of j */
    double *correlations;
    double *contagion; /* [i][j]: P(j fails | i fails) */
    RiskContagionCurve curve;
    RiskEvidence evidence;
} RiskContagion;

/* `stated` gives the limit in one way, and has NaN for the others. */
Status risk_contagion_solve(const RiskNetwork *network, RiskLimit stated, size_t points, Control *control,
                            RiskContagion *contagion);

#endif
