/* Cyclic reduction, on the lagged and led variables alone. */
#ifndef SOLVERS_DSGE_NUMERICS_REDUCTION_H
#define SOLVERS_DSGE_NUMERICS_REDUCTION_H

#include "solvers/dsge/numerics/linearised.h"

/* Moves `form`, and `rule`, the X at which it was reduced, to the solution with the smallest roots; adds to
 * `iterations`. False if it breaks down or does not settle. That solution need be neither stable nor the only stable
 * one. */
bool cyclic_reduction(const Linearised *model, const ReducedForm *form, Matrix rule, Control *control,
                      size_t *iterations);

#endif
