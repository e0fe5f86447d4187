#include "solvers/systemic_tax/slice.h"

#include "handlers/systemic_tax/analyses.h"
#include "handlers/systemic_tax/scenario.h"

enum { MAX_SCENARIOS = 10000, MAX_DETAIL = 50 };

Status tax_slice_prepare(Call *call) {
    TaxShape shape;
    TRY(tax_prepare_system(call, true, &shape));
    if (shape.scenarios > MAX_SCENARIOS)
        return refuse(call->control, STATUS_TOO_LARGE, "%zu scenarios are past the limit of %d for a slice.",
                      shape.scenarios, MAX_SCENARIOS);
    const size_t bank = field_count(call->scenario, "bank"), asset = field_count(call->scenario, "asset");
    if (bank >= shape.banks)
        call_note_fault(call, "/bank", "must be at most %zu, since banks are counted from 0; got %zu", shape.banks - 1,
                        bank);
    if (shape.assets && asset >= shape.assets)
        call_note_fault(call, "/asset", "must be at most %zu, since assets are counted from 0; got %zu",
                        shape.assets - 1, asset);
    return call_verdict(call);
}

static void put_kinks(Call *call, const TaxSlice *slice) {
    const size_t count = slice->kink_count;
    double *values = ARENA_NEW(call->arena, double, count), *scenarios = ARENA_NEW(call->arena, double, count);
    const char **kinds = ARENA_NEW(call->arena, const char *, count);
    bool *in_domain = ARENA_NEW(call->arena, bool, count);
    for (size_t n = 0; n < count; n++) {
        values[n] = slice->kinks[n].value;
        scenarios[n] = (double)slice->kinks[n].scenario;
        kinds[n] = slice->kinks[n].is_crisis ? "crisis" : "default";
        in_domain[n] = slice->kinks[n].in_domain;
    }
    Value *kinks = put_object(call->result, "kinks");
    put_numbers(kinks, "value", values, count);
    put_numbers(kinks, "scenario", scenarios, count);
    put_strings(kinks, "kind", kinds, count);
    put_booleans(kinks, "in_domain", in_domain, count);
}

static void put_scenarios(Call *call, const TaxSlice *slice, size_t count, size_t points) {
    if (!slice->scenario_maxima) {
        put_null(call->result, "scenarios");
        call_warn(call, "detail_omitted", "Each scenario's own curve is left out: there are more than %d.", MAX_DETAIL);
        return;
    }
    Value *scenarios = put_object(call->result, "scenarios");
    put_matrix(scenarios, "objective", slice->scenario_objectives, count, points);
    PUT_COLUMN(scenarios, "maximum_value", slice->scenario_maxima, count, at);
    PUT_COLUMN(scenarios, "maximum_objective", slice->scenario_maxima, count, value);
}

Status tax_slice_solve(Call *call) {
    const json_t *scenario = call->scenario;
    TaxSystem system;
    TaxSlice slice;
    TRY(tax_read_system(call, &system));
    const TaxSliceRequest request = {
        .bank = field_count(scenario, "bank"),
        .variable = field_is(scenario, "variable", "debt") ? system.asset_count : field_count(scenario, "asset"),
        .points = field_count(scenario, "points"),
        .from = field_number(scenario, "from"),
        .to = field_number(scenario, "to"),
        .by_scenario = system.scenario_count <= MAX_DETAIL};
    TRY(tax_slice(&system, tax_read_decisions(call, &system), &request, call->control, &slice));

    Value *domain = put_object(call->result, "domain");
    put_number(domain, "lower", slice.lower);
    if (isfinite(slice.upper))
        put_number(domain, "upper", slice.upper);
    put_kinks(call, &slice);
    Value *curve = put_object(call->result, "curve");
    put_numbers(curve, "value", slice.values, request.points);
    put_numbers(curve, "objective", slice.objectives, request.points);
    put_numbers(curve, "welfare", slice.welfares, request.points);
    Value *maximum = put_object(call->result, "maximum");
    put_number(maximum, "value", slice.maximum.at);
    put_number(maximum, "objective", slice.maximum.value);
    put_scenarios(call, &slice, system.scenario_count, request.points);
    put_number(call->diagnostics, "residual", slice.residual);
    return STATUS_OK;
}
