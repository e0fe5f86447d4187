/* The answer of `estimate`: the empirical relative size of loan series. They are checked and read in series.c. */
#include "solvers/size_ceiling/estimate.h"

#include "handlers/common/tally.h"
#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"
#include "handlers/size_ceiling/series.h"

#include <math.h>

typedef struct {
    const char **names;
    LoanSeries *at;
    size_t count;
} SeriesList;

typedef struct {
    SizeEstimate *rows;
    const char **names; /* of each row's series */
    size_t count;
    Tally shortened; /* the series that lack a horizon */
    double residual;
} Estimates;

static Status estimate_all(Call *call, SeriesList series, Estimates *estimates) {
    const size_t horizons = field_count(call->scenario, "max_horizon");
    *estimates = (Estimates){.rows = ARENA_NEW(call->arena, SizeEstimate, series.count * horizons),
                             .names = ARENA_NEW(call->arena, const char *, series.count *horizons)};
    for (size_t i = 0; i < series.count; i++) {
        const size_t rows_before = estimates->count;
        SizeEstimateProblem problem = {.monthly = series.at[i].monthly,
                                       .months = series.at[i].months,
                                       .period_years = field_count(call->scenario, "period_years"),
                                       .as_published = field_flag(call->scenario, "as_published")};
        for (problem.horizon = 1; problem.horizon <= horizons; problem.horizon++) {
            SizeEstimate *row = &estimates->rows[estimates->count];
            TRY(size_estimate(&problem, call->control, row));
            estimates->residual = fmax(estimates->residual, row->residual);
            if (row->windows > 0)
                estimates->names[estimates->count++] = series.names[i];
        }
        if (estimates->count - rows_before < horizons)
            tally_add(&estimates->shortened, i);
    }
    return STATUS_OK;
}

static Status refuse_short_data(Call *call, SeriesList series) {
    const LoanSeries *longest = series.at;
    for (size_t i = 1; i < series.count; i++)
        if (series.at[i].months > longest->months)
            longest = &series.at[i];
    if (longest->months == 0)
        return refuse(call->control, STATUS_INFEASIBLE,
                      "No series has a value from start to end. Widen those, and lower period_years if the data are "
                      "short.");
    return refuse(call->control, STATUS_INFEASIBLE,
                  "No series has values in two months that are a whole number of %zu-year periods apart, up to "
                  "max_horizon. The longest runs from %s to %s, which is %.1f years. Lower period_years, or send "
                  "longer data.",
                  field_count(call->scenario, "period_years"), date_text(call->arena, longest->first_date),
                  date_text(call->arena, longest->last_date), (double)(longest->months - 1) / 12);
}

static void put_estimates(Value *table, const Estimates *estimates) {
    put_strings(table, "series", estimates->names, estimates->count);
    PUT_COLUMN(table, "horizon", estimates->rows, estimates->count, horizon);
    PUT_COLUMN(table, "years", estimates->rows, estimates->count, years);
    PUT_COLUMN(table, "windows", estimates->rows, estimates->count, windows);
    PUT_COLUMN(table, "mean_growth", estimates->rows, estimates->count, mean_growth);
    PUT_COLUMN(table, "relative_size", estimates->rows, estimates->count, relative_size);
    PUT_COLUMN(table, "implied_critical_size", estimates->rows, estimates->count, implied_critical_size);
}

static void put_series(Value *table, SeriesList series) {
    const char **first_dates = ARENA_NEW(table->arena, const char *, series.count);
    const char **last_dates = ARENA_NEW(table->arena, const char *, series.count);
    for (size_t i = 0; i < series.count; i++) {
        if (series.at[i].observations > 0) {
            first_dates[i] = date_text(table->arena, series.at[i].first_date);
            last_dates[i] = date_text(table->arena, series.at[i].last_date);
        }
    }
    put_strings(table, "name", series.names, series.count);
    PUT_COLUMN(table, "observations", series.at, series.count, observations);
    PUT_COLUMN(table, "missing", series.at, series.count, missing);
    put_strings(table, "first_date", first_dates, series.count);
    PUT_COLUMN(table, "first_value", series.at, series.count, first_value);
    put_strings(table, "last_date", last_dates, series.count);
    PUT_COLUMN(table, "last_value", series.at, series.count, last_value);
}

static void warn_of_series(Call *call, SeriesList series, const Estimates *estimates) {
    Tally holed = {0};
    for (size_t i = 0; i < series.count; i++)
        if (series.at[i].missing > 0)
            tally_add(&holed, i);
    if (holed.count)
        call_warn(call, "missing_values", "Missing values were left out of %s. Nothing is interpolated.",
                  tally_text(call->arena, &holed, "series", series.names));
    if (estimates->shortened.count)
        call_warn(call, "horizon_dropped",
                  "Some horizons have no row for %s, since no two months with values are that far apart. Lower "
                  "period_years or max_horizon.",
                  tally_text(call->arena, &estimates->shortened, "series", series.names));
}

Status size_estimate_solve(Call *call) {
    const json_t *records = json_object_get(call->scenario, "series");
    const SeriesList series = {.names = record_texts(call->arena, records, "name"),
                               .at = ARENA_NEW(call->arena, LoanSeries, json_array_size(records)),
                               .count = json_array_size(records)};
    Estimates estimates;
    TRY(read_loan_series(call, series.at));
    TRY(estimate_all(call, series, &estimates));
    if (estimates.count == 0)
        return refuse_short_data(call, series);
    put_estimates(put_object(call->result, "estimates"), &estimates);
    put_series(put_object(call->result, "series"), series);
    put_number(call->diagnostics, "residual", estimates.residual);
    warn_of_series(call, series, &estimates);
    return STATUS_OK;
}
