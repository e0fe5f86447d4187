#include "solvers/dsge/numerics/responses.h"

#include "solvers/dsge/numerics/dense.h"

#include <math.h>

static double combine(const Series *series, const double *column) {
    const double first = series->weights[0] * column[series->variables[0]];
    return series->weights[1] == 0 ? first : first + series->weights[1] * column[series->variables[1]];
}

/* Copies a column over all the variables to one over the states and one over the series. */
static void split_column(const FirstOrder *solution, const Series *series, size_t series_count, const double *column,
                         double *of_states, double *of_series) {
    for (size_t i = 0; i < solution->state_count; i++)
        of_states[i] = column[solution->states[i]];
    for (size_t i = 0; i < series_count; i++)
        of_series[i] = combine(&series[i], column);
}

static void add_multiple(const double *column, size_t count, double factor, double *sum) {
    for (size_t i = 0; i < count && factor != 0; i++)
        sum[i] += factor * column[i];
}

StateSpace state_space(const FirstOrder *solution, const Series *series, size_t series_count, const double *impulses,
                       size_t impulse_count, Arena *arena) {
    const size_t size = solution->variable_count, states = solution->state_count;
    const StateSpace space = {states,
                              series_count,
                              impulse_count,
                              matrix_new(states, states, arena).values,
                              matrix_new(states, impulse_count, arena).values,
                              matrix_new(series_count, states, arena).values,
                              matrix_new(series_count, impulse_count, arena).values,
                              solution->qz_criterium};
    for (size_t j = 0; j < states; j++)
        split_column(solution, series, series_count, solution->transition + j * size,
                     space.state_transition + j * states, space.series_transition + j * series_count);
    for (size_t j = 0; j < impulse_count; j++) {
        const ArenaMark mark = arena_mark(arena);
        double *column = ARENA_NEW(arena, double, size);
        for (size_t shock = 0; shock < solution->shock_count; shock++)
            add_multiple(solution->impact + shock * size, size, impulses[j * solution->shock_count + shock], column);
        split_column(solution, series, series_count, column, space.state_impact + j * states,
                     space.series_impact + j * series_count);
        arena_rewind(arena, mark);
    }
    return space;
}

double *impulses_of_std_devs(const double *std_devs, size_t count, Arena *arena) {
    const Matrix impulses = matrix_new(count, count, arena);
    for (size_t i = 0; i < count; i++)
        AT(impulses, i, i) = std_devs[i];
    return impulses.values;
}

/* LAPACK's factorisation would refuse a singular matrix, or pivot, which changes the order of the shocks. Here a shock
 * that the earlier ones explain in full gets a column of zeros. */
double *impulses_of_covariance(const double *covariance, size_t count, double ridge, Arena *arena) {
    const Matrix factor = matrix_new(count, count, arena);
    for (size_t j = 0; j < count; j++) {
        double *column = &AT(factor, j, j);
        add_multiple(covariance + j * count + j, count - j, 1, column);
        column[0] += ridge;
        const double variance = column[0];
        for (size_t k = 0; k < j; k++)
            add_multiple(&AT(factor, j, k), count - j, -AT(factor, j, k), column);
        const double own = column[0] > 1e-15 * variance ? sqrt(column[0]) : 0;
        for (size_t i = 1; i < count - j; i++)
            column[i] = own > 0 ? column[i] / own : 0;
        column[0] = own;
    }
    return factor.values;
}

ResponseWalk response_walk(const StateSpace *space, Arena *arena) {
    const size_t states = space->state_count, series = space->series_count, impulses = space->impulse_count;
    return (ResponseWalk){space, matrix_clone(matrix_over(space->series_impact, series, impulses), arena),
                          matrix_clone(matrix_over(space->state_impact, states, impulses), arena),
                          matrix_new(states, impulses, arena)};
}

Status response_step(ResponseWalk *walk, Control *control) {
    const StateSpace *space = walk->space;
    const Matrix before = walk->states;
    multiply(1, matrix_over(space->series_transition, space->series_count, space->state_count), before, 0, walk->series,
             control);
    multiply(1, matrix_over(space->state_transition, space->state_count, space->state_count), before, 0, walk->spare,
             control);
    walk->states = walk->spare;
    walk->spare = before;
    TRY(control_check(control));
    if (!isfinite(matrix_tidy(walk->states) + matrix_tidy(walk->series)))
        return refuse(control, STATUS_NO_STABLE_SOLUTION,
                      "The responses grow too large to be written. Ask for fewer periods, or lower qz_criterium or the "
                      "size of the shocks.");
    return STATUS_OK;
}

Status impulse_responses(const StateSpace *space, size_t periods, Control *control, double **responses) {
    const size_t count = space->series_count * space->impulse_count;
    *responses = matrix_new(periods, count, control->arena).values;
    ResponseWalk walk = response_walk(space, control->arena);
    for (size_t t = 0; t < periods; t++) {
        for (size_t i = 0; i < count; i++)
            (*responses)[i * periods + t] = walk.series.values[i] + 0.0;
        TRY(response_step(&walk, control));
    }
    return STATUS_OK;
}

Status first_order_path(const FirstOrder *solution, const double *shocks, size_t periods, Control *control,
                        double **deviations) {
    const size_t size = solution->variable_count;
    *deviations = matrix_new(size, periods + 1, control->arena).values;
    for (size_t t = 0; t < periods; t++) {
        double *before = *deviations + t * size, *now = before + size;
        for (size_t j = 0; j < solution->state_count; j++)
            add_multiple(solution->transition + j * size, size, before[solution->states[j]], now);
        for (size_t j = 0; j < solution->shock_count; j++)
            add_multiple(solution->impact + j * size, size, shocks[t * solution->shock_count + j], now);
        TRY(control_check(control));
    }
    return STATUS_OK;
}
