#include "solvers/risk_constraint/preferences.h"
#include "handlers/fields.h"
#include "handlers/risk_constraint/analyses.h"
#include "handlers/risk_constraint/blocks.h"
#include "handlers/risk_constraint/read.h"
#include "handlers/risk_constraint/scenario.h"

Status risk_prepare_preferences(Call *call) {
    return risk_prepare_market(call, RISK_MOST_ASSETS, true);
}

static void put_banks(Call *call, const RiskEconomy *economy, const RiskPreference *banks) {
    const size_t count = economy->bank_count;
    Value *table = risk_put_banks(call, economy);
    PUT_COLUMN(table, "binding_variance_limit", banks, count, binding_variance_limit);
    PUT_COLUMN(table, "preferred_tightness", banks, count, preferred_tightness);
    PUT_COLUMN(table, "preferred_variance_limit", banks, count, preferred_variance_limit);
    PUT_COLUMN(table, "gain", banks, count, gain);
    PUT_COLUMN(table, "riskiest_tightness", banks, count, riskiest_tightness);
    PUT_COLUMN(table, "max_failure_probability", banks, count, max_failure_probability);
    PUT_COLUMN(table, "safest_tightness", banks, count, safest_tightness);
    PUT_COLUMN(table, "min_failure_probability", banks, count, min_failure_probability);
    risk_warn_prefers_none(call, economy, &banks->preferred_variance_limit, sizeof *banks / sizeof(double));
    for (size_t i = 0; i < count; i++)
        if (risk_is_tightest(banks[i].preferred_tightness))
            risk_warn_indeterminate(call, "A preferred limit");
}

static void put_curve(Call *call, const RiskEconomy *economy, const RiskPreferences *found, size_t points) {
    Value *table = put_object(call->result, "curve");
    PUT_COLUMN(table, "tightness", found->curve, points, tightness);
    PUT_COLUMN(table, "variance_limit", found->curve, points, variance_limit);
    PUT_COLUMN(table, "cutoff_risk_aversion", found->curve, points, cutoff);
    put_matrix(table, "gain", found->gains, points, economy->bank_count);
    put_matrix(table, "distance_to_default", found->distances, points, economy->bank_count);
    if (economy->market->continuum) {
        PUT_COLUMN(table, "peak_risk_aversion", found->curve, points, peak_risk_aversion);
        PUT_COLUMN(table, "trough_risk_aversion", found->curve, points, trough_risk_aversion);
    }
}

Status risk_answer_preferences(Call *call) {
    const size_t points = field_count(call->scenario, "points");
    RiskEconomy economy;
    RiskPreferences found;
    TRY(risk_read_economy(call, &economy));
    TRY(risk_preferences_solve(&economy, points, call->control, &found));
    risk_put_range(call->result, economy.range);
    if (economy.market->continuum)
        put_number(call->result, "indifferent_risk_aversion", found.indifferent_risk_aversion);
    put_banks(call, &economy, found.banks);
    put_curve(call, &economy, &found, points);
    risk_put_evidence(call, found.evidence);
    return STATUS_OK;
}
