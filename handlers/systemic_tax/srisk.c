#include "solvers/systemic_tax/market/srisk.h"

#include "handlers/systemic_tax/analyses.h"
#include "handlers/systemic_tax/report.h"
#include "handlers/systemic_tax/scenario.h"

#include <string.h>

enum { LEAST_DAYS = 20, MAX_DAYS = 20000, LEAST_GARCH_DAYS = 250, FEW_DAYS = 10 };

static const double MAX_STEPS = 2e9; /* banks x paths x horizon */

/* How the series are to be read. */
typedef struct {
    bool prices;
    size_t length; /* of the market's series */
    size_t days;   /* the returns in use, which are the last */
} Sample;

static Sample sample_of(const json_t *scenario) {
    Sample sample = {field_is(scenario, "values", "prices"), field_length(scenario, "market_returns"), 0};
    sample.days = sample.length - sample.prices;
    if (field_present(scenario, "window") && field_count(scenario, "window") < sample.days)
        sample.days = field_count(scenario, "window");
    return sample;
}

static double value_at_day(const json_t *series, size_t t) {
    return json_number_value(json_array_get(series, t));
}

static double return_at(const json_t *series, bool prices, size_t t) {
    return prices ? value_at_day(series, t) / value_at_day(series, t - 1) - 1 : value_at_day(series, t);
}

/* Series 0 is the market's, and the banks' follow. */
typedef struct {
    const json_t *values;
    const char *name, *pointer;
} Series;

static Series series_at(Call *call, size_t n) {
    if (n == 0)
        return (Series){json_object_get(call->scenario, "market_returns"), "market_returns", "/market_returns"};
    const json_t *bank = json_array_get(json_object_get(call->scenario, "banks"), n - 1);
    return (Series){json_object_get(bank, "returns"), field_text(bank, "name"),
                    arena_printf(call->arena, "/banks/%zu/returns", n - 1)};
}

static bool is_always_positive(const json_t *values) {
    for (size_t t = 0; t < json_array_size(values); t++)
        if (value_at_day(values, t) <= 0)
            return false;
    return true;
}

/* One fault for all of them. A bank's name says more than the market's, so the banks come first. */
static Status check_not_prices(Call *call, size_t count) {
    for (size_t n = 1; n <= count; n++) {
        const Series series = series_at(call, n % count);
        if (is_always_positive(series.values))
            return call_fault(call, "/values",
                              "`%s` is above 0 on every day, so it holds prices, not returns; send `values=prices`",
                              series.name);
    }
    return STATUS_OK;
}

/* False if any value is at fault. */
static bool check_values(Call *call, Series series, bool prices) {
    const size_t faults = call->fault_count;
    for (size_t t = 0; t < json_array_size(series.values); t++) {
        const double value = value_at_day(series.values, t), before = t ? value_at_day(series.values, t - 1) : 0;
        const char *rule = NULL;
        if (prices && value <= 0)
            rule = "must be above 0, since `values` says that it is a price";
        else if (prices && before > 0 && (value > 1e12 * before || before > 1e12 * value))
            rule = "must be within a factor of 1e12 of the price before it";
        else if (!prices && value <= -1)
            rule = "must be above -1, since it is a return: a fall of 2% is written -0.02";
        if (rule && call->fault_count - faults < 20)
            call_note_fault(call, arena_printf(call->arena, "%s/%zu", series.pointer, t), "%s; `%s` has %.12g", rule,
                            series.name, value);
    }
    return call->fault_count == faults;
}

static void check_series(Call *call, Series series, Sample sample) {
    if (json_array_size(series.values) != sample.length) {
        call_note_fault(call, series.pointer, "must be as long as market_returns, which has %zu values; `%s` has %zu",
                        sample.length, series.name, json_array_size(series.values));
        return;
    }
    if (!check_values(call, series, sample.prices))
        return;
    const double last = return_at(series.values, sample.prices, sample.length - 1);
    for (size_t t = sample.length - sample.days; t < sample.length; t++)
        if (return_at(series.values, sample.prices, t) != last)
            return;
    call_note_fault(call, series.pointer, "must vary; `%s` has a return of %.12g on each of the %zu days in use",
                    series.name, last, sample.days);
}

static void check_dates(Call *call, size_t length) {
    const json_t *dates = json_object_get(call->scenario, "dates");
    if (dates && json_array_size(dates) != length)
        call_note_fault(call, "/dates", "must have a label for each of the %zu values of a series; got %zu", length,
                        json_array_size(dates));
    for (size_t t = 1; t < json_array_size(dates); t++) {
        const char *before = json_string_value(json_array_get(dates, t - 1));
        const char *date = json_string_value(json_array_get(dates, t));
        if (strcmp(date, before) <= 0)
            call_note_fault(call, arena_printf(call->arena, "/dates/%zu", t),
                            "must come after \"%s\", since the series run oldest first; got \"%s\"", before, date);
    }
}

static Status check_simulation(Call *call, Sample sample) {
    const json_t *scenario = call->scenario;
    const size_t banks = field_length(scenario, "banks");
    const double paths = field_number(scenario, "paths"), horizon = field_number(scenario, "horizon_days");
    if ((double)banks * paths * horizon > MAX_STEPS)
        return refuse(call->control, STATUS_TOO_LARGE,
                      "%zu banks x %.0f paths x %.0f days is past the limit of %.0f. Use fewer paths.", banks, paths,
                      horizon, MAX_STEPS);
    if (sample.days < LEAST_GARCH_DAYS)
        call_note_fault(call, "/method",
                        "`garch_dcc` needs at least %d daily returns, and %zu are in use; send %s, or use `beta`",
                        LEAST_GARCH_DAYS, sample.days,
                        sample.length - sample.prices >= LEAST_GARCH_DAYS ? "a longer `window`" : "more");
    return STATUS_OK;
}

Status srisk_prepare(Call *call) {
    const Sample sample = sample_of(call->scenario);
    const size_t count = 1 + field_length(call->scenario, "banks");
    const bool simulated = field_is(call->scenario, "method", "garch_dcc");
    tax_name_banks(call);
    if (!sample.prices)
        TRY(check_not_prices(call, count));
    if (sample.length - sample.prices > MAX_DAYS)
        return refuse(call->control, STATUS_TOO_LARGE, "%zu daily returns are past the limit of %d.", sample.length,
                      MAX_DAYS);
    if (sample.days < LEAST_DAYS)
        call_note_fault(call, "/market_returns", "must hold at least %d prices, which give %d returns; got %zu",
                        LEAST_DAYS + 1, LEAST_DAYS, sample.length);
    for (size_t n = 0; n < count; n++)
        check_series(call, series_at(call, n), sample);
    check_dates(call, sample.length);
    if (simulated)
        TRY(check_simulation(call, sample));
    if (!field_present(call->scenario, "market_fall"))
        field_set(call, call->scenario, "market_fall", json_real(simulated ? 0.1 : 0.4));
    return call_verdict(call);
}

static const double *read_returns(Arena *arena, const json_t *series, Sample sample) {
    double *returns = ARENA_NEW(arena, double, sample.days);
    for (size_t t = 0; t < sample.days; t++)
        returns[t] = return_at(series, sample.prices, sample.length - sample.days + t);
    return returns;
}

static Status read_problem(Call *call, SriskProblem *problem) {
    const json_t *scenario = call->scenario, *records = json_object_get(scenario, "banks");
    const Sample sample = sample_of(scenario);
    SriskBank *banks = ARENA_NEW(call->arena, SriskBank, json_array_size(records));
    for (size_t i = 0; i < json_array_size(records); i++) {
        TRY(control_check(call->control));
        const json_t *record = json_array_get(records, i);
        banks[i] = (SriskBank){field_text(record, "name"),
                               read_returns(call->arena, json_object_get(record, "returns"), sample),
                               field_number(record, "equity"), field_number(record, "debt")};
    }
    const SriskMethod unsimulated = field_is(scenario, "method", "mes") ? SRISK_MES : SRISK_BETA;
    *problem =
        (SriskProblem){.days = sample.days,
                       .bank_count = json_array_size(records),
                       .market_returns = read_returns(call->arena, json_object_get(scenario, "market_returns"), sample),
                       .banks = banks,
                       .method = field_is(scenario, "method", "garch_dcc") ? SRISK_GARCH_DCC : unsimulated,
                       .tail_probability = field_number(scenario, "tail_probability"),
                       .capital_ratio = field_number(scenario, "capital_ratio"),
                       .market_fall = field_number(scenario, "market_fall"),
                       .daily_fall = field_number(scenario, "daily_fall"),
                       .horizon = field_count(scenario, "horizon_days"),
                       .paths = field_count(scenario, "paths"),
                       .seed = (int64_t)field_number(scenario, "seed"),
                       .cost_per_shortfall = field_number(scenario, "cost_per_shortfall"),
                       .crisis_probability = field_number(scenario, "crisis_probability"),
                       .rebates = field_flag(scenario, "rebates")};
    return STATUS_OK;
}

static void put_banks(Call *call, const SriskProblem *problem, const SriskEstimate *estimates) {
    const size_t count = problem->bank_count;
    Value *banks = put_object(call->result, "banks");
    put_strings(banks, "name", tax_bank_names(call), count);
    PUT_COLUMN(banks, "leverage", estimates, count, leverage);
    PUT_COLUMN(banks, "beta", estimates, count, beta);
    PUT_COLUMN(banks, "mes", estimates, count, mes);
    PUT_COLUMN(banks, "lrmes", estimates, count, lrmes);
    if (problem->method == SRISK_GARCH_DCC)
        PUT_COLUMN(banks, "lrmes_standard_error", estimates, count, lrmes_standard_error);
    PUT_COLUMN(banks, "capital_shortfall", estimates, count, capital_shortfall);
    PUT_COLUMN(banks, "srisk", estimates, count, srisk);
    PUT_COLUMN(banks, "srisk_share", estimates, count, share);
    PUT_COLUMN(banks, "rank", estimates, count, rank);
    PUT_COLUMN(banks, "levy", estimates, count, levy);
}

Status srisk_solve(Call *call) {
    SriskProblem problem;
    Srisk srisk;
    TRY(read_problem(call, &problem));
    TRY(srisk_estimate(&problem, call->control, &srisk));
    put_count(call->result, "days", problem.days);
    put_count(call->result, "tail_days", srisk.tail_days);
    put_number(call->result, "market_es", srisk.market_es);
    put_number(call->result, "total_srisk", srisk.total_srisk);
    put_number(call->result, "total_levy", srisk.total_levy);
    put_banks(call, &problem, srisk.banks);
    if (problem.method == SRISK_GARCH_DCC)
        put_count(call->diagnostics, "crisis_paths", srisk.crisis_paths);
    if (srisk.tail_days < FEW_DAYS)
        call_warn(call, "few_tail_days",
                  "Each mes is a mean over only %zu of the days. Use a longer sample, or raise tail_probability.",
                  srisk.tail_days);
    if (problem.method == SRISK_MES && srisk.bad_days < FEW_DAYS)
        call_warn(call, "few_tail_days",
                  "Each lrmes rests on a mean over only %zu of the days. Use a longer sample, or lower daily_fall.",
                  srisk.bad_days);
    if (srisk.total_srisk == 0)
        call_warn(call, "no_shortfall", "No bank would be short of capital, so every srisk_share is null.");
    return STATUS_OK;
}
