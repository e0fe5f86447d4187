/* `roster`: a supervisor's banks. */
#include "solvers/capital_rule/roster.h"

#include "handlers/capital_rule/analyses.h"
#include "handlers/capital_rule/points.h"
#include "handlers/capital_rule/ratios.h"
#include "handlers/common/tally.h"
#include "handlers/fields.h"

#include <math.h>

static void check_bank(Call *call, const json_t *bank, size_t index) {
    const double capital = field_number(bank, "capital"), assets = field_number(bank, "risk_weighted_assets");
    const char *field = "capital", *fault = NULL;
    if (field_present(bank, "capital_ratio")) {
        fault = isnan(capital) ? NULL : "cannot be given with capital_ratio; give one of them";
    } else if (isnan(capital)) {
        field = "capital_ratio";
        fault = "is required, unless both capital and risk_weighted_assets are given";
    } else if (isnan(assets)) {
        field = "risk_weighted_assets";
        fault = "is required with capital";
    } else {
        fault = capital_quotient_fault(call->arena, capital, assets);
    }
    if (fault)
        call_note_fault(call, arena_printf(call->arena, "/banks/%zu/%s", index, field), "%s", fault);
}

Status capital_roster_prepare(Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    check_distinct_names(call, banks, "/banks");
    for (size_t i = 0; i < json_array_size(banks); i++)
        check_bank(call, json_array_get(banks, i), i);
    return call_verdict(call);
}

static CapitalBank read_bank(const json_t *record, CapitalRule rule) {
    const double ratio = field_number(record, "capital_ratio"), assets = field_number(record, "risk_weighted_assets");
    if (field_present(record, "risk_multiplier"))
        rule.risk_multiplier = field_number(record, "risk_multiplier");
    return (CapitalBank){.rule = rule,
                         .capital_ratio = isnan(ratio) ? field_number(record, "capital") / assets : ratio,
                         .assets = assets};
}

static void put_totals(Value *totals, const CapitalRoster *roster) {
    put_number(totals, "capital_shortfall", roster->total.capital_shortfall);
    put_number(totals, "asset_reduction", roster->total.asset_reduction);
    put_number(totals, "fixed_shortfall", roster->total.fixed_shortfall);
    put_number(totals, "capital_ratio", roster->mean_capital_ratio);
    put_number(totals, "required_ratio", roster->mean_required_ratio);
    for (CapitalStanding standing = 0; standing < CAPITAL_UNJUDGED; standing++)
        put_count(totals, capital_standing_name(standing), roster->standings[standing]);
}

Status capital_roster_solve(Call *call) {
    const json_t *records = json_object_get(call->scenario, "banks");
    const size_t count = json_array_size(records);
    const CapitalRule rule = read_capital_rule(call->scenario);
    const char **names = record_texts(call->arena, records, "name");
    CapitalBank *banks = ARENA_NEW(call->arena, CapitalBank, count);
    Tally without_assets = {0};
    for (size_t i = 0; i < count; i++) {
        banks[i] = read_bank(json_array_get(records, i), rule);
        if (isnan(banks[i].assets))
            tally_add(&without_assets, i);
    }
    CapitalRoster roster;
    TRY(capital_roster(banks, count, call->control, &roster));

    Value *table = put_object(call->result, "banks");
    put_strings(table, "name", names, count);
    put_capital_points(table, (CapitalPoints){roster.points, count});
    put_numbers(table, "long_run_ratio", roster.long_run_ratios, count);
    PUT_COLUMN(table, "capital_shortfall", roster.needs, count, capital_shortfall);
    PUT_COLUMN(table, "asset_reduction", roster.needs, count, asset_reduction);
    PUT_COLUMN(table, "fixed_shortfall", roster.needs, count, fixed_shortfall);
    put_totals(put_object(call->result, "totals"), &roster);
    put_number(call->diagnostics, "residual", roster.residual);

    warn_of_capital_points(call, (CapitalPoints){roster.points, count}, "bank", names);
    if (without_assets.count)
        call_warn(call, "amounts_missing",
                  "There are no risk_weighted_assets for %s, so the amounts to raise or shed are null there, as are "
                  "the roster's sums and averages.",
                  tally_text(call->arena, &without_assets, "bank", names));
    return STATUS_OK;
}
