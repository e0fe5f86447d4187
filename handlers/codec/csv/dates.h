/* A cell as a date. */
#ifndef HANDLERS_CODEC_CSV_DATES_H
#define HANDLERS_CODEC_CSV_DATES_H

#include "handlers/codec/date.h"

typedef enum { DAY_FIRST, MONTH_FIRST } DateOrder;

typedef struct {
    Date by_order[2]; /* these differ only for the like of `03/04/2019`; 0 where there is no such day */
    bool has_short_year;
} CellDate;

/* False if the cell is a date in neither order. A period gives its first day. */
bool cell_date(const char *cell, CellDate *date);

/* Whether a cell looks like a spreadsheet's count of days, such as `43555`. */
bool cell_is_serial(const char *cell);

/* In English, for a month from 1. */
const char *month_name(int month);

#endif
