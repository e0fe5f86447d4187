/* The search goes from the cheap to the desperate: block by block, then the whole system at once, then both again from
 * starts of its own. */
#include "solvers/dsge/numerics/steady.h"

#include "solvers/dsge/numerics/block_search.h"
#include "solvers/dsge/numerics/dense.h"
#include "solvers/dsge/numerics/sparse.h"

#include <math.h>
#include <string.h>

enum { RESTARTS = 8, WHOLE_RESTARTS = 2 };

#define CLOSE_GUESS 1e-2 /* its largest residual */

typedef struct {
    const System *system;
    const StaticModel *model;
    Control *control;
    StaticPoint point;
    const double *start;
    double *best;       /* of the points at which searches ended */
    double best_length; /* of its residuals */
    bool linear, solved, restarted;
} Hunt;

static size_t value_bytes(const Hunt *hunt) {
    return hunt->system->declared_count * sizeof(double);
}

static void go_to(Hunt *hunt, const double *variables) {
    memmove(hunt->point.variables, variables, value_bytes(hunt));
    tape_run(&hunt->point.run, 0, hunt->model->whole.last_section);
}

static Hunt hunt_new(const System *system, const Point *start, Control *control) {
    Arena *arena = control->arena;
    const StaticModel *model = system->static_model;
    double *variables = ARENA_NEW(arena, double, system->variable_count);
    const TapeRun run = {.tape = &model->tape,
                         .parameters = start->parameters,
                         .shocks = start->shocks,
                         .variables = variables,
                         .values = ARENA_NEW(arena, Wound, model->tape.step_count),
                         .sizes = ARENA_NEW(arena, double, model->tape.step_count)};
    Hunt hunt = {system, model, control, {run, variables, 0}, start->variables, .best_length = INFINITY};
    hunt.best = arena_copy(arena, start->variables, system->declared_count, sizeof(double));
    hunt.linear = system->first_nonlinear == SIZE_MAX;
    go_to(&hunt, start->variables);
    return hunt;
}

static double residual_size(const Hunt *hunt, size_t equation) {
    const double residual = fabs(tape_output(&hunt->point.run, equation));
    return isnan(residual) ? INFINITY : residual;
}

static double largest_residual(const Hunt *hunt) {
    double largest = 0;
    for (size_t i = 0; i < hunt->system->declared_count; i++)
        largest = fmax(largest, isfinite(hunt->point.variables[i]) ? residual_size(hunt, i) : INFINITY);
    return largest;
}

static void remember(Hunt *hunt) {
    double length = isfinite(largest_residual(hunt)) ? 0 : INFINITY;
    for (size_t i = 0; i < hunt->system->declared_count; i++)
        length = hypot(length, residual_size(hunt, i));
    hunt->solved = hunt->solved && isfinite(length);
    if (hunt->solved || length < hunt->best_length) {
        hunt->best_length = length;
        memcpy(hunt->best, hunt->point.variables, value_bytes(hunt));
    }
}

/* Restart 0 is the guess itself; 1 and 2 replace its zeros by 1 and 0.5; later ones scatter all its values. False if
 * this restart is no different from the guess. */
static bool restart_block(Hunt *hunt, const Block *block, size_t restart) {
    bool differs = restart == 0;
    for (size_t i = 0; i < block->pattern.size; i++) {
        const size_t variable = (size_t)block->variables[i];
        const double guess = hunt->start[variable], draw = generic_number(variable * RESTARTS + restart);
        const bool blank = guess == 0 || !isfinite(guess);
        double value = guess;
        if (restart > 2)
            value = blank ? draw * (restart % 2 ? 1 : 10) : guess * pow((double)restart, 2 * draw - 1);
        else if (restart > 0 && blank)
            value = 1 / (double)restart;
        differs |= value != guess;
        hunt->point.variables[variable] = value;
    }
    return differs;
}

/* A block that fails is left where the last method ended from the guess, for the sake of the diagnosis. */
static Status solve_block(Hunt *hunt, const Block *block, size_t restarts, bool *solved) {
    *solved = false;
    for (size_t restart = 0; restart <= restarts && !*solved; restart++) {
        for (SearchMethod method = hunt->linear ? SEARCH_NEWTON : SEARCH_DOGLEG; method <= SEARCH_MARQUARDT && !*solved;
             method++)
            if (restart_block(hunt, block, restart))
                TRY(block_search(&hunt->point, block, method, hunt->control, solved));
        hunt->restarted |= *solved && restart > 0;
    }
    return STATUS_OK;
}

static Status solve_by_blocks(Hunt *hunt, size_t restarts) {
    hunt->solved = true;
    for (size_t b = 0; b < hunt->model->block_count; b++) {
        bool solved = false;
        TRY(solve_block(hunt, &hunt->model->blocks[b], hunt->solved ? restarts : 0, &solved));
        hunt->solved &= solved;
    }
    tape_run(&hunt->point.run, hunt->model->whole.last_section, hunt->model->whole.last_section);
    remember(hunt);
    return STATUS_OK;
}

static Status solve_whole(Hunt *hunt, SearchMethod method) {
    TRY(block_search(&hunt->point, &hunt->model->whole, method, hunt->control, &hunt->solved));
    remember(hunt);
    return STATUS_OK;
}

static Status solve_whole_from(Hunt *hunt, size_t restart) {
    static const SearchMethod methods[] = {SEARCH_MARQUARDT, SEARCH_DOGLEG, SEARCH_NEWTON};
    for (size_t i = 0; i < (hunt->linear ? 1 : sizeof methods / sizeof *methods) && !hunt->solved; i++)
        if (restart_block(hunt, &hunt->model->whole, restart))
            TRY(solve_whole(hunt, methods[i]));
    return STATUS_OK;
}

static Status solve_from_guess(Hunt *hunt) {
    TRY(solve_by_blocks(hunt, 0));
    if (!hunt->solved)
        TRY(solve_whole(hunt, SEARCH_MARQUARDT));
    return solve_whole_from(hunt, 0);
}

/* Equations that are singular, and whose constants were rounded, have no exact solution, and Dynare takes a near one.
 * But a residual may also be small because all its terms vanish as a variable runs off, as in `exp(y) = 0`. */
static bool best_is_near_enough(Hunt *hunt) {
    go_to(hunt, hunt->best);
    block_settle_zeros(&hunt->point, &hunt->model->whole);
    if (largest_residual(hunt) > STEADY_TOLERANCE)
        return false;
    const Block *whole = &hunt->model->whole;
    for (size_t row = 0; row < whole->pattern.size; row++) {
        double slopes = 0;
        for (int entry = whole->pattern.starts[row]; entry < whole->pattern.starts[row + 1]; entry++)
            slopes += fabs(tape_output(&hunt->point.run, whole->slopes[entry]));
        const double terms = hunt->point.run.sizes[hunt->model->tape.outputs[row]];
        if (slopes > 0 && residual_size(hunt, row) > 1e-3 * (terms + slopes))
            return false;
    }
    return true;
}

static Status hunt_down(Hunt *hunt) {
    TRY(solve_from_guess(hunt));
    if (hunt->solved || best_is_near_enough(hunt)) {
        hunt->solved = true;
        return STATUS_OK;
    }
    if (hunt->linear && isfinite(hunt->best_length))
        return STATUS_OK;
    TRY(solve_by_blocks(hunt, RESTARTS));
    for (size_t restart = 1; restart <= WHOLE_RESTARTS; restart++)
        TRY(solve_whole_from(hunt, restart));
    hunt->solved = hunt->solved || best_is_near_enough(hunt);
    hunt->restarted = hunt->solved;
    return STATUS_OK;
}

static bool may_be_singular(const Hunt *hunt, const Block *block, double *slopes) {
    Arena *arena = hunt->control->arena;
    block_slopes(&hunt->point, block, slopes);
    if (block->pattern.size == 1)
        return pattern_count(&block->pattern) == 0 || slopes[0] == 0;
    const ArenaMark mark = arena_mark(arena);
    const bool doubtful = sparse_lu_assess(sparse_lu_new(&block->pattern, arena), slopes) < 1e-9;
    arena_rewind(arena, mark);
    return doubtful;
}

static void find_free_variables(const Hunt *hunt, SteadyState *steady) {
    Arena *arena = hunt->control->arena;
    const Block *whole = &hunt->model->whole;
    double *slopes = ARENA_NEW(arena, double, pattern_count(&whole->pattern));
    bool doubtful = false;
    for (size_t b = 0; b < hunt->model->block_count && !doubtful; b++)
        doubtful = may_be_singular(hunt, &hunt->model->blocks[b], slopes);
    block_slopes(&hunt->point, whole, slopes);
    if (!doubtful || !isfinite(largest_size(slopes, pattern_count(&whole->pattern))))
        return;
    const NullSupport support = sparse_null_support(&whole->pattern, slopes, arena);
    const char **names = ARENA_NEW(arena, const char *, whole->pattern.size);
    for (size_t i = 0; i < whole->pattern.size && support.singular; i++)
        if (support.columns[i])
            names[steady->free_count++] = hunt->system->variable_names[i];
    steady->free_variables = names;
}

static void report(const Hunt *hunt, SteadyState *steady) {
    const StaticPoint *point = &hunt->point;
    system_fill_auxiliaries(hunt->system, point->run.parameters, point->run.shocks, point->variables,
                            hunt->control->arena);
    steady->variables = point->variables;
    steady->residual = largest_residual(hunt);
    steady->iterations = point->iterations;
    steady->guess_replaced = hunt->restarted;
}

/* The equations that are not finite, or else the worst; and the variables in them. */
static void diagnose(const Hunt *hunt, const char *reason, Diagnosis *diagnosis) {
    const Pattern *pattern = &hunt->model->whole.pattern;
    bool *listed = ARENA_NEW(hunt->control->arena, bool, pattern->size);
    const double largest = largest_residual(hunt);
    *diagnosis = (Diagnosis){.reason = reason};
    for (size_t rank = 0; rank < SUSPECT_LIMIT && rank < pattern->size; rank++) {
        size_t worst = SIZE_MAX;
        for (size_t i = 0; i < pattern->size; i++)
            if (!listed[i] && (worst == SIZE_MAX || residual_size(hunt, i) > residual_size(hunt, worst)))
                worst = i;
        const double size = residual_size(hunt, worst);
        if (rank > 0 && (size <= STEADY_TOLERANCE || isinf(size) != isinf(largest)))
            break;
        listed[worst] = true;
        suspect_equation(diagnosis, &hunt->system->static_labels[worst], tape_output(&hunt->point.run, worst));
        for (int entry = pattern->starts[worst + 1]; entry-- > pattern->starts[worst];)
            suspect_variable(diagnosis, hunt->system, (size_t)pattern->columns[entry]);
    }
}

static Status refuse_search(Hunt *hunt, SteadyState *steady) {
    go_to(hunt, hunt->start);
    const bool finite = isfinite(largest_residual(hunt));
    if (finite)
        go_to(hunt, hunt->best);
    report(hunt, steady);
    diagnose(hunt, finite ? "not_converged" : "not_finite", &steady->diagnosis);
    const SuspectEquation *worst = &steady->diagnosis.equations[0];
    const char *equation = describe_equation(hunt->control->arena, worst->label);
    if (!finite)
        return refuse(hunt->control, STATUS_NO_STEADY_STATE,
                      "No steady state was found: %s has no finite value at the starting values, and other starts did "
                      "not help. Look in it for a division by 0, or a logarithm or power of a number that is not above "
                      "0, and give its variables values in initval.",
                      equation);
    if (steady->residual <= STEADY_TOLERANCE)
        return refuse(hunt->control, STATUS_NO_STEADY_STATE,
                      "No steady state was found: the search ran off to where all the terms of %s vanish, without "
                      "its holding. Give closer values in initval.",
                      equation);
    return refuse(hunt->control, STATUS_NO_STEADY_STATE,
                  "No steady state was found: at the best point, %s is still off by %.3g. Check that it can hold with "
                  "every variable constant, which a trend or a drift prevents, or give closer values in initval.",
                  equation, worst->residual);
}

/* Among many steady states, the nearest to the start. From a rough guess at a nonlinear model that would mean little,
 * and the blocks' answer, which leaves a free variable as it was given, is the better one. */
static Status prefer_nearest(Hunt *hunt) {
    go_to(hunt, hunt->start);
    hunt->solved = false;
    if (hunt->linear || largest_residual(hunt) < CLOSE_GUESS)
        TRY(block_search(&hunt->point, &hunt->model->whole, SEARCH_NEAREST, hunt->control, &hunt->solved));
    if (!hunt->solved)
        go_to(hunt, hunt->best);
    return STATUS_OK;
}

Status steady_solve(const System *system, const Point *start, Control *control, SteadyState *steady) {
    Hunt hunt = hunt_new(system, start, control);
    *steady = (SteadyState){0};
    remember(&hunt);
    TRY(hunt_down(&hunt));
    if (!hunt.solved)
        return refuse_search(&hunt, steady);
    find_free_variables(&hunt, steady);
    if (steady->free_count && hunt.point.iterations)
        TRY(prefer_nearest(&hunt));
    report(&hunt, steady);
    return STATUS_OK;
}

Status steady_follow(const System *system, const Point *known, const Point *goal, Control *control,
                     SteadyState *steady) {
    Hunt hunt = hunt_new(system, known, control);
    TRY(hunt_down(&hunt));
    double *parameters = ARENA_NEW(control->arena, double, system->parameter_count);
    double *shocks = ARENA_NEW(control->arena, double, system->shock_count);
    double *reached = arena_copy(control->arena, hunt.point.variables, system->declared_count, sizeof(double));
    hunt.point.run.parameters = parameters;
    hunt.point.run.shocks = shocks;
    hunt.start = reached;
    double share = 0, stride = hunt.solved ? 1 : 0;
    for (int steps = 0; share < 1; steps++) {
        if (stride < 1.0 / 1024 || steps == 200)
            return STATUS_NO_STEADY_STATE;
        const double next = fmin(1, share + stride);
        blend(known->parameters, goal->parameters, system->parameter_count, next, parameters);
        blend(known->shocks, goal->shocks, system->shock_count, next, shocks);
        go_to(&hunt, reached);
        TRY(solve_from_guess(&hunt));
        stride = (next - share) * (hunt.solved ? 1.5 : 0.25);
        if (hunt.solved) {
            share = next;
            memcpy(reached, hunt.point.variables, value_bytes(&hunt));
        }
    }
    *steady = (SteadyState){0};
    find_free_variables(&hunt, steady);
    report(&hunt, steady);
    return STATUS_OK;
}

Status steady_accept(const System *system, const Point *point, bool unchecked, Control *control, SteadyState *steady) {
    const Hunt hunt = hunt_new(system, point, control);
    *steady = (SteadyState){0};
    report(&hunt, steady);
    const bool finite = isfinite(largest_size(steady->variables, system->declared_count));
    if (steady->residual <= STEADY_TOLERANCE || (unchecked && finite))
        return STATUS_OK;
    diagnose(&hunt, "wrong_steady_state_model", &steady->diagnosis);
    const SuspectEquation *worst = &steady->diagnosis.equations[0];
    const char *fault = isnan(worst->residual) ? "has no finite value"
                                               : arena_printf(control->arena, "is off by %.3g", worst->residual);
    for (size_t i = 0; i < system->declared_count; i++)
        if (!isfinite(steady->variables[i]))
            return refuse(control, STATUS_NO_STEADY_STATE,
                          "The steady_state_model gives %.80s no finite real value. Check its formula, and the "
                          "parameters in it.",
                          system->variable_names[i]);
    return refuse(control, STATUS_NO_STEADY_STATE,
                  "The steady_state_model does not solve the model: at its values, %s %s. Correct the formulas for "
                  "that equation's variables, or the equation.",
                  describe_equation(control->arena, worst->label), fault);
}
