/* The wide layout: a column of dates, and a column for each series under a heading of any height. */
#include "handlers/codec/csv/date_column.h"
#include "handlers/codec/csv/file.h"
#include "handlers/codec/csv/names.h"

/* A column's cells in the heading, from the top, without the empty ones. */
typedef struct {
    const char **cells;
    size_t count, capacity;
} Heading;

typedef struct {
    CsvFile *file;
    const Sheet *sheet;
    DateColumn dates;
    Heading *headings;
    size_t heading_width;
    size_t name_row; /* the last row of the heading, if it has a date word; else NOWHERE */
} Wide;

static Status take_amount_row(Wide *wide, size_t row, const char *const *labels, bool *taken) {
    const char *label = sheet_cell(wide->sheet, row, wide->dates.column);
    for (size_t i = 0; i < wide->file->amount_count; i++) {
        if (!csv_name_among(label, labels[i]))
            continue;
        if (wide->file->amount_rows[i] != NOWHERE)
            return sheet_refuse(wide->sheet, row, wide->dates.column, "`%s` is given twice; delete one of the rows",
                                sheet_quote(wide->sheet, row, wide->dates.column));
        wide->file->amount_rows[i] = row;
        *taken = true;
    }
    return STATUS_OK;
}

static void take_heading_row(Wide *wide, size_t row) {
    const size_t width = wide->sheet->rows[row].width;
    for (size_t column = 0; column < width; column++) {
        Heading *heading = &wide->headings[column];
        if (!*sheet_cell(wide->sheet, row, column))
            continue;
        heading->cells = arena_grow(wide->file->call->arena, heading->cells, heading->count, &heading->capacity,
                                    sizeof *heading->cells);
        heading->cells[heading->count++] = sheet_cell(wide->sheet, row, column);
    }
    wide->heading_width = width > wide->heading_width ? width : wide->heading_width;
    wide->name_row = name_is_date_word(sheet_cell(wide->sheet, row, wide->dates.column)) ? row : NOWHERE;
}

/* Numbers below the row with the date word may be data that has lost its date, so they are not dropped in silence. */
static Status read_heading(Wide *wide, const char *const *amount_labels) {
    Arena *arena = wide->file->call->arena;
    wide->headings = ARENA_NEW(arena, Heading, wide->sheet->width);
    size_t *skipped = ARENA_NEW(arena, size_t, wide->dates.first), count = 0;
    for (size_t row = 0; row < wide->dates.first; row++) {
        bool is_amount = false;
        TRY(take_amount_row(wide, row, amount_labels, &is_amount));
        if (is_amount)
            continue;
        TRY(timeline_check_mistyped(wide->sheet, row, wide->dates.column));
        if (wide->name_row != NOWHERE && sheet_has_number(wide->sheet, row, NOWHERE) &&
            !name_is_date_word(sheet_cell(wide->sheet, row, wide->dates.column)))
            skipped[count++] = row;
        else
            take_heading_row(wide, row);
    }
    sheet_warn_skipped(wide->sheet, skipped, count, "for want of a date");
    return STATUS_OK;
}

static const char *column_title(const Wide *wide, size_t column) {
    if (wide->name_row != NOWHERE && *sheet_cell(wide->sheet, wide->name_row, column))
        return sheet_cell(wide->sheet, wide->name_row, column);
    return wide->headings[column].count ? wide->headings[column].cells[0] : "";
}

/* An unquoted separator pushes a row's numbers to the right: out from under the header, though perhaps not from
 * under a long title, which is why the row of names sets the width where there is one. */
static Status check_headed(const Wide *wide, size_t row) {
    const Sheet *sheet = wide->sheet;
    const SheetRow names = wide->name_row == NOWHERE || sheet->upright ? (SheetRow){0} : sheet->rows[wide->name_row];
    const size_t width = names.width > 1 && !names.ends_empty ? names.width : wide->heading_width;
    for (size_t column = 0; column < sheet->rows[row].width && width > 0; column++) {
        if (column == wide->dates.column || !sheet_is(sheet, row, column, CELL_NUMBER) ||
            (column < width && wide->headings[column].count))
            continue;
        if (column >= width && !sheet->upright)
            return sheet_refuse_long_row(sheet, row, width);
        return sheet_refuse(sheet, row, column,
                            "`%s` stands under no heading; name its series or delete it, and quote numbers and names "
                            "that hold the separator",
                            sheet_quote(sheet, row, column));
    }
    return STATUS_OK;
}

static Status read_timeline(const Wide *wide, const Timeline **timeline) {
    const size_t count = wide->dates.end - wide->dates.first;
    DatedRow *rows = ARENA_NEW(wide->file->call->arena, DatedRow, count);
    for (size_t i = 0; i < count; i++)
        rows[i].row = (uint32_t)(wide->dates.first + i);
    TRY(timeline_check_footer(wide->sheet, wide->dates.end, wide->dates.column));
    TRY(timeline_read_dates(wide->sheet, wide->dates.column, wide->file->upload->date_order, rows, count));
    for (size_t row = wide->dates.first; row < wide->dates.end; row++)
        TRY(check_headed(wide, row));
    *timeline = timeline_new(wide->sheet, rows, count);
    return STATUS_OK;
}

static bool has_amount(const CsvFile *file, size_t column) {
    for (size_t i = 0; i < file->amount_count; i++)
        if (file->amount_rows[i] != NOWHERE && !sheet_is(&file->sheet, file->amount_rows[i], column, CELL_MISSING))
            return true;
    return false;
}

static void add_series(const Wide *wide, const Timeline *timeline) {
    CsvFile *file = wide->file;
    Arena *arena = file->call->arena;
    const CellCounts *counts = sheet_count_cells(wide->sheet, wide->dates.first, wide->dates.end);
    CsvColumns ignored = {ARENA_NEW(arena, CsvColumn *, wide->sheet->width), 0};
    for (size_t column = 0; column < wide->sheet->width; column++) {
        const char *title = column_title(wide, column);
        if (column == wide->dates.column || name_is_date_word(title))
            continue;
        if (mostly_numbers(counts[column])) {
            const CsvSource source = {.column = column,
                                      .timeline = timeline,
                                      .headings = wide->headings[column].cells,
                                      .heading_count = wide->headings[column].count};
            file_add_column(file, title, source)->has_amount = has_amount(file, column);
        } else if (counts[column].numbers > 0 || has_amount(file, column)) {
            CsvColumn *named = ignored.at[ignored.count++] = ARENA_NEW(arena, CsvColumn, 1);
            named->name = *title ? title : arena_printf(arena, "column %zu", column + 1);
        }
    }
    file_warn_ignored(file, ignored, "Not read, since too few of their cells are numbers");
}

/* Of a share's quotes, as Yahoo exports them, the series is the closing price. */
static void keep_closing_prices(const Wide *wide) {
    static const char *const adjusted = "adj close|adjusted close|adjusted", *const closing = "close|close/last";
    static const char *const others = "open|high|low|volume|dividends|stock splits|capital gains";
    const CsvColumns columns = wide->file->columns;
    bool has_adjusted = false, has_closing = false;
    for (size_t i = 0; i < columns.count; i++) {
        has_adjusted |= csv_name_among(columns.at[i]->name, adjusted);
        has_closing |= csv_name_among(columns.at[i]->name, closing);
    }
    for (size_t i = 0; i < columns.count && (has_adjusted || has_closing); i++) {
        CsvSource *source = columns.at[i]->source;
        const char *title = column_title(wide, source->column);
        source->is_on_request = csv_name_among(title, others) || (has_adjusted && csv_name_among(title, closing));
    }
}

Status layout_wide(CsvFile *file, const char *const *amount_labels) {
    Wide wide = {.file = file, .sheet = &file->sheet, .name_row = NOWHERE};
    const Timeline *timeline = NULL;
    TRY(date_column_find(&file->sheet, &wide.dates));
    TRY(read_heading(&wide, amount_labels));
    TRY(read_timeline(&wide, &timeline));
    add_series(&wide, timeline);
    if (file->columns.count == 0)
        return file_refuse_no_numbers(file, wide.dates.first, wide.dates.end, wide.dates.column);
    keep_closing_prices(&wide);
    return STATUS_OK;
}
