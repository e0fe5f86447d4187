#include "handlers/study/quantiles.h"

#include "solvers/numeric/box_search.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>

/* Linear between order statistics: definition 7 of Hyndman & Fan (1996), the default of R and NumPy. It reorders
 * the sample. */
static double quantile(double *sample, size_t count, double probability) {
    if (count == 0)
        return NAN;
    const double rank = probability * (double)(count - 1);
    const size_t below = (size_t)rank;
    const double low = gsl_stats_select(sample, 1, count, below);
    if (below + 1 == count)
        return low;
    return box_place(low, gsl_stats_select(sample, 1, count, below + 1), rank - (double)below);
}

/* The numbers at one position of the cells; a single number stands at position 0. */
static size_t gather(const Value *column, size_t position, double *sample) {
    size_t count = 0;
    for (size_t i = 0; i < column->count; i++) {
        Value cell = value_at(column, i);
        if (value_is_array(&cell) && position < cell.count)
            cell = value_at(&cell, position);
        else if (position > 0)
            continue;
        if (cell.kind == VALUE_NUMBER)
            sample[count++] = cell.number;
    }
    return count;
}

/* 0 if no cell is a series. */
static size_t longest_series(const Value *column) {
    size_t longest = 0;
    for (size_t i = 0; i < column->count && column->kind != VALUE_NUMBERS; i++) {
        const Value cell = value_at(column, i);
        longest = value_is_array(&cell) && cell.count > longest ? cell.count : longest;
    }
    return longest;
}

Status put_quantiles(Control *control, Value *parent, const char *key, const Value *column, const double *probabilities,
                     size_t count) {
    const size_t longest = longest_series(column), width = longest ? longest : 1;
    double *quantiles = ARENA_NEW(control->arena, double, count *width);
    const ArenaMark mark = arena_mark(control->arena);
    double *sample = ARENA_NEW(control->arena, double, column->count);
    for (size_t position = 0; position < width; position++) {
        const size_t size = gather(column, position, sample);
        for (size_t i = 0; i < count; i++) {
            TRY(control_check(control));
            quantiles[i * width + position] = quantile(sample, size, probabilities[i]);
        }
    }
    arena_rewind(control->arena, mark);
    if (longest)
        put_matrix(parent, key, quantiles, count, width);
    else
        put_numbers(parent, key, quantiles, count);
    return STATUS_OK;
}
