/* A bank in two markets that lends up to its ceilings, period by period. */
#ifndef SOLVERS_SIZE_CEILING_PATH_H
#define SOLVERS_SIZE_CEILING_PATH_H

#include "solvers/numeric/shocks.h"
#include "solvers/size_ceiling/pricing.h"

typedef struct {
    PricedBank bank; /* in period 0, before its shocks */
    CeilingDynamics dynamics;
    const Shock *shocks; /* each multiplies a book by 1 + its change */
    size_t shock_count;
} CeilingPathProblem;

typedef struct {
    CeilingPoint *points; /* by period, from 0, and then by market */
    double gamma;
    double periods_to_converge; /* from the last shock until both books stay at the optimum; NaN if they end off it */
    double residual;
} CeilingPath;

/* STATUS_INVALID_SCENARIO if the shocks take a size out of 1e-100 to 1e100; the message continues "shocks ...". */
Status ceiling_path(const CeilingPathProblem *problem, Control *control, CeilingPath *path);

#endif
