/* The parts of a result that the analyses share, with the warnings that go with them. */
#ifndef HANDLERS_RISK_CONSTRAINT_BLOCKS_H
#define HANDLERS_RISK_CONSTRAINT_BLOCKS_H

#include "handlers/call.h"
#include "solvers/risk_constraint/allocation.h"
#include "solvers/risk_constraint/outcome.h"

void risk_put_limit(Value *parent, RiskLimit limit);
void risk_put_range(Value *parent, RiskRange range);
void risk_put_totals(Value *parent, RiskTotals totals);
void risk_put_evidence(Call *call, RiskEvidence evidence);

/* Starts the table `banks` with the names, for a roster, and the risk aversions. */
Value *risk_put_banks(Call *call, const RiskEconomy *economy);

/* Puts `assets` and `banks`, warns of prices and wealth that are not above 0, and gives `banks`. */
Value *risk_put_allocation(Call *call, const RiskEconomy *economy, const RiskAllocation *allocation);

/* The warnings of the scenario's own limit. */
void risk_warn_of_limit(Call *call, RiskLimit limit, bool binds, RiskRange range);

/* `subject` starts the sentence. */
void risk_warn_indeterminate(Call *call, const char *subject);

/* Warns of the banks whose preferred limit, at every `stride`-th number, is NaN. */
void risk_warn_prefers_none(Call *call, const RiskEconomy *economy, const double *limits, size_t stride);

/* Passes a status on, and gives STATUS_NO_EQUILIBRIUM the tightest limit as a member of its problem document. */
Status risk_name_tightest(Call *call, RiskRange range, Status status);

/* The roster's names; NULL for the continuum. */
const char *const *risk_bank_names(const Call *call);

#endif
