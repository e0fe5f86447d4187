/* The generalised Schur decomposition of a linearised model (Klein, 2000), which counts its roots and so decides
 * whether it has one stable solution, none or many. */
#ifndef SOLVERS_DSGE_NUMERICS_QZ_H
#define SOLVERS_DSGE_NUMERICS_QZ_H

#include "solvers/dsge/numerics/first_order.h"
#include "solvers/dsge/numerics/linearised.h"

/* Of lagged plus led variables. LAPACK cannot be interrupted, and its time grows with the cube of this. */
enum { QZ_ORDER_LIMIT = 1500 };

/* Fills `rule`, the X of `u(+1) = X s`, and the solution's `roots` and `largest_stable_root`; or refuses, with its
 * `diagnosis`. */
Status qz_solve(const Linearised *model, Control *control, Matrix rule, FirstOrder *solution);

#endif
