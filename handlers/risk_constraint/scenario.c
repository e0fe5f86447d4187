#include "handlers/risk_constraint/scenario.h"

#include "handlers/analysis.h"
#include "handlers/fields.h"
#include "handlers/risk_constraint/read.h"

#include <math.h>

enum { MOST_CELLS = 1000000, PAPER_ASSETS = 2, DEFAULT_TYPES = 21 };

static const char *pointer_to(Call *call, const char *field) {
    return arena_printf(call->arena, "/%s", field);
}

/* A field that does not apply is a fault if the client sent it, and is dropped if a default filled it in. */
static void rule_out(Call *call, const char *field, const char *reason) {
    if (call_was_given(call, field))
        call_note_fault(call, pointer_to(call, field), "%s; leave it out", reason);
    json_object_del(call->scenario, field);
}

static Status check_cells(Call *call, const char *what, size_t rows, size_t columns) {
    if (rows * columns <= MOST_CELLS)
        return STATUS_OK;
    return refuse(call->control, STATUS_TOO_LARGE, "The limit on %s is %d; this scenario has %zu times %zu.", what,
                  MOST_CELLS, rows, columns);
}

static void check_length(Call *call, const json_t *array, size_t assets, const char *pointer) {
    if (json_array_size(array) != assets)
        call_note_fault(call, pointer, "must have one entry for each asset, which makes %zu; got %zu", assets,
                        json_array_size(array));
}

/* Checks every row of a matrix, or one member of every record. */
static void check_rows(Call *call, const char *field, const char *member, size_t assets) {
    const json_t *rows = json_object_get(call->scenario, field);
    for (size_t i = 0; i < json_array_size(rows); i++) {
        const json_t *row = member ? json_object_get(json_array_get(rows, i), member) : json_array_get(rows, i);
        if (json_array_size(row) != assets)
            check_length(call, row, assets,
                         arena_printf(call->arena, "/%s/%zu%s%s", field, i, member ? "/" : "", member ? member : ""));
    }
}

static size_t count_assets(const Call *call) {
    if (field_present(call->scenario, "returns"))
        return json_array_size(json_array_get(json_object_get(call->scenario, "returns"), 0));
    return field_length(call->scenario, call_was_given(call, "expected_payoffs") ? "expected_payoffs" : "covariance");
}

static Status prepare_returns(Call *call, size_t assets) {
    const size_t periods = field_length(call->scenario, "returns");
    TRY(check_cells(call, "the rows of returns times the assets", periods, assets));
    rule_out(call, "expected_payoffs", "does not apply beside returns, from which the payoffs are estimated");
    rule_out(call, "covariance", "does not apply beside returns, from which the covariance is estimated");
    check_rows(call, "returns", NULL, assets);
    if (periods <= assets)
        call_note_fault(call, "/returns",
                        "must have more rows than assets, or the covariance matrix is singular; got %zu for %zu. "
                        "Send a longer history or fewer assets",
                        periods, assets);
    return STATUS_OK;
}

static void prepare_payoffs(Call *call, size_t assets) {
    static const char *const fields[] = {"expected_payoffs", "covariance"};
    rule_out(call, "horizon", "applies only with returns");
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (assets != PAPER_ASSETS && !call_was_given(call, fields[i]))
            call_note_fault(call, pointer_to(call, fields[i]),
                            "is required, since its default is for 2 assets and this scenario has %zu", assets);
    if (call_was_given(call, "covariance")) {
        const json_t *covariance = json_object_get(call->scenario, "covariance");
        check_length(call, covariance, assets, "/covariance");
        if (json_array_size(covariance) == assets)
            check_rows(call, "covariance", NULL, assets);
    }
}

static void name_assets(Call *call, size_t assets) {
    if (!field_present(call->scenario, "asset_names")) {
        json_t *names = field_set(call, call->scenario, "asset_names", json_array());
        for (size_t i = 0; i < assets; i++)
            array_add(call, names, json_sprintf("asset_%zu", i + 1));
    }
    check_length(call, json_object_get(call->scenario, "asset_names"), assets, "/asset_names");
}

void risk_prepare_per_asset(Call *call, const char *field) {
    const size_t assets = field_length(call->scenario, "asset_names");
    if (!call_was_given(call, field) && (assets != PAPER_ASSETS || field_present(call->scenario, "returns"))) {
        json_t *ones = field_set(call, call->scenario, field, json_array());
        for (size_t i = 0; i < assets; i++)
            array_add(call, ones, json_real(1));
    }
    check_length(call, json_object_get(call->scenario, field), assets, pointer_to(call, field));
}

static void prepare_roster(Call *call, size_t assets) {
    static const char *const continuum[] = {"supply", "cash", "min_risk_aversion", "risk_aversions", "fixed_wealth"};
    for (size_t i = 0; i < COUNT_OF(continuum); i++)
        rule_out(call, continuum[i], "describes the continuum, and does not apply beside banks");
    json_t *banks = json_object_get(call->scenario, "banks");
    for (size_t i = 0; i < json_array_size(banks); i++)
        if (!field_present(json_array_get(banks, i), "name"))
            field_set(call, json_array_get(banks, i), "name", json_sprintf("bank_%zu", i + 1));
    check_distinct_names(call, banks, "/banks");
    if (assets != PAPER_ASSETS && !call_was_given(call, "banks")) {
        call_note_fault(call, "/banks", "is required, since its default is for 2 assets and this scenario has %zu",
                        assets);
        return;
    }
    const size_t earlier_faults = call->fault_count;
    check_rows(call, "banks", "holdings", assets);
    if (call->fault_count == earlier_faults && !risk_roster_supplies(call, NULL))
        call_note_fault(call, "/banks", "must together hold some of an asset, but their holdings all sum to 0");
}

static void prepare_types(Call *call) {
    const double least = field_number(call->scenario, "min_risk_aversion");
    if (!field_present(call->scenario, "risk_aversions")) {
        json_t *types = field_set(call, call->scenario, "risk_aversions", json_array());
        for (int i = 0; i < DEFAULT_TYPES; i++)
            array_add(call, types, json_real(pow(least, 1 - (double)i / (DEFAULT_TYPES - 1))));
    }
    const double *types = field_numbers(call->arena, call->scenario, "risk_aversions");
    for (size_t i = 0, count = field_length(call->scenario, "risk_aversions"); i < count; i++)
        if (types[i] < least)
            call_note_fault(call, arena_printf(call->arena, "/risk_aversions/%zu", i),
                            "must be at least min_risk_aversion, which is %.15g; got %.15g", least, types[i]);
}

static void prepare_continuum(Call *call, bool lists_types) {
    risk_prepare_per_asset(call, "supply");
    const double *supply = field_numbers(call->arena, call->scenario, "supply");
    bool supplied = false;
    for (size_t i = 0; i < field_length(call->scenario, "supply"); i++)
        supplied |= supply[i] != 0;
    if (!supplied)
        call_note_fault(call, "/supply", "must not be all 0, or there is no risk to share");
    if (lists_types)
        prepare_types(call);
}

Status risk_prepare_market(Call *call, size_t most_assets, bool lists_types) {
    const size_t assets = count_assets(call);
    const bool is_roster = field_present(call->scenario, "banks");
    const size_t banks = field_length(call->scenario, is_roster ? "banks" : "risk_aversions");
    if (assets > most_assets)
        return refuse(call->control, STATUS_TOO_LARGE, "This analysis takes at most %zu assets; the scenario has %zu.",
                      most_assets, assets);
    TRY(check_cells(call, "banks times assets", banks, assets));
    TRY(check_cells(call, "banks times points", banks, field_count(call->scenario, "points")));
    if (field_present(call->scenario, "returns"))
        TRY(prepare_returns(call, assets));
    else
        prepare_payoffs(call, assets);
    name_assets(call, assets);
    if (field_length(call->scenario, "asset_names") != assets)
        return call_verdict(call);
    if (is_roster)
        prepare_roster(call, assets);
    else
        prepare_continuum(call, lists_types);
    return STATUS_OK;
}

void risk_prepare_limit(Call *call) {
    if (field_present(call->scenario, "variance_limit"))
        rule_out(call, "var_limit", "states the limit a second time");
    if (field_present(call->scenario, "variance_limit") || field_present(call->scenario, "var_limit"))
        rule_out(call, "tightness", "states the limit a second time");
}
