/* A model's derivatives at its steady state, with equations and variables rescaled by powers of 2 so that every row
 * and column has a largest entry near 1. Below, s are the variables that appear with a lag and u those with a lead. */
#ifndef SOLVERS_DSGE_NUMERICS_LINEARISED_H
#define SOLVERS_DSGE_NUMERICS_LINEARISED_H

#include "solvers/dsge/algebra/dynamic_model.h"
#include "solvers/dsge/numerics/dense.h"
#include "solvers/dsge/numerics/diagnosis.h"

typedef struct {
    const System *system;
    size_t size;
    Subset lagged, led;
    const Pattern *patterns; /* by SlopeKind */
    double *slopes[SLOPE_KINDS];
    double *units; /* by variable: it is this times its rescaled self */
} Linearised;

/* Refuses a derivative that is not finite. */
Status linearise(const System *system, const Point *steady, Control *control, Diagnosis *diagnosis, Linearised *model);

/* The model solved for today's variables, given that agents expect `u(+1) = X s + v`:
 *
 *     y = G s(-1) + F v + H e.
 *
 * Where X is G's own rows of u, G and H are the solution. */
typedef struct {
    Matrix all;                      /* `[G F H]` */
    Matrix transition, news, impact; /* its parts */
} ReducedForm;

/* For `rule` as X. False if that is singular. */
bool reduce(const Linearised *model, Matrix rule, Control *control, ReducedForm *form);

/* For X = 0, where the equations are sparse. False if they are close to singular. */
bool reduce_sparse(const Linearised *model, Control *control, ReducedForm *form);

/* Makes a form that of X plus `change`, at less cost than `reduce`, but no more accurate than it was. */
bool shift_form(const Linearised *model, Matrix change, Control *control, const ReducedForm *form);

/* Of `A- + A0 G + A+ G G`, in the model's own units: see `FirstOrder`. `balanced` is the same after rescaling. */
double transition_residual(const Linearised *model, Matrix transition, Control *control, double *balanced);

/* Whether `A- + A0 z + A+ z^2` is singular at every z; if so, the suspects are the supports of its null vectors. */
bool find_redundancy(const Linearised *model, Arena *arena, Diagnosis *diagnosis);

#endif
