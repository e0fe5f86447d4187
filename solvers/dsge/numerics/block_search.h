/* A search for the root of one block of the static model. */
#ifndef SOLVERS_DSGE_NUMERICS_BLOCK_SEARCH_H
#define SOLVERS_DSGE_NUMERICS_BLOCK_SEARCH_H

#include "solvers/dsge/algebra/static_model.h"

typedef enum {
    SEARCH_DOGLEG, /* Powell's trust region, as in Dynare, so that among several roots the same one tends to be found */
    SEARCH_NEWTON, /* damped by the length of the next step, which no scaling of the equations affects */
    SEARCH_MARQUARDT, /* steps of least norm, for equations that are singular */
    SEARCH_NEAREST,   /* the same, with the norm in the variables' own units and not relative to their sizes */
} SearchMethod;

/* The static model at a point that searches move. */
typedef struct {
    TapeRun run;
    double *variables;
    size_t iterations;
} StaticPoint;

/* The slopes after a run; those that are only what rounding left of a cancellation are 0. */
void block_slopes(const StaticPoint *point, const Block *block, double *slopes);

/* Where an equation is off by much of its terms, but these are all but 0, sets its unknowns to 0 and reruns the block.
 * That shows up a search that has only crept towards a point where the model is undefined, such as no output at all. */
void block_settle_zeros(StaticPoint *point, const Block *block);

/* Leaves the point, with the block rerun, at the best values that it found. Only an interruption is not STATUS_OK. */
Status block_search(StaticPoint *point, const Block *block, SearchMethod method, Control *control, bool *solved);

#endif
