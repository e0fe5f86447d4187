/* What a layout makes of a sheet: columns, each with the rows that hold its values. */
#ifndef HANDLERS_CODEC_CSV_FILE_H
#define HANDLERS_CODEC_CSV_FILE_H

#include "handlers/codec/csv/timeline.h"
#include "solvers/base/names.h"

typedef struct CsvSource {
    size_t position; /* among the file's columns */
    size_t column;   /* of the sheet */
    const Timeline *timeline;
    const char *const *headings; /* by which `column=` may pick it, besides its name */
    size_t heading_count;
    bool is_on_request; /* taken only if `column=` asks for it */
    bool is_used;
} CsvSource;

struct CsvFile {
    Call *call;
    const CsvUpload *upload;
    Sheet sheet;
    CsvColumns columns;
    size_t capacity;
    NameIndex names;                 /* to a place in `copies` */
    size_t *copies, copies_capacity; /* for each column, how often its name has been asked for */

    size_t *amount_rows; /* NOWHERE for a label that the file lacks */
    size_t amount_count;

    const Timeline *records; /* NULL in a file of series */
    size_t name_column;
};

/* A file with its sheet, and no columns yet. */
Status file_open(Call *call, const CsvUpload *upload, CsvFile **opened);

/* A repeated name gets ` (2)`, and an empty one becomes `column 3`. */
CsvColumn *file_add_column(CsvFile *file, const char *name, CsvSource source);

/* Raises `csv_columns_ignored`, unless there are none. */
void file_warn_ignored(const CsvFile *file, CsvColumns ignored, const char *reason);

/* Refuses a file that has no column of numbers in the rows from `first` up to `end`, at the cell that is most
 * likely to blame. */
Status file_refuse_no_numbers(const CsvFile *file, size_t first, size_t end, size_t except);

Status file_refuse_number(const CsvFile *file, size_t row, size_t column);

/* The layouts of series. The first leaves the file without columns if it is not in that layout. */
Status layout_long(CsvFile *file);
Status layout_wide(CsvFile *file, const char *const *amount_labels);

#endif
