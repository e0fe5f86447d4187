/* The dates of a sheet's rows, for both layouts of series. */
#ifndef HANDLERS_CODEC_CSV_TIMELINE_H
#define HANDLERS_CODEC_CSV_TIMELINE_H

#include "handlers/codec/csv/sheet.h"

typedef struct {
    Date date;
    uint32_t row;
} DatedRow;

/* The rows that hold a series, oldest first; or those of records, in the file's order and with no dates. */
typedef struct {
    const DatedRow *rows; /* with those that repeat a date */
    size_t row_count;
    const Date *dates; /* each once; NULL for records */
    const size_t *lines;
    size_t count;
} Timeline;

/* Fills in each row's date from its cell in `column`, or refuses. `order` is NULL, "dmy" or "mdy". */
Status timeline_read_dates(const Sheet *sheet, size_t column, const char *order, DatedRow *rows, size_t count);

/* Sorts the rows, and keeps them. */
const Timeline *timeline_new(const Sheet *sheet, DatedRow *rows, size_t count);

Status timeline_refuse_date(const Sheet *sheet, size_t row, size_t column);

/* For a row outside the data: refuses it if its cell in `column` starts with a digit and has a number beside it. */
Status timeline_check_mistyped(const Sheet *sheet, size_t row, size_t column);

/* Checks the rows from `first` on in that way, and warns of those that hold a number. */
Status timeline_check_footer(const Sheet *sheet, size_t first, size_t column);

#endif
