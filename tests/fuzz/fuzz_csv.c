/* Reads any bytes as series and as records, under options that their length picks. What is accepted must keep the
 * reader's promises, and what is refused must say where and why. */
#include "handlers/codec/csv/csv.h"
#include "handlers/codec/text.h"
#include "handlers/fields.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds) {
    if (!holds)
        abort();
}

static bool is_text(const char *text) {
    return *text && utf8_prefix(text, strlen(text)) == strlen(text);
}

static void check_columns(CsvColumns columns) {
    for (size_t c = 0; c < columns.count; c++) {
        const CsvColumn *column = columns.at[c];
        require(is_text(column->name) && column->count > 0);
        for (size_t other = 0; other < c; other++)
            require(strcmp(column->name, columns.at[other]->name) != 0);
        for (size_t i = 0; i < column->count; i++) {
            require(!isinf(column->values[i]) && column->lines[i] > 0);
            require(!column->dates || column->dates[i] > (i > 0 ? column->dates[i - 1] : 0));
        }
    }
}

static Status read_file(Call *call, const CsvUpload *upload, bool as_records) {
    CsvFile *file = NULL;
    CsvColumns used;
    TRY(as_records ? csv_open_records(call, upload, &file)
                   : csv_open_series(call, upload, (const char *[]){"equity", "debt", NULL}, &file));
    TRY(csv_pick(file, &used));
    TRY(csv_read(file, used));
    check_columns(used);
    if (as_records) {
        require(json_array_size(csv_put_records(file, "/banks")) == used.at[0]->count);
        return STATUS_OK;
    }
    csv_amount_line(file, 0);
    TRY(csv_align(file, used, CSV_DROP_HOLIDAYS));
    check_columns(used);
    csv_put_names(file, used, "/names");
    csv_put_dates(file, used.at[0], "/dates");
    csv_put_rows(file, used, "/rows");
    return call_verdict(call);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const decimals[] = {NULL, NULL, NULL, "point", "comma"}, *const orders[] = {NULL, "dmy", "mdy"};
    static const char *const columns[] = {"a", "2"};
    const CsvUpload upload = {(const char *)data, size, columns, size % 7 == 6 ? 1 + size % 2 : 0, decimals[size % 5],
                              orders[size % 3]};
    for (int as_records = 0; as_records < 2; as_records++) {
        Arena arena = {0};
        Control control = {.arena = &arena};
        Call *call = call_new(&control, json_owned(&arena, json_object()));
        const Status status = read_file(call, &upload, as_records);
        require(status == STATUS_OK ||
                (status == STATUS_INVALID_SCENARIO ? call->fault_count > 0 : is_text(control.message)));
        require(call->problem->count == (status == STATUS_MALFORMED_CSV ? 3 : 0));
        arena_free(&arena);
    }
    return 0;
}
