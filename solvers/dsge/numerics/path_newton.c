/* A step is judged by the length of the step that would follow it under the same factors (Deuflhard, 2004), which no
 * scaling of the equations affects. While those lengths shrink fast, the factors are kept. */
#include "solvers/dsge/numerics/path_newton.h"

#include "solvers/dsge/numerics/dense.h"

#include <math.h>
#include <string.h>

/* Relative to each variable's size, which is taken to be at least LEAST_UNIT. */
#define FINE_STEP 1e-13
#define RESTING_STEP 1e-6
#define ROUGH_STEP 1e-4
#define LEAST_UNIT 1e-2

/* Relative to each equation's size: rounding error, and the most at which a search may come to rest. */
#define ROUNDING_RESIDUAL 1e-15
#define RESTING_RESIDUAL 1e-11

#define FAST_CONTRACTION 0.2

PathNewton path_newton_new(const System *system, const DynamicModel *model, size_t periods, double *variables,
                           const double *shocks, Control *control) {
    Arena *arena = control->arena;
    const size_t size = system->variable_count;
    PathNewton newton = {.model = model, .size = size, .periods = periods, .shocks = shocks, .control = control};
    newton.variables = variables;
    newton.batch = tape_batch_new(&model->tape, size, system->shock_count, arena);
    newton.residuals = matrix_new(size, periods, arena).values;
    newton.origin = matrix_new(size, periods, arena).values;
    newton.step = matrix_new(size, periods, arena).values;
    newton.next_step = matrix_new(size, periods, arena).values;
    newton.slopes = matrix_new(model->offsets[IN_SHOCKS], periods, arena).values;
    newton.by_slope = ARENA_NEW(arena, double, model->offsets[IN_SHOCKS]);
    newton.units = ARENA_NEW(arena, double, size);
    newton.weights = ARENA_NEW(arena, double, size);
    newton.stacked = stacked_new(model, periods, newton.slopes, arena);
    return newton;
}

/* False if an output is not finite, or after an interruption. */
static bool evaluate(PathNewton *newton, size_t section, size_t first, size_t count, double *rows) {
    TapeBatch *batch = &newton->batch;
    for (size_t period = 0; period < newton->periods; period += batch->width) {
        const size_t left = newton->periods - period;
        batch->run.variables = newton->variables + period * newton->size;
        batch->run.shocks = newton->shocks + period * batch->shock_stride;
        if (!tape_batch_run(batch, left < batch->width ? left : batch->width, section, first, count,
                            rows + period * count) ||
            control_check(newton->control) != STATUS_OK)
            return false;
    }
    return true;
}

static bool find_residuals(PathNewton *newton) {
    return evaluate(newton, SECTION_RESIDUALS, 0, newton->size, newton->residuals);
}

/* Each column's largest size. */
static void column_sizes(const double *rows, size_t count, size_t width, double *restrict sizes) {
    for (size_t t = 0; t < count; t++)
        for (size_t i = 0; i < width; i++)
            sizes[i] = fabs(rows[t * width + i]) > sizes[i] ? fabs(rows[t * width + i]) : sizes[i];
}

/* Also measures the variables and the equations, and scales the slopes by the latter. */
static bool find_slopes(PathNewton *newton) {
    const DynamicModel *model = newton->model;
    const size_t size = newton->size, width = model->offsets[IN_SHOCKS];
    if (!evaluate(newton, SECTION_SLOPES, size, width, newton->slopes))
        return false;
    for (size_t i = 0; i < size; i++)
        newton->units[i] = LEAST_UNIT;
    column_sizes(newton->variables - size, newton->periods + 2, size, newton->units);
    double *factors = memset(newton->by_slope, 0, width * sizeof *factors);
    column_sizes(newton->slopes, newton->periods, width, factors);
    for (size_t row = 0; row < size; row++) {
        double largest = 0;
        for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++)
            for (int entry = model->patterns[kind].starts[row]; entry < model->patterns[kind].starts[row + 1]; entry++)
                largest = fmax(largest, factors[model->offsets[kind] + (size_t)entry] *
                                            newton->units[model->patterns[kind].columns[entry]]);
        newton->weights[row] = isnormal(largest) ? 1 / largest : 1;
        for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++)
            for (int entry = model->patterns[kind].starts[row]; entry < model->patterns[kind].starts[row + 1]; entry++)
                factors[model->offsets[kind] + (size_t)entry] = newton->weights[row];
    }
    for (size_t t = 0; t < newton->periods; t++)
        for (size_t i = 0; i < width; i++)
            newton->slopes[t * width + i] *= factors[i];
    return true;
}

/* Writes the weighted residuals, negated, and gives the largest. */
static double right_side(const PathNewton *newton, double *side) {
    for (size_t t = 0; t < newton->periods; t++)
        for (size_t i = 0; i < newton->size; i++)
            side[t * newton->size + i] = -newton->weights[i] * newton->residuals[t * newton->size + i];
    return largest_size(side, newton->periods * newton->size);
}

typedef struct {
    double residual;        /* the largest, weighted, at the point from which the step starts */
    double length, largest; /* of the step, in the variables' units */
} Measure;

static Measure find_step(PathNewton *newton, double *step) {
    Measure measure = {right_side(newton, step), 0, 0};
    stacked_solve(newton->stacked, step, newton->control);
    for (size_t t = 0; t < newton->periods; t++) {
        for (size_t i = 0; i < newton->size; i++) {
            const double size = fabs(step[t * newton->size + i]) / newton->units[i] + 1e-100;
            measure.length += size * size;
            measure.largest = size > measure.largest ? size : measure.largest;
        }
    }
    measure.length = sqrt(measure.length);
    return measure;
}

/* Elimination may lose its accuracy without a sign, so its first step is put back into the equations. */
static bool factor_and_step(PathNewton *newton, Measure *measure) {
    newton->factored = stacked_eliminate(newton->stacked, newton->control);
    if (newton->factored) {
        *measure = find_step(newton, newton->step);
        right_side(newton, newton->next_step);
        if (stacked_miss(newton->stacked, newton->step, newton->next_step) <= 1e-4 * measure->residual)
            return true;
    }
    newton->factored =
        control_check(newton->control) == STATUS_OK && stacked_factor_whole(newton->stacked, newton->control);
    if (newton->factored)
        *measure = find_step(newton, newton->step);
    return newton->factored && isfinite(measure->length);
}

static bool move(PathNewton *newton, double share) {
    for (size_t i = 0; i < newton->periods * newton->size; i++)
        newton->variables[i] = share == 0 ? newton->origin[i] : newton->origin[i] + share * newton->step[i];
    return find_residuals(newton);
}

/* Takes the longest share of the step that is an improvement, and gives it; or stays, and gives 0. */
static double line_search(PathNewton *newton, NewtonSettings settings, bool fresh, Measure before, Measure *after) {
    memcpy(newton->origin, newton->variables, newton->periods * newton->size * sizeof(double));
    const double least = fresh && before.residual > RESTING_RESIDUAL ? settings.least_share : 1;
    for (int halvings = 0; ldexp(1, -halvings) >= least; halvings++) {
        const double share = ldexp(1, -halvings);
        if (!move(newton, share))
            continue;
        *after = find_step(newton, newton->next_step);
        const bool bold = settings.bold && fresh && before.residual > RESTING_RESIDUAL;
        if (isfinite(after->length) && (bold || after->length <= (1 - share / (fresh ? 4 : 2)) * before.length))
            return share;
    }
    move(newton, 0);
    return 0;
}

/* A small residual is not enough: where the equations are all but singular, it goes with any values whatever. */
static bool is_at_rest(Measure measure, double residual) {
    return measure.residual < residual && measure.largest < RESTING_STEP;
}

static bool is_done(Measure measure, NewtonSettings settings) {
    if (settings.rough)
        return measure.largest < ROUGH_STEP && measure.residual < ROUGH_STEP;
    return measure.largest < FINE_STEP ? measure.residual < RESTING_RESIDUAL : is_at_rest(measure, ROUNDING_RESIDUAL);
}

/* Steps for as long as the factors serve. `fresh` if they are those of this very point. False if the search is over. */
static bool use_factors(PathNewton *newton, NewtonSettings settings, bool fresh, Measure measure, bool *solved) {
    for (;; fresh = false) {
        *solved = is_done(measure, settings);
        if (*solved)
            return false;
        Measure next = measure;
        const double share = line_search(newton, settings, fresh, measure, &next);
        if (share == 0) {
            *solved = is_at_rest(measure, fresh ? RESTING_RESIDUAL : 10 * ROUNDING_RESIDUAL);
            return !fresh && !*solved;
        }
        newton->iterations++;
        if (settings.on_step)
            settings.on_step(settings.context, next.residual);
        if (share < 1 || next.length > FAST_CONTRACTION * measure.length) {
            *solved = share == 1 && next.length < measure.length && is_done(next, settings);
            return !*solved;
        }
        double *spare = newton->step;
        newton->step = newton->next_step;
        newton->next_step = spare;
        measure = next;
    }
}

Status path_newton_solve(PathNewton *newton, NewtonSettings settings, bool *solved) {
    bool going = find_residuals(newton);
    *solved = going && largest_size(newton->residuals, newton->periods * newton->size) == 0;
    going = going && !*solved;
    if (going && newton->factored)
        going = use_factors(newton, settings, false, find_step(newton, newton->step), solved);
    for (int count = 0; going && count < settings.factor_limit; count++) {
        Measure measure = {0};
        newton->factored = false;
        if (!find_slopes(newton))
            break;
        *solved = newton->iterations == 0 && right_side(newton, newton->step) < ROUNDING_RESIDUAL;
        going = !*solved && factor_and_step(newton, &measure) && use_factors(newton, settings, true, measure, solved);
    }
    newton->factored = newton->factored && *solved;
    return control_check(newton->control);
}

int path_newton_orient(PathNewton *newton) {
    newton->factored = find_slopes(newton) && stacked_eliminate(newton->stacked, newton->control);
    return newton->factored ? stacked_sign(newton->stacked) : 0;
}

double path_newton_worst(PathNewton *newton, size_t *period, size_t *equation) {
    find_residuals(newton);
    double worst = -1;
    for (size_t i = 0; i < newton->periods * newton->size && isfinite(worst); i++) {
        const double size = isnan(newton->residuals[i]) ? INFINITY : fabs(newton->residuals[i]);
        if (size > worst) {
            worst = size;
            *period = i / newton->size;
            *equation = i % newton->size;
        }
    }
    return worst;
}
