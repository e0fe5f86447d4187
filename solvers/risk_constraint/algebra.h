/* Sums of products in extended precision. A well-hedged portfolio's variance is a small difference of large terms,
 * and every later figure inherits its error. */
#ifndef SOLVERS_RISK_CONSTRAINT_ALGEBRA_H
#define SOLVERS_RISK_CONSTRAINT_ALGEBRA_H

#include "solvers/base/arena.h"

double risk_dot(const double *first, const double *second, size_t count);

/* A square matrix times a vector, in the arena. */
double *risk_product(Arena *arena, const double *matrix, const double *vector, size_t count);

/* The larger of two errors; NaN if either is, where `fmax` would hide it. */
double risk_worse(double error, double other);

#endif
