/* The steady state: values at which the static model, the equations without their leads and lags, holds. */
#ifndef SOLVERS_DSGE_NUMERICS_STEADY_H
#define SOLVERS_DSGE_NUMERICS_STEADY_H

#include "solvers/dsge/numerics/diagnosis.h"

/* The largest static residual that a steady state may have: Dynare's, the cube root of the machine's precision. */
#define STEADY_TOLERANCE 6.06e-6

typedef struct {
    double *variables; /* with the auxiliaries, in the control's arena; after a refusal, the best point found */
    double residual;   /* the largest, in absolute value */
    size_t iterations;
    bool guess_replaced; /* the search succeeded only from a start of its own */
    size_t free_count;   /* if it is one of many steady states: the variables that differ among them */
    const char *const *free_variables;
    Diagnosis diagnosis; /* of STATUS_NO_STEADY_STATE */
} SteadyState;

/* All three read only the declared variables of their points. */

/* Solves from `start`, to rounding error. Values that already solve the model stay. */
Status steady_solve(const System *system, const Point *start, Control *control, SteadyState *steady);

/* For when `steady_solve` has failed at `goal`: solves at `known`, then follows that solution while the parameters
 * and shocks move to those of `goal`. If that fails too, `steady` and the control's message stay as they were. */
Status steady_follow(const System *system, const Point *known, const Point *goal, Control *control,
                     SteadyState *steady);

/* Takes values from a closed form as they are. Past STEADY_TOLERANCE it refuses, unless `unchecked`. */
Status steady_accept(const System *system, const Point *point, bool unchecked, Control *control, SteadyState *steady);

#endif
