/* A file of daily series for `srisk`: the market's, and one for each bank with its equity and debt in the heading. */
#include "handlers/codec/csv/csv.h"
#include "handlers/fields.h"
#include "handlers/systemic_tax/analyses.h"

#include <math.h>

static const char *const amount_rows[] = {"equity", "debt", NULL};

static Status find_market(Call *call, CsvColumns all, CsvColumn **market) {
    *market = csv_find(all, "market");
    size_t without_amounts = 0;
    for (size_t n = 0; n < all.count; n++)
        without_amounts += !all.at[n]->has_amount;
    for (size_t n = 0; !*market && without_amounts == 1 && n < all.count; n++)
        if (!all.at[n]->has_amount)
            *market = all.at[n];
    if (!*market)
        return call_fault(call, "/market_returns",
                          "must be the series named `market`, or else the only one with neither an `equity` nor a "
                          "`debt` in the heading; the file has %s",
                          csv_list_names(call->arena, all));
    return STATUS_OK;
}

/* The market, and then the banks in the file's order. */
static Status choose_series(Call *call, CsvFile *file, CsvColumns *used) {
    CsvColumn *market;
    CsvColumns picked;
    TRY(find_market(call, csv_columns(file), &market));
    TRY(csv_pick(file, &picked));
    *used = (CsvColumns){ARENA_NEW(call->arena, CsvColumn *, picked.count + 1), 1};
    used->at[0] = market;
    for (size_t n = 0; n < picked.count; n++)
        if (picked.at[n] != market)
            used->at[used->count++] = picked.at[n];
    csv_sort_columns((CsvColumns){used->at + 1, used->count - 1});
    if (used->count == 1)
        return call_fault(call, "/banks", "needs a series besides `%s`, which is the market's", market->name);
    return STATUS_OK;
}

static void put_amount(Call *call, const CsvFile *file, const CsvColumn *series, size_t row, size_t index,
                       json_t *bank) {
    const char *field = amount_rows[row], *pointer = arena_printf(call->arena, "/banks/%zu/%s", index, field);
    const size_t line = csv_amount_line(file, row);
    const double amount = series->amounts[row];
    if (!line)
        call_note_fault(call, pointer, "is required for `%s`: add a row to the heading with `%s` in the date column",
                        series->name, field);
    else if (isnan(amount))
        call_note_fault(call, pointer, "is required for `%s`, and is missing on line %zu", series->name, line);
    else
        field_set(call, bank, field, json_real(amount));
}

Status srisk_from_csv(Call *call, const CsvUpload *upload) {
    CsvFile *file;
    CsvColumns used;
    TRY(csv_open_series(call, upload, amount_rows, &file));
    TRY(choose_series(call, file, &used));
    TRY(csv_read(file, used));
    TRY(csv_align(file, used, CSV_DROP_HOLIDAYS));
    const CsvColumns banks = {used.at + 1, used.count - 1};
    csv_put_values(file, used.at[0], "/market_returns");
    csv_put_dates(file, used.at[0], "/dates");
    const json_t *records = csv_put_named(file, banks, "/banks");
    for (size_t i = 0; i < json_array_size(records); i++) {
        csv_put_values(file, banks.at[i], arena_printf(call->arena, "/banks/%zu/returns", i));
        for (size_t row = 0; amount_rows[row]; row++)
            put_amount(call, file, banks.at[i], row, i, json_array_get(records, i));
    }
    return call_verdict(call);
}
