/* Reads the numbers of the columns in use, once they have settled the decimal mark between them. */
#include "handlers/codec/csv/file.h"
#include "handlers/codec/csv/numbers.h"

#include <math.h>
#include <string.h>

typedef struct {
    size_t row, column; /* NOWHERE until a cell is found */
} Place;

/* The first cell of each kind. */
typedef struct {
    Place point, comma;           /* that can be read in one way only */
    Place open_point, open_comma; /* that hold such a mark, and can be read in two ways */
} Evidence;

static void note(Place *first, size_t row, size_t column) {
    if (row < first->row)
        *first = (Place){row, column};
}

static Status weigh_cell(const CsvFile *file, size_t row, size_t column, Evidence *evidence) {
    if (sheet_is(&file->sheet, row, column, CELL_MISSING))
        return STATUS_OK;
    if (!sheet_is(&file->sheet, row, column, CELL_NUMBER))
        return file_refuse_number(file, row, column);
    const char *cell = sheet_cell(&file->sheet, row, column), *mark = strpbrk(cell, ".,");
    if (!mark)
        return STATUS_OK;
    const DecimalMarks marks = cell_marks(cell);
    if (marks == MARK_EITHER)
        note(*mark == '.' ? &evidence->open_point : &evidence->open_comma, row, column);
    else
        note(marks == MARK_POINT ? &evidence->point : &evidence->comma, row, column);
    return STATUS_OK;
}

static Status weigh_column(const CsvFile *file, const CsvSource *source, Evidence *evidence) {
    for (size_t i = 0; i < file->amount_count; i++)
        if (file->amount_rows[i] != NOWHERE)
            TRY(weigh_cell(file, file->amount_rows[i], source->column, evidence));
    for (size_t i = 0; i < source->timeline->row_count; i++)
        TRY(weigh_cell(file, source->timeline->rows[i].row, source->column, evidence));
    return control_check(file->call->control);
}

static Status refuse_disagreement(const Sheet *sheet, Place point, Place comma) {
    const bool comma_is_first = comma.row <= point.row;
    const Place first = comma_is_first ? comma : point, second = comma_is_first ? point : comma;
    return sheet_refuse(
        sheet, second.row, second.column,
        "line %zu has a decimal %s and line %zu a decimal %s (`%s` and `%s`); write all numbers in one way",
        sheet_line(sheet, first.row, first.column), comma_is_first ? "comma" : "point",
        sheet_line(sheet, second.row, second.column), comma_is_first ? "point" : "comma",
        sheet_quote(sheet, first.row, first.column), sheet_quote(sheet, second.row, second.column));
}

/* Where no cell settles the mark, the separator may. */
static Status assume_mark(const Sheet *sheet, const Evidence *evidence, DecimalMarks *mark) {
    const Place open = evidence->open_point.row != NOWHERE ? evidence->open_point : evidence->open_comma;
    if (open.row == NOWHERE)
        return STATUS_OK;
    const char *cell = sheet_quote(sheet, open.row, open.column);
    const double as_point = cell_number(cell, MARK_POINT, CSV_PERCENT),
                 as_comma = cell_number(cell, MARK_COMMA, CSV_PERCENT);
    if (sheet->separator != ',' && (sheet->separator != ';' || evidence->open_point.row != NOWHERE))
        return sheet_refuse(sheet, open.row, open.column,
                            "`%s` may be %g or %g; send `decimal=point` or `decimal=comma`", cell,
                            fmax(as_point, as_comma), fmin(as_point, as_comma));
    *mark = sheet->separator == ',' ? MARK_POINT : MARK_COMMA;
    call_warn(sheet->call, "csv_assumed",
              "`%s` in line %zu was read as %g, with the decimal %s that is usual in a file separated by `%c`. If that "
              "is wrong, send `decimal=%s`.",
              cell, sheet_line(sheet, open.row, open.column), *mark == MARK_POINT ? as_point : as_comma,
              *mark == MARK_POINT ? "point" : "comma", sheet->separator, *mark == MARK_POINT ? "comma" : "point");
    return STATUS_OK;
}

static Status choose_mark(const CsvFile *file, const Evidence *evidence, DecimalMarks *mark) {
    const Sheet *sheet = &file->sheet;
    const char *given = file->upload->decimal;
    if (given) {
        *mark = strcmp(given, "point") == 0 ? MARK_POINT : MARK_COMMA;
        const Place against = *mark == MARK_POINT ? evidence->comma : evidence->point;
        if (against.row != NOWHERE)
            return sheet_refuse(sheet, against.row, against.column,
                                "`%s` is not a number under `decimal=%s`; correct one of them",
                                sheet_quote(sheet, against.row, against.column), given);
        return STATUS_OK;
    }
    const bool has_point = evidence->point.row != NOWHERE, has_comma = evidence->comma.row != NOWHERE;
    if (has_point && has_comma)
        return refuse_disagreement(sheet, evidence->point, evidence->comma);
    *mark = has_comma ? MARK_COMMA : MARK_POINT;
    return has_point || has_comma ? STATUS_OK : assume_mark(sheet, evidence, mark);
}

static Status read_cell(const Sheet *sheet, Place place, DecimalMarks mark, CsvUnit unit, double *value) {
    *value = NAN;
    if (place.row != NOWHERE && !sheet_is(sheet, place.row, place.column, CELL_MISSING))
        *value = cell_number(sheet_cell(sheet, place.row, place.column), mark, unit);
    if (isinf(*value))
        return sheet_refuse(sheet, place.row, place.column, "`%s` is too large a number; use a larger unit",
                            sheet_quote(sheet, place.row, place.column));
    return STATUS_OK;
}

static Status refuse_repeat(const Sheet *sheet, const DatedRow *later, size_t earlier, size_t column) {
    return sheet_refuse(
        sheet, later->row, column, "the date %s has the value `%s` here and `%s` in %s %u; delete one of them",
        date_text(sheet->call->arena, later->date), sheet_quote(sheet, later->row, column),
        sheet_quote(sheet, earlier, column), sheet->upright ? "column" : "line", sheet->rows[earlier].line);
}

/* A missing value gives way to one of the same date: a file that mixes frequencies has both `2019` and `2019-Q1`. */
static Status read_values(const Sheet *sheet, DecimalMarks mark, CsvColumn *column) {
    const Timeline *timeline = column->source->timeline;
    double *values = ARENA_NEW(sheet->call->arena, double, timeline->count);
    for (size_t i = 0, count = 0, kept_row = 0; i < timeline->row_count; i++) {
        const DatedRow *row = &timeline->rows[i];
        double value = NAN;
        TRY(read_cell(sheet, (Place){row->row, column->source->column}, mark, column->unit, &value));
        const bool is_new = !timeline->dates || i == 0 || row->date != row[-1].date;
        count += is_new;
        if (is_new || isnan(values[count - 1])) {
            values[count - 1] = value;
            kept_row = row->row;
        } else if (value != values[count - 1] && !isnan(value)) {
            return refuse_repeat(sheet, row, kept_row, column->source->column);
        }
    }
    column->count = timeline->count;
    column->values = values;
    column->dates = timeline->dates;
    column->lines = timeline->lines;
    return control_check(sheet->call->control);
}

static Status read_column(const CsvFile *file, DecimalMarks mark, CsvColumn *column) {
    const Sheet *sheet = &file->sheet;
    double *amounts = ARENA_NEW(file->call->arena, double, file->amount_count);
    for (size_t i = 0; i < file->amount_count; i++)
        TRY(read_cell(sheet, (Place){file->amount_rows[i], column->source->column}, mark, CSV_PLAIN, &amounts[i]));
    column->amounts = amounts;
    column->source->is_used = true;
    TRY(read_values(sheet, mark, column));
    if (sheet->upright) {
        size_t *lines = ARENA_NEW(file->call->arena, size_t, column->count);
        for (size_t i = 0; i < column->count; i++)
            lines[i] = sheet_line(sheet, 0, column->source->column);
        column->lines = lines;
    }
    return STATUS_OK;
}

static void warn_unused(const CsvFile *file) {
    CsvColumns unused = {ARENA_NEW(file->call->arena, CsvColumn *, file->columns.count), 0};
    for (size_t i = 0; i < file->columns.count; i++)
        if (!file->columns.at[i]->source->is_used)
            unused.at[unused.count++] = file->columns.at[i];
    file_warn_ignored(file, unused, "These columns were not used");
}

Status csv_read(CsvFile *file, CsvColumns used) {
    size_t values = 0;
    for (size_t i = 0; i < used.count; i++)
        values += used.at[i] ? used.at[i]->source->timeline->row_count : 0;
    if (values > CSV_MAX_VALUES)
        return refuse(file->call->control, STATUS_TOO_LARGE,
                      "The columns in use have %zu values, with the missing, and the limit is %d. Pick fewer with "
                      "`column`.",
                      values, CSV_MAX_VALUES);
    const Place none = {NOWHERE, NOWHERE};
    Evidence evidence = {none, none, none, none};
    for (size_t i = 0; i < used.count; i++)
        if (used.at[i])
            TRY(weigh_column(file, used.at[i]->source, &evidence));
    DecimalMarks mark = MARK_POINT;
    TRY(choose_mark(file, &evidence, &mark));
    for (size_t i = 0; i < used.count; i++)
        if (used.at[i])
            TRY(read_column(file, mark, used.at[i]));
    if (file->records)
        warn_unused(file);
    return STATUS_OK;
}
