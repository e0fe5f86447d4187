/* The future that agents see at each date on which they learn something: the file's shocks, with the request's
 * `shock_paths` laid over them. */
#ifndef HANDLERS_DSGE_OUTLOOKS_H
#define HANDLERS_DSGE_OUTLOOKS_H

#include "handlers/dsge/study.h"

/* Notes the faults that show only once the model and the horizon are known. */
void outlooks_check(const Study *study, size_t periods);

/* Fills in the problem's outlooks, from a replayed study. */
Status outlooks_build(const Study *study, PathProblem *problem);

#endif
