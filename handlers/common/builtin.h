/* What the handlers of the built-in DSGE models share. */
#ifndef HANDLERS_COMMON_BUILTIN_H
#define HANDLERS_COMMON_BUILTIN_H

#include "handlers/call.h"
#include "solvers/dsge/language/model.h"
#include "solvers/models/report.h"

/* An embedded text, such as "solvers/models/euro-banking.mod". */
const char *builtin_text(const char *path);

/* The text, compiled once in the life of the process for each value of `define`, which may be NULL. */
Status builtin_model(const char *path, const ModDefine *define, Control *control, const ModModel **model);

/* Sets each of the model's parameters that `object` has a member for. */
void read_parameters(const ModModel *model, const json_t *object, double *parameters);

/* An object with a number for each of the model's variables. */
void put_variables(Value *parent, const char *key, const ModModel *model, const double *variables);

/* An object with a number for each series. */
void put_by_series(Value *parent, const char *key, Report report, const double *numbers);

/* Adds a column for each series to `table`, from the layout of `report_columns`. */
void put_series(Value *table, Report report, const double *columns, size_t periods);

#endif
