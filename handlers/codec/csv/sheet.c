#include "handlers/codec/csv/sheet.h"

#include "handlers/codec/buffer.h"

enum { EXCERPT_BYTES = 80, QUOTED_ROWS = 5 };

/* The rows of the transposed sheet, by the file's column, blank ones too. Gives the number of their cells. */
static size_t measure_columns(const Sheet *sheet, SheetRow *columns) {
    for (size_t row = 0; row < sheet->height; row++)
        for (size_t column = 0; column < sheet->rows[row].width; column++)
            if (*sheet_cell(sheet, row, column))
                columns[column].width = (uint32_t)row + 1;
    size_t count = 0;
    for (size_t column = 0; column < sheet->width; column++) {
        columns[column].first = (uint32_t)count;
        columns[column].line = (uint32_t)column + 1;
        count += columns[column].width;
    }
    return count;
}

Status sheet_transpose(Sheet *sheet) {
    Arena *arena = sheet->call->arena;
    SheetRow *rows = ARENA_NEW(arena, SheetRow, sheet->width);
    const size_t count = measure_columns(sheet, rows);
    if (count > CSV_MAX_CELLS || sheet->height > CSV_MAX_COLUMNS)
        return refuse(sheet->call->control, STATUS_TOO_LARGE,
                      "A CSV file with its dates in a row may have at most %d rows and %d cells, with the empty ones.",
                      CSV_MAX_COLUMNS, CSV_MAX_CELLS);
    Sheet turned = *sheet;
    turned.cells = ARENA_NEW(arena, uint32_t, count);
    turned.kinds = memset(ARENA_NEW(arena, uint8_t, count), CELL_MISSING, count);
    for (size_t row = 0; row < sheet->height; row++) {
        for (size_t column = 0; column < sheet->rows[row].width; column++) {
            if (row < rows[column].width) {
                turned.cells[rows[column].first + row] = sheet->cells[sheet->rows[row].first + column];
                turned.kinds[rows[column].first + row] = sheet->kinds[sheet->rows[row].first + column];
            }
        }
    }
    turned.rows = rows;
    turned.upright = sheet->rows;
    turned.width = sheet->height;
    turned.height = 0;
    for (size_t column = 0; column < sheet->width; column++)
        if (rows[column].width > 0)
            rows[turned.height++] = rows[column];
    *sheet = turned;
    return STATUS_OK;
}

bool sheet_has_number(const Sheet *sheet, size_t row, size_t except) {
    for (size_t column = 0; column < sheet->rows[row].width; column++)
        if (column != except && sheet_is(sheet, row, column, CELL_NUMBER))
            return true;
    return false;
}

size_t sheet_find(const Sheet *sheet, size_t row, const char *names) {
    for (size_t column = 0; column < sheet->rows[row].width; column++)
        if (csv_name_among(sheet_cell(sheet, row, column), names))
            return column;
    return NOWHERE;
}

CellCounts *sheet_count_cells(const Sheet *sheet, size_t first, size_t end) {
    CellCounts *counts = ARENA_NEW(sheet->call->arena, CellCounts, sheet->width);
    for (size_t row = first; row < end; row++) {
        for (size_t column = 0; column < sheet->rows[row].width; column++) {
            counts[column].numbers += sheet_is(sheet, row, column, CELL_NUMBER);
            counts[column].dates += sheet_is(sheet, row, column, CELL_DATE);
            counts[column].texts +=
                !sheet_is(sheet, row, column, CELL_NUMBER | CELL_MISSING) && *sheet_cell(sheet, row, column) != '#';
        }
    }
    return counts;
}

const char *csv_excerpt(Arena *arena, const char *text) {
    if (strnlen(text, EXCERPT_BYTES + 1) <= EXCERPT_BYTES)
        return text;
    return arena_printf(arena, "%.*s…", (int)utf8_prefix(text, EXCERPT_BYTES), text);
}

const char *sheet_quote(const Sheet *sheet, size_t row, size_t column) {
    return csv_excerpt(sheet->call->arena, sheet_cell(sheet, row, column));
}

void csv_mark_place(Call *call, size_t line, size_t column, const char *cell) {
    put_count(call->problem, "line", line);
    put_count(call->problem, "column", column);
    put_string(call->problem, "cell", csv_excerpt(call->arena, cell));
}

void sheet_say(const Sheet *sheet, size_t row, size_t column, const char *format, ...) {
    const size_t line = sheet_line(sheet, row, column), place = sheet->upright ? sheet->rows[row].line : column + 1;
    csv_mark_place(sheet->call, line, place, sheet_cell(sheet, row, column));
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(sheet->call->arena, format, arguments);
    va_end(arguments);
    control_say(sheet->call->control, "At line %zu, column %zu: %s.", line, place, message);
}

Status sheet_refuse_no_data(const Sheet *sheet) {
    const size_t last = sheet->height - 1;
    csv_mark_place(sheet->call, sheet_line(sheet, last, 0), 1, sheet_cell(sheet, last, 0));
    return refuse(sheet->call->control, STATUS_MALFORMED_CSV, "The file has a header but no data.");
}

Status sheet_refuse_long_row(const Sheet *sheet, size_t row, size_t header_width) {
    size_t column = header_width;
    while (!*sheet_cell(sheet, row, column))
        column++;
    return sheet_refuse(sheet, row, column,
                        "line %u has %u cells and the header %zu; quote numbers and names that hold the separator",
                        sheet->rows[row].line, sheet->rows[row].width, header_width);
}

static const char *quote_row(const Sheet *sheet, size_t row) {
    Buffer *text = buffer_new(sheet->call->arena);
    for (size_t column = 0; column < sheet->rows[row].width && text->size <= EXCERPT_BYTES; column++) {
        if (column > 0)
            buffer_add_char(text, sheet->separator);
        buffer_add_text(text, sheet_quote(sheet, row, column));
    }
    return csv_excerpt(sheet->call->arena, buffer_text(text));
}

void sheet_warn_skipped(const Sheet *sheet, const size_t *rows, size_t count, const char *reason) {
    if (count == 0)
        return;
    Buffer *list = buffer_new(sheet->call->arena);
    for (size_t i = 0; i < count && i < QUOTED_ROWS; i++)
        buffer_printf(list, "%s%s %u (`%s`)", i ? ", " : "", sheet->upright ? "column" : "line",
                      sheet->rows[rows[i]].line, quote_row(sheet, rows[i]));
    if (count > QUOTED_ROWS)
        buffer_printf(list, " and %zu more", count - QUOTED_ROWS);
    call_warn(sheet->call, "csv_rows_skipped", "Left out, %s: %s.", reason, buffer_text(list));
}
