/* The residual of a network's equilibrium, in the sense of audit.h. */
#ifndef SOLVERS_RISK_CONSTRAINT_NETWORK_AUDIT_H
#define SOLVERS_RISK_CONSTRAINT_NETWORK_AUDIT_H

#include "solvers/risk_constraint/contagion.h"

/* Checks the reported prices, holdings, stakes and exposures. Of `nodes` it reads only the effective risk aversions.
 * STATUS_NOT_CONVERGED unless the residual is below 1e-9. */
Status risk_audit_network(const RiskNetwork *network, const RiskNode *nodes, const RiskContagion *reported,
                          Control *control, double *residual);

#endif
