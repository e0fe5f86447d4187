#include "solvers/dsge/numerics/pivots.h"

#include <math.h>
#include <string.h>

/* A pivot is chosen among entries of at least this share of their column's largest, and kept while no multiplier
 * passes the limit. */
#define THRESHOLD 0.1
#define MULTIPLIER_LIMIT 1e3

enum { COLUMNS_SEARCHED = 4 };

/* The matrix is held dense, by rows, while it is eliminated. */
struct Planner {
    size_t size;
    double *values;
    bool *filled;
    int *row_counts, *column_counts; /* of entries in what remains; -1 once eliminated */
    int *list;
};

typedef struct {
    size_t row, column;
    double cost;
} Pivot;

Planner *planner_new(size_t size, Arena *arena) {
    Planner *planner = ARENA_NEW(arena, Planner, 1);
    *planner = (Planner){size,
                         ARENA_NEW(arena, double, (size * size)),
                         ARENA_NEW(arena, bool, (size * size)),
                         ARENA_NEW(arena, int, size),
                         ARENA_NEW(arena, int, size),
                         ARENA_NEW(arena, int, size)};
    return planner;
}

static void load(const Planner *planner, const Pattern *matrix, const double *values) {
    const size_t size = planner->size;
    memset(planner->values, 0, size * size * sizeof(double));
    memset(planner->filled, 0, size * size);
    memset(planner->column_counts, 0, size * sizeof(int));
    for (size_t row = 0; row < size; row++) {
        planner->row_counts[row] = matrix->starts[row + 1] - matrix->starts[row];
        for (int entry = matrix->starts[row]; entry < matrix->starts[row + 1]; entry++) {
            const size_t column = (size_t)matrix->columns[entry];
            planner->values[row * size + column] = values[entry];
            planner->filled[row * size + column] = true;
            planner->column_counts[column]++;
        }
    }
}

static bool is_live(const Planner *planner, size_t row, size_t column) {
    return planner->row_counts[row] >= 0 && planner->filled[row * planner->size + column];
}

/* False if the column holds only zeros. Of two pivots that fill alike, the larger wins. */
static bool search_column(const Planner *planner, size_t column, Pivot *best) {
    const double *values = planner->values + column;
    double largest = 0;
    for (size_t row = 0; row < planner->size; row++)
        if (is_live(planner, row, column))
            largest = fmax(largest, fabs(values[row * planner->size]));
    for (size_t row = 0; row < planner->size && isnormal(largest); row++) {
        const double share = is_live(planner, row, column) ? fabs(values[row * planner->size]) / largest : 0;
        const double cost = (double)(planner->row_counts[row] - 1) * (planner->column_counts[column] - 1) + 1 - share;
        if (share >= THRESHOLD && cost < best->cost)
            *best = (Pivot){row, column, cost};
    }
    return isnormal(largest);
}

/* Looks in the sparsest columns, and in that of a row with one entry. */
static bool choose_pivot(const Planner *planner, Pivot *best) {
    const int *counts = planner->column_counts;
    size_t sparsest[COLUMNS_SEARCHED + 1], found = 0;
    for (size_t column = 0; column < planner->size; column++) {
        if (counts[column] < 0)
            continue;
        size_t place = found;
        for (; place > 0 && counts[sparsest[place - 1]] > counts[column]; place--)
            sparsest[place] = sparsest[place - 1];
        sparsest[place] = column;
        found += found < COLUMNS_SEARCHED;
    }
    for (size_t row = 0, before = found; row < planner->size && found == before; row++)
        for (size_t column = 0; planner->row_counts[row] == 1 && column < planner->size && found == before; column++)
            if (counts[column] >= 0 && is_live(planner, row, column))
                sparsest[found++] = column;
    *best = (Pivot){.cost = INFINITY};
    for (size_t i = 0; i < found && best->cost >= 1; i++)
        if (!search_column(planner, sparsest[i], best))
            return false;
    return isfinite(best->cost);
}

static void eliminate_pivot(const Planner *planner, Pivot pivot) {
    const size_t size = planner->size;
    const double *source = planner->values + pivot.row * size;
    size_t count = 0;
    planner->row_counts[pivot.row] = planner->column_counts[pivot.column] = -1;
    for (size_t column = 0; column < size; column++) {
        if (planner->column_counts[column] >= 0 && planner->filled[pivot.row * size + column]) {
            planner->list[count++] = (int)column;
            planner->column_counts[column]--;
        }
    }
    for (size_t row = 0; row < size; row++) {
        if (!is_live(planner, row, pivot.column))
            continue;
        double *target = planner->values + row * size;
        bool *filled = planner->filled + row * size;
        const double multiplier = target[pivot.column] / source[pivot.column];
        int added = 0;
        for (size_t i = 0; i < count; i++) {
            const int column = planner->list[i];
            target[column] -= multiplier * source[column];
            added += !filled[column];
            planner->column_counts[column] += !filled[column];
            filled[column] = true;
        }
        planner->row_counts[row] += added - 1;
    }
}

static int permutation_sign(const int *permutation, size_t size, int *work) {
    int sign = 1;
    memcpy(work, permutation, size * sizeof *work);
    for (int i = 0; i < (int)size; i++) {
        while (work[i] != i) {
            const int other = work[i];
            work[i] = work[other];
            work[other] = other;
            sign = -sign;
        }
    }
    return sign;
}

static void record_fill(const Planner *planner, Arena *arena, PivotPlan *plan) {
    const size_t size = planner->size;
    size_t total = 0;
    for (size_t i = 0; i < size * size; i++)
        total += planner->filled[i];
    plan->factors = (Pattern){size, ARENA_NEW(arena, int, size + 1), ARENA_NEW(arena, int, total)};
    int count = 0;
    for (size_t step = 0; step < size; step++) {
        const bool *filled = planner->filled + (size_t)plan->rows[step] * size;
        for (size_t other = 0; other < size; other++) {
            if (other == step)
                plan->diagonals[step] = count;
            if (filled[plan->columns[other]])
                plan->factors.columns[count++] = (int)other;
        }
        plan->factors.starts[step + 1] = count;
    }
    plan->sign =
        permutation_sign(plan->rows, size, planner->list) * permutation_sign(plan->columns, size, planner->list);
}

const PivotPlan *pivots_plan(Planner *planner, const Pattern *matrix, const double *values, Control *control) {
    Arena *arena = control->arena;
    const size_t size = planner->size;
    PivotPlan *plan = ARENA_NEW(arena, PivotPlan, 1);
    *plan = (PivotPlan){matrix, ARENA_NEW(arena, int, size), ARENA_NEW(arena, int, size), ARENA_NEW(arena, int, size),
                        .diagonals = ARENA_NEW(arena, int, size)};
    load(planner, matrix, values);
    for (size_t step = 0; step < size; step++) {
        Pivot pivot;
        if (!choose_pivot(planner, &pivot) || control_check(control) != STATUS_OK)
            return NULL;
        plan->rows[step] = (int)pivot.row;
        plan->columns[step] = (int)pivot.column;
        plan->steps[pivot.column] = (int)step;
        eliminate_pivot(planner, pivot);
    }
    record_fill(planner, arena, plan);
    return plan;
}

int pivots_factor(const PivotPlan *plan, const double *values, double *factors, double *work) {
    const int *starts = plan->factors.starts, *columns = plan->factors.columns, *diagonals = plan->diagonals;
    const Pattern *matrix = plan->matrix;
    int sign = plan->sign;
    memset(work, 0, matrix->size * sizeof *work);
    for (size_t step = 0; step < matrix->size; step++) {
        for (int entry = matrix->starts[plan->rows[step]]; entry < matrix->starts[plan->rows[step] + 1]; entry++)
            work[plan->steps[matrix->columns[entry]]] = values[entry];
        for (int entry = starts[step]; entry < diagonals[step]; entry++) {
            const int earlier = columns[entry], end = starts[earlier + 1];
            const double multiplier = factors[entry] = work[earlier] * factors[diagonals[earlier]];
            work[earlier] = 0;
            if (multiplier == 0)
                continue;
            if (!(fabs(multiplier) <= MULTIPLIER_LIMIT))
                return 0;
            for (int upper = diagonals[earlier] + 1; upper < end; upper++)
                work[columns[upper]] -= multiplier * factors[upper];
        }
        if (!isnormal(work[step]))
            return 0;
        sign = work[step] < 0 ? -sign : sign;
        work[step] = 1 / work[step];
        for (int entry = diagonals[step]; entry < starts[step + 1]; entry++) {
            factors[entry] = work[columns[entry]];
            work[columns[entry]] = 0;
        }
    }
    return sign;
}

void pivots_solve(const PivotPlan *plan, const double *factors, double *x, double *work) {
    const int *starts = plan->factors.starts, *columns = plan->factors.columns, *diagonals = plan->diagonals;
    for (size_t step = 0; step < plan->factors.size; step++) {
        double sum = x[plan->rows[step]];
        for (int entry = starts[step]; entry < diagonals[step]; entry++)
            sum -= factors[entry] * work[columns[entry]];
        work[step] = sum;
    }
    for (size_t step = plan->factors.size; step-- > 0;) {
        double sum = work[step];
        for (int entry = starts[step + 1] - 1; entry > diagonals[step]; entry--)
            sum -= factors[entry] * work[columns[entry]];
        x[plan->columns[step]] = work[step] = sum * factors[diagonals[step]];
    }
}

/* Unrolled, so that the sums stay in registers. */
static inline void reduce_row(const int *columns, const double *factors, int first, int end, double scale, double *x,
                              size_t step) {
    double sums[BUNDLE];
#pragma GCC unroll 8
    for (size_t j = 0; j < BUNDLE; j++)
        sums[j] = x[step * BUNDLE + j];
    for (int entry = first; entry < end; entry++) {
        const double *other = x + (size_t)columns[entry] * BUNDLE, factor = factors[entry];
#pragma GCC unroll 8
        for (size_t j = 0; j < BUNDLE; j++)
            sums[j] -= factor * other[j];
    }
#pragma GCC unroll 8
    for (size_t j = 0; j < BUNDLE; j++)
        x[step * BUNDLE + j] = scale * sums[j];
}

void pivots_solve_bundle(const PivotPlan *plan, const double *factors, double *x) {
    const int *starts = plan->factors.starts, *columns = plan->factors.columns, *diagonals = plan->diagonals;
    for (size_t step = 0; step < plan->factors.size; step++)
        if (starts[step] < diagonals[step])
            reduce_row(columns, factors, starts[step], diagonals[step], 1, x, step);
    for (size_t step = plan->factors.size; step-- > 0;)
        reduce_row(columns, factors, diagonals[step] + 1, starts[step + 1], factors[diagonals[step]], x, step);
}
