/* The dated loan series in the scenario of `estimate`. */
#ifndef HANDLERS_SIZE_CEILING_SERIES_H
#define HANDLERS_SIZE_CEILING_SERIES_H

#include "handlers/codec/date.h"

enum { ESTIMATE_MOST_SERIES = 200 };

/* What a series holds from `start` to `end`. */
typedef struct {
    double observations, missing;
    double first_value, last_value; /* NaN, and the dates 0, without any observation */
    Date first_date, last_date;
    const double *monthly; /* the last observation in each month from the first date's to the last's; NaN for none */
    size_t months;
} LoanSeries;

/* STATUS_TOO_LARGE if the series have too many values in all. */
Status check_value_count(Call *call, size_t values);

/* Every series of a prepared scenario. */
Status read_loan_series(Call *call, LoanSeries *series);

#endif
