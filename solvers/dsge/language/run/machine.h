/* The values of one replay, and the steps that assign to them. */
#ifndef SOLVERS_DSGE_LANGUAGE_RUN_MACHINE_H
#define SOLVERS_DSGE_LANGUAGE_RUN_MACHINE_H

#include "solvers/dsge/language/program.h"

typedef struct {
    size_t count;
    double *values;
    const Origin **origins; /* of a NaN; NULL if it was never set */
    bool *pinned;           /* by an override */
} Store;

typedef struct {
    const ModModel *model;
    const ModProgram *program;
    Reporter reporter;
    Store stores[STORE_COUNT];
    bool changed; /* a step has given a parameter, variable or shock another value */
} Machine;

Store store_new(Arena *arena, size_t count, double value);
void store_copy(Store *to, const Store *from);

/* As before the first step. */
Machine machine_new(const ModModel *model, const ModChanges *changes, Control *control, ModFault *fault);

Point machine_point(const Machine *machine);

/* Runs a step that has a target. */
Status machine_assign(Machine *machine, const Step *step);
Status machine_run_closed_form(Machine *machine);

/* NaN if it is unknown. */
double machine_peek(const Machine *machine, Operand operand);

/* These refuse a value that is unknown, at its origin. With `lenient`, a NaN that comes from arithmetic passes: the
 * solver can restart from it, or name the equation that it spoils. */
Status machine_need(const Machine *machine, Operand operand, double *value);
Status machine_need_store(const Machine *machine, const Store *store, bool lenient);
Status machine_need_parameters(const Machine *machine, bool lenient);

/* covariance.c */

Status machine_covariance(const Machine *machine, const ModChanges *changes, const double **covariance);

#endif
