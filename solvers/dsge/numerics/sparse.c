/* KLU reads a matrix by columns, so it holds the transpose of ours. */
#include "solvers/dsge/numerics/sparse.h"

#include <math.h>
#include <stdint.h>
#include <string.h>
#include <suitesparse/klu.h>

void sparse_add_product(const Pattern *pattern, const double *values, double factor, const double *x, double *y) {
    for (size_t row = 0; row < pattern->size; row++) {
        double sum = 0;
        for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++)
            sum += values[entry] * x[pattern->columns[entry]];
        y[row] += factor * sum;
    }
}

struct SparseLu {
    Pattern pattern;
    Arena *arena;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
};

static void release(void *resource) {
    SparseLu *lu = resource;
    klu_free_numeric(&lu->numeric, &lu->common);
    klu_free_symbolic(&lu->symbolic, &lu->common);
}

/* The diagonal of a model's matrix means nothing, so the ordering (COLAMD) must allow for any pivots. */
SparseLu *sparse_lu_new(const Pattern *pattern, Arena *arena) {
    SparseLu *lu = ARENA_NEW(arena, SparseLu, 1);
    lu->pattern = *pattern;
    lu->arena = arena;
    klu_defaults(&lu->common);
    lu->common.ordering = 1;
    lu->common.tol = 0.1;
    arena_defer(arena, lu, release);
    lu->symbolic = klu_analyze((int)pattern->size, pattern->starts, pattern->columns, &lu->common);
    if (!lu->symbolic)
        arena_fail(arena);
    return lu;
}

bool sparse_lu_factor(SparseLu *lu, const double *values) {
    klu_free_numeric(&lu->numeric, &lu->common);
    lu->numeric = klu_factor(lu->pattern.starts, lu->pattern.columns, (double *)values, lu->symbolic, &lu->common);
    if (lu->common.status < KLU_OK)
        arena_fail(lu->arena);
    return lu->numeric && lu->common.status == KLU_OK;
}

/* By how much a generic right side grows. The pivots alone can hide a dependence that runs through many rows. */
double sparse_lu_assess(SparseLu *lu, const double *values) {
    if (!sparse_lu_factor(lu, values))
        return 0;
    const Pattern *pattern = &lu->pattern;
    const ArenaMark mark = arena_mark(lu->arena);
    double *x = ARENA_NEW(lu->arena, double, pattern->size), *columns = ARENA_NEW(lu->arena, double, pattern->size);
    for (size_t row = 0; row < pattern->size; row++) {
        const int first = pattern->starts[row], end = pattern->starts[row + 1];
        const double norm = largest_size(values + first, (size_t)(end - first));
        for (int entry = first; entry < end; entry++)
            columns[pattern->columns[entry]] = fmax(columns[pattern->columns[entry]], fabs(values[entry]) / norm);
        x[row] = norm * (2 * generic_number(row) - 1);
    }
    sparse_lu_solve(lu, x);
    for (size_t i = 0; i < pattern->size; i++)
        x[i] *= columns[i];
    const double growth = largest_size(x, pattern->size);
    arena_rewind(lu->arena, mark);
    return growth > 0 ? 1 / growth : 0;
}

void sparse_lu_solve_columns(SparseLu *lu, Matrix x) {
    klu_tsolve(lu->symbolic, lu->numeric, (int)x.stride, (int)x.columns, x.values, &lu->common);
}

void sparse_lu_solve(SparseLu *lu, double *x) {
    klu_tsolve(lu->symbolic, lu->numeric, (int)lu->pattern.size, 1, x, &lu->common);
}

/* With damping m, the system `[m A; A' -m] [s; x] = [b; 0]`, which does not square A's condition. Each of its rows
 * starts with the diagonal. */
struct Damped {
    size_t size;
    Pattern pattern;
    int *sources; /* by entry off the diagonal: A's */
    double *values, *work;
    SparseLu *lu;
};

Damped *damped_new(const Pattern *pattern, Arena *arena) {
    const size_t size = pattern->size, count = 2 * (size + pattern_count(pattern));
    const Pattern both = {2 * size, ARENA_NEW(arena, int, 2 * size + 1), ARENA_NEW(arena, int, count)};
    int *sources = ARENA_NEW(arena, int, count), *next = ARENA_NEW(arena, int, 2 * size);
    for (size_t row = 0; row < size; row++)
        next[row] = pattern->starts[row + 1] - pattern->starts[row];
    for (size_t entry = 0; entry < pattern_count(pattern); entry++)
        next[size + (size_t)pattern->columns[entry]]++;
    for (size_t row = 0; row < 2 * size; row++) {
        both.starts[row + 1] = both.starts[row] + 1 + next[row];
        both.columns[both.starts[row]] = (int)row;
        next[row] = both.starts[row] + 1;
    }
    for (int row = 0; row < (int)size; row++) {
        for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++) {
            const int column = (int)size + pattern->columns[entry];
            sources[next[row]] = sources[next[column]] = entry;
            both.columns[next[row]++] = column;
            both.columns[next[column]++] = row;
        }
    }
    Damped *damped = ARENA_NEW(arena, Damped, 1);
    *damped = (Damped){size, both, sources, ARENA_NEW(arena, double, count), ARENA_NEW(arena, double, 2 * size), NULL};
    damped->lu = sparse_lu_new(&both, arena);
    return damped;
}

bool damped_factor(Damped *damped, const double *values, double damping) {
    const int *starts = damped->pattern.starts;
    for (size_t row = 0; row < 2 * damped->size; row++) {
        damped->values[starts[row]] = row < damped->size ? damping : -damping;
        for (int entry = starts[row] + 1; entry < starts[row + 1]; entry++)
            damped->values[entry] = values[damped->sources[entry]];
    }
    return sparse_lu_factor(damped->lu, damped->values);
}

/* Puts `x` in one half of the right side, and takes it from one half of the solution. */
static void solve_halves(Damped *damped, size_t from, size_t to, double *x) {
    memset(damped->work, 0, 2 * damped->size * sizeof *x);
    memcpy(damped->work + from * damped->size, x, damped->size * sizeof *x);
    sparse_lu_solve(damped->lu, damped->work);
    memcpy(x, damped->work + to * damped->size, damped->size * sizeof *x);
}

void damped_solve(Damped *damped, double *x) {
    solve_halves(damped, 0, 1, x);
}

double generic_number(size_t index) {
    uint64_t bits = (index + 1) * 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return ((double)(bits >> 12) + 0.5) * 0x1p-52;
}

/* Rows, then columns, to a largest entry of 1. */
static double *equilibrated(const Pattern *pattern, const double *values, Arena *arena) {
    double *scaled = arena_copy(arena, values, pattern_count(pattern), sizeof *values);
    double *largest = ARENA_NEW(arena, double, pattern->size);
    for (size_t row = 0; row < pattern->size; row++) {
        const int first = pattern->starts[row], end = pattern->starts[row + 1];
        const double norm = largest_size(scaled + first, (size_t)(end - first));
        for (int entry = first; entry < end && norm > 0; entry++) {
            scaled[entry] /= norm;
            largest[pattern->columns[entry]] = fmax(largest[pattern->columns[entry]], fabs(scaled[entry]));
        }
    }
    for (size_t entry = 0; entry < pattern_count(pattern); entry++)
        scaled[entry] /= fmax(largest[pattern->columns[entry]], 1e-8);
    return scaled;
}

/* A singular value below this counts as 0. */
#define NULL_LEVEL 1e-12

/* Inverse iteration, which keeps a generic vector's part in the left (half 0) or right null space and damps the rest.
 */
static bool find_support(Damped *damped, size_t half, Arena *arena, bool *support) {
    double *x = ARENA_NEW(arena, double, damped->size);
    for (size_t i = 0; i < damped->size; i++)
        x[i] = 0.5 + generic_number(i);
    for (int pass = 0; pass < 4; pass++) {
        solve_halves(damped, half, half, x);
        for (size_t i = 0; i < damped->size; i++)
            x[i] *= NULL_LEVEL;
    }
    const double norm = largest_size(x, damped->size);
    for (size_t i = 0; i < damped->size; i++)
        support[i] = fabs(x[i]) > 1e-8 * norm;
    return norm > 1e-6;
}

NullSupport sparse_null_support(const Pattern *pattern, const double *values, Arena *arena) {
    NullSupport support = {false, ARENA_NEW(arena, bool, pattern->size), ARENA_NEW(arena, bool, pattern->size)};
    const ArenaMark mark = arena_mark(arena);
    Damped *damped = damped_new(pattern, arena);
    support.singular = damped_factor(damped, equilibrated(pattern, values, arena), NULL_LEVEL) &&
                       find_support(damped, 0, arena, support.rows) && find_support(damped, 1, arena, support.columns);
    arena_rewind(arena, mark);
    return support;
}
