/* A study's first-order solution, and its series. */
#ifndef HANDLERS_DSGE_LINEAR_H
#define HANDLERS_DSGE_LINEAR_H

#include "handlers/dsge/study.h"

/* Solves around the replayed steady state, with the warnings and the diagnostics that go with it. */
Status linear_solve(const Study *study, FirstOrder *solution);

void warn_of_linearising(const Study *study);

/* Notes a fault if the file asks for logarithms of a steady state that is not above 0. */
Status linear_check_logs(const Study *study);

/* The series of these variables: relative to the steady state if the file says `loglinear`. */
Series *linear_series(const ModModel *model, const ModState *state, ModList variables, Arena *arena);

#endif
