#include "solvers/risk_constraint/weights.h"
#include "handlers/fields.h"
#include "handlers/risk_constraint/analyses.h"
#include "handlers/risk_constraint/blocks.h"
#include "handlers/risk_constraint/read.h"
#include "handlers/risk_constraint/scenario.h"
#include "solvers/risk_constraint/equivalent.h"

#include <math.h>

Status risk_prepare_weights(Call *call) {
    TRY(risk_prepare_market(call, RISK_MOST_WEIGHTED_ASSETS, true));
    risk_prepare_per_asset(call, "risk_weights");
    return call_verdict(call);
}

static Status put_equivalent(Call *call, const RiskEconomy *economy, const RiskWeighted *weighted) {
    const bool slack = weighted->constrained_fraction == 0;
    RiskEquivalent found = {.exists = false};
    if (slack)
        call_warn(call, "limit_slack", "The risk weights constrain no bank.");
    else
        TRY(risk_equivalent_limit(economy, weighted->welfare_loss, call->control, &found));
    if (!found.exists) {
        put_null(call->result, "equivalent_var");
        call_warn(call, "no_equivalent_var", "equivalent_var is null: the weights cost %s.",
                  slack ? "no welfare" : "more welfare than the tightest VaR limit does");
        return STATUS_OK;
    }
    Value *block = put_object(call->result, "equivalent_var");
    risk_put_limit(block, found.limit);
    put_numbers(block, "price", found.prices, economy->asset_count);
    put_number(block, "total_failure_probability", found.total_failure_probability);
    put_numbers(block, "failure_probability", found.failure_probabilities, economy->bank_count);
    if (isnan(found.limit.variance))
        call_warn(call, "no_limit", "The weights cost no welfare, so their equivalent is to have no VaR limit.");
    return STATUS_OK;
}

Status risk_answer_weights(Call *call) {
    RiskEconomy economy;
    RiskWeighted found;
    TRY(risk_read_economy(call, &economy));
    double *weights = field_numbers(call->arena, call->scenario, "risk_weights");
    for (size_t i = 0; i < economy.asset_count; i++)
        weights[i] *= field_number(call->scenario, "capital_ratio");
    const Status status = risk_weights_solve(&economy, weights, call->control, &found);
    if (status == STATUS_NOT_CONVERGED && found.reached < 1)
        put_number(call->problem, "weight_fraction", found.reached);
    TRY(status);
    put_number(call->result, "welfare", found.welfare);
    put_number(call->result, "total_failure_probability", found.failure_probability);
    put_number(call->result, "constrained_fraction", found.constrained_fraction);
    risk_put_totals(put_object(call->result, "unregulated"), found.unregulated);
    Value *banks = risk_put_allocation(call, &economy, &found.allocation);
    put_numbers(banks, "required_capital", found.required_capital, economy.bank_count);
    risk_put_evidence(call, found.evidence);
    if (found.indeterminate)
        call_warn(call, "price_indeterminate",
                  "A requirement of 100%% forbids borrowing, and there is no cash, so every bank is fully invested and "
                  "other prices clear the market too. These are the ones that lower requirements lead up to. Basel I "
                  "has a capital_ratio of 0.08.");
    return put_equivalent(call, &economy, &found);
}
