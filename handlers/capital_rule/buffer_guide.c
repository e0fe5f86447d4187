/* `buffer-guide`: the countercyclical buffer from a country's credit and GDP. */
#include "solvers/capital_rule/buffer_guide.h"

#include "handlers/capital_rule/analyses.h"
#include "handlers/capital_rule/points.h"
#include "handlers/capital_rule/ratios.h"
#include "handlers/codec/date.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"

enum { FEWEST_ROWS = 3, MOST_ROWS = 4000 };

/* In percent. Outside the first two the units are probably wrong; beyond the last the filter could overflow. */
static const double LOWEST_PLAUSIBLE = 5, HIGHEST_PLAUSIBLE = 600, HIGHEST_COMPUTABLE = 1e100;

/* The credit-to-GDP ratios that get a row. */
typedef struct {
    double *values;
    size_t first; /* the index in the input of the first */
    size_t count;
} Ratios;

static GdpBasis read_basis(const json_t *scenario) {
    if (field_is(scenario, "gdp_basis", "quarterly"))
        return GDP_QUARTERLY;
    return field_is(scenario, "gdp_basis", "annualised") ? GDP_ANNUALISED : GDP_FOUR_QUARTER_SUM;
}

static Ratios read_ratios(Call *call) {
    const json_t *scenario = call->scenario;
    if (!field_present(scenario, "gdp"))
        return (Ratios){.values = field_numbers(call->arena, scenario, "credit_to_gdp_percent"),
                        .count = field_length(scenario, "credit_to_gdp_percent")};
    const GdpBasis basis = read_basis(scenario);
    const double *credit = field_numbers(call->arena, scenario, "credit");
    const double *gdp = field_numbers(call->arena, scenario, "gdp");
    Ratios ratios = {.first = gdp_lead_in(basis), .count = field_length(scenario, "gdp") - gdp_lead_in(basis)};
    ratios.values = ARENA_NEW(call->arena, double, ratios.count);
    for (size_t t = 0; t < ratios.count; t++)
        ratios.values[t] = credit_to_gdp(credit, gdp, basis, ratios.first + t);
    return ratios;
}

static void check_quarters(Call *call) {
    const json_t *texts = json_object_get(call->scenario, "dates");
    const Date *dates = date_check_rising(call, texts, "/dates");
    for (size_t t = 1; t < json_array_size(texts); t++)
        if (dates[t - 1] && dates[t] > dates[t - 1] && date_months(dates[t]) / 3 != date_months(dates[t - 1]) / 3 + 1)
            call_note_fault(call, arena_printf(call->arena, "/dates/%zu", t),
                            "must be in the quarter after %s; got %s. The guide needs one value for every quarter",
                            date_text(call->arena, dates[t - 1]), date_text(call->arena, dates[t]));
}

static void check_rows(Call *call, const char *field) {
    const size_t lead_in = gdp_lead_in(read_basis(call->scenario)), length = field_length(call->scenario, field);
    if (length < FEWEST_ROWS + lead_in || length > MOST_ROWS + lead_in) {
        call_note_fault(call, pointer_join(call->arena, "", field), "must have from %zu to %zu quarters%s; got %zu",
                        FEWEST_ROWS + lead_in, MOST_ROWS + lead_in,
                        lead_in ? ", since the first three only complete a year of GDP" : "", length);
        return;
    }
    const Ratios ratios = read_ratios(call);
    for (size_t t = 0; t < ratios.count; t++)
        if (ratios.values[t] > HIGHEST_COMPUTABLE)
            call_note_fault(call, arena_printf(call->arena, "/credit/%zu", ratios.first + t),
                            "is more than %g percent of GDP; give credit and gdp in the same unit", HIGHEST_COMPUTABLE);
}

Status buffer_guide_prepare(Call *call) {
    json_t *scenario = call->scenario;
    const char *first = NULL;
    const Status shape = check_ratio_series(call, &(RatioFields){"credit_to_gdp_percent", "credit", "gdp"}, &first);
    if (field_present(scenario, "gdp") && !field_present(scenario, "gdp_basis"))
        field_set(call, scenario, "gdp_basis", json_string("quarterly"));
    if (!field_present(scenario, "gdp") && field_present(scenario, "gdp_basis"))
        call_note_fault(call, "/gdp_basis", "applies only with gdp; leave it out");
    else if (shape == STATUS_OK)
        check_rows(call, first);
    check_quarters(call);

    const double lower = field_number(scenario, "lower_gap_percent"),
                 upper = field_number(scenario, "upper_gap_percent");
    if (upper <= lower)
        call_note_fault(call, "/upper_gap_percent", "must be above lower_gap_percent, %.15g; got %.15g", lower, upper);
    return call_verdict(call);
}

static void put_guide(Call *call, Ratios ratios, const BufferGuide *guide) {
    Value *table = put_object(call->result, "guide");
    put_sequence(table, "period", ratios.first, ratios.count);
    if (field_present(call->scenario, "dates"))
        put_strings(table, "date", field_texts(call->arena, call->scenario, "dates") + ratios.first, ratios.count);
    put_numbers(table, "credit_to_gdp_percent", ratios.values, ratios.count);
    put_numbers(table, "trend_percent", guide->trend, ratios.count);
    put_numbers(table, "gap_percent", guide->gap, ratios.count);
    put_numbers(table, "hindsight_gap_percent", guide->hindsight_gap, ratios.count);
    put_numbers(table, "buffer", guide->buffer, ratios.count);
    put_booleans(table, "settled", guide->settled, ratios.count);
    put_table_row(put_object(call->result, "latest"), table, ratios.count - 1);
}

Status buffer_guide_solve(Call *call) {
    const Ratios ratios = read_ratios(call);
    const BufferProblem problem = {
        .credit_to_gdp = ratios.values,
        .count = ratios.count,
        .smoothing = field_number(call->scenario, "smoothing"),
        .lower_gap = field_number(call->scenario, "lower_gap_percent"),
        .upper_gap = field_number(call->scenario, "upper_gap_percent"),
        .max_buffer = field_number(call->scenario, "max_buffer"),
    };
    BufferGuide guide;
    TRY(buffer_guide(&problem, call->control, &guide));
    put_guide(call, ratios, &guide);
    put_number(call->diagnostics, "residual", guide.residual);

    const double latest = ratios.values[ratios.count - 1];
    if (!guide.settled[ratios.count - 1])
        call_warn(call, "short_history",
                  "The trend rests on %zu quarters. The BIS publishes no gap for the first %d, in which the trend "
                  "follows the data too closely; send a longer series.",
                  ratios.count, BUFFER_UNSETTLED_QUARTERS);
    if (latest < LOWEST_PLAUSIBLE || latest > HIGHEST_PLAUSIBLE)
        call_warn(call, "implausible_ratio",
                  "Credit ends at %.4g%% of GDP, outside the usual %g%% to %g%%. Check that the ratio is in percent, "
                  "that credit and gdp share a unit, and that gdp_basis fits the data.",
                  latest, LOWEST_PLAUSIBLE, HIGHEST_PLAUSIBLE);
    return STATUS_OK;
}
