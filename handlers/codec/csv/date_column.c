/* The dates are where there are most of them. As amounts such as 2000 pass for years, a date word over a column
 * counts too. */
#include "handlers/codec/csv/date_column.h"

#include "handlers/codec/csv/dates.h"
#include "handlers/codec/csv/names.h"
#include "handlers/codec/csv/timeline.h"

#include <string.h>

typedef struct {
    size_t dates, serials;
    size_t plain_dates;        /* that are not numbers too */
    size_t first_row, end_row; /* of its dates */
    bool has_date_word;        /* above its first date */
} Candidate;

static Candidate *survey(const Sheet *sheet) {
    Candidate *candidates = ARENA_NEW(sheet->call->arena, Candidate, sheet->width);
    for (size_t row = 0; row < sheet->height; row++) {
        for (size_t column = 0; column < sheet->rows[row].width; column++) {
            Candidate *candidate = &candidates[column];
            if (sheet_is(sheet, row, column, CELL_DATE)) {
                candidate->first_row = candidate->dates++ ? candidate->first_row : row;
                candidate->end_row = row + 1;
                candidate->plain_dates += !sheet_is(sheet, row, column, CELL_NUMBER);
            } else if (sheet_is(sheet, row, column, CELL_NUMBER)) {
                candidate->serials +=
                    (column == 0 || candidate->has_date_word) && cell_is_serial(sheet_cell(sheet, row, column));
            } else if (!sheet_is(sheet, row, column, CELL_MISSING) && candidate->dates == 0) {
                candidate->has_date_word |= name_is_date_word(sheet_cell(sheet, row, column));
            }
        }
    }
    return candidates;
}

static size_t best_column(const Sheet *sheet, const Candidate *candidates) {
    size_t best = 0;
    for (size_t column = 1; column < sheet->width; column++)
        best = candidates[column].dates > candidates[best].dates ? column : best;
    if (candidates[best].has_date_word || candidates[best].plain_dates > 0)
        return best;
    for (size_t column = 0; column < sheet->width; column++) {
        const Candidate *other = &candidates[column];
        const size_t count = other->dates + other->serials;
        /* Dates that all stand above the best column's are in the heading, as the day of a release is. */
        const bool is_dated = 2 * other->plain_dates > count && other->end_row > candidates[best].first_row;
        if ((other->has_date_word || is_dated) && count > 0 && 2 * count >= candidates[best].dates)
            return column;
    }
    return best;
}

/* The most dates in one row, among rows whose numbers are mostly dates. */
static size_t most_dates_in_a_row(const Sheet *sheet) {
    size_t most = 0;
    for (size_t row = 0; row + 1 < sheet->height; row++) {
        size_t dates = 0, numbers = 0;
        for (size_t column = 0; column < sheet->rows[row].width; column++) {
            dates += sheet_is(sheet, row, column, CELL_DATE);
            numbers += sheet_is(sheet, row, column, CELL_NUMBER | CELL_DATE);
        }
        most = 2 * dates > numbers && dates > most ? dates : most;
    }
    return most;
}

/* Eurostat's tables, known by `geo\TIME_PERIOD` in their corner, put flags after a value: `103.4 p`, `: c`. */
static void drop_eurostat_flags(Sheet *sheet) {
    const char *axis = strrchr(sheet_cell(sheet, 0, 0), '\\');
    if (!axis || !csv_name_among(axis, "time_period|time"))
        return;
    for (size_t row = 1; row < sheet->height; row++) {
        for (size_t column = 1; column < sheet->rows[row].width; column++) {
            const size_t index = sheet->rows[row].first + column;
            char *cell = sheet->text + sheet->cells[index], *space = strrchr(cell, ' ');
            if (!space || space[1 + strspn(space + 1, "bcdefimnprsuz@CNP")] != '\0')
                continue;
            *space = '\0';
            sheet->kinds[index] = cell_kind(cell);
        }
    }
}

static Status refuse_no_dates(const Sheet *sheet, size_t column) {
    for (size_t row = 0; row < sheet->height; row++)
        TRY(timeline_check_mistyped(sheet, row, column));
    for (size_t row = 0; row < sheet->height; row++)
        if (sheet_has_number(sheet, row, NOWHERE) || (row > 0 && strpbrk(sheet_cell(sheet, row, column), "0123456789")))
            return sheet_refuse(sheet, row, column,
                                "the file has no column of dates, and `%s` is not one; add dates such as 2019-03-31 or "
                                "2019-Q1, and separate the columns with commas, semicolons or tabs",
                                sheet_quote(sheet, row, column));
    return sheet_refuse_no_data(sheet);
}

/* A date with no number beside it, above the row with the date word, is a part of the title. */
static size_t first_data_row(const Sheet *sheet, size_t column, size_t end) {
    size_t first = NOWHERE;
    for (size_t row = 0; row < end; row++) {
        if (sheet_is(sheet, row, column, CELL_DATE)) {
            first = first == NOWHERE ? row : first;
            if (sheet_has_number(sheet, row, column))
                break;
        } else if (name_is_date_word(sheet_cell(sheet, row, column))) {
            first = NOWHERE;
        }
    }
    return first;
}

Status date_column_find(Sheet *sheet, DateColumn *found) {
    const Candidate *candidates = survey(sheet);
    size_t column = best_column(sheet, candidates);
    if (!candidates[column].has_date_word && most_dates_in_a_row(sheet) > candidates[column].dates) {
        drop_eurostat_flags(sheet);
        TRY(sheet_transpose(sheet));
        column = best_column(sheet, survey(sheet));
    }
    size_t end = sheet->height;
    while (end > 0 && !sheet_is(sheet, end - 1, column, CELL_DATE))
        end--;
    if (end == 0)
        return refuse_no_dates(sheet, column);
    if (sheet->height == 1 && !sheet_is(sheet, 0, 0, CELL_DATE))
        return sheet_refuse_no_data(sheet);
    *found = (DateColumn){column, first_data_row(sheet, column, end), end};
    return control_check(sheet->call->control);
}
