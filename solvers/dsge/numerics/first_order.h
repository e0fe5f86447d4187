/* The first-order solution. With A-, A0, A+ and B the derivatives at the steady state, deviations from it follow
 *
 *     y = G y(-1) + H e,   where   A- + A0 G + A+ G G = 0   and   H = -(A0 + A+ G)^-1 B,
 *
 * for the one G whose roots are all stable (Blanchard & Kahn, 1980). Matrices are stored by columns. */
#ifndef SOLVERS_DSGE_NUMERICS_FIRST_ORDER_H
#define SOLVERS_DSGE_NUMERICS_FIRST_ORDER_H

#include "solvers/dsge/numerics/diagnosis.h"
#include "solvers/dsge/numerics/eigenvalues.h"

#define DEFAULT_QZ_CRITERIUM 1.000001

typedef struct {
    double qz_criterium;   /* a root of greater modulus is unstable; 0 for the default */
    bool with_roots;       /* fill `roots` */
    bool with_persistence; /* fill `largest_stable_root` */
} FirstOrderSettings;

typedef struct {
    size_t variable_count, state_count, shock_count;
    const size_t *states;     /* the variables that appear with a lag, in rising order */
    const double *transition; /* G, with a column for each state only: variables by states */
    const double *impact;     /* H: variables by shocks */
    double qz_criterium;

    double residual; /* of the equation for G, its rows scaled to a largest entry of 1, over max(1, |G|) */
    const char *method;
    size_t iterations;
    double largest_stable_root;

    Eigenvalues roots;   /* these two are filled after a refusal too */
    Diagnosis diagnosis; /* of STATUS_INDETERMINATE and STATUS_NO_STABLE_SOLUTION */
} FirstOrder;

Status first_order_solve(const System *system, const Point *steady, FirstOrderSettings settings, Control *control,
                         FirstOrder *solution);

#endif
