/* The one reader of uploaded CSV (docs/csv.md). An analysis's `from_csv` takes four steps:
 *
 *     CsvFile *file;
 *     CsvColumns used;
 *     TRY(csv_open_series(call, upload, NULL, &file));     // or csv_open_records: finds the layout and the names
 *     TRY(csv_pick(file, &used));                          // or csv_find, csv_pick_one: chooses the columns
 *     TRY(csv_read(file, used));                           // reads their numbers; then csv_align, to share dates
 *     csv_put_rows(file, used, "/returns");                // or another csv_put_: writes the scenario
 *     return call_verdict(call);
 *
 * Everything lives in the call's arena. Warnings go on the call, and a refusal of the file puts `line`, `column` and
 * `cell` in `call->problem`. Time and memory are in proportion to the file. */
#ifndef HANDLERS_CODEC_CSV_CSV_H
#define HANDLERS_CODEC_CSV_CSV_H

#include "handlers/analysis.h"
#include "handlers/codec/date.h"

enum {
    CSV_MAX_BYTES = 1 << 30,
    CSV_MAX_CELLS = 20000000,
    CSV_MAX_ROWS = 2000000,
    CSV_MAX_COLUMNS = 100000, /* and series */
    CSV_MAX_VALUES = 10000000 /* rows times the columns in use, with the missing */
};

typedef enum {
    CSV_PLAIN,              /* `5` is 5, and `5 %` is 0.05 */
    CSV_PERCENT,            /* both are 5: for a field named `*_percent` */
    CSV_PERCENT_AS_FRACTION /* both are 0.05, to the last bit: for a column in percent that fills a ratio */
} CsvUnit;

/* A series, or a column of records. */
typedef struct {
    const char *name; /* as typed; no other column has the same */
    bool is_numeric;  /* its cells are mostly numbers, as those of every series are */
    CsvUnit unit;     /* for the caller to set before `csv_read` */
    bool has_amount;  /* one of the `amount_rows` has a cell for it */

    /* Filled by `csv_read`. A series is oldest first. */
    size_t count;
    const double *values;  /* NaN where missing */
    const Date *dates;     /* of a series */
    const size_t *lines;   /* of each value */
    const double *amounts; /* one for each of the `amount_rows`; NaN where missing */

    struct CsvSource *source; /* the reader's own */
} CsvColumn;

/* Some of a file's columns: `(CsvColumns){(CsvColumn *[]){credit, gdp}, 2}`. */
typedef struct {
    CsvColumn **at;
    size_t count;
} CsvColumns;

typedef struct CsvFile CsvFile;

/* Opening */

/* A file of dated series, wide or long. `amount_rows` is NULL, or labels such as `{"equity", "debt", NULL}`: a row
 * of the heading with one of them in the date column gives each series an amount. There is at least one series. */
Status csv_open_series(Call *call, const CsvUpload *upload, const char *const *amount_rows, CsvFile **opened);

/* A file with a row for each bank. Their names are in the column `name`, `bank` or `institution`, or else in the first
 * column of text; that one is not among the file's columns. */
Status csv_open_records(Call *call, const CsvUpload *upload, CsvFile **opened);

/* Choosing columns */

/* Whether two names are the same but for case, accents, spaces and punctuation. */
bool csv_names_match(const char *name, const char *other);

/* Whether a name matches one of several, which are given as "id|code|rank". */
bool csv_name_among(const char *name, const char *names);

/* Every series, or every column of records (of text too), in the file's order, whatever `column` says. */
CsvColumns csv_columns(const CsvFile *file);

/* The column with the first of `names` ("capital|own_funds") that any has; NULL if there is none. */
CsvColumn *csv_find(CsvColumns columns, const char *names);

/* What `column` picks, in the query's order and without repeats; without `column`, all the columns of numbers. */
Status csv_pick(CsvFile *file, CsvColumns *picked);

/* The same, where one is needed: several are a fault at `/column`. */
Status csv_pick_one(CsvFile *file, CsvColumn **picked);

/* Puts columns into the file's order. */
void csv_sort_columns(CsvColumns columns);

/* For messages: "`a`, `b` and `c`", cut short if there are many. */
const char *csv_list_names(Arena *arena, CsvColumns columns);

/* Reading */

/* Reads all the columns in use, in one call, since together they decide the decimal mark. NULL entries are passed
 * over. Of records, it lists the other columns in the warning `csv_columns_ignored`. */
Status csv_read(CsvFile *file, CsvColumns used);

typedef enum { CSV_KEEP_HOLIDAYS, CSV_DROP_HOLIDAYS } CsvHolidays; /* dates on which every series is missing */

/* Gives series that have been read the same `count` and `dates`. Dates at either end that miss any of them are dropped,
 * with the warning `csv_rows_skipped`. Other holes stay as NaN, which `csv_put_values` and `csv_put_rows` refuse. */
Status csv_align(CsvFile *file, CsvColumns used, CsvHolidays holidays);

/* The line of the `index`-th of the `amount_rows`; 0 if the file has no such row. */
size_t csv_amount_line(const CsvFile *file, size_t index);

/* Writing the scenario. These note the lines for later faults. A field that the query gave too is a fault, as is a
 * hole, so end with `call_verdict`. A `pointer` names a member of an object that is there: "/banks/0/returns". */

/* An aligned series' values. */
void csv_put_values(CsvFile *file, const CsvColumn *series, const char *pointer);

/* A series' values, with null for the missing. */
void csv_put_values_or_nulls(CsvFile *file, const CsvColumn *series, const char *pointer);

/* A series' dates, as `YYYY-MM-DD`. */
void csv_put_dates(CsvFile *file, const CsvColumn *series, const char *pointer);

/* Aligned series as an array with a row for each date. */
void csv_put_rows(CsvFile *file, CsvColumns series, const char *pointer);

/* The columns' names, as an array of strings. */
void csv_put_names(CsvFile *file, CsvColumns columns, const char *pointer);

/* These give the array that they put, of objects with only a `name`: one for each column, or one for each record. */
json_t *csv_put_named(CsvFile *file, CsvColumns columns, const char *pointer);
json_t *csv_put_records(CsvFile *file, const char *pointer);

#endif
