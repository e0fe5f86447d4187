/* One expression, cut out of its graph to be evaluated outside the model: an assignment, a starting value, the size
 * of a shock. It never changes, so threads may share it, and it outlives the graph. */
#ifndef SOLVERS_DSGE_ALGEBRA_FORMULA_H
#define SOLVERS_DSGE_ALGEBRA_FORMULA_H

#include "solvers/dsge/algebra/graph.h"

typedef struct {
    const Node *steps; /* operands first, and numbered by their place here; the last step is the value */
    size_t count;
} Formula;

/* The values of the leaves, by kind and index. Leads and lags are ignored. A kind that is not used may be NULL. */
typedef struct {
    const double *parameters, *variables, *shocks, *locals;
} Bindings;

Formula formula_cut(Graph *graph, NodeId root, Arena *arena);

/* NaN if it has no real value. It leaves `scratch` as it found it. */
double formula_value(Formula formula, const Bindings *bindings, Arena *scratch);

#endif
