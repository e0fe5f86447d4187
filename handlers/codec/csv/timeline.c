#include "handlers/codec/csv/timeline.h"

#include "handlers/codec/csv/dates.h"

#include <stdlib.h>
#include <string.h>

/* What a column's dates say of their order. Each row is the first of its kind, or NOWHERE. */
typedef struct {
    size_t only[2];   /* by order: a row that can be read in that one alone */
    size_t ambiguous; /* a row that can be read in two ways */
    size_t short_year;
    bool all_first[2]; /* by order: it puts every date on the 1st of a month */
} Evidence;

static CellDate date_at(const Sheet *sheet, size_t row, size_t column) {
    CellDate date = {0};
    cell_date(sheet_cell(sheet, row, column), &date);
    return date;
}

Status timeline_refuse_date(const Sheet *sheet, size_t row, size_t column) {
    const char *cell = sheet_quote(sheet, row, column);
    if (!*cell)
        return sheet_refuse(sheet, row, column, "the date is missing; fill it in, or delete the row");
    if (cell_is_serial(cell))
        return sheet_refuse(sheet, row, column,
                            "`%s` looks like a spreadsheet's serial number; format the column as dates", cell);
    return sheet_refuse(sheet, row, column,
                        "`%s` is not a date from %d to %d; write it as 2019-03-31, 2019-03, 2019-Q1 or 2019, or delete "
                        "the row",
                        cell, DATE_FIRST_YEAR, DATE_LAST_YEAR);
}

static void note_first(size_t *first, bool applies, size_t row) {
    if (applies && *first == NOWHERE)
        *first = row;
}

static void weigh(Evidence *evidence, CellDate date, size_t row) {
    const Date *by = date.by_order;
    for (size_t order = DAY_FIRST; order <= MONTH_FIRST; order++) {
        note_first(&evidence->only[order], !by[1 - order], row);
        evidence->all_first[order] &= by[order] % 100 == 1;
    }
    note_first(&evidence->ambiguous, by[DAY_FIRST] != by[MONTH_FIRST], row);
    note_first(&evidence->short_year, date.has_short_year, row);
}

/* Where no part above 12 settles the order. */
static Status assume_order(const Sheet *sheet, size_t column, const Evidence *evidence, DateOrder *order) {
    const size_t row = evidence->ambiguous;
    const CellDate date = date_at(sheet, row, column);
    const char *cell = sheet_quote(sheet, row, column);
    if (evidence->all_first[DAY_FIRST] == evidence->all_first[MONTH_FIRST]) {
        const int day = date.by_order[DAY_FIRST] % 100, month = date.by_order[MONTH_FIRST] % 100;
        return sheet_refuse(sheet, row, column, "`%s` may be %d %s or %d %s; send `date_order=dmy` or `mdy`", cell, day,
                            month_name(month), month, month_name(day));
    }
    *order = evidence->all_first[DAY_FIRST] ? DAY_FIRST : MONTH_FIRST;
    call_warn(sheet->call, "csv_assumed",
              "`%s` was read as %s, since that order puts every date on the 1st of a month. If it is wrong, send "
              "`date_order=%s`.",
              cell, date_text(sheet->call->arena, date.by_order[*order]), *order == DAY_FIRST ? "mdy" : "dmy");
    return STATUS_OK;
}

static Status choose_order(const Sheet *sheet, size_t column, const char *given, const Evidence *evidence,
                           DateOrder *order) {
    const size_t day = evidence->only[DAY_FIRST], month = evidence->only[MONTH_FIRST];
    if (given) {
        *order = strcmp(given, "dmy") == 0 ? DAY_FIRST : MONTH_FIRST;
        const size_t against = *order == DAY_FIRST ? month : day;
        if (against != NOWHERE)
            return sheet_refuse(sheet, against, column, "`%s` is not a date under `date_order=%s`; correct one of them",
                                sheet_quote(sheet, against, column), given);
        return STATUS_OK;
    }
    if (day != NOWHERE && month != NOWHERE)
        return sheet_refuse(
            sheet, day > month ? day : month, column,
            "line %zu has the day first (`%s`) and line %zu the month (`%s`); write all dates in one way",
            sheet_line(sheet, day, column), sheet_quote(sheet, day, column), sheet_line(sheet, month, column),
            sheet_quote(sheet, month, column));
    *order = month != NOWHERE ? MONTH_FIRST : DAY_FIRST;
    if (day == NOWHERE && month == NOWHERE && evidence->ambiguous != NOWHERE)
        return assume_order(sheet, column, evidence, order);
    return STATUS_OK;
}

Status timeline_read_dates(const Sheet *sheet, size_t column, const char *order, DatedRow *rows, size_t count) {
    Evidence evidence = {{NOWHERE, NOWHERE}, NOWHERE, NOWHERE, {true, true}};
    for (size_t i = 0; i < count; i++) {
        if (!sheet_is(sheet, rows[i].row, column, CELL_DATE))
            return timeline_refuse_date(sheet, rows[i].row, column);
        const CellDate date = date_at(sheet, rows[i].row, column);
        weigh(&evidence, date, rows[i].row);
        rows[i].date = date.by_order[DAY_FIRST];
    }
    DateOrder chosen = DAY_FIRST;
    TRY(choose_order(sheet, column, order, &evidence, &chosen));
    for (size_t i = 0; i < count && chosen == MONTH_FIRST; i++)
        rows[i].date = date_at(sheet, rows[i].row, column).by_order[MONTH_FIRST];
    if (evidence.short_year != NOWHERE)
        call_warn(sheet->call, "csv_assumed", "`%s` was read as %s: years of two digits run from 1940 to 2039.",
                  sheet_quote(sheet, evidence.short_year, column),
                  date_text(sheet->call->arena, date_at(sheet, evidence.short_year, column).by_order[chosen]));
    return control_check(sheet->call->control);
}

static int by_date(const void *a, const void *b) {
    const DatedRow *one = a, *other = b;
    return one->date != other->date ? one->date - other->date : (int)one->row - (int)other->row;
}

const Timeline *timeline_new(const Sheet *sheet, DatedRow *rows, size_t count) {
    Arena *arena = sheet->call->arena;
    qsort(rows, count, sizeof *rows, by_date);
    Date *dates = ARENA_NEW(arena, Date, count);
    size_t *lines = ARENA_NEW(arena, size_t, count);
    Timeline timeline = {.rows = rows, .row_count = count, .dates = dates, .lines = lines};
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || rows[i].date != rows[i - 1].date) {
            dates[timeline.count] = rows[i].date;
            lines[timeline.count++] = sheet->rows[rows[i].row].line;
        }
    }
    return arena_copy(arena, &timeline, 1, sizeof timeline);
}

Status timeline_check_mistyped(const Sheet *sheet, size_t row, size_t column) {
    const char first = *sheet_cell(sheet, row, column);
    if (first >= '0' && first <= '9' && sheet_has_number(sheet, row, column))
        return timeline_refuse_date(sheet, row, column);
    return STATUS_OK;
}

Status timeline_check_footer(const Sheet *sheet, size_t first, size_t column) {
    size_t *skipped = ARENA_NEW(sheet->call->arena, size_t, sheet->height - first), count = 0;
    for (size_t row = first; row < sheet->height; row++) {
        TRY(timeline_check_mistyped(sheet, row, column));
        if (sheet_has_number(sheet, row, NOWHERE))
            skipped[count++] = row;
    }
    sheet_warn_skipped(sheet, skipped, count, "as a footer with no date");
    return STATUS_OK;
}
