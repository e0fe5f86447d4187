/* From a prepared scenario to the solver's input. */
#ifndef HANDLERS_RISK_CONSTRAINT_READ_H
#define HANDLERS_RISK_CONSTRAINT_READ_H

#include "handlers/call.h"
#include "solvers/risk_constraint/economy.h"

/* Notes a fault if the covariance, given or estimated, is not that of risky assets. */
Status risk_read_economy(Call *call, RiskEconomy *economy);

/* The limit as stated, with NaN for the other two ways. */
RiskLimit risk_read_limit(const Call *call);

/* Whether the roster together holds some of an asset that is not `excluded`, which may be NULL. */
bool risk_roster_supplies(const Call *call, const bool *excluded);

#endif
