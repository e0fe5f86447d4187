#include "solvers/risk_constraint/policy.h"
#include "handlers/fields.h"
#include "handlers/risk_constraint/analyses.h"
#include "handlers/risk_constraint/blocks.h"
#include "handlers/risk_constraint/read.h"
#include "handlers/risk_constraint/scenario.h"

#include <math.h>

Status risk_prepare_policy(Call *call) {
    return risk_prepare_market(call, RISK_MOST_ASSETS, false);
}

static void put_outcome(Value *block, const RiskPolicyPoint *point) {
    risk_put_totals(block, point->totals);
    put_number(block, "objective", point->objective);
}

static void put_choice(Call *call, const char *key, const RiskPolicyPoint *point, const char *merit) {
    Value *block = put_object(call->result, key);
    risk_put_limit(block, point->limit);
    put_outcome(block, point);
    if (isnan(point->limit.variance))
        call_warn(call, "no_limit", "Having no limit gives %s, so the variance_limit and var_limit of %s are null.",
                  merit, key);
}

static void put_curve(Call *call, const RiskPolicyPoint *curve, size_t points) {
    Value *table = put_object(call->result, "curve");
    PUT_COLUMN(table, "tightness", curve, points, limit.tightness);
    PUT_COLUMN(table, "variance_limit", curve, points, limit.variance);
    PUT_COLUMN(table, "cutoff_risk_aversion", curve, points, cutoff);
    PUT_COLUMN(table, "price_of_risk", curve, points, totals.price_of_risk);
    PUT_COLUMN(table, "welfare", curve, points, totals.welfare);
    PUT_COLUMN(table, "total_failure_probability", curve, points, totals.failure_probability);
    PUT_COLUMN(table, "total_distance_to_default", curve, points, totals.distance_to_default);
    PUT_COLUMN(table, "objective", curve, points, objective);
}

Status risk_answer_policy(Call *call) {
    const size_t points = field_count(call->scenario, "points");
    RiskEconomy economy;
    RiskPolicy found;
    TRY(risk_read_economy(call, &economy));
    TRY(risk_policy_solve(&economy, field_number(call->scenario, "failure_cost"), points, call->control, &found));
    risk_put_range(call->result, economy.range);
    put_choice(call, "optimum", &found.optimum, "the highest objective");
    put_choice(call, "safest", &found.safest, "the fewest failures");
    put_outcome(put_object(call->result, "unregulated"), &found.unregulated);
    put_curve(call, found.curve, points);
    risk_put_evidence(call, found.evidence);
    if (risk_is_tightest(found.optimum.limit.tightness))
        risk_warn_indeterminate(call, "The best limit");
    return STATUS_OK;
}
