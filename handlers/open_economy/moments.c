#include "handlers/fields.h"
#include "handlers/open_economy/analyses.h"
#include "handlers/open_economy/scenario.h"
#include "solvers/open_economy/volatility.h"

#include <math.h>

static void warn_of_nulls(Call *call, const OpenVolatility *volatility) {
    const char *constant[OPEN_SERIES], *wandering[OPEN_SERIES];
    size_t constant_count = 0, wandering_count = 0;
    for (size_t i = 0; i < OPEN_SERIES; i++) {
        if (volatility->series[i].std_dev == 0)
            constant[constant_count++] = open_report.series[i].name;
        if (isnan(volatility->series[i].std_dev))
            wandering[wandering_count++] = open_report.series[i].name;
    }
    if (constant_count > 0)
        call_warn(call, "constant_series", "No shock moves %s, so there is no autocorrelation or share of variance.",
                  describe_names(call->arena, constant, constant_count));
    if (wandering_count > 0)
        call_warn(call, "nonstationary", "A shock has a lasting effect on %s, so there are no moments.",
                  describe_names(call->arena, wandering, wandering_count));
}

static void put_moments(Call *call, const SeriesMoments *rows) {
    const char **names = ARENA_NEW(call->arena, const char *, OPEN_SERIES);
    for (size_t i = 0; i < OPEN_SERIES; i++)
        names[i] = open_report.series[i].name;
    Value *table = put_object(call->result, "moments");
    put_strings(table, "series", names, OPEN_SERIES);
    PUT_COLUMN(table, "std_dev", rows, OPEN_SERIES, std_dev);
    PUT_COLUMN(table, "autocorrelation", rows, OPEN_SERIES, autocorrelation);
    for (size_t j = 0; j < OPEN_SHOCK_COUNT; j++)
        PUT_COLUMN(table, arena_printf(call->arena, "share_%s", open_shock_kinds[j].name), rows, OPEN_SERIES,
                   shares[j]);
}

Status open_answer_moments(Call *call) {
    OpenScenario scenario;
    TRY(open_read_scenario(call, &scenario));
    OpenShocks std_devs;
    for (size_t j = 0; j < OPEN_SHOCK_COUNT; j++)
        std_devs.values[j] = field_number(json_object_get(call->scenario, "shock_std_dev"), open_shock_kinds[j].name);
    OpenVolatility *volatility = ARENA_NEW(call->arena, OpenVolatility, 1);
    TRY(open_volatility(&scenario.economy, &std_devs, call->control, volatility));
    put_moments(call, volatility->series);
    put_number(call->result, "capital_return_std_dev", volatility->capital_return_std_dev);
    put_number(call->diagnostics, "residual", volatility->residual);
    warn_of_nulls(call, volatility);
    return STATUS_OK;
}
