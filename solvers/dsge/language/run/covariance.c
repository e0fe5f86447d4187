/* The covariance matrix of the shocks, from the `shocks` blocks and the request's standard deviations. */
#include "solvers/dsge/language/run/machine.h"

#include <lapacke.h>
#include <math.h>

/* What rounding may take from an eigenvalue of the correlation matrix, as where a correlation is exactly 1. */
#define ROUNDING_ROOM 1e-10

typedef struct {
    double *items;
    size_t order;
} Matrix;

static double *entry(Matrix matrix, size_t row, size_t column) {
    return &matrix.items[column * matrix.order + row];
}

static void set_moment(Matrix matrix, const ShockMoment *moment, double value) {
    const size_t a = moment->first, b = moment->second;
    if (moment->kind == MOMENT_CORRELATION && value != 0)
        value *= sqrt(*entry(matrix, a, a) * *entry(matrix, b, b));
    *entry(matrix, a, b) = *entry(matrix, b, a) = value;
}

static void set_std_dev(Matrix matrix, size_t shock, double std_dev) {
    const double before = *entry(matrix, shock, shock);
    for (size_t other = 0; other < matrix.order && before != 0; other++)
        if (other != shock && *entry(matrix, other, shock) != 0)
            *entry(matrix, shock, other) = *entry(matrix, other, shock) *= std_dev / sqrt(before);
    *entry(matrix, shock, shock) = std_dev * std_dev;
}

/* Refuses the last unknown value that has spoilt an entry: its own, or through a correlation another. */
static Status need_moments(const Machine *machine, Matrix matrix) {
    const ModProgram *program = machine->program;
    bool *spoilt = ARENA_NEW(machine->reporter.control->arena, bool, matrix.order);
    for (size_t i = program->moments.count; i-- > 0;) {
        const ShockMoment *moment = &program->moments.items[i];
        double value = 0;
        const bool unknown = isnan(*entry(matrix, moment->first, moment->second));
        if (unknown || (moment->kind == MOMENT_VARIANCE && spoilt[moment->first]))
            TRY(machine_need(machine, moment->value, &value));
        spoilt[moment->first] |= unknown;
        spoilt[moment->second] |= unknown;
    }
    return STATUS_OK;
}

static Status refuse_matrix(const Machine *machine, size_t shock, const char *fault) {
    const char *name = machine->model->shocks.items[shock];
    return refuse_symbol(&machine->reporter, "bad_covariance", machine->program->last_shocks, word_of(name),
                         "the covariance matrix of the shocks is not positive semidefinite: %s %s", name, fault);
}

/* Factors the correlations of those shocks that have any. */
static Status check_correlations(const Machine *machine, Matrix matrix, const size_t *shocks, size_t count) {
    const Matrix correlations = {ARENA_NEW(machine->reporter.control->arena, double, count *count), count};
    static const char fault[] = "has correlations with the shocks before it that no distribution can have. Bring them "
                                "nearer to 0.";
    for (size_t j = 0; j < count; j++) {
        for (size_t i = j; i < count; i++) {
            const size_t a = shocks[i], b = shocks[j];
            const double correlation = *entry(matrix, a, b) / sqrt(*entry(matrix, a, a)) / sqrt(*entry(matrix, b, b));
            if (!(fabs(correlation) <= 1 + ROUNDING_ROOM))
                return refuse_matrix(machine, a, fault);
            *entry(correlations, i, j) = i == j ? 1 + ROUNDING_ROOM : correlation;
        }
    }
    const lapack_int order = (lapack_int)count;
    const lapack_int failed = count ? LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', order, correlations.items, order) : 0;
    return failed > 0 ? refuse_matrix(machine, shocks[failed - 1], fault) : STATUS_OK;
}

static Status check_matrix(const Machine *machine, Matrix matrix) {
    size_t *correlated = ARENA_NEW(machine->reporter.control->arena, size_t, matrix.order), count = 0;
    for (size_t shock = 0; shock < matrix.order; shock++) {
        const double variance = *entry(matrix, shock, shock);
        bool linked = false;
        for (size_t other = 0; other < matrix.order; other++)
            linked |= other != shock && *entry(matrix, other, shock) != 0;
        if (!(variance >= 0) || isinf(variance))
            return refuse_matrix(machine, shock, "has a variance that is negative or infinite. Correct it.");
        if (linked && variance == 0)
            return refuse_matrix(machine, shock, "has a covariance and no variance. Give it a `stderr`.");
        if (linked)
            correlated[count++] = shock;
    }
    return check_correlations(machine, matrix, correlated, count);
}

Status machine_covariance(const Machine *machine, const ModChanges *changes, const double **covariance) {
    const ModProgram *program = machine->program;
    const size_t order = machine->model->shocks.count;
    const Matrix matrix = {ARENA_NEW(machine->reporter.control->arena, double, order *order), order};
    for (size_t i = 0; i < program->moments.count; i++)
        set_moment(matrix, &program->moments.items[i], machine_peek(machine, program->moments.items[i].value));
    double *std_devs = store_new(machine->reporter.control->arena, order, NAN).values;
    for (size_t i = 0; i < changes->std_dev_count; i++)
        std_devs[changes->std_devs[i].index] = changes->std_devs[i].value;
    for (size_t shock = 0; shock < order; shock++)
        if (!isnan(std_devs[shock]))
            set_std_dev(matrix, shock, std_devs[shock]);
    *covariance = matrix.items;
    TRY(need_moments(machine, matrix));
    return check_matrix(machine, matrix);
}
