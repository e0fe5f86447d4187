/* Square sparse systems, solved by KLU (Davis & Palamadai Natarajan, 2010). All is released with the arena. */
#ifndef SOLVERS_DSGE_NUMERICS_SPARSE_H
#define SOLVERS_DSGE_NUMERICS_SPARSE_H

#include "solvers/dsge/algebra/pattern.h"
#include "solvers/dsge/numerics/dense.h"

/* `y += factor * A x`. */
void sparse_add_product(const Pattern *pattern, const double *values, double factor, const double *x, double *y);

/* A pattern is analysed once, and may then be factored with any number of sets of values. */
typedef struct SparseLu SparseLu;

SparseLu *sparse_lu_new(const Pattern *pattern, Arena *arena);

/* False if a pivot is 0. */
bool sparse_lu_factor(SparseLu *lu, const double *values);

/* Factors too, and estimates the reciprocal condition with rows and columns scaled alike; 0 if a pivot is 0. */
double sparse_lu_assess(SparseLu *lu, const double *values);

void sparse_lu_solve(SparseLu *lu, double *x);
void sparse_lu_solve_columns(SparseLu *lu, Matrix x);

/* The `x` that minimises `|A x - b|^2 + |damping x|^2`, for any A. As the damping goes to 0 it becomes the
 * least-squares solution of least norm. */
typedef struct Damped Damped;

Damped *damped_new(const Pattern *pattern, Arena *arena);
bool damped_factor(Damped *damped, const double *values, double damping);
void damped_solve(Damped *damped, double *x);

/* The rows and the columns that take part in a dependence, to within rounding. */
typedef struct {
    bool singular;
    bool *rows, *columns;
} NullSupport;

NullSupport sparse_null_support(const Pattern *pattern, const double *values, Arena *arena);

/* A fixed sequence in (0, 1) with no simple relation among its terms, to stand in for random draws. */
double generic_number(size_t index);

#endif
