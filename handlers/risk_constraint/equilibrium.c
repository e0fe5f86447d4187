#include "solvers/risk_constraint/equilibrium.h"
#include "handlers/risk_constraint/analyses.h"
#include "handlers/risk_constraint/blocks.h"
#include "handlers/risk_constraint/read.h"
#include "handlers/risk_constraint/scenario.h"

Status risk_prepare_equilibrium(Call *call) {
    risk_prepare_limit(call);
    return risk_prepare_market(call, RISK_MOST_ASSETS, true);
}

Status risk_answer_equilibrium(Call *call) {
    RiskEconomy economy;
    RiskEquilibrium found;
    TRY(risk_read_economy(call, &economy));
    TRY(risk_name_tightest(call, economy.range,
                           risk_equilibrium_solve(&economy, risk_read_limit(call), call->control, &found)));
    risk_put_limit(call->result, found.limit);
    risk_put_range(call->result, economy.range);
    risk_put_totals(call->result, found.totals);
    put_number(call->result, "cutoff_risk_aversion", found.cutoff);
    put_number(call->result, "constrained_fraction", found.constrained_fraction);
    risk_put_totals(put_object(call->result, "unregulated"), found.unregulated);
    put_numbers(risk_put_allocation(call, &economy, &found.allocation), "share", found.shares, economy.bank_count);
    risk_put_evidence(call, found.evidence);
    risk_warn_of_limit(call, found.limit, found.constrained_fraction > 0, economy.range);
    return STATUS_OK;
}
