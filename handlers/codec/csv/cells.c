/* Splits text into rows and cells, by RFC 4180. */
#include "handlers/codec/csv/bytes.h"
#include "handlers/codec/csv/dates.h"
#include "handlers/codec/csv/numbers.h"
#include "handlers/codec/csv/sheet.h"

#include <string.h>

typedef struct {
    Sheet *sheet;
    const char *at, *end;
    char *out; /* where the next cell's text goes */
    size_t line, cell_count;
} Splitter;

uint8_t cell_kind(const char *cell) {
    CellDate date;
    if (cell_is_missing(cell))
        return CELL_MISSING;
    return (uint8_t)((cell_marks(cell) ? CELL_NUMBER : 0) | (cell_date(cell, &date) ? CELL_DATE : 0));
}

static bool ends_cell(const Splitter *splitter, const char *at) {
    return at == splitter->end || *at == splitter->sheet->separator || csv_ends_line(*at);
}

static const char *skip_spaces(const Splitter *splitter, const char *at) {
    for (size_t length = 1; length && !ends_cell(splitter, at); at += length)
        length = csv_space(at, splitter->end);
    return at;
}

/* The quote that closes the one at `open`, or NULL. */
static const char *closing_quote(const char *open, const char *end) {
    for (const char *at = open + 1; (at = memchr(at, '"', (size_t)(end - at))); at += 2)
        if (at + 1 == end || at[1] != '"')
            return at;
    return NULL;
}

/* Every line end within quotes becomes LF, so that a name does not depend on the system that saved it. */
static char *copy_quoted(Splitter *splitter, const char *close) {
    char *out = splitter->out;
    for (const char *at = splitter->at + 1; at < close;) {
        if (csv_ends_line(*at)) {
            *out++ = '\n';
            splitter->line++;
            at = csv_next_line(at, close);
        } else {
            *out++ = *at;
            at += *at == '"' ? 2 : 1;
        }
    }
    splitter->at = skip_spaces(splitter, close + 1);
    return out;
}

static char *copy_plain(Splitter *splitter) {
    char *out = splitter->out;
    while (!ends_cell(splitter, splitter->at))
        *out++ = *splitter->at++;
    return out;
}

/* Copies a cell to `out`, and gives its end; false if its quote never closes. Quotes around a mere part of a cell
 * (`"Big" Bank`) are text, unless they hold a separator or a line end: then the second belongs to another cell. */
static bool copy_cell(Splitter *splitter, char **end) {
    splitter->at = skip_spaces(splitter, splitter->at);
    if (splitter->at < splitter->end && *splitter->at == '"') {
        const char *close = closing_quote(splitter->at, splitter->end);
        if (!close)
            return false;
        if (ends_cell(splitter, skip_spaces(splitter, close + 1))) {
            *end = copy_quoted(splitter, close);
            return true;
        }
        for (const char *at = splitter->at; at < close; at++)
            if (ends_cell(splitter, at))
                return false;
    }
    *end = copy_plain(splitter);
    return true;
}

/* Ends the text with a zero byte, and gives its start. */
static char *trim(char *start, char *end) {
    for (size_t length = 1; length; start += length)
        length = csv_space(start, end);
    for (size_t length = 1; length <= 3 && length <= (size_t)(end - start); length++) {
        if (csv_space(end - length, end) == length) {
            end -= length;
            length = 0;
        }
    }
    *end = '\0';
    return start;
}

static Status refuse_open_quote(Splitter *splitter, size_t column) {
    Call *call = splitter->sheet->call;
    *copy_plain(splitter) = '\0';
    csv_mark_place(call, splitter->line, column + 1, splitter->out);
    return refuse(call->control, STATUS_MALFORMED_CSV,
                  "The quote that opens at line %zu, column %zu never closes. Close it, and write a quote within "
                  "quotes twice.",
                  splitter->line, column + 1);
}

static Status refuse_size(const Sheet *sheet, int limit, const char *things) {
    return refuse(sheet->call->control, STATUS_TOO_LARGE,
                  "A CSV file may have at most %d %s. Export only the part that you need.", limit, things);
}

static Status split_row(Splitter *splitter, SheetRow *row) {
    Sheet *sheet = splitter->sheet;
    *row = (SheetRow){.first = (uint32_t)splitter->cell_count, .line = (uint32_t)splitter->line};
    for (size_t column = 0;; column++, splitter->at++) {
        char *end = NULL;
        if (!copy_cell(splitter, &end))
            return refuse_open_quote(splitter, column);
        const char *cell = trim(splitter->out, end);
        row->ends_empty = !*cell;
        if (*cell) {
            if (column >= CSV_MAX_COLUMNS)
                return refuse_size(sheet, CSV_MAX_COLUMNS, "columns");
            if (row->first + column >= CSV_MAX_CELLS)
                return refuse_size(sheet, CSV_MAX_CELLS, "cells");
            memset(sheet->kinds + row->first + row->width, CELL_MISSING, column - row->width);
            sheet->cells[row->first + column] = (uint32_t)(cell - sheet->text);
            sheet->kinds[row->first + column] = cell_kind(cell);
            row->width = (uint32_t)column + 1;
            splitter->out = end + 1;
        }
        if (splitter->at == splitter->end || *splitter->at != sheet->separator)
            break;
    }
    splitter->at = splitter->at < splitter->end ? csv_next_line(splitter->at, splitter->end) : splitter->end;
    splitter->line++;
    splitter->cell_count += row->width;
    return STATUS_OK;
}

static void make_room(Sheet *sheet, Text text) {
    size_t lines = 1, separators = 0;
    for (size_t i = 0; i < text.size; i++) {
        lines += i > 0 && csv_ends_line(text.bytes[i]) && !csv_ends_line(text.bytes[i - 1]);
        separators += text.bytes[i] == sheet->separator;
    }
    const size_t cells = lines + separators < CSV_MAX_CELLS ? lines + separators : CSV_MAX_CELLS;
    Arena *arena = sheet->call->arena;
    sheet->text = ARENA_NEW(arena, char, text.size + 2);
    sheet->cells = ARENA_NEW(arena, uint32_t, cells);
    sheet->kinds = ARENA_NEW(arena, uint8_t, cells);
    sheet->rows = ARENA_NEW(arena, SheetRow, lines < CSV_MAX_ROWS ? lines : CSV_MAX_ROWS);
}

Status sheet_read(Call *call, const CsvUpload *upload, Sheet *sheet) {
    CsvText decoded;
    TRY(csv_decode(call, upload, &decoded));
    *sheet = (Sheet){.call = call, .separator = decoded.separator};
    make_room(sheet, decoded.text);
    Splitter splitter = {.sheet = sheet,
                         .at = decoded.text.bytes,
                         .end = decoded.text.bytes + decoded.text.size,
                         .out = sheet->text + 1,
                         .line = decoded.first_line};
    for (const char *checked = splitter.at; splitter.at < splitter.end;) {
        if (splitter.at - checked > 1 << 16) {
            TRY(control_check(call->control));
            checked = splitter.at;
        }
        SheetRow row;
        TRY(split_row(&splitter, &row));
        if (row.width == 0)
            continue;
        if (sheet->height == CSV_MAX_ROWS)
            return refuse_size(sheet, CSV_MAX_ROWS, "rows");
        sheet->rows[sheet->height++] = row;
        sheet->width = row.width > sheet->width ? row.width : sheet->width;
    }
    if (sheet->height > 0)
        return STATUS_OK;
    csv_mark_place(call, 1, 1, "");
    return refuse(call->control, STATUS_MALFORMED_CSV, "The file is empty.");
}
