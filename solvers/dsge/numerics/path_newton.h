/* Newton's method on the equations of many periods at once. */
#ifndef SOLVERS_DSGE_NUMERICS_PATH_NEWTON_H
#define SOLVERS_DSGE_NUMERICS_PATH_NEWTON_H

#include "solvers/dsge/numerics/stacked.h"

/* Arrays over time have a row for each period. Nothing may be allocated in the arena while it is in use. */
typedef struct {
    const DynamicModel *model;
    size_t size, periods;
    double *variables; /* from the first period solved; the rows before it and after the last are read too */
    const double *shocks;
    Control *control;
    TapeBatch batch;
    Stacked *stacked;
    bool factored; /* `stacked` holds the factors of a point nearby */
    size_t iterations;

    double *residuals, *slopes, *origin, *step, *next_step;
    double *units, *weights; /* the size of each variable, and the inverse of each equation's */
    double *by_slope;        /* scratch */
} PathNewton;

PathNewton path_newton_new(const System *system, const DynamicModel *model, size_t periods, double *variables,
                           const double *shocks, Control *control);

typedef struct {
    bool rough;         /* the solution is only a step on the way */
    bool bold;          /* take every whole step that stays finite: one across a kink may look worse than it is */
    double least_share; /* of a step, below which the search gives up */
    int factor_limit;
    void (*on_step)(void *context, double residual); /* optional; the residual is relative to the equations' sizes */
    void *context;
} NewtonSettings;

/* Moves the variables. Only an interruption is not STATUS_OK. */
Status path_newton_solve(PathNewton *newton, NewtonSettings settings, bool *solved);

/* Factors at the variables as they stand, and gives the sign of the determinant; 0 if that is not known. */
int path_newton_orient(PathNewton *newton);

/* The largest residual at the variables as they stand, which may be infinite, and where it is. */
double path_newton_worst(PathNewton *newton, size_t *period, size_t *equation);

#endif
