/* The least value of a smooth function of a few variables in a box, where the function may not exist everywhere. */
#ifndef SOLVERS_DSGE_NUMERICS_MINIMISE_H
#define SOLVERS_DSGE_NUMERICS_MINIMISE_H

#include "solvers/base/control.h"

enum { MINIMISE_LIMIT = 20 };

/* A refusal, or a value that is not finite, means that there is no value at `point`; an interruption ends the search.
 * Whatever it takes from the control's arena is given back after each call. */
typedef Status (*Objective)(void *context, const double *point, Control *control, double *value);

typedef struct {
    size_t count; /* at most MINIMISE_LIMIT */
    const double *start;
    const double *low, *high; /* infinite where there is no bound; equal to fix a variable */
    Objective objective;
    void *context;
} Minimisation;

typedef struct {
    double point[MINIMISE_LIMIT];
    double value, initial_value;
    double gradient_norm; /* the largest slope that does not point out of the box */
    size_t evaluations;
    bool at_edge; /* the function falls towards points, close by, where it does not exist */
    bool ran_off; /* a variable passed 1e4 in size with the function still falling */
} Minimum;

/* A local search. If the objective refuses the start, so does this. */
Status minimise(const Minimisation *problem, Control *control, Minimum *minimum);

#endif
