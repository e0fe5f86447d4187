/* At frequency w the series answer the impulses by `D + C (z - A)^-1 B`, with `z = exp(i w)`. A is brought to
 * Hessenberg form once, after which each frequency's solve is quadratic in the states. Frequencies past pi mirror those
 * before it. */
#include "solvers/dsge/numerics/spectrum.h"

#include <complex.h>
#include <lapacke.h>
#include <math.h>

enum { GRID = 512 };

typedef struct {
    Matrix a, b, c, d;      /* in the basis where A is Hessenberg */
    double complex *system; /* `[z - A, B]`, by rows */
    Matrix states, series;  /* the real parts for each impulse, then the imaginary ones */
} Transfer;

static Transfer transfer_new(const StateSpace *space, Control *control) {
    Arena *arena = control->arena;
    const size_t states = space->state_count, impulses = space->impulse_count, room = 64 * states + 4160;
    const Matrix a = matrix_clone(matrix_over(space->state_transition, states, states), arena);
    double *reflectors = ARENA_NEW(arena, double, states), *work = ARENA_NEW(arena, double, room);
    const int size = (int)states;
    if (states)
        LAPACKE_dgehrd_work(LAPACK_COL_MAJOR, size, 1, size, a.values, size, reflectors, work, (int)room);
    const Matrix basis = matrix_clone(a, arena);
    if (states)
        LAPACKE_dorghr_work(LAPACK_COL_MAJOR, size, 1, size, basis.values, size, reflectors, work, (int)room);
    return (Transfer){
        a,
        product(matrix_transposed(basis, arena), matrix_over(space->state_impact, states, impulses), control),
        product(matrix_over(space->series_transition, space->series_count, states), basis, control),
        matrix_over(space->series_impact, space->series_count, impulses),
        ARENA_NEW(arena, double complex, (states * (states + impulses))),
        matrix_new(states, 2 * impulses, arena),
        matrix_new(space->series_count, 2 * impulses, arena)};
}

/* Spelt out, since C's own product checks every result for NaN. */
static void subtract_multiple(const double complex *row, size_t count, double complex factor,
                              double complex *restrict target) {
    const double real = creal(factor), imaginary = cimag(factor);
    const double *from = (const double *)row;
    double *to = (double *)target;
    for (size_t j = 0; j < 2 * count; j += 2) {
        to[j] -= real * from[j] - imaginary * from[j + 1];
        to[j + 1] -= real * from[j + 1] + imaginary * from[j];
    }
}

static void triangulate(const Transfer *transfer, double complex z) {
    const size_t states = transfer->a.rows, width = states + transfer->b.columns;
    for (size_t i = 0; i < states; i++) {
        double complex *row = transfer->system + i * width;
        for (size_t j = i ? i - 1 : 0; j < width; j++)
            row[j] = j < states ? -AT(transfer->a, i, j) : AT(transfer->b, i, j - states);
        row[i] += z;
        if (i == 0)
            continue;
        double complex *above = row - width;
        const bool exchange = cabs(row[i - 1]) > cabs(above[i - 1]);
        for (size_t j = i - 1; j < width && exchange; j++) {
            const double complex spare = row[j];
            row[j] = above[j];
            above[j] = spare;
        }
        subtract_multiple(above + i, width - i, row[i - 1] / above[i - 1], row + i);
    }
}

static void respond(const Transfer *transfer, double frequency, Control *control) {
    const size_t states = transfer->a.rows, impulses = transfer->b.columns, width = states + impulses;
    triangulate(transfer, cexp(I * frequency));
    for (size_t i = states; i-- > 0;) {
        double complex *row = transfer->system + i * width;
        for (size_t k = i + 1; k < states; k++)
            subtract_multiple(transfer->system + k * width + states, impulses, row[k], row + states);
        const double complex inverse = 1 / row[i];
        for (size_t j = 0; j < impulses; j++) {
            row[states + j] *= inverse;
            AT(transfer->states, i, j) = creal(row[states + j]);
            AT(transfer->states, i, impulses + j) = cimag(row[states + j]);
        }
    }
    multiply(1, transfer->c, transfer->states, 0, transfer->series, control);
    matrix_add(transfer->d, transfer->series);
}

static void add_density(Matrix series, double frequency, double weight, MomentSettings settings, double *cosines,
                        Moments *moments) {
    const size_t impulses = series.columns / 2;
    for (size_t k = 0; k < settings.lags; k++)
        cosines[k] = cos(frequency * (double)(k + 1));
    for (size_t i = 0; i < series.rows; i++) {
        double density = 0;
        for (size_t j = 0; j < impulses; j++) {
            const double real = AT(series, i, j), imaginary = AT(series, i, impulses + j);
            const double part = weight * (real * real + imaginary * imaginary);
            density += part;
            if (settings.by_impulse)
                moments->parts[i * impulses + j] += part;
        }
        moments->variances[i] += density;
        for (size_t k = 0; k < settings.lags; k++)
            moments->autocovariances[i * settings.lags + k] += density * cosines[k];
    }
}

Status filtered_moments(const StateSpace *space, MomentSettings settings, Control *control, Moments *moments) {
    const Transfer transfer = transfer_new(space, control);
    const Matrix covariances = matrix_over(moments->covariances, space->series_count, space->series_count);
    double *cosines = ARENA_NEW(control->arena, double, settings.lags);
    for (int k = 1; k <= GRID / 2; k++) {
        const double frequency = 2 * M_PI * k / GRID;
        const double gain = 1 / (1 + 1 / (4 * settings.hp_filter * pow(1 - cos(frequency), 2)));
        const double weight = (k == GRID / 2 ? 1 : 2) * gain * gain / GRID;
        respond(&transfer, frequency, control);
        add_density(transfer.series, frequency, weight, settings, cosines, moments);
        if (settings.with_covariances)
            multiply_transposed(weight, transfer.series, transfer.series, 1, covariances, control);
        TRY(control_progress(control, "filtering", 2.0 * k / GRID));
    }
    return STATUS_OK;
}
