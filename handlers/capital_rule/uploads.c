/* Which columns of a CSV file fill which of capital-rule's fields. */
#include "handlers/capital_rule/analyses.h"
#include "handlers/codec/csv/csv.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"

#include <math.h>
#include <string.h>

enum { RATIO, CAPITAL, ASSETS, MULTIPLIER, BANK_FIELDS };

static const struct {
    const char *field, *headings;
} bank_fields[BANK_FIELDS] = {
    [RATIO] = {"capital_ratio", "capital_ratio|capital_ratio_percent|car|total_capital_ratio"},
    [CAPITAL] = {"capital", "capital|own_funds|total_capital"},
    [ASSETS] = {"risk_weighted_assets", "risk_weighted_assets|rwa|total_risk_exposure_amount"},
    [MULTIPLIER] = {"risk_multiplier", "risk_multiplier"},
};

/* Looks for the fields among the columns that `column` picks, or else among all. */
static Status find_bank_columns(CsvFile *file, const CsvUpload *upload, CsvColumns *offered,
                                CsvColumn *found[BANK_FIELDS]) {
    *offered = csv_columns(file);
    if (upload->column_count)
        TRY(csv_pick(file, offered));
    for (size_t field = 0; field < BANK_FIELDS; field++)
        found[field] = csv_find(*offered, bank_fields[field].headings);
    /* Headings match without their punctuation, but `Total capital (%)` is no amount. */
    if (found[CAPITAL] && strchr(found[CAPITAL]->name, '%'))
        found[CAPITAL] = NULL;
    return STATUS_OK;
}

/* The one picked column that fills no field by its heading; NULL if there are none or several. */
static CsvColumn *lone_stranger(CsvColumns picked, CsvColumn *const found[BANK_FIELDS]) {
    CsvColumn *stranger = NULL;
    for (size_t i = 0; i < picked.count; i++) {
        if (picked.at[i] == found[ASSETS] || picked.at[i] == found[MULTIPLIER])
            continue;
        if (stranger)
            return NULL;
        stranger = picked.at[i];
    }
    return stranger;
}

static void set_ratio_unit(CsvColumn *ratio) {
    if (ratio && csv_names_match(ratio->name, "capital_ratio_percent"))
        ratio->unit = CSV_PERCENT_AS_FRACTION;
}

static void fill_bank(Call *call, json_t *bank, CsvColumn *const columns[BANK_FIELDS], size_t row) {
    double values[BANK_FIELDS];
    for (size_t field = 0; field < BANK_FIELDS; field++)
        values[field] = columns[field] ? columns[field]->values[row] : NAN;
    /* A published ratio is rounded, so the amounts come first; but capital is of no use without the assets. */
    if (!isnan(values[CAPITAL]) && !isnan(values[RATIO]))
        values[isnan(values[ASSETS]) ? CAPITAL : RATIO] = NAN;
    for (size_t field = 0; field < BANK_FIELDS; field++)
        if (!isnan(values[field]))
            field_set(call, bank, bank_fields[field].field, json_real(values[field]));
}

Status capital_roster_from_csv(Call *call, const CsvUpload *upload) {
    CsvFile *file = NULL;
    CsvColumns offered;
    CsvColumn *columns[BANK_FIELDS];
    TRY(csv_open_records(call, upload, &file));
    TRY(find_bank_columns(file, upload, &offered, columns));
    if (upload->column_count && !columns[RATIO] && !columns[CAPITAL])
        columns[RATIO] = lone_stranger(offered, columns);
    if (!columns[RATIO] && !columns[CAPITAL])
        return call_fault(call, "/column",
                          "must pick the capital ratio, since no column is headed capital_ratio, capital_ratio_percent "
                          "or capital (with risk_weighted_assets); the columns are %s",
                          csv_list_names(call->arena, offered));
    set_ratio_unit(columns[RATIO]);
    TRY(csv_read(file, (CsvColumns){columns, BANK_FIELDS}));

    json_t *banks = csv_put_records(file, "/banks");
    TRY(call_verdict(call));
    for (size_t row = 0; row < json_array_size(banks); row++)
        fill_bank(call, json_array_get(banks, row), columns, row);
    return STATUS_OK;
}

/* Puts the series under `fields`, on the `dates` that they share. */
static Status put_series(Call *call, CsvFile *file, CsvColumns series, const char *const *fields) {
    TRY(csv_read(file, series));
    TRY(csv_align(file, series, CSV_KEEP_HOLIDAYS));
    for (size_t i = 0; i < series.count; i++)
        csv_put_values(file, series.at[i], pointer_join(call->arena, "", fields[i]));
    csv_put_dates(file, series.at[0], "/dates");
    return call_verdict(call);
}

Status capital_history_from_csv(Call *call, const CsvUpload *upload) {
    CsvFile *file = NULL;
    CsvColumns offered;
    CsvColumn *columns[BANK_FIELDS];
    TRY(csv_open_series(call, upload, NULL, &file));
    TRY(find_bank_columns(file, upload, &offered, columns));
    if (columns[CAPITAL] && columns[ASSETS])
        return put_series(call, file, (CsvColumns){columns + CAPITAL, 2},
                          (const char *[]){"capital", "risk_weighted_assets"});
    if (!columns[RATIO] || upload->column_count)
        TRY(csv_pick_one(file, &columns[RATIO]));
    set_ratio_unit(columns[RATIO]);
    return put_series(call, file, (CsvColumns){columns + RATIO, 1}, (const char *[]){"capital_ratio"});
}

Status buffer_guide_from_csv(Call *call, const CsvUpload *upload) {
    CsvFile *file = NULL;
    TRY(csv_open_series(call, upload, NULL, &file));
    const CsvColumns all = csv_columns(file);
    CsvColumns amounts = {(CsvColumn *[]){csv_find(all, "credit"), csv_find(all, "gdp")}, 2};
    if (upload->column_count > 1) {
        TRY(csv_pick(file, &amounts));
        if (amounts.count != 2)
            return call_fault(call, "/column", "must pick the ratio, or two series: credit and then GDP; got %s",
                              csv_list_names(call->arena, amounts));
    }
    if (upload->column_count != 1 && amounts.at[0] && amounts.at[1])
        return put_series(call, file, amounts, (const char *[]){"credit", "gdp"});

    CsvColumn *ratio = upload->column_count ? NULL : csv_find(all, "credit_to_gdp_percent|credit_to_gdp");
    if (!ratio)
        TRY(csv_pick_one(file, &ratio));
    if (!upload->column_count && csv_name_among(ratio->name, "credit|gdp"))
        call_warn(call, "csv_assumed",
                  "The only series, `%s`, was read as credit in percent of GDP. If it is an amount, send both credit "
                  "and gdp.",
                  ratio->name);
    ratio->unit = CSV_PERCENT;
    return put_series(call, file, (CsvColumns){&ratio, 1}, (const char *[]){"credit_to_gdp_percent"});
}
