/* The quantiles of an output over a sweep's draws. */
#ifndef HANDLERS_STUDY_QUANTILES_H
#define HANDLERS_STUDY_QUANTILES_H

#include "handlers/call.h"

/* Adds to `parent` an array with an element for each probability: a number, or a series if the column's cells are
 * series. What is not a number is left out, and with no number at all the quantile is null. */
Status put_quantiles(Control *control, Value *parent, const char *key, const Value *column, const double *probabilities,
                     size_t count);

#endif
