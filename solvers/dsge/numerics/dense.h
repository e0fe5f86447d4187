/* Dense matrices, stored by columns, on BLAS and LAPACK. Any dimension may be 0. Long operations go by panels and stop
 * early once the control says so, leaving rubbish: check the control before trusting a result. */
#ifndef SOLVERS_DSGE_NUMERICS_DENSE_H
#define SOLVERS_DSGE_NUMERICS_DENSE_H

#include "solvers/base/control.h"

typedef struct {
    size_t rows, columns;
    size_t stride; /* from one column to the next */
    double *values;
} Matrix;

#define AT(matrix, row, column) ((matrix).values[(row) + (column) * (matrix).stride])

/* NaN if there is one. */
double largest_size(const double *values, size_t count);

/* `from + share (to - from)`, which at a share of 1 is exactly `to`. */
void blend(const double *from, const double *to, size_t count, double share, double *blended);

Matrix matrix_new(size_t rows, size_t columns, Arena *arena);
Matrix matrix_clone(Matrix source, Arena *arena);

/* Views, which share the values. */
Matrix matrix_over(double *values, size_t rows, size_t columns);
Matrix matrix_part(Matrix whole, size_t row, size_t column, size_t rows, size_t columns);
Matrix matrix_columns(Matrix whole, size_t first, size_t count);

void matrix_copy(Matrix source, Matrix target);
void matrix_add(Matrix source, Matrix target);
void matrix_set_identity(Matrix matrix);
Matrix matrix_transposed(Matrix source, Arena *arena);

/* The target's rows are these of the source. */
void matrix_take_rows(Matrix source, const size_t *rows, Matrix target);

/* The largest entry in size; NaN if there is one. */
double matrix_largest(Matrix matrix);

/* The Frobenius norm. Entries that are about to underflow, which would slow every later product, become 0. */
double matrix_tidy(Matrix matrix);

/* `c = factor a b + keep c`, and the same with the transpose of `b`. */
void multiply(double factor, Matrix a, Matrix b, double keep, Matrix c, Control *control);
void multiply_transposed(double factor, Matrix a, Matrix b, double keep, Matrix c, Control *control);
Matrix product(Matrix a, Matrix b, Control *control);

/* Gaussian elimination on `[A B]`, which leaves `A^-1 B` in place of B. False if a pivot is 0. */
bool eliminate(Matrix system, Control *control);

/* Writes the eigenvalues, a row of real and imaginary part for each, and gives their largest modulus; NaN on failure.
 */
double spectral_radius(Matrix matrix, Control *control, Matrix eigenvalues);

/* Whether the norm of some power proves that all eigenvalues have a modulus below `bound`. It fails to for those within
 * about 1e-7 of the bound. */
bool powers_prove_radius(Matrix matrix, double bound, Control *control);

#endif
