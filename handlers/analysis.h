/* What a model gives the daemon: a table with a row for each analysis. Its fields are in `openapi.yaml`, under the
 * path `/v1/models/{model}/{analysis}`. */
#ifndef HANDLERS_ANALYSIS_H
#define HANDLERS_ANALYSIS_H

#include "handlers/call.h"

/* A `text/csv` body as it arrived, with the query's options for the reader. */
typedef struct {
    const char *bytes;
    size_t size;
    const char *const *columns; /* each `column=` */
    size_t column_count;
    const char *decimal;    /* NULL, "point" or "comma" */
    const char *date_order; /* NULL, "dmy" or "mdy" */
} CsvUpload;

typedef struct Analysis {
    const char *name;

    /* Optional. Adds a file's data to the scenario, which holds the query's fields and has not been checked yet.
     * Its warnings go on this response only. */
    Status (*from_csv)(Call *call, const CsvUpload *upload);

    /* Optional. Runs after the schema check has passed and filled in its defaults. Applies the rules across fields
     * and the limits on work, and fills in the defaults that depend on other fields. What it leaves is hashed and
     * stored, so it must pass again unchanged. It may run on the network thread: it takes time in proportion to the
     * scenario's size, and raises no warning. */
    Status (*prepare)(Call *call);

    /* Fills `result` and `diagnostics`, or refuses; it may note faults too. It must not depend on the order of an
     * object's members, which is no part of a scenario's identity. */
    Status (*solve)(Call *call);

    /* Optional. The field that a `text/plain` body is. */
    const char *text_field;
} Analysis;

typedef struct {
    const char *name;
    const Analysis *analyses;
    size_t analysis_count;

    /* Optional. Gives the text served at `/v1/models/{model}/source`. */
    Status (*source)(Control *control, const char **text);
} Model;

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
