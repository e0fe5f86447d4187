#include "handlers/codec/csv/csv.h"
#include "handlers/risk_constraint/analyses.h"

/* Each series is an asset, in the file's order whatever the order of `column`. */
static Status read_returns(Call *call, const CsvUpload *upload) {
    CsvFile *file = NULL;
    CsvColumns assets;
    TRY(csv_open_series(call, upload, NULL, &file));
    TRY(csv_pick(file, &assets));
    csv_sort_columns(assets);
    TRY(csv_read(file, assets));
    TRY(csv_align(file, assets, CSV_DROP_HOLIDAYS));
    csv_put_names(file, assets, "/asset_names");
    csv_put_rows(file, assets, "/returns");
    return call_verdict(call);
}

static const Analysis analyses[] = {
    {"equilibrium", read_returns, risk_prepare_equilibrium, risk_answer_equilibrium, NULL},
    {"preferences", read_returns, risk_prepare_preferences, risk_answer_preferences, NULL},
    {"policy", read_returns, risk_prepare_policy, risk_answer_policy, NULL},
    {"contagion", read_returns, risk_prepare_contagion, risk_answer_contagion, NULL},
    {"risk-weights", read_returns, risk_prepare_weights, risk_answer_weights, NULL},
};

const Model risk_constraint_model = {
    .name = "risk-constraint", .analyses = analyses, .analysis_count = COUNT_OF(analyses)};
