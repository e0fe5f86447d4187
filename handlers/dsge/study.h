/* What the analyses share: the compiled text, the request's changes to it, and the names that it asks about. */
#ifndef HANDLERS_DSGE_STUDY_H
#define HANDLERS_DSGE_STUDY_H

#include "handlers/fields.h"
#include "solvers/dsge/dsge.h"

typedef struct {
    Call *call;
    const ModModel *model;
    ModChanges changes;
    ModList variables; /* to report, in the order of their declaration */
    ModState state;    /* after `study_replay` */
    ModFault fault;
} Study;

/* Compiles the text and reads the common fields, noting their faults; `study_replay` gives the verdict on those. If the
 * request names no variables, they are all, unless `as_commanded` and the solving command lists some. */
Status study_open(Call *call, bool as_commanded, Study *study);

/* The place of a name, or NAME_ABSENT after noting a fault that offers the nearest. `kind` is as in "a shock". */
size_t study_find(const Study *study, const ModNames *names, const char *kind, const char *name, const char *pointer);

/* The same for a parameter or a MATLAB variable that the request may set. */
size_t study_find_input(const Study *study, const char *name, const char *pointer);

/* The places of the names in an array field, or else `fallback`; rising, and each once. */
ModList study_choose(const Study *study, const char *field, const ModNames *names, const char *kind, ModList fallback);

ModList list_all(size_t count, Arena *arena);

/* Runs the text's statements. A refusal has its members. */
Status study_replay(Study *study, ModGoal goal);

/* Refuses an answer that would hold too many numbers. `advice` says what to ask less of. */
Status study_limit_result(const Study *study, double numbers, const char *advice);

/* A member for each variable to report, from an array over all the variables. */
void study_put_values(const Study *study, const char *key, const double *values);

static inline const char *study_variable_name(const Study *study, size_t place) {
    return study->model->variables.items[study->variables.items[place]];
}

/* The steady state's residual, among the diagnostics: null where an equation has no finite value. */
void study_put_residual(const Study *study, const char *key);

#endif
