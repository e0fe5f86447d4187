/* Cyclic reduction, on the lagged and led variables alone. */
#ifndef SOLVERS_DSGE_NUMERICS_REDUCTION_H
#define SOLVERS_DSGE_NUMERICS_REDUCTION_H

#include "solvers/dsge/numerics/linearised.h"

/* Moves `rule`, the X at which `form` was reduced, to the solution with the smallest roots, and adds to `iterations`.
 * False if it breaks down or does not settle. That solution need be neither stable nor the only stable one. */
bool cyclic_reduction(const Linearised *model, const ReducedForm *form, Matrix rule, Control *control,
                      size_t *iterations);

#endif
