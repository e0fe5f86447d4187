/* Which columns of a CSV file fill which of size-ceiling's fields. */
#include "handlers/codec/csv/csv.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"
#include "handlers/size_ceiling/books.h"
#include "handlers/size_ceiling/series.h"

#include <math.h>
#include <string.h>

static Status pick_markets(Call *call, CsvFile *file, const CsvUpload *upload, CsvColumns *markets) {
    CsvColumns picked;
    TRY(csv_pick(file, &picked));
    *markets = (CsvColumns){ARENA_NEW(call->arena, CsvColumn *, picked.count), 0};
    for (size_t i = 0; i < picked.count; i++)
        if (upload->column_count || !csv_name_among(picked.at[i]->name, "id|code|rank|year|date"))
            markets->at[markets->count++] = picked.at[i];
    if (markets->count == 0)
        return call_fault(call, "/column",
                          "must pick the markets, since no column looks like loans; the columns are %s",
                          csv_list_names(call->arena, csv_columns(file)));
    return STATUS_OK;
}

/* Keeps the columns that hold anything but zeros and holes. */
static void drop_empty_markets(CsvColumns *markets) {
    size_t kept = 0;
    for (size_t m = 0; m < markets->count; m++) {
        const CsvColumn *market = markets->at[m];
        size_t row = 0;
        while (row < market->count && (isnan(market->values[row]) || market->values[row] == 0))
            row++;
        if (row < market->count)
            markets->at[kept++] = markets->at[m];
    }
    markets->count = kept;
}

/* The heading that a market's name in the query stands for; the name itself unless exactly one is like it. */
static const char *heading_of(const char *name, CsvColumns markets) {
    const char *heading = name;
    size_t matches = 0;
    for (size_t m = 0; m < markets.count; m++) {
        if (csv_names_match(name, markets.at[m]->name)) {
            heading = markets.at[m]->name;
            matches++;
        }
    }
    return matches == 1 ? heading : name;
}

static void spell_markets_as_headed(Call *call, CsvColumns markets) {
    json_t *given = json_object_get(call->scenario, "markets");
    if (!json_is_object(given))
        return;
    json_t *respelt = json_owned(call->arena, json_object());
    const char *name = NULL;
    json_t *settings = NULL;
    json_object_foreach(given, name, settings) {
        const char *heading = heading_of(name, markets);
        if (json_object_get(respelt, heading))
            call_note_fault(call, pointer_join(call->arena, "/markets", name),
                            "is a second spelling of the market \"%s\"; use one", heading);
        field_set(call, respelt, heading, json_incref(settings));
    }
    field_set(call, call->scenario, "markets", json_incref(respelt));
}

Status size_roster_from_csv(Call *call, const CsvUpload *upload) {
    CsvFile *file = NULL;
    CsvColumns markets;
    TRY(csv_open_records(call, upload, &file));
    TRY(pick_markets(call, file, upload, &markets));
    TRY(csv_read(file, markets));
    if (markets.at[0]->count > ROSTER_MOST_BANKS)
        return call_fault(call, "/banks", "must have at most %d elements; the file has %zu banks", ROSTER_MOST_BANKS,
                          markets.at[0]->count);
    drop_empty_markets(&markets);
    if (markets.count > CEILING_MOST_MARKETS)
        return refuse_too_many_markets(call);

    json_t *banks = csv_put_records(file, "/banks");
    spell_markets_as_headed(call, markets);
    TRY(call_verdict(call));
    for (size_t row = 0; row < json_array_size(banks); row++) {
        json_t *loans = field_set(call, json_array_get(banks, row), "loans", json_object());
        for (size_t m = 0; m < markets.count; m++)
            if (!isnan(markets.at[m]->values[row]))
                field_set(call, loans, markets.at[m]->name, json_real(markets.at[m]->values[row]));
    }
    return STATUS_OK;
}

Status size_estimate_from_csv(Call *call, const CsvUpload *upload) {
    CsvFile *file = NULL;
    CsvColumns series;
    TRY(csv_open_series(call, upload, NULL, &file));
    TRY(csv_pick(file, &series));
    if (series.count > ESTIMATE_MOST_SERIES)
        return call_fault(call, "/series",
                          "must have at most %d elements; the file has %zu series. Pick some with column",
                          ESTIMATE_MOST_SERIES, series.count);
    csv_sort_columns(series);
    TRY(csv_read(file, series));
    size_t values = 0;
    for (size_t i = 0; i < series.count; i++)
        values += series.at[i]->count;
    TRY(check_value_count(call, values));

    csv_put_named(file, series, "/series");
    TRY(call_verdict(call));
    for (size_t i = 0; i < series.count; i++) {
        csv_put_dates(file, series.at[i], arena_printf(call->arena, "/series/%zu/date", i));
        csv_put_values_or_nulls(file, series.at[i], arena_printf(call->arena, "/series/%zu/value", i));
    }
    return call_verdict(call);
}
