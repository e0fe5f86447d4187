/* The regulator's trade-off, which the conclusion of Araújo & Vicente (2006) poses: the limit that maximises welfare
 * less a cost for each expected failure. The optima are global, and no limit wins a tie. */
#ifndef SOLVERS_RISK_CONSTRAINT_POLICY_H
#define SOLVERS_RISK_CONSTRAINT_POLICY_H

#include "solvers/risk_constraint/outcome.h"

typedef struct {
    RiskLimit limit; /* on the curve, the first row has nu_bind in place of no limit */
    double cutoff;
    RiskTotals totals;
    double objective;
} RiskPolicyPoint;

typedef struct {
    RiskPolicyPoint optimum;
    RiskPolicyPoint safest; /* with the fewest expected failures */
    RiskPolicyPoint unregulated;
    RiskPolicyPoint *curve;
    RiskEvidence evidence;
} RiskPolicy;

Status risk_policy_solve(const RiskEconomy *economy, double failure_cost, size_t points, Control *control,
                         RiskPolicy *policy);

#endif
