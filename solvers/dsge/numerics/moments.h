/* The theoretical second moments of a first-order solution, whose impulses are independent and of variance 1. */
#ifndef SOLVERS_DSGE_NUMERICS_MOMENTS_H
#define SOLVERS_DSGE_NUMERICS_MOMENTS_H

#include "solvers/dsge/numerics/responses.h"

/* `(MomentSettings){0}` asks for the variances alone. */
typedef struct {
    bool with_covariances;
    bool by_impulse;
    size_t lags;      /* of autocovariances */
    double hp_filter; /* the smoothing parameter of Hodrick & Prescott (1997); 0 for none */
} MomentSettings;

/* A series that loads on a unit root has NaN for each of its moments, unless the root is a trend and is filtered out.
 * No variance is below 0. */
typedef struct {
    bool *nonstationary;     /* by series */
    double *variances;       /* by series */
    double *covariances;     /* of series `i` and `j`: `[i * series_count + j]` */
    double *autocovariances; /* of series `i` at lag `k + 1`: `[i * lags + k]` */
    double *parts;           /* of the variance of series `i`, due to impulse `j`: `[i * impulse_count + j]` */
    double residual;         /* of the Lyapunov equation, relative to its largest entry; NaN with a filter */
} Moments;

Status moments_solve(const StateSpace *space, MomentSettings settings, Control *control, Moments *moments);

/* The variance that impulse `j` adds to the error in a forecast of series `i`, `horizons[h]` periods ahead (1 is the
 * impact), is `(*parts)[(i * impulse_count + j) * count + h]`. */
Status forecast_error_parts(const StateSpace *space, const size_t *horizons, size_t count, Control *control,
                            double **parts);

#endif
