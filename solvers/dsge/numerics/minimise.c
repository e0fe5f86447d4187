/* Quasi-Newton steps (BFGS) on central differences, projected on the box. Nelder and Mead's simplex then looks for
 * what they miss at an edge or a kink, and if it finds any the steps resume. GSL's minimisers take no bounds, and
 * cannot step back from a point with no value. */
#include "solvers/dsge/numerics/minimise.h"

#include "solvers/dsge/numerics/dense.h"

#include <math.h>
#include <string.h>

enum { STEP_LIMIT = 300, ROUND_LIMIT = 8, SIMPLEX_STEPS_PER_VARIABLE = 150 };

#define FAR_OFF 1e4
#define NEGLIGIBLE 1e-13 /* a relative fall in the value */

typedef struct {
    double x[MINIMISE_LIMIT];
    double value; /* infinite where there is none */
} Probe;

typedef struct {
    const Minimisation *problem;
    Control *control;
    Status status; /* an interruption, after which every point has no value */
    size_t evaluations;
    Probe best;
    double gradient[MINIMISE_LIMIT];
    bool blocked; /* a neighbour on the downhill side has no value */
} Descent;

static Status call_objective(Descent *descent, Probe *probe) {
    const ArenaMark mark = arena_mark(descent->control->arena);
    const Status status =
        descent->problem->objective(descent->problem->context, probe->x, descent->control, &probe->value);
    arena_rewind(descent->control->arena, mark);
    descent->evaluations++;
    return status;
}

/* At `from + share * direction`, brought into the box. */
static Probe probe_along(Descent *descent, const double *from, double share, const double *direction) {
    const Minimisation *problem = descent->problem;
    Probe probe = {.value = INFINITY};
    for (size_t i = 0; i < problem->count; i++)
        probe.x[i] = fmin(fmax(from[i] + share * direction[i], problem->low[i]), problem->high[i]);
    if (descent->status == STATUS_OK)
        descent->status = control_check(descent->control);
    const Status status = descent->status == STATUS_OK ? call_objective(descent, &probe) : descent->status;
    descent->status = status_interrupts(status) ? status : STATUS_OK;
    probe.value = status == STATUS_OK && isfinite(probe.value) ? probe.value : INFINITY;
    return probe;
}

static double span(const Descent *descent, size_t i) {
    return fmin(fmax(fabs(descent->best.x[i]), 0.1), descent->problem->high[i] - descent->problem->low[i]);
}

static Probe probe_axis(Descent *descent, size_t i, double share) {
    double direction[MINIMISE_LIMIT] = {0};
    direction[i] = span(descent, i);
    return probe_along(descent, descent->best.x, share, direction);
}

static void find_gradient(Descent *descent) {
    descent->blocked = false;
    for (size_t i = 0; i < descent->problem->count; i++) {
        descent->gradient[i] = 0;
        if (span(descent, i) == 0)
            continue;
        const Probe up = probe_axis(descent, i, 1e-5), down = probe_axis(descent, i, -1e-5);
        const Probe *high = isfinite(up.value) ? &up : &descent->best,
                    *low = isfinite(down.value) ? &down : &descent->best;
        if (high->x[i] > low->x[i])
            descent->gradient[i] = (high->value - low->value) / (high->x[i] - low->x[i]);
        descent->blocked |= descent->gradient[i] != 0 && isinf(descent->gradient[i] < 0 ? up.value : down.value);
    }
}

static bool is_free(const Descent *descent, size_t i) {
    const double x = descent->best.x[i];
    return descent->gradient[i] < 0 ? x < descent->problem->high[i] : x > descent->problem->low[i];
}

static bool ran_off(const Descent *descent) {
    const Minimisation *problem = descent->problem;
    for (size_t i = 0; i < problem->count; i++) {
        const double x = descent->best.x[i];
        if (fabs(x) > fmax(FAR_OFF, 10 * fabs(problem->start[i])) && isinf(x > 0 ? problem->high[i] : problem->low[i]))
            return true;
    }
    return false;
}

/* A curvature under which the first step moves no variable by more than a tenth of its span. */
static void reset_curvature(const Descent *descent, Matrix curvature) {
    double steepest = 1e-300;
    for (size_t i = 0; i < curvature.rows; i++)
        steepest = fmax(steepest, is_free(descent, i) ? fabs(descent->gradient[i]) * span(descent, i) : 0);
    matrix_set_identity(curvature);
    for (size_t i = 0; i < curvature.rows; i++)
        if (span(descent, i) > 0)
            AT(curvature, i, i) = 10 * steepest / pow(span(descent, i), 2);
}

static bool find_direction(const Descent *descent, Matrix curvature, double *direction) {
    const size_t count = curvature.rows;
    double values[MINIMISE_LIMIT * (MINIMISE_LIMIT + 1)];
    const Matrix system = matrix_over(values, count, count + 1);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < count; j++)
            AT(system, i, j) = is_free(descent, i) && is_free(descent, j) ? AT(curvature, i, j) : i == j;
        AT(system, i, count) = is_free(descent, i) ? -descent->gradient[i] : 0;
    }
    if (!eliminate(system, descent->control))
        return false;
    memcpy(direction, &AT(system, 0, count), count * sizeof *direction);
    return isnormal(largest_size(direction, count));
}

/* Shortens the step until the value falls; or lengthens a whole one while the fall is about as the slope promised. */
static Probe line_search(Descent *descent, const double *direction) {
    const Probe from = descent->best;
    double share = 1, slope = 0;
    for (size_t i = 0; i < descent->problem->count; i++)
        slope += descent->gradient[i] * direction[i];
    Probe probe = probe_along(descent, from.x, share, direction);
    while (!(probe.value < from.value) && -slope * share > NEGLIGIBLE * fabs(from.value) && share > 1e-12) {
        share /= 3;
        probe = probe_along(descent, from.x, share, direction);
    }
    while (share >= 1 && share < 64 && probe.value < from.value + 0.8 * share * slope) {
        share *= 3;
        const Probe further = probe_along(descent, from.x, share, direction);
        if (!(further.value < probe.value))
            break;
        probe = further;
    }
    return probe;
}

/* With Powell's damping, which keeps the matrix positive definite. */
static void update_curvature(Matrix curvature, const double *step, double *change) {
    double expected[MINIMISE_LIMIT] = {0}, assumed = 0, seen = 0;
    for (size_t i = 0; i < curvature.rows; i++) {
        for (size_t j = 0; j < curvature.rows; j++)
            expected[i] += AT(curvature, i, j) * step[j];
        assumed += expected[i] * step[i];
        seen += change[i] * step[i];
    }
    const double trust = seen < 0.2 * assumed ? 0.8 * assumed / (assumed - seen) : 1;
    seen = trust * seen + (1 - trust) * assumed;
    for (size_t i = 0; i < curvature.rows; i++)
        change[i] = trust * change[i] + (1 - trust) * expected[i];
    for (size_t i = 0; i < curvature.rows && isnormal(assumed); i++)
        for (size_t j = 0; j < curvature.rows; j++)
            AT(curvature, i, j) += change[i] * change[j] / seen - expected[i] * expected[j] / assumed;
}

static void descend(Descent *descent) {
    const size_t count = descent->problem->count;
    double values[MINIMISE_LIMIT * MINIMISE_LIMIT], step[MINIMISE_LIMIT], change[MINIMISE_LIMIT];
    const Matrix curvature = matrix_over(values, count, count);
    find_gradient(descent);
    reset_curvature(descent, curvature);
    for (int steps = 0; steps < STEP_LIMIT && !ran_off(descent) && find_direction(descent, curvature, step); steps++) {
        const Probe from = descent->best, probe = line_search(descent, step);
        if (!(probe.value < from.value))
            return;
        memcpy(change, descent->gradient, sizeof change);
        descent->best = probe;
        find_gradient(descent);
        if (descent->blocked || from.value - probe.value < NEGLIGIBLE * fabs(from.value))
            return;
        for (size_t i = 0; i < count; i++) {
            step[i] = probe.x[i] - from.x[i];
            change[i] = descent->gradient[i] - change[i];
        }
        update_curvature(curvature, step, change);
    }
}

static void sort_probes(Probe *probes, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const Probe probe = probes[i];
        size_t place = i;
        for (; place > 0 && probes[place - 1].value > probe.value; place--)
            probes[place] = probes[place - 1];
        probes[place] = probe;
    }
}

/* Replaces the worst corner, `corners[last]`, or else shrinks towards the best. */
static void simplex_step(Descent *descent, Probe *corners, size_t last) {
    const size_t count = descent->problem->count;
    double centre[MINIMISE_LIMIT] = {0}, away[MINIMISE_LIMIT] = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t k = 0; k < last; k++)
            centre[i] += corners[k].x[i] / (double)last;
        away[i] = centre[i] - corners[last].x[i];
    }
    Probe probe = probe_along(descent, centre, 1, away);
    if (probe.value < corners[0].value || probe.value >= corners[last - 1].value) {
        const double inward = probe.value < corners[last].value ? 0.5 : -0.5;
        const Probe other = probe_along(descent, centre, probe.value < corners[0].value ? 2 : inward, away);
        probe = other.value < probe.value ? other : probe;
    }
    if (probe.value < corners[last].value) {
        corners[last] = probe;
        return;
    }
    for (size_t k = 1; k <= last; k++) {
        for (size_t i = 0; i < count; i++)
            away[i] = corners[k].x[i] - corners[0].x[i];
        corners[k] = probe_along(descent, corners[0].x, 0.5, away);
    }
}

/* Whether it found a point that is better by more than rounding. */
static bool search_simplex(Descent *descent) {
    const double before = descent->best.value;
    Probe corners[MINIMISE_LIMIT + 1] = {descent->best};
    size_t last = 0;
    for (size_t i = 0; i < descent->problem->count; i++) {
        if (span(descent, i) == 0)
            continue;
        const bool fits = descent->best.x[i] + 0.02 * span(descent, i) <= descent->problem->high[i];
        corners[++last] = probe_axis(descent, i, fits ? 0.02 : -0.02);
    }
    for (size_t steps = 0; descent->status == STATUS_OK && !ran_off(descent); steps++) {
        sort_probes(corners, last + 1);
        descent->best = corners[0];
        const bool fruitless =
            steps >= 10 * last && !descent->blocked && before - corners[0].value <= 1e-10 * fabs(before);
        if (fruitless || steps == SIMPLEX_STEPS_PER_VARIABLE * last ||
            corners[last].value - corners[0].value <= 1e-11 * fabs(before))
            break;
        simplex_step(descent, corners, last);
    }
    return before - descent->best.value > 1e-10 * fabs(before);
}

Status minimise(const Minimisation *problem, Control *control, Minimum *minimum) {
    Descent descent = {.problem = problem, .control = control};
    for (size_t i = 0; i < problem->count; i++)
        descent.best.x[i] = fmin(fmax(problem->start[i], problem->low[i]), problem->high[i]);
    TRY(call_objective(&descent, &descent.best));
    if (!isfinite(descent.best.value))
        return refuse(control, STATUS_NOT_CONVERGED, "The loss has no finite value at the start. Give another start.");
    *minimum = (Minimum){.initial_value = descent.best.value};
    bool improved = true;
    for (int round = 0; round < ROUND_LIMIT && improved; round++) {
        descend(&descent);
        improved = search_simplex(&descent);
    }
    find_gradient(&descent);
    memcpy(minimum->point, descent.best.x, sizeof minimum->point);
    for (size_t i = 0; i < problem->count; i++)
        minimum->gradient_norm = fmax(minimum->gradient_norm, is_free(&descent, i) ? fabs(descent.gradient[i]) : 0);
    minimum->value = descent.best.value;
    minimum->evaluations = descent.evaluations;
    minimum->at_edge = descent.blocked;
    minimum->ran_off = ran_off(&descent);
    return descent.status;
}
