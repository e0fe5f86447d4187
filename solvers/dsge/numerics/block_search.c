/* The methods share one loop: find a direction, then try steps of shrinking reach until one is an improvement. */
#include "solvers/dsge/numerics/block_search.h"

#include "solvers/dsge/numerics/dense.h"
#include "solvers/dsge/numerics/sparse.h"

#include <cblas.h>
#include <float.h>
#include <math.h>
#include <string.h>

enum { ITERATION_LIMIT = 200, TRIAL_LIMIT = 40, SLOW_LIMIT = 12 };

#define ROUNDING_ERROR DBL_EPSILON
#define SOLVED_ERROR 1e-11
#define VALUE_FLOOR 1e-4
#define NEARLY_ZERO 1e-12
#define LEAST_DAMPING 1e-9

typedef struct {
    StaticPoint *point;
    const Block *block;
    SearchMethod method;
    size_t size;
    Arena *arena;
    SparseLu *lu;
    Damped *damped;
    bool singular;

    double *values, *residuals, *slopes; /* at the last accepted point */
    double error, merit;
    double *weights, *units; /* of equations in the merit, and of unknowns in the length of a step */
    double *scaled;          /* the slopes in those terms, as are the next three */
    double *newton, *descent, *step;
    double *work;
    double reach; /* the trust radius, the share of Newton's step, or the inverse of the damping */
} Search;

void block_slopes(const StaticPoint *point, const Block *block, double *slopes) {
    for (size_t entry = 0; entry < pattern_count(&block->pattern); entry++) {
        const double slope = tape_output(&point->run, block->slopes[entry]);
        const double size = point->run.sizes[point->run.tape->outputs[block->slopes[entry]]];
        slopes[entry] = fabs(slope) < 8 * DBL_EPSILON * size ? 0 : slope;
    }
}

/* Reruns the block, and gives its largest residual relative to the terms of its equation; infinite if one is not
 * finite. Terms vanish at a root of 0, so each unknown counts for at least a floor. That is not multiplied by a steep
 * slope, which would make a root of any pole. */
static double block_error(const StaticPoint *point, const Block *block) {
    const TapeRun *run = &point->run;
    tape_run(run, block->first_section, block->last_section);
    double error = 0;
    for (size_t row = 0; row < block->pattern.size; row++) {
        const double residual = fabs(tape_output(run, (size_t)block->equations[row]));
        if (!isfinite(residual))
            return INFINITY;
        double size = run->sizes[run->tape->outputs[block->equations[row]]];
        for (int entry = block->pattern.starts[row]; entry < block->pattern.starts[row + 1] && residual > 0; entry++) {
            const double slope = fabs(tape_output(run, block->slopes[entry]));
            size += slope > 0 ? VALUE_FLOOR * fmin(slope, 1) : 0;
        }
        error = residual > error * size ? fmin(residual / size, 1) : error;
    }
    return error;
}

void block_settle_zeros(StaticPoint *point, const Block *block) {
    const TapeRun *run = &point->run;
    bool moved = false;
    for (size_t row = 0; row < block->pattern.size; row++) {
        const size_t equation = (size_t)block->equations[row];
        if (!(fabs(tape_output(run, equation)) > 1e-6 * run->sizes[run->tape->outputs[equation]]))
            continue;
        for (int entry = block->pattern.starts[row]; entry < block->pattern.starts[row + 1]; entry++) {
            double *value = &point->variables[block->variables[block->pattern.columns[entry]]];
            moved |= fabs(*value) < NEARLY_ZERO;
            *value = fabs(*value) < NEARLY_ZERO ? 0 : *value;
        }
    }
    if (moved)
        tape_run(run, block->first_section, block->last_section);
}

static double length(const Search *search, const double *x) {
    return cblas_dnrm2((int)search->size, x, 1);
}

/* The weighted residuals of the last run, negated. */
static void read_residuals(const Search *search, double *residuals) {
    for (size_t i = 0; i < search->size; i++)
        residuals[i] = -search->weights[i] * tape_output(&search->point->run, (size_t)search->block->equations[i]);
}

static void read_point(Search *search) {
    for (size_t i = 0; i < search->size; i++)
        search->values[i] = search->point->variables[search->block->variables[i]];
    block_slopes(search->point, search->block, search->slopes);
    for (size_t entry = 0; entry < pattern_count(&search->block->pattern); entry++)
        if (!isfinite(search->slopes[entry]))
            search->slopes[entry] = isinf(search->slopes[entry]) ? copysign(1e6, search->slopes[entry]) : 0;
}

/* Moves to a share of the step, and gives the error there. */
static double move(const Search *search, double share) {
    for (size_t i = 0; i < search->size; i++)
        search->point->variables[search->block->variables[i]] =
            search->values[i] + (share == 0 ? 0 : share * search->units[i] * search->step[i]);
    return block_error(search->point, search->block);
}

/* The dogleg measures an unknown by its effect on the equations, the others by its size. */
static void choose_units(Search *search, bool first) {
    const Pattern *pattern = &search->block->pattern;
    double *squares = memset(search->work, 0, search->size * sizeof *squares);
    for (size_t entry = 0; entry < pattern_count(pattern); entry++)
        squares[pattern->columns[entry]] += search->slopes[entry] * search->slopes[entry];
    for (size_t i = 0; i < search->size; i++) {
        const double inverse = isnormal(squares[i]) ? 1 / sqrt(squares[i]) : 1;
        if (search->method == SEARCH_DOGLEG)
            search->units[i] = first ? inverse : fmin(inverse, 10 * search->units[i]);
        else if (first || search->method == SEARCH_NEWTON)
            search->units[i] = search->method == SEARCH_NEAREST ? 1 : fmax(1, fabs(search->values[i]));
    }
}

static void scale(Search *search, bool first) {
    const Pattern *pattern = &search->block->pattern;
    choose_units(search, first);
    for (size_t row = 0; row < search->size; row++) {
        const int start = pattern->starts[row], end = pattern->starts[row + 1];
        for (int entry = start; entry < end; entry++)
            search->scaled[entry] = search->slopes[entry] * search->units[pattern->columns[entry]];
        if (first) {
            const double largest = largest_size(search->scaled + start, (size_t)(end - start));
            search->weights[row] = search->method != SEARCH_DOGLEG && isnormal(largest) ? 1 / largest : 1;
        }
        for (int entry = start; entry < end; entry++)
            search->scaled[entry] *= search->weights[row];
    }
    read_residuals(search, search->residuals);
    search->merit = length(search, search->residuals);
}

static bool factor_damped(Search *search, double damping) {
    if (!search->damped)
        search->damped = damped_new(&search->block->pattern, search->arena);
    return damped_factor(search->damped, search->scaled, damping);
}

static bool factor(Search *search) {
    if (search->size == 1) {
        search->singular = pattern_count(&search->block->pattern) == 0 || search->scaled[0] == 0;
        return !search->singular;
    }
    if (!search->lu)
        search->lu = sparse_lu_new(&search->block->pattern, search->arena);
    search->singular = sparse_lu_assess(search->lu, search->scaled) < 1e-12;
    return !search->singular || factor_damped(search, LEAST_DAMPING);
}

static void solve(const Search *search, double *x) {
    if (search->singular)
        damped_solve(search->damped, x);
    else if (search->size == 1)
        x[0] /= search->scaled[0];
    else
        sparse_lu_solve(search->lu, x);
}

/* Newton's step, and the best step along the gradient. */
static bool find_directions(Search *search) {
    const Pattern *pattern = &search->block->pattern;
    const size_t bytes = search->size * sizeof(double);
    if (!factor(search))
        return false;
    solve(search, memcpy(search->newton, search->residuals, bytes));
    memset(search->descent, 0, bytes);
    for (size_t row = 0; row < search->size; row++)
        for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++)
            search->descent[pattern->columns[entry]] += search->scaled[entry] * search->residuals[row];
    sparse_add_product(pattern, search->scaled, 1, search->descent, memset(search->work, 0, bytes));
    const double ratio = length(search, search->descent) / length(search, search->work);
    cblas_dscal((int)search->size, isfinite(ratio) ? ratio * ratio : 0, search->descent, 1);
    return isfinite(length(search, search->newton));
}

/* Where the path from 0 through the gradient's step to Newton's leaves the trust region. */
static void dogleg_step(Search *search) {
    const int size = (int)search->size;
    const double radius = search->reach, near = length(search, search->descent);
    double along_descent = 0, along_newton = 1;
    if (length(search, search->newton) > radius && near >= radius) {
        along_descent = radius / near;
        along_newton = 0;
    } else if (length(search, search->newton) > radius) {
        for (int i = 0; i < size; i++)
            search->work[i] = search->newton[i] - search->descent[i];
        const double leg = length(search, search->work);
        const double ahead = cblas_ddot(size, search->work, 1, search->descent, 1) / leg;
        along_newton = (sqrt(ahead * ahead + (radius - near) * (radius + near)) - ahead) / leg;
        along_descent = 1 - along_newton;
    }
    for (int i = 0; i < size; i++)
        search->step[i] = along_descent * search->descent[i] + along_newton * search->newton[i];
}

static bool choose_step(Search *search) {
    if (search->method == SEARCH_DOGLEG) {
        dogleg_step(search);
    } else if (search->method == SEARCH_NEWTON) {
        for (size_t i = 0; i < search->size; i++)
            search->step[i] = search->reach * search->newton[i];
    } else {
        if (!factor_damped(search, 1 / search->reach))
            return false;
        damped_solve(search->damped, memcpy(search->step, search->residuals, search->size * sizeof(double)));
    }
    return length(search, search->step) > 0;
}

/* The improvement at the point just tried, as a share of what the linear model promised. */
static double gain(Search *search) {
    read_residuals(search, search->work);
    if (search->method == SEARCH_NEWTON) {
        solve(search, search->work);
        return (1 - length(search, search->work) / length(search, search->newton)) / search->reach;
    }
    const double reached = length(search, search->work);
    memcpy(search->work, search->residuals, search->size * sizeof(double));
    sparse_add_product(&search->block->pattern, search->scaled, -1, search->step, search->work);
    const double promised = search->merit - length(search, search->work);
    return promised > 0 ? (search->merit - reached) / promised : -1;
}

static void adapt_reach(Search *search, double ratio) {
    const bool poor = !(ratio > 0.1);
    if (search->method == SEARCH_DOGLEG) {
        const double taken = length(search, search->step);
        search->reach = poor ? fmin(search->reach, taken) / 2 : fmax(search->reach, ratio > 0.5 ? 2 * taken : 0);
    } else if (search->method == SEARCH_NEWTON) {
        search->reach = poor ? search->reach / 2 : fmin(1, 2 * search->reach);
    } else {
        search->reach =
            poor ? fmin(search->reach / 4, 1e5) : fmin(search->reach * (ratio > 0.5 ? 8 : 1), 1 / LEAST_DAMPING);
    }
}

/* Near the root, rounding in the large equations hides progress in the small ones from the merit, but not from the
 * relative error. */
static Status advance(Search *search, Control *control, bool *advanced) {
    *advanced = false;
    if (search->method < SEARCH_MARQUARDT && !find_directions(search))
        return STATUS_OK;
    for (int trial = 0; trial < TRIAL_LIMIT && !*advanced && choose_step(search); trial++) {
        TRY(control_check(control));
        const double error = move(search, 1), ratio = isfinite(error) ? gain(search) : -1;
        const bool polished = error < 1e-6 && error < search->error / 2;
        if (search->error < SOLVED_ERROR && !polished)
            break;
        adapt_reach(search, polished ? 1 : ratio);
        *advanced = polished || ratio > 1e-4;
        search->error = *advanced ? error : search->error;
    }
    return STATUS_OK;
}

static double first_reach(const Search *search) {
    if (search->method != SEARCH_DOGLEG)
        return search->method == SEARCH_NEWTON ? 1 : 1 / LEAST_DAMPING;
    for (size_t i = 0; i < search->size; i++)
        search->work[i] = search->values[i] / search->units[i];
    return fmax(1, length(search, search->work));
}

static Status iterate(Search *search, Control *control) {
    bool advanced = true;
    for (int count = 0, slow = 0; count < ITERATION_LIMIT && slow < SLOW_LIMIT && search->error > ROUNDING_ERROR;
         count++) {
        const double before = search->merit;
        read_point(search);
        scale(search, count == 0);
        if (count == 0)
            search->reach = first_reach(search);
        slow = fabs(search->merit - before) < 1e-4 * before ? slow + 1 : 0;
        TRY(advance(search, control, &advanced));
        if (!advanced) {
            move(search, 0);
            break;
        }
        search->point->iterations++;
    }
    return STATUS_OK;
}

Status block_search(StaticPoint *point, const Block *block, SearchMethod method, Control *control, bool *solved) {
    Arena *arena = control->arena;
    Search search = {.point = point, .block = block, .method = method, .size = block->pattern.size, .arena = arena};
    search.error = block_error(point, block);
    if (search.error > 4 * ROUNDING_ERROR && isfinite(search.error)) {
        const ArenaMark mark = arena_mark(arena);
        double **vectors[] = {&search.values, &search.residuals, &search.weights, &search.units,
                              &search.newton, &search.descent,   &search.step,    &search.work};
        for (size_t i = 0; i < sizeof vectors / sizeof *vectors; i++)
            *vectors[i] = ARENA_NEW(arena, double, search.size);
        search.slopes = ARENA_NEW(arena, double, pattern_count(&block->pattern));
        search.scaled = ARENA_NEW(arena, double, pattern_count(&block->pattern));
        TRY(iterate(&search, control));
        arena_rewind(arena, mark);
        if (search.error < SOLVED_ERROR) {
            block_settle_zeros(point, block);
            search.error = block_error(point, block);
        }
    }
    *solved = search.error < SOLVED_ERROR;
    return STATUS_OK;
}
