/* The market under Basel I's rule, sum beta_i q_i |y_i| <= W (Araújo & Vicente 2006, section 7). */
#ifndef SOLVERS_RISK_CONSTRAINT_WEIGHTS_H
#define SOLVERS_RISK_CONSTRAINT_WEIGHTS_H

#include "solvers/risk_constraint/allocation.h"
#include "solvers/risk_constraint/outcome.h"

typedef struct {
    RiskAllocation allocation;
    double *required_capital; /* for each bank: the left side of the rule */
    double welfare, welfare_loss, failure_probability, constrained_fraction;
    RiskTotals unregulated;
    bool indeterminate; /* lower prices clear the market too */
    double reached;     /* the share of the weights at which a fire sale starts; 1 if none does */
    RiskEvidence evidence;
} RiskWeighted;

/* `weights` is beta. STATUS_INFEASIBLE if an unregulated price or wealth is not above 0, STATUS_NO_EQUILIBRIUM if
 * the rule asks for more capital than there can be, and STATUS_NOT_CONVERGED for a fire sale. */
Status risk_weights_solve(const RiskEconomy *economy, const double *weights, Control *control, RiskWeighted *weighted);

#endif
