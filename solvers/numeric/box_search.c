/* Sobol points find the valleys, and the simplex of Nelder & Mead (1965) descends them. It moves in angles, with a
 * variable at (1 - cos angle) / 2 of its range, so that it never leaves the box and can come to rest on a bound. A
 * simplex may stall short of a minimum, so it is started afresh until that gains nothing. Even
 * samples of a range such as 1 to 50,000 all but skip its first powers of ten, so a box with one is searched again on
 * a logarithmic scale. */
#include "solvers/numeric/box_search.h"

#include <gsl/gsl_multimin.h>
#include <gsl/gsl_qrng.h>
#include <math.h>
#include <stdlib.h>

enum { SAMPLES_PER_VARIABLE = 32, VALLEYS = 4, STEPS_PER_VARIABLE = 400 };

static const double NO_VALUE = 1e307; /* GSL takes no infinity */
static const double ROUGH = 1e-3, FINE = 1e-9, APART = 0.1, NEGLIGIBLE_GAIN = 1e-10;
static const double WIDE_RATIO = 100, WIDEST_RATIO = 1e15; /* of a range's ends */

typedef struct {
    double shares[BOX_MAX_VARIABLES]; /* of each range */
    double value;
} Spot;

typedef struct {
    const BoxProblem *problem;
    Control *control;
    double stretches[BOX_MAX_VARIABLES]; /* the logarithm of a range's ratio; 0 on an even scale */
    double progress_from, progress_span;
    Status status; /* once it is not STATUS_OK, the function is called no more */
    Spot best;
    double spread; /* from the best sample to the median: what counts as a large change */
    size_t evaluations;
} Descent;

double box_place(double low, double high, double share) {
    return fmax(fmin(low, high), fmin(fmax(low, high), (1 - share) * low + share * high));
}

static Status report(const Descent *descent, const char *stage, double share) {
    return control_progress(descent->control, stage, descent->progress_from + descent->progress_span * share);
}

static void locate(const Descent *descent, const Spot *spot, double *point) {
    const BoxProblem *problem = descent->problem;
    for (size_t i = 0; i < problem->count; i++) {
        const double stretch = descent->stretches[i], share = spot->shares[i];
        point[i] =
            box_place(problem->low[i], problem->high[i], stretch > 0 ? expm1(stretch * share) / expm1(stretch) : share);
        point[i] = problem->is_whole[i] ? round(point[i]) : point[i];
    }
}

static void evaluate(Descent *descent, Spot *spot) {
    double point[BOX_MAX_VARIABLES], value = NAN;
    locate(descent, spot, point);
    if (descent->status == STATUS_OK && ++descent->evaluations > BOX_MAX_EVALUATIONS)
        descent->status = refuse(descent->control, STATUS_NOT_CONVERGED,
                                 "The search was still improving after %d solves. Narrow the ranges, or vary fewer "
                                 "inputs.",
                                 BOX_MAX_EVALUATIONS);
    if (descent->status == STATUS_OK)
        descent->status = descent->problem->function(descent->problem->context, point, &value);
    spot->value = descent->status != STATUS_OK || isnan(value) ? NO_VALUE : fmin(value, NO_VALUE / 2);
    if (spot->value < descent->best.value)
        descent->best = *spot;
}

static double value_at_angles(const gsl_vector *angles, void *context) {
    Spot spot = {0};
    for (size_t i = 0; i < angles->size; i++)
        spot.shares[i] = (1 - cos(gsl_vector_get(angles, i))) / 2;
    evaluate(context, &spot);
    return spot.value;
}

static void free_simplex(void *simplex) {
    gsl_multimin_fminimizer_free(simplex);
}

static void free_sobol(void *sobol) {
    gsl_qrng_free(sobol);
}

static Status descend(Descent *descent, Spot from, double step, double tolerance) {
    Arena *arena = descent->control->arena;
    const size_t count = descent->problem->count;
    double angles[BOX_MAX_VARIABLES], steps[BOX_MAX_VARIABLES];
    for (size_t i = 0; i < count; i++) {
        angles[i] = acos(1 - 2 * from.shares[i]);
        steps[i] = step;
    }
    const gsl_vector_view start = gsl_vector_view_array(angles, count), sizes = gsl_vector_view_array(steps, count);
    gsl_multimin_function function = {value_at_angles, count, descent};
    gsl_multimin_fminimizer *simplex =
        arena_defer(arena, gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex, count), free_simplex);
    int failure = gsl_multimin_fminimizer_set(simplex, &function, &start.vector, &sizes.vector);
    for (size_t i = 0; i < STEPS_PER_VARIABLE * count && !failure && gsl_multimin_fminimizer_size(simplex) > tolerance;
         i++) {
        TRY(descent->status);
        failure = gsl_multimin_fminimizer_iterate(simplex);
    }
    return descent->status;
}

static int by_value(const void *a, const void *b) {
    const Spot *one = a, *other = b;
    if (one->value != other->value)
        return one->value < other->value ? -1 : 1;
    for (size_t i = 0; i < BOX_MAX_VARIABLES; i++)
        if (one->shares[i] != other->shares[i])
            return one->shares[i] < other->shares[i] ? -1 : 1;
    return 0;
}

/* The lowest and the highest corner, then Sobol's points; sorted, the best first. */
static Status sample(Descent *descent, Spot *spots, size_t count) {
    const size_t variables = descent->problem->count;
    gsl_qrng *sobol =
        arena_defer(descent->control->arena, gsl_qrng_alloc(gsl_qrng_sobol, (unsigned)variables), free_sobol);
    for (size_t i = 0; i < count; i++) {
        TRY(report(descent, "sampling the ranges", 0.3 * (double)i / (double)count));
        for (size_t v = 0; v < variables; v++)
            spots[i].shares[v] = i == 1;
        if (i >= 2 && gsl_qrng_get(sobol, spots[i].shares) != GSL_SUCCESS)
            return refuse(descent->control, STATUS_NOT_CONVERGED, "The search ran out of points to sample.");
        evaluate(descent, &spots[i]);
        TRY(descent->status);
    }
    qsort(spots, count, sizeof *spots, by_value);
    size_t solid = count;
    while (solid > 0 && spots[solid - 1].value == NO_VALUE)
        solid--;
    descent->spread = spots[solid / 2].value - spots[0].value;
    return STATUS_OK;
}

/* Whether no better sample lies close by, in the same valley. */
static bool starts_valley(const Spot *spots, size_t index, size_t variables) {
    for (size_t i = 0; i < index; i++) {
        double distance = 0;
        for (size_t v = 0; v < variables; v++)
            distance = fmax(distance, fabs(spots[i].shares[v] - spots[index].shares[v]));
        if (distance < APART * (variables == 1 ? 0.5 : 1.5))
            return false;
    }
    return spots[index].value < NO_VALUE;
}

/* Tries each whole variable one step up and down, which the simplex may be too small or too large to do. */
static Status step_whole_variables(Descent *descent) {
    const BoxProblem *problem = descent->problem;
    for (size_t i = 0; i < 2 * problem->count; i++) {
        const size_t v = i / 2;
        for (bool gains = problem->is_whole[v] && problem->low[v] < problem->high[v]; gains;) {
            Spot next = descent->best;
            const double before = next.value, step = (i % 2 ? 1 : -1) / (problem->high[v] - problem->low[v]);
            next.shares[v] = fmax(0, fmin(1, next.shares[v] + step));
            evaluate(descent, &next);
            gains = next.value < before;
        }
    }
    return descent->status;
}

static double negligible(const Descent *descent) {
    return NEGLIGIBLE_GAIN * fmin(descent->spread, fabs(descent->best.value) + 1e-3 * descent->spread) +
           4 * GSL_DBL_EPSILON * fabs(descent->best.value);
}

/* A variable that has come to rest beside a bound is put on it. */
static Status snap_to_bounds(Descent *descent) {
    for (size_t v = 0; v < descent->problem->count; v++) {
        Spot snapped = descent->best;
        const double bound = round(snapped.shares[v]), distance = fabs(snapped.shares[v] - bound);
        if (distance == 0 || distance > 1e-6)
            continue;
        snapped.shares[v] = bound;
        evaluate(descent, &snapped);
        if (snapped.value <= descent->best.value + negligible(descent))
            descent->best = snapped;
    }
    return descent->status;
}

static Status search(Descent *descent) {
    const size_t variables = descent->problem->count, count = SAMPLES_PER_VARIABLE * variables + 1;
    Spot *spots = ARENA_NEW(descent->control->arena, Spot, count);
    TRY(sample(descent, spots, count));
    if (descent->best.value == NO_VALUE)
        return STATUS_OK;
    for (size_t i = 0, valleys = 0; i < count && valleys < VALLEYS; i++) {
        if (!starts_valley(spots, i, variables))
            continue;
        TRY(report(descent, "following the best samples", 0.3 + 0.4 * (double)valleys++ / VALLEYS));
        TRY(descend(descent, spots[i], variables == 1 ? 0.05 : 0.3, ROUGH));
    }
    for (double before = INFINITY; before - descent->best.value > negligible(descent);) {
        TRY(report(descent, "refining the best point", 0.7));
        before = descent->best.value;
        TRY(descend(descent, descent->best, 0.03, FINE));
        TRY(step_whole_variables(descent));
    }
    return snap_to_bounds(descent);
}

/* False if no range is wide. One that starts at 0 counts its powers of ten from 1. */
static bool stretch_wide_ranges(Descent *descent) {
    const BoxProblem *problem = descent->problem;
    bool is_any_wide = false;
    for (size_t i = 0; i < problem->count; i++) {
        const double ratio = problem->high[i] / (problem->low[i] > 0 ? problem->low[i] : 1);
        if (problem->low[i] >= 0 && ratio > WIDE_RATIO && !problem->is_whole[i]) {
            descent->stretches[i] = log(fmin(ratio, WIDEST_RATIO));
            is_any_wide = true;
        }
    }
    return is_any_wide;
}

Status box_search(const BoxProblem *problem, Control *control, BoxMinimum *minimum) {
    Descent even = {.problem = problem, .control = control, .best.value = NO_VALUE}, stretched = even;
    const bool is_wide = stretch_wide_ranges(&stretched);
    even.progress_span = stretched.progress_from = stretched.progress_span = is_wide ? 0.5 : 1;
    TRY(search(&even));
    stretched.evaluations = even.evaluations;
    if (is_wide)
        TRY(search(&stretched));
    const Descent *better = stretched.best.value < even.best.value - negligible(&even) ? &stretched : &even;
    locate(better, &better->best, minimum->point);
    minimum->value = better->best.value < NO_VALUE ? better->best.value : NAN;
    return STATUS_OK;
}
