#include "handlers/open_economy/scenario.h"

#include "handlers/analysis.h"
#include "handlers/fields.h"
#include "handlers/open_economy/analyses.h"

/* What labour and imports may take of output together, with room for the rounding of their sum. */
static const double MOST_SHARES = 0.95 + 1e-12;

const OpenShockKind open_shock_kinds[OPEN_SHOCK_COUNT] = {
    {"bank_capital", 0.1, 0.9},   {"country_spread", 0.01, 0.2}, {"terms_of_trade", -0.02, 0.5},
    {"productivity", -0.01, 0.5}, {"monetary", 0.01, 0.3},       {"requirement", 0.01, 0.1},
    {"bubble", 0.025, 0.1},
};

Status open_prepare(Call *call) {
    const json_t *parameters = json_object_get(call->scenario, "parameters");
    const double labour = field_number(parameters, "labour_share"), imports = field_number(parameters, "import_share");
    if (labour + imports > MOST_SHARES)
        call_note_fault(call, "/parameters/labour_share",
                        "must be at most %g beside an import_share of %g, to leave capital a share; got %g",
                        MOST_SHARES - imports, imports, labour);
    return call_verdict(call);
}

Status open_read_scenario(Call *call, OpenScenario *scenario) {
    const json_t *given = json_object_get(call->scenario, "parameters");
    const ModDefine horizon = {.name = "policy_horizon", .number = field_number(given, "policy_horizon")};
    TRY(builtin_model(OPEN_TEXT, &horizon, call->control, &scenario->model));
    scenario->economy = (OpenEconomy){.system = scenario->model->system};
    OpenParameters *parameters = &scenario->economy.parameters;
    read_parameters(scenario->model, given, parameters->values);
    parameters->peg = field_is(call->scenario, "monetary_regime", "peg");
    parameters->banks = !field_present(call->scenario, "banks") || field_flag(call->scenario, "banks");
    return open_find_steady_state(&scenario->economy, call->control);
}

#define INDICATOR(name) \
    { #name, offsetof(OpenIndicators, name) }

static const struct {
    const char *name;
    size_t offset;
} indicators[] = {
    INDICATOR(capital_requirement),
    INDICATOR(capital_ratio),
    INDICATOR(capital_buffer),
    INDICATOR(breach_probability),
    INDICATOR(default_rate),
    INDICATOR(lending_spread_bp),
    INDICATOR(wholesale_spread_bp),
    INDICATOR(loan_to_value),
    INDICATOR(loans_to_gdp),
    INDICATOR(gdp),
    INDICATOR(consumption),
    INDICATOR(capital),
    INDICATOR(loans),
};

static const double *indicator_of(const OpenIndicators *row, size_t index) {
    return (const double *)((const char *)row + indicators[index].offset);
}

void put_indicators(Value *parent, const char *key, const OpenEconomy *economy) {
    const OpenIndicators row = open_indicators(economy);
    Value *object = put_object(parent, key);
    for (size_t i = 0; i < COUNT_OF(indicators); i++)
        put_number(object, indicators[i].name, *indicator_of(&row, i));
}

void put_indicator_table(Value *parent, const char *key, const OpenIndicators *rows, size_t count) {
    Value *table = put_object(parent, key);
    for (size_t i = 0; i < COUNT_OF(indicators); i++)
        put_strided(table, indicators[i].name, indicator_of(rows, i), count, sizeof *rows / sizeof(double));
}
