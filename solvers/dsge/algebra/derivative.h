/* Exact first derivatives, as further nodes of the graph. */
#ifndef SOLVERS_DSGE_ALGEBRA_DERIVATIVE_H
#define SOLVERS_DSGE_ALGEBRA_DERIVATIVE_H

#include "solvers/base/control.h"
#include "solvers/dsge/algebra/graph.h"

typedef struct {
    size_t root; /* its place among the roots */
    NodeId leaf, slope;
} Derivative;

typedef struct {
    Derivative *items; /* by root */
    size_t count;
} Derivatives;

/* The slope of each root in each leaf below it of the kinds in `by` (HOLDS_VARIABLE, HOLDS_SHOCK), even where it
 * folds to 0. No root may hold OP_STEADY_STATE. STATUS_TOO_LARGE if the graph or the work outgrows its limit. */
Status differentiate(Graph *graph, const NodeId *roots, size_t count, uint32_t by, Control *control,
                     Derivatives *derivatives);

#endif
