/* Records: titles, a header, a row for each bank, and a footer. */
#include "handlers/codec/csv/file.h"

#include <string.h>

static const char *const name_words[] = {"name", "bank", "institution"};
static const char *const totals = "total|totals|sum|summe|grand total|total general|gesamtergebnis|insgesamt";

static bool is_amount(const Sheet *sheet, size_t row, size_t column) {
    const bool is_year = sheet_is(sheet, row, column, CELL_DATE) && strlen(sheet_cell(sheet, row, column)) == 4;
    return sheet_is(sheet, row, column, CELL_NUMBER) && !is_year;
}

static bool is_error(const Sheet *sheet, size_t row, size_t column) {
    const char *cell = sheet_cell(sheet, row, column);
    return cell[0] == '#' && strpbrk(cell, "!?");
}

/* Two or more filled cells, and no number other than a year. */
static bool could_be_header(const Sheet *sheet, size_t row) {
    size_t filled = 0;
    for (size_t column = 0; column < sheet->rows[row].width; column++) {
        if (is_amount(sheet, row, column) || is_error(sheet, row, column))
            return false;
        filled += !sheet_is(sheet, row, column, CELL_MISSING);
    }
    return filled >= 2;
}

static size_t find_name_word(const Sheet *sheet, size_t row) {
    size_t column = NOWHERE;
    for (size_t i = 0; i < COUNT_OF(name_words) && column == NOWHERE; i++)
        column = sheet_find(sheet, row, name_words[i]);
    return column;
}

/* Whether the row is a title above the like of `bank,2019,2020`, whose years are not its data. */
static bool is_title_over_years(const Sheet *sheet, size_t row) {
    return row + 2 < sheet->height && could_be_header(sheet, row + 1) && find_name_word(sheet, row + 1) != NOWHERE &&
           find_name_word(sheet, row) == NOWHERE;
}

static size_t first_number(const Sheet *sheet, size_t row) {
    size_t column = 0;
    while (!sheet_is(sheet, row, column, CELL_NUMBER))
        column++;
    return column;
}

/* The first row that could be a header and stands right above a number. */
static size_t row_above_numbers(const Sheet *sheet) {
    for (size_t row = 0; row + 1 < sheet->height; row++)
        if (sheet_has_number(sheet, row + 1, NOWHERE) && could_be_header(sheet, row) &&
            !is_title_over_years(sheet, row))
            return row;
    return NOWHERE;
}

/* The row above the numbers may hold units, or be a bank with no number or a mistyped one. So a row further up is
 * the header if it alone says `name`, or if it alone has a cell over the first number. */
static size_t find_header(const Sheet *sheet) {
    const size_t plain = row_above_numbers(sheet);
    size_t data = plain == NOWHERE ? 0 : plain + 1, nearest = NOWHERE;
    while (data < sheet->height && !sheet_has_number(sheet, data, NOWHERE))
        data++;
    if (data == sheet->height)
        return NOWHERE;
    const size_t column = first_number(sheet, data);
    for (size_t row = data; row-- > 0 && (row == plain || !sheet_has_number(sheet, row, NOWHERE));) {
        if (!could_be_header(sheet, row) || (row != plain && sheet->rows[row].width < sheet->rows[data].width))
            continue;
        if (find_name_word(sheet, row) != NOWHERE)
            return row;
        if (nearest == NOWHERE && !sheet_is(sheet, row, column, CELL_MISSING))
            nearest = row;
    }
    return nearest == NOWHERE ? plain : nearest;
}

/* Gives the first record, past a row of units: one with no number, and no name or just the word for it. */
static size_t drop_units(const CsvFile *file, size_t header) {
    const size_t row = header + 1;
    const char *name = sheet_cell(&file->sheet, row, file->name_column);
    const bool is_unnamed = csv_name_among(name, "|-|unit|units|unite|einheit|text") || *name == '(' || *name == '[';
    if (!is_unnamed || sheet_has_number(&file->sheet, row, NOWHERE))
        return row;
    sheet_warn_skipped(&file->sheet, &row, 1, "as a row of units");
    return row + 1;
}

static Status refuse_no_header(const CsvFile *file) {
    const Sheet *sheet = &file->sheet;
    for (size_t row = 0; row < sheet->height; row++)
        if (sheet_has_number(sheet, row, NOWHERE) && !could_be_header(sheet, row))
            return sheet_refuse(sheet, row, first_number(sheet, row),
                                "no header stands above this number; put a row with two or more names of columns, such "
                                "as `name,loans`, right above the data");
    for (size_t row = 0; row + 1 < sheet->height; row++)
        if (could_be_header(sheet, row) && sheet->rows[row + 1].width <= sheet->rows[row].width)
            return file_refuse_no_numbers(file, row + 1, sheet->height, 0);
    if (sheet->height > 1 && sheet->width == 1)
        return file_refuse_no_numbers(file, 0, sheet->height, 0);
    return sheet_refuse_no_data(sheet);
}

static size_t find_name_column(const Sheet *sheet, size_t header, const CellCounts *counts) {
    const size_t named = find_name_word(sheet, header);
    for (size_t column = 0; column < sheet->rows[header].width && named == NOWHERE; column++)
        if (counts[column].texts > counts[column].numbers && counts[column].texts > counts[column].dates)
            return column;
    return named;
}

static bool is_footer(const Sheet *sheet, size_t row, size_t name_column) {
    const char *name = sheet_cell(sheet, row, name_column);
    return !sheet_has_number(sheet, row, NOWHERE) || csv_name_among(name, totals) ||
           (!*name && sheet_find(sheet, row, totals) != NOWHERE);
}

/* A spreadsheet's error stands for a number that was meant, so its row is data, to be refused and not dropped. */
static bool has_error(const Sheet *sheet, size_t row) {
    for (size_t column = 1; column < sheet->rows[row].width; column++)
        if (is_error(sheet, row, column))
            return !sheet_has_number(sheet, row, NOWHERE);
    return false;
}

/* Gives the end of the records. */
static size_t drop_footer(const CsvFile *file, size_t first) {
    const Sheet *sheet = &file->sheet;
    size_t end = sheet->height;
    while (end > first && is_footer(sheet, end - 1, file->name_column) && !has_error(sheet, end - 1))
        end--;
    size_t *rows = ARENA_NEW(file->call->arena, size_t, sheet->height - end);
    for (size_t row = end; row < sheet->height; row++)
        rows[row - end] = row;
    sheet_warn_skipped(sheet, rows, sheet->height - end, "as a total or a footer with no number");
    return end;
}

/* Only last rows are a footer, but a total that passes for a bank would count every book twice. */
static void warn_of_inner_total(const CsvFile *file, size_t first, size_t end) {
    const Sheet *sheet = &file->sheet;
    size_t row = first;
    while (row < end && !csv_name_among(sheet_cell(sheet, row, file->name_column), totals))
        row++;
    if (row < end)
        call_warn(
            file->call, "csv_assumed",
            "`%s` in line %u was read as a bank, since other records follow it. If it is a total, delete the row.",
            sheet_quote(sheet, row, file->name_column), sheet->rows[row].line);
}

static Status list_records(CsvFile *file, size_t header, size_t first, size_t end) {
    const Sheet *sheet = &file->sheet;
    const size_t count = end - first;
    DatedRow *rows = ARENA_NEW(file->call->arena, DatedRow, count);
    size_t *lines = ARENA_NEW(file->call->arena, size_t, count);
    for (size_t i = 0, row = first; i < count; i++, row++) {
        if (sheet->rows[row].width > sheet->rows[header].width)
            return sheet_refuse_long_row(sheet, row, sheet->rows[header].width);
        rows[i].row = (uint32_t)row;
        lines[i] = sheet->rows[row].line;
    }
    const Timeline records = {.rows = rows, .row_count = count, .lines = lines, .count = count};
    file->records = arena_copy(file->call->arena, &records, 1, sizeof records);
    return STATUS_OK;
}

/* Numbers under no heading, as the row numbers that R and pandas write, are read only if `column=` asks. */
static void add_columns(CsvFile *file, size_t header, size_t first, size_t end) {
    const CellCounts *counts = sheet_count_cells(&file->sheet, first, end);
    for (size_t column = 0; column < file->sheet.rows[header].width; column++) {
        const char *title = sheet_cell(&file->sheet, header, column);
        if (column == file->name_column || (!*title && counts[column].numbers + counts[column].texts == 0))
            continue;
        CsvColumn *added = file_add_column(file, title, (CsvSource){.column = column, .timeline = file->records});
        added->is_numeric = *title && mostly_numbers(counts[column]);
    }
}

Status csv_open_records(Call *call, const CsvUpload *upload, CsvFile **opened) {
    TRY(file_open(call, upload, opened));
    CsvFile *file = *opened;
    const Sheet *sheet = &file->sheet;
    const size_t header = find_header(sheet);
    if (header == NOWHERE)
        return refuse_no_header(file);
    size_t end = sheet->height;
    while (!sheet_has_number(sheet, end - 1, NOWHERE))
        end--;
    file->name_column = find_name_column(sheet, header, sheet_count_cells(sheet, header + 1, end));
    if (file->name_column == NOWHERE)
        return sheet_refuse(sheet, header, 0, "no column holds the banks' names; add one with the heading `name`");
    const size_t first = drop_units(file, header);
    end = drop_footer(file, first);
    if (end == first)
        return sheet_refuse_no_data(sheet);
    TRY(list_records(file, header, first, end));
    warn_of_inner_total(file, first, end);
    add_columns(file, header, first, end);
    return STATUS_OK;
}
