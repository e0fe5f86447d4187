/* The states' covariance, `V = A V A' + B B'`, is summed by doubling: with P = A^N, the first 2N terms are the first N
 * plus P times them times P'. Unit roots are first split off by a Schur decomposition. */
#include "solvers/dsge/numerics/moments.h"

#include "solvers/dsge/numerics/spectrum.h"

#include <cblas.h>
#include <float.h>
#include <lapacke.h>
#include <math.h>

enum { POWER_LIMIT = 48 };

/* How near to 1 a unit root's modulus is, and a trend's root itself: under half the filter's lowest frequency. */
#define UNIT_ROOM 1e-6
#define TREND_ROOM 5e-3

/* A state space whose roots are all stationary, but for trends that will be filtered out. */
typedef struct {
    Matrix a, b, c, d;
    Matrix powers[POWER_LIMIT]; /* A, A^2, A^4, ..., without the first that is negligible */
    size_t power_count;
} Stationary;

/* Whether the powers fade, and fast enough to prove every root below `bound`. */
static bool take_powers(Stationary *model, double bound, Control *control) {
    Matrix power = matrix_clone(model->a, control->arena);
    for (model->power_count = 0; model->power_count < POWER_LIMIT; model->power_count++) {
        const double norm = matrix_tidy(power);
        if (norm < 1e-9 && norm < bound)
            return true;
        if (!(norm < 1e100) || bound < 1e-10 || control_check(control) != STATUS_OK)
            return false;
        model->powers[model->power_count] = power;
        power = product(power, power, control);
        bound *= bound;
    }
    return false;
}

/* The roots that leave a series without moments. */
typedef struct {
    double bound;  /* their modulus is above it */
    bool filtered; /* the filter removes trends, but not a cycle that never fades, as in `x = -x(-1) + e` */
} Lasting;

static bool lasts(Lasting lasting, double real, double imaginary) {
    const double modulus = hypot(real, imaginary);
    if (lasting.filtered)
        return fabs(modulus - 1) < UNIT_ROOM && hypot(real - 1, imaginary) > TREND_ROOM;
    return modulus > lasting.bound;
}

/* `A = U S U'` with the lasting roots first. Gives their number, or SIZE_MAX if LAPACK fails. */
static size_t order_schur(Matrix s, Matrix u, Lasting lasting, Arena *arena) {
    const int size = (int)s.rows, room = 80 * size + 4160;
    double *real = ARENA_NEW(arena, double, s.rows), *imaginary = ARENA_NEW(arena, double, s.rows);
    double *work = ARENA_NEW(arena, double, (size_t)room), unused = 0;
    int *chosen = ARENA_NEW(arena, int, s.rows), count = 0, spare = 0;
    if (LAPACKE_dgees_work(LAPACK_COL_MAJOR, 'V', 'N', NULL, size, s.values, size, &count, real, imaginary, u.values,
                           size, work, room, NULL))
        return SIZE_MAX;
    for (size_t i = 0; i < s.rows; i++)
        chosen[i] = lasts(lasting, real[i], imaginary[i]);
    if (LAPACKE_dtrsen_work(LAPACK_COL_MAJOR, 'N', 'V', chosen, size, s.values, size, u.values, size, real, imaginary,
                            &count, &unused, &unused, work, room, &spare, 1))
        return SIZE_MAX;
    return (size_t)count;
}

/* In the Schur basis the last coordinates do not depend on the first, so they are a state space of their own. */
static bool drop_unit_roots(Stationary *model, Lasting lasting, Control *control, bool *nonstationary) {
    Arena *arena = control->arena;
    const size_t states = model->a.rows;
    const Matrix s = matrix_clone(model->a, arena), u = matrix_new(states, states, arena);
    const size_t units = order_schur(s, u, lasting, arena);
    if (units == SIZE_MAX)
        return false;
    const Matrix c = product(model->c, u, control);
    for (size_t i = 0; i < c.rows; i++) {
        const double row = matrix_largest(matrix_part(model->c, i, 0, 1, states));
        nonstationary[i] = matrix_largest(matrix_part(c, i, 0, 1, units)) > 1e-8 * fmax(1, row);
    }
    model->a = matrix_part(s, units, units, states - units, states - units);
    model->b = product(matrix_transposed(matrix_columns(u, units, states - units), arena), model->b, control);
    model->c = matrix_columns(c, units, states - units);
    return true;
}

static Status find_stationary(const StateSpace *space, bool filtered, Control *control, bool *nonstationary,
                              Stationary *model) {
    const size_t states = space->state_count, series = space->series_count, impulses = space->impulse_count;
    *model = (Stationary){matrix_over(space->state_transition, states, states),
                          matrix_over(space->state_impact, states, impulses),
                          matrix_over(space->series_transition, series, states),
                          .d = matrix_over(space->series_impact, series, impulses)};
    const double bound = fmax(0, fmin(2 - space->qz_criterium, 1 - 1e-11));
    const ArenaMark mark = arena_mark(control->arena);
    if (states == 0 || take_powers(model, bound, control))
        return STATUS_OK;
    arena_rewind(control->arena, mark);
    TRY(control_check(control));
    if (drop_unit_roots(model, (Lasting){bound, filtered}, control, nonstationary) &&
        (filtered || take_powers(model, 1, control)))
        return STATUS_OK;
    TRY(control_check(control));
    return refuse(control, STATUS_NOT_CONVERGED,
                  "The model's unit roots could not be told from its stationary ones. Raise qz_criterium a little.");
}

/* V for the impulses `b`. While they are few, the terms are kept as the columns `[b, A b, A^2 b, ...]`. */
static Matrix state_covariance(const Stationary *model, Matrix b, Control *control) {
    const size_t states = b.rows;
    const Matrix v = matrix_new(states, states, control->arena);
    const ArenaMark mark = arena_mark(control->arena);
    const Matrix terms = matrix_new(states, b.columns > 2 * states ? b.columns : 2 * states, control->arena);
    size_t count = b.columns, k = 0;
    matrix_copy(b, terms);
    for (; k < model->power_count && count <= states; k++, count *= 2)
        multiply(1, model->powers[k], matrix_columns(terms, 0, count), 0, matrix_columns(terms, count, count), control);
    multiply_transposed(1, matrix_columns(terms, 0, count), matrix_columns(terms, 0, count), 0, v, control);
    const Matrix half = matrix_columns(terms, 0, states);
    for (; k < model->power_count && control_check(control) == STATUS_OK; k++) {
        multiply(1, model->powers[k], v, 0, half, control);
        multiply_transposed(1, half, model->powers[k], 1, v, control);
    }
    arena_rewind(control->arena, mark);
    return v;
}

/* Adds the diagonal of `a b'` to every `stride`-th of `sums`. */
static void add_diagonal(Matrix a, Matrix b, double *sums, size_t stride) {
    for (size_t j = 0; j < a.columns; j++)
        for (size_t i = 0; i < a.rows; i++)
            sums[i * stride] += AT(a, i, j) * AT(b, i, j);
}

/* With fewer series than impulses it is cheaper to sum `A'^t c' c A^t` for each series. */
static Status split_variances(const Stationary *model, Control *control, double *parts) {
    Arena *arena = control->arena;
    const size_t series = model->d.rows, impulses = model->d.columns;
    const bool turned = series < impulses;
    Stationary view = *model;
    if (turned) {
        view.b = matrix_transposed(model->c, arena);
        view.c = matrix_transposed(model->b, arena);
        for (size_t k = 0; k < model->power_count; k++)
            view.powers[k] = matrix_transposed(model->powers[k], arena);
    }
    for (size_t j = 0; j < view.b.columns; j++) {
        const Matrix column = matrix_columns(view.b, j, 1);
        const ArenaMark mark = arena_mark(arena);
        if (matrix_largest(column) > 0)
            add_diagonal(product(view.c, state_covariance(&view, column, control), control), view.c,
                         parts + (turned ? j * impulses : j), turned ? 1 : impulses);
        arena_rewind(arena, mark);
        TRY(control_progress(control, "decomposing the variances", (double)j / (double)view.b.columns));
    }
    for (size_t i = 0; i < series; i++)
        for (size_t j = 0; j < impulses; j++)
            parts[i * impulses + j] = fmax(0, parts[i * impulses + j]) + AT(model->d, i, j) * AT(model->d, i, j);
    return STATUS_OK;
}

/* The series' covariance with the states of k periods before is `(C V A' + D B') A'^k`. */
static Status autocovariances(const Stationary *model, Matrix cv, size_t lags, Control *control, double *values) {
    Matrix cross = matrix_new(cv.rows, cv.columns, control->arena), next = cv;
    multiply_transposed(1, cv, model->a, 0, cross, control);
    multiply_transposed(1, model->d, model->b, 1, cross, control);
    for (size_t k = 0; k < lags; k++) {
        add_diagonal(cross, model->c, values + k, lags);
        multiply_transposed(1, cross, model->a, 0, next, control);
        const Matrix spare = cross;
        cross = next;
        next = spare;
        TRY(control_check(control));
    }
    return STATUS_OK;
}

static double lyapunov_residual(const Stationary *model, Matrix v, Control *control) {
    const Matrix miss = matrix_clone(v, control->arena);
    multiply_transposed(-1, product(model->a, v, control), model->a, 1, miss, control);
    multiply_transposed(-1, model->b, model->b, 1, miss, control);
    return matrix_largest(miss) / fmax(matrix_largest(v), DBL_MIN);
}

/* A variance within the rounding of its own terms, as of an identity that always holds, is 0. */
static void drop_rounding(const Stationary *model, Matrix v, Arena *arena, double *variances) {
    double *bounds = ARENA_NEW(arena, double, model->c.rows);
    for (size_t j = 0; j < v.rows; j++) {
        const double std_dev = sqrt(fabs(AT(v, j, j)));
        for (size_t i = 0; i < model->c.rows; i++)
            bounds[i] += fabs(AT(model->c, i, j)) * std_dev;
    }
    for (size_t i = 0; i < model->c.rows; i++)
        variances[i] = variances[i] < 2 * DBL_EPSILON * bounds[i] * bounds[i] ? 0 : variances[i];
}

static Status unfiltered_moments(const Stationary *model, MomentSettings settings, Control *control, Moments *moments) {
    const Matrix v = state_covariance(model, model->b, control), cv = product(model->c, v, control);
    moments->residual = lyapunov_residual(model, v, control);
    add_diagonal(cv, model->c, moments->variances, 1);
    drop_rounding(model, v, control->arena, moments->variances);
    add_diagonal(model->d, model->d, moments->variances, 1);
    if (settings.with_covariances) {
        const Matrix covariances = matrix_over(moments->covariances, cv.rows, cv.rows);
        multiply_transposed(1, cv, model->c, 0, covariances, control);
        multiply_transposed(1, model->d, model->d, 1, covariances, control);
    }
    if (settings.lags)
        TRY(autocovariances(model, cv, settings.lags, control, moments->autocovariances));
    return settings.by_impulse ? split_variances(model, control, moments->parts) : control_check(control);
}

static Status filter(const Stationary *model, MomentSettings settings, Control *control, Moments *moments) {
    const StateSpace space = {.state_count = model->a.rows,
                              .series_count = model->d.rows,
                              .impulse_count = model->d.columns,
                              .state_transition = matrix_clone(model->a, control->arena).values,
                              .state_impact = model->b.values,
                              .series_transition = model->c.values,
                              .series_impact = model->d.values};
    return filtered_moments(&space, settings, control, moments);
}

static void fill_nan(double *values, size_t count, size_t stride) {
    for (size_t i = 0; i < count; i++)
        values[i * stride] = NAN;
}

static void blank_series(const StateSpace *space, MomentSettings settings, size_t i, Moments *moments) {
    const size_t series = space->series_count;
    moments->variances[i] = NAN;
    fill_nan(moments->autocovariances + i * settings.lags, settings.lags, 1);
    if (settings.by_impulse)
        fill_nan(moments->parts + i * space->impulse_count, space->impulse_count, 1);
    if (settings.with_covariances) {
        fill_nan(moments->covariances + i * series, series, 1);
        fill_nan(moments->covariances + i, series, series);
    }
}

static void symmetrise(const double *variances, Matrix covariances) {
    for (size_t i = 0; i < covariances.rows; i++) {
        AT(covariances, i, i) = variances[i];
        for (size_t j = 0; j < i; j++)
            AT(covariances, i, j) = AT(covariances, j, i);
    }
}

static Status refuse_overflow(Control *control) {
    return refuse(control, STATUS_NOT_CONVERGED, "The variances are too large to be written. Make the shocks smaller.");
}

Status moments_solve(const StateSpace *space, MomentSettings settings, Control *control, Moments *moments) {
    Arena *arena = control->arena;
    const size_t series = space->series_count;
    *moments = (Moments){ARENA_NEW(arena, bool, series),
                         ARENA_NEW(arena, double, series),
                         matrix_new(series, settings.with_covariances ? series : 0, arena).values,
                         matrix_new(series, settings.lags, arena).values,
                         matrix_new(series, settings.by_impulse ? space->impulse_count : 0, arena).values,
                         NAN};
    const ArenaMark mark = arena_mark(arena);
    const bool filtered = settings.hp_filter > 0;
    Stationary model;
    TRY(find_stationary(space, filtered, control, moments->nonstationary, &model));
    TRY(filtered ? filter(&model, settings, control, moments) : unfiltered_moments(&model, settings, control, moments));
    arena_rewind(arena, mark);
    if (!isfinite(largest_size(moments->variances, series)))
        return refuse_overflow(control);
    if (settings.with_covariances)
        symmetrise(moments->variances, matrix_over(moments->covariances, series, series));
    for (size_t i = 0; i < series; i++)
        if (moments->nonstationary[i])
            blank_series(space, settings, i, moments);
    return STATUS_OK;
}

Status forecast_error_parts(const StateSpace *space, const size_t *horizons, size_t count, Control *control,
                            double **parts) {
    const size_t series = space->series_count, impulses = space->impulse_count;
    *parts = matrix_new(count, series * impulses, control->arena).values;
    const Matrix sums = matrix_new(impulses, series, control->arena);
    ResponseWalk walk = response_walk(space, control->arena);
    for (size_t horizon = 1, done = 0; done < count; horizon++) {
        for (size_t i = 0; i < series; i++)
            for (size_t j = 0; j < impulses; j++)
                AT(sums, j, i) += AT(walk.series, i, j) * AT(walk.series, i, j);
        for (size_t h = 0; h < count; h++) {
            if ((horizons[h] ? horizons[h] : 1) != horizon)
                continue;
            cblas_dcopy((int)(series * impulses), sums.values, 1, *parts + h, (int)count);
            done++;
        }
        TRY(response_step(&walk, control));
    }
    return isfinite(matrix_largest(sums)) ? STATUS_OK : refuse_overflow(control);
}
