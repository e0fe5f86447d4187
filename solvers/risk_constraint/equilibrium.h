/* The market under one VaR limit. */
#ifndef SOLVERS_RISK_CONSTRAINT_EQUILIBRIUM_H
#define SOLVERS_RISK_CONSTRAINT_EQUILIBRIUM_H

#include "solvers/risk_constraint/allocation.h"
#include "solvers/risk_constraint/outcome.h"

typedef struct {
    RiskLimit limit;
    RiskTotals totals, unregulated;
    double cutoff; /* kappa Psi, also when the limit is slack */
    double constrained_fraction;
    RiskAllocation allocation;
    const double *shares; /* each bank's, of the supply */
    RiskEvidence evidence;
} RiskEquilibrium;

/* `stated` gives the limit in one way, and has NaN for the others. At the tightest limit, it reports the lowest price
 * of risk that clears the market. STATUS_NO_EQUILIBRIUM beyond that limit. */
Status risk_equilibrium_solve(const RiskEconomy *economy, RiskLimit stated, Control *control,
                              RiskEquilibrium *equilibrium);

#endif
