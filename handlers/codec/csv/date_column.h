/* Where a sheet in the wide layout has its dates. */
#ifndef HANDLERS_CODEC_CSV_DATE_COLUMN_H
#define HANDLERS_CODEC_CSV_DATE_COLUMN_H

#include "handlers/codec/csv/sheet.h"

typedef struct {
    size_t column;
    size_t first, end; /* the data rows. Those above are the heading, those from `end` the footer */
} DateColumn;

/* Transposes the sheet if its dates run along a row. There is at least one data row. */
Status date_column_find(Sheet *sheet, DateColumn *found);

#endif
