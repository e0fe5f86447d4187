/* A cell as a number. */
#ifndef HANDLERS_CODEC_CSV_NUMBERS_H
#define HANDLERS_CODEC_CSV_NUMBERS_H

#include "handlers/codec/csv/csv.h"

typedef enum { MARK_NONE, MARK_POINT, MARK_COMMA, MARK_EITHER = MARK_POINT | MARK_COMMA } DecimalMarks;

bool cell_is_missing(const char *cell);

/* The decimal marks under which a cell is a number: either for `12` and `1.234`, none for text. */
DecimalMarks cell_marks(const char *cell);

/* The double nearest to a cell under one mark; NaN if it is no number under that mark, infinite if too large. */
double cell_number(const char *cell, DecimalMarks mark, CsvUnit unit);

#endif
