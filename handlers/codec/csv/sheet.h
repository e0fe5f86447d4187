/* A file as a grid of trimmed cells, without its blank rows. */
#ifndef HANDLERS_CODEC_CSV_SHEET_H
#define HANDLERS_CODEC_CSV_SHEET_H

#include "handlers/codec/csv/csv.h"
#include "handlers/codec/text.h"

#define NOWHERE ((size_t)-1) /* no such row or column */

/* What a cell may be read as. `2019` is both a number and a date; plain text is none of these. */
enum { CELL_MISSING = 1, CELL_NUMBER = 2, CELL_DATE = 4 };

typedef struct {
    uint32_t first;  /* its first cell */
    uint32_t width;  /* up to its last cell that is not empty */
    bool ends_empty; /* it was written with more cells than that */
    uint32_t line;   /* on which it starts; in a transposed sheet, the file's column */
} SheetRow;

typedef struct {
    Call *call;
    char separator;
    char *text;      /* every cell, each ended by a zero byte, after the empty one */
    uint32_t *cells; /* places in `text` */
    uint8_t *kinds;
    SheetRow *rows;
    size_t height, width;
    const SheetRow *upright; /* in a transposed sheet, the file's rows, which are now columns; else NULL */
} Sheet;

/* There is at least one row. */
Status sheet_read(Call *call, const CsvUpload *upload, Sheet *sheet);

Status sheet_transpose(Sheet *sheet);

/* Past the end of its row, a cell is empty. */
static inline const char *sheet_cell(const Sheet *sheet, size_t row, size_t column) {
    return sheet->text + (column < sheet->rows[row].width ? sheet->cells[sheet->rows[row].first + column] : 0);
}

static inline bool sheet_is(const Sheet *sheet, size_t row, size_t column, unsigned kinds) {
    return (column < sheet->rows[row].width ? sheet->kinds[sheet->rows[row].first + column] : CELL_MISSING) & kinds;
}

/* The line of the file that holds a cell. */
static inline size_t sheet_line(const Sheet *sheet, size_t row, size_t column) {
    return sheet->upright ? sheet->upright[column].line : sheet->rows[row].line;
}

uint8_t cell_kind(const char *cell);

/* Whether a row has a number outside the column `except`, which may be NOWHERE. */
bool sheet_has_number(const Sheet *sheet, size_t row, size_t except);

/* The first column in which a row has one of `names` ("a|b"), or NOWHERE. */
size_t sheet_find(const Sheet *sheet, size_t row, const char *names);

/* What the cells of a column are, leaving out the missing. */
typedef struct {
    uint32_t numbers, dates;
    uint32_t texts; /* neither numbers nor a spreadsheet's errors, such as `#DIV/0!` */
} CellCounts;

/* A tie counts as numbers, so that the text is refused and the column is not lost. */
static inline bool mostly_numbers(CellCounts counts) {
    return counts.numbers > 0 && counts.numbers >= counts.texts;
}

/* One for each column, over the rows from `first` up to `end`. */
CellCounts *sheet_count_cells(const Sheet *sheet, size_t first, size_t end);

/* Messages */

/* The start of a text, short enough to quote. */
const char *csv_excerpt(Arena *arena, const char *text);

/* Puts the place of a refusal in the problem document. */
void csv_mark_place(Call *call, size_t line, size_t column, const char *cell);

/* Refuses the file at a cell. The message follows "At line 5, column 2: ". */
#define sheet_refuse(sheet, ...) (sheet_say((sheet), __VA_ARGS__), STATUS_MALFORMED_CSV)
void sheet_say(const Sheet *sheet, size_t row, size_t column, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* A cell's excerpt. */
const char *sheet_quote(const Sheet *sheet, size_t row, size_t column);

Status sheet_refuse_no_data(const Sheet *sheet);
Status sheet_refuse_long_row(const Sheet *sheet, size_t row, size_t header_width);

/* Raises `csv_rows_skipped`, which quotes the first few of the rows. */
void sheet_warn_skipped(const Sheet *sheet, const size_t *rows, size_t count, const char *reason);

#endif
