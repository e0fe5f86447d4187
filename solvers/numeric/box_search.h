/* The least value of a function of a few variables in a box. It needs no derivatives, and the function may have
 * kinks, several valleys, and places where it does not exist. */
#ifndef SOLVERS_NUMERIC_BOX_SEARCH_H
#define SOLVERS_NUMERIC_BOX_SEARCH_H

#include "solvers/base/control.h"

enum { BOX_MAX_VARIABLES = 8, BOX_MAX_EVALUATIONS = 40000 };

typedef struct {
    size_t count;
    const double *low, *high;
    const bool *is_whole; /* such a variable takes whole numbers only, and its bounds are whole */
    /* Gives a finite value, or NaN where there is none. Any status but STATUS_OK ends the search. */
    Status (*function)(void *context, const double *point, double *value);
    void *context;
} BoxProblem;

typedef struct {
    double point[BOX_MAX_VARIABLES];
    double value; /* NaN if the function had none wherever it was tried */
} BoxMinimum;

/* Samples the box evenly, and wide ranges by their logarithm too, then descends from the best samples.
 * STATUS_NOT_CONVERGED if it is still falling after BOX_MAX_EVALUATIONS. */
Status box_search(const BoxProblem *problem, Control *control, BoxMinimum *minimum);

/* The point `share` of the way from `low` to `high`: exact at the ends, and never beyond them. */
double box_place(double low, double high, double share);

#endif
