#include "handlers/systemic_tax/scenario.h"

enum { MAX_RETURNS = 20000000, MAX_DECISIONS = 1200, MAX_PAIRS = 1000000 };
enum { NODE_WORK = 200000, MOST_DEFAULT_NODES = 2000 };

void tax_name_banks(Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    for (size_t i = 0; i < json_array_size(banks); i++)
        if (!field_present(json_array_get(banks, i), "name"))
            field_set(call, json_array_get(banks, i), "name", json_sprintf("Bank %zu", i + 1));
    check_distinct_names(call, banks, "/banks");
}

/* The first table of returns sets the shape; `origin` is then its pointer. */
static void check_returns(Call *call, const json_t *returns, const char *pointer, const char *whose, TaxShape *shape,
                          const char **origin) {
    if (!*origin) {
        *origin = pointer;
        shape->assets = json_array_size(returns);
        shape->scenarios = json_array_size(json_array_get(returns, 0));
    }
    if (json_array_size(returns) != shape->assets)
        call_note_fault(call, pointer, "must hold as many assets as %s, which has %zu; %s hold %zu", *origin,
                        shape->assets, whose, json_array_size(returns));
    for (size_t j = 0; j < json_array_size(returns); j++) {
        const size_t count = json_array_size(json_array_get(returns, j));
        if (count != shape->scenarios)
            call_note_fault(
                call, arena_printf(call->arena, "%s/%zu", pointer, j),
                "must hold a return for each of the %zu scenarios, as %s/0 does; %s hold %zu for this asset",
                shape->scenarios, *origin, whose, count);
    }
}

static void check_all_returns(Call *call, const json_t *banks, TaxShape *shape) {
    const json_t *shared = json_object_get(call->scenario, "returns");
    const char *origin = NULL;
    if (shared)
        check_returns(call, shared, "/returns", "the shared returns", shape, &origin);
    for (size_t i = 0; i < shape->banks; i++) {
        const json_t *bank = json_array_get(banks, i), *own = json_object_get(bank, "returns");
        const char *pointer = arena_printf(call->arena, "/banks/%zu/returns", i), *name = field_text(bank, "name");
        if (own)
            check_returns(call, own, pointer, arena_printf(call->arena, "the returns of %s", name), shape, &origin);
        else if (!shared)
            call_note_fault(call, pointer, "is required for %s, unless `returns` is given for all the banks", name);
    }
}

static void check_decisions(Call *call, const json_t *bank, size_t i, size_t assets) {
    const char *name = field_text(bank, "name"), *investments = arena_printf(call->arena, "/banks/%zu/investments", i);
    if (!field_present(bank, "investments"))
        call_note_fault(call, investments, "is required: what %s holds of each asset", name);
    else if (assets && field_length(bank, "investments") != assets)
        call_note_fault(call, investments, "must hold an amount for each of the %zu assets; %s has %zu", assets, name,
                        field_length(bank, "investments"));
    if (!field_present(bank, "debt"))
        call_note_fault(call, arena_printf(call->arena, "/banks/%zu/debt", i), "is required: what %s promises to repay",
                        name);
}

static double add_up(const json_t *numbers) {
    long double sum = 0;
    for (size_t k = 0; k < json_array_size(numbers); k++)
        sum += json_number_value(json_array_get(numbers, k));
    return (double)sum;
}

static void prepare_probabilities(Call *call, size_t scenarios) {
    json_t *probabilities = json_object_get(call->scenario, "probabilities");
    if (!probabilities) {
        probabilities = field_set(call, call->scenario, "probabilities", json_array());
        for (size_t k = 0; k < scenarios; k++)
            array_add(call, probabilities, json_real(1 / (double)scenarios));
    } else if (scenarios && json_array_size(probabilities) != scenarios) {
        call_note_fault(call, "/probabilities", "must hold one for each of the %zu scenarios in the returns; got %zu",
                        scenarios, json_array_size(probabilities));
    } else if (fabs(add_up(probabilities) - 1) > 1e-9) {
        call_note_fault(call, "/probabilities", "must add up to 1, within 1e-9; they add up to %.12g",
                        add_up(probabilities));
    }
}

Status tax_prepare_system(Call *call, bool needs_decisions, TaxShape *shape) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    *shape = (TaxShape){.banks = json_array_size(banks)};
    if (field_present(call->scenario, "returns") && !call_was_given(call, "banks"))
        return call_fault(call, "/returns", "needs `banks`: the thesis's two banks have returns of their own");
    tax_name_banks(call);
    check_all_returns(call, banks, shape);
    if (shape->banks * shape->assets * shape->scenarios > MAX_RETURNS)
        return refuse(call->control, STATUS_TOO_LARGE,
                      "%zu banks x %zu assets x %zu scenarios is past the limit of %d. Use fewer scenarios.",
                      shape->banks, shape->assets, shape->scenarios, MAX_RETURNS);
    for (size_t i = 0; needs_decisions && i < shape->banks; i++)
        check_decisions(call, json_array_get(banks, i), i, shape->assets);
    prepare_probabilities(call, shape->scenarios);
    return STATUS_OK;
}

Status tax_prepare_search(Call *call, TaxShape shape) {
    const size_t decisions = shape.banks * (shape.assets + 1);
    if (decisions > MAX_DECISIONS)
        return refuse(
            call->control, STATUS_TOO_LARGE,
            "%zu banks x (%zu assets + 1) is past the limit of %d decisions in a search. Merge banks or assets.",
            shape.banks, shape.assets, MAX_DECISIONS);
    if (shape.banks * shape.scenarios > MAX_PAIRS)
        return refuse(call->control, STATUS_TOO_LARGE,
                      "%zu banks x %zu scenarios is past the limit of %d in a search. Use fewer scenarios.",
                      shape.banks, shape.scenarios, MAX_PAIRS);
    if (shape.scenarios && !field_present(call->scenario, "max_nodes")) {
        const size_t nodes = NODE_WORK / (decisions * shape.scenarios);
        field_set(call, call->scenario, "max_nodes", json_real(fmin(fmax((double)nodes, 1), MOST_DEFAULT_NODES)));
    }
    return STATUS_OK;
}

static Status read_returns(Call *call, const json_t *rows, const TaxSystem *system, const double **read) {
    const size_t cells = system->asset_count * system->scenario_count;
    double *returns = arena_reserve(call->arena, cells, sizeof *returns);
    for (size_t j = 0; j < system->asset_count; j++) {
        TRY(control_check(call->control));
        read_numbers(json_array_get(rows, j), returns + j * system->scenario_count);
    }
    *read = returns;
    return STATUS_OK;
}

static Status read_banks(Call *call, TaxSystem *system) {
    const json_t *records = json_object_get(call->scenario, "banks");
    const json_t *shared_rows = json_object_get(call->scenario, "returns");
    const json_t *first = shared_rows ? shared_rows : json_object_get(json_array_get(records, 0), "returns");
    const bool unlimited = field_flag(call->scenario, "ignore_limits");
    TaxBank *banks = ARENA_NEW(call->arena, TaxBank, json_array_size(records));
    const double *shared = NULL;
    system->banks = banks;
    system->bank_count = json_array_size(records);
    system->asset_count = json_array_size(first);
    if (shared_rows)
        TRY(read_returns(call, shared_rows, system, &shared));
    for (size_t i = 0; i < system->bank_count; i++) {
        const json_t *record = json_array_get(records, i);
        const bool limited = !unlimited && field_present(record, "max_assets");
        banks[i] =
            (TaxBank){field_text(record, "name"), shared, field_number(record, "endowment"),
                      field_number(record, "insured_share"), limited ? field_number(record, "max_assets") : INFINITY};
        if (field_present(record, "returns"))
            TRY(read_returns(call, json_object_get(record, "returns"), system, &banks[i].returns));
    }
    return STATUS_OK;
}

Status tax_read_system(Call *call, TaxSystem *system) {
    const json_t *scenario = call->scenario;
    const json_t *distress = json_object_get(scenario, "distress"), *utility = json_object_get(scenario, "utility");
    double *probabilities = field_numbers(call->arena, scenario, "probabilities");
    *system = (TaxSystem){
        .scenario_count = field_length(scenario, "probabilities"),
        .probabilities = probabilities,
        .consumption_value = field_number(scenario, "consumption_value"),
        .crisis_cost = field_number(scenario, "crisis_cost"),
        .bailout_cost = field_number(scenario, "bailout_cost"),
        .capital_threshold = field_number(scenario, "capital_threshold"),
        .tax_revenue = field_number(scenario, "tax_revenue"),
        .event_tolerance = field_number(scenario, "event_tolerance"),
        .distress = {field_number(distress, "level"), field_number(distress, "width")},
        .utility = {field_number(utility, "slope"), field_number(utility, "bonus"), field_number(utility, "width")}};
    const double sum = add_up(json_object_get(scenario, "probabilities"));
    for (size_t k = 0; k < system->scenario_count; k++)
        probabilities[k] /= sum;
    return read_banks(call, system);
}

const double *tax_read_decisions(const Call *call, const TaxSystem *system) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    const size_t width = system->asset_count + 1, size = system->bank_count * width;
    double *decisions = ARENA_NEW(call->arena, double, size);
    for (size_t i = 0; i < system->bank_count; i++) {
        read_numbers(json_object_get(json_array_get(banks, i), "investments"), decisions + i * width);
        decisions[i * width + system->asset_count] = field_number(json_array_get(banks, i), "debt");
    }
    return decisions;
}

TaxEffort tax_read_effort(const Call *call) {
    return (TaxEffort){field_number(call->scenario, "gap_tolerance"), field_count(call->scenario, "max_nodes")};
}
