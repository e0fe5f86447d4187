/* The DSGE engine, as a model that is built on it sees it.
 *
 *     mod_compile          a text in Dynare's language, once, to a `System`        language/model.h
 *     mod_replay           its statements, to a `Point` of rest; or                language/model.h
 *     steady_accept        a steady state worked out elsewhere, checked            numerics/steady.h
 *     first_order_solve    the one stable linear solution, or why there is none    numerics/first_order.h
 *     state_space          that solution for chosen series and impulses            numerics/responses.h
 *     moments_solve        their variances, correlations and sources               numerics/moments.h
 *     path_solve           the nonlinear path under perfect foresight              numerics/path.h
 *     minimise             the rule with the least loss                            numerics/minimise.h */
#ifndef SOLVERS_DSGE_DSGE_H
#define SOLVERS_DSGE_DSGE_H

#include "solvers/dsge/language/model.h"
#include "solvers/dsge/numerics/minimise.h"
#include "solvers/dsge/numerics/moments.h"
#include "solvers/dsge/numerics/path.h"

#endif
