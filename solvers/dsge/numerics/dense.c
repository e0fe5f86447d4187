#include "solvers/dsge/numerics/dense.h"

#include <cblas.h>
#include <lapacke.h>
#include <math.h>
#include <string.h>

/* Multiplications between two looks at the control: some 20 ms. */
#define PANEL_WORK 3e8

double largest_size(const double *values, size_t count) {
    double largest = 0;
    bool numbers = true;
    for (size_t i = 0; i < count; i++) {
        const double size = fabs(values[i]);
        largest = size > largest ? size : largest;
        numbers &= !isnan(size);
    }
    return numbers ? largest : NAN;
}

void blend(const double *from, const double *to, size_t count, double share, double *blended) {
    for (size_t i = 0; i < count; i++)
        blended[i] = share == 1 ? to[i] : from[i] + share * (to[i] - from[i]);
}

Matrix matrix_over(double *values, size_t rows, size_t columns) {
    return (Matrix){rows, columns, rows, values};
}

Matrix matrix_new(size_t rows, size_t columns, Arena *arena) {
    return matrix_over(ARENA_NEW(arena, double, (rows * columns)), rows, columns);
}

Matrix matrix_clone(Matrix source, Arena *arena) {
    const Matrix clone = matrix_new(source.rows, source.columns, arena);
    matrix_copy(source, clone);
    return clone;
}

Matrix matrix_part(Matrix whole, size_t row, size_t column, size_t rows, size_t columns) {
    return (Matrix){rows, columns, whole.stride, rows && columns ? &AT(whole, row, column) : whole.values};
}

Matrix matrix_columns(Matrix whole, size_t first, size_t count) {
    return matrix_part(whole, 0, first, whole.rows, count);
}

void matrix_copy(Matrix source, Matrix target) {
    for (size_t j = 0; j < source.columns && source.rows; j++)
        memcpy(&AT(target, 0, j), &AT(source, 0, j), source.rows * sizeof(double));
}

void matrix_add(Matrix source, Matrix target) {
    for (size_t j = 0; j < source.columns; j++)
        for (size_t i = 0; i < source.rows; i++)
            AT(target, i, j) += AT(source, i, j);
}

void matrix_set_identity(Matrix matrix) {
    for (size_t j = 0; j < matrix.columns; j++) {
        memset(&AT(matrix, 0, j), 0, matrix.rows * sizeof(double));
        AT(matrix, j, j) = 1;
    }
}

Matrix matrix_transposed(Matrix source, Arena *arena) {
    const Matrix target = matrix_new(source.columns, source.rows, arena);
    for (size_t j = 0; j < source.columns; j++)
        for (size_t i = 0; i < source.rows; i++)
            AT(target, j, i) = AT(source, i, j);
    return target;
}

void matrix_take_rows(Matrix source, const size_t *rows, Matrix target) {
    for (size_t j = 0; j < target.columns; j++)
        for (size_t i = 0; i < target.rows; i++)
            AT(target, i, j) = AT(source, rows[i], j);
}

double matrix_largest(Matrix matrix) {
    double largest = 0;
    for (size_t j = 0; j < matrix.columns && matrix.rows && !isnan(largest); j++) {
        const double size = largest_size(&AT(matrix, 0, j), matrix.rows);
        largest = size <= largest ? largest : size;
    }
    return largest;
}

double matrix_tidy(Matrix matrix) {
    double squares = 0;
    for (size_t j = 0; j < matrix.columns && matrix.rows; j++) {
        double *column = &AT(matrix, 0, j);
        for (size_t i = 0; i < matrix.rows; i++)
            column[i] = fabs(column[i]) < 1e-140 ? 0 : column[i];
        squares += cblas_ddot((int)matrix.rows, column, 1, column, 1);
    }
    return sqrt(squares);
}

/* BLAS wants a stride of at least 1, even for a matrix with no rows. */
static int stride_of(Matrix matrix) {
    return matrix.stride ? (int)matrix.stride : 1;
}

static void multiply_panels(double factor, Matrix a, Matrix b, bool transposed, double keep, Matrix c,
                            Control *control) {
    const size_t width = 32 + (size_t)(PANEL_WORK / (double)(1 + a.rows * a.columns));
    for (size_t j = 0; j < c.columns && c.rows; j += width) {
        const size_t count = c.columns - j < width ? c.columns - j : width;
        if (width < c.columns && control_check(control) != STATUS_OK)
            return;
        const Matrix panel = transposed ? matrix_part(b, j, 0, count, b.columns) : matrix_columns(b, j, count);
        cblas_dgemm(CblasColMajor, CblasNoTrans, transposed ? CblasTrans : CblasNoTrans, (int)c.rows, (int)count,
                    (int)a.columns, factor, a.values, stride_of(a), panel.values, stride_of(b), keep, &AT(c, 0, j),
                    stride_of(c));
    }
}

void multiply(double factor, Matrix a, Matrix b, double keep, Matrix c, Control *control) {
    multiply_panels(factor, a, b, false, keep, c, control);
}

void multiply_transposed(double factor, Matrix a, Matrix b, double keep, Matrix c, Control *control) {
    multiply_panels(factor, a, b, true, keep, c, control);
}

Matrix product(Matrix a, Matrix b, Control *control) {
    const Matrix c = matrix_new(a.rows, b.columns, control->arena);
    multiply(1, a, b, 0, c, control);
    return c;
}

enum { PIVOT_PANEL = 64 };

/* Factors the first columns of `rest`, and carries that through its other columns. */
static void eliminate_panel(Matrix rest, size_t width, Control *control) {
    const Matrix right = matrix_columns(rest, width, rest.columns - width);
    const int stride = (int)rest.stride;
    int pivots[PIVOT_PANEL];
    LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, (int)rest.rows, (int)width, rest.values, stride, pivots);
    LAPACKE_dlaswp_work(LAPACK_COL_MAJOR, (int)right.columns, right.values, stride, 1, (int)width, pivots, 1);
    cblas_dtrsm(CblasColMajor, CblasLeft, CblasLower, CblasNoTrans, CblasUnit, (int)width, (int)right.columns, 1,
                rest.values, stride, right.values, stride);
    multiply(-1, matrix_part(rest, width, 0, rest.rows - width, width), matrix_part(right, 0, 0, width, right.columns),
             1, matrix_part(right, width, 0, rest.rows - width, right.columns), control);
}

bool eliminate(Matrix system, Control *control) {
    const size_t size = system.rows;
    const Matrix sides = matrix_columns(system, size, system.columns - size);

    for (size_t k = 0; k < size; k += PIVOT_PANEL) {
        eliminate_panel(matrix_part(system, k, k, size - k, system.columns - k),
                        size - k < PIVOT_PANEL ? size - k : PIVOT_PANEL, control);
        if (control_check(control) != STATUS_OK)
            return false;
    }
    for (size_t k = 0; k < size; k++)
        if (!isnormal(AT(system, k, k)))
            return false;
    for (size_t end = size; end > 0 && control_check(control) == STATUS_OK;) {
        const size_t width = end < PIVOT_PANEL ? end : PIVOT_PANEL, k = end - width;
        const Matrix solved = matrix_part(sides, k, 0, width, sides.columns);
        cblas_dtrsm(CblasColMajor, CblasLeft, CblasUpper, CblasNoTrans, CblasNonUnit, (int)width, (int)sides.columns, 1,
                    &AT(system, k, k), (int)system.stride, solved.values, (int)system.stride);
        multiply(-1, matrix_part(system, 0, k, k, width), solved, 1, matrix_part(sides, 0, 0, k, sides.columns),
                 control);
        end = k;
    }
    return true;
}

/* The steps of `dgeev` but for its scaling, which is slow and which the callers have done. The permutation sets aside
 * the eigenvalues that can be read off, such as those of shock processes. */
double spectral_radius(Matrix matrix, Control *control, Matrix eigenvalues) {
    if (matrix.rows == 0)
        return 0;
    Arena *arena = control->arena;
    const ArenaMark mark = arena_mark(arena);
    const int size = (int)matrix.rows, room = size < 75 ? size : 80 * size + 4160;
    double *real = &AT(eigenvalues, 0, 0), *imaginary = &AT(eigenvalues, 0, 1);
    double *values = matrix_clone(matrix, arena).values, *work = ARENA_NEW(arena, double, (size_t)room);
    int low = 0, high = 0;
    LAPACKE_dgebal_work(LAPACK_COL_MAJOR, 'P', size, values, size, &low, &high, real);
    LAPACKE_dgehrd_work(LAPACK_COL_MAJOR, size, low, high, values, size, real, work, room);
    const bool failed =
        control_check(control) != STATUS_OK || LAPACKE_dhseqr_work(LAPACK_COL_MAJOR, 'E', 'N', size, low, high, values,
                                                                   size, real, imaginary, NULL, 1, work, room);
    double radius = 0;
    for (size_t i = 0; i < matrix.rows; i++)
        radius = fmax(radius, hypot(real[i], imaginary[i]));
    arena_rewind(arena, mark);
    return failed ? NAN : radius;
}

bool powers_prove_radius(Matrix matrix, double bound, Control *control) {
    const ArenaMark mark = arena_mark(control->arena);
    Matrix power = matrix_clone(matrix, control->arena), next = matrix_new(matrix.rows, matrix.rows, control->arena);
    double norm = matrix_tidy(power), level = bound;
    for (int squarings = 0; squarings < 27 && norm >= level && norm < 1e100 && level > 1e-100; squarings++) {
        multiply(1, power, power, 0, next, control);
        const Matrix spare = power;
        power = next;
        next = spare;
        level *= level;
        norm = control_check(control) == STATUS_OK ? matrix_tidy(power) : NAN;
    }
    arena_rewind(control->arena, mark);
    return norm < level;
}
