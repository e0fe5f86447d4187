/* Each outlook is a stage, solved from the period in which it becomes known. Its news is the gap between two settings
 * of the problem: one that the path in hand solves (for the first outlook, rest at its terminal values), and its own.
 */
#include "solvers/dsge/numerics/path.h"

#include "solvers/dsge/numerics/dense.h"
#include "solvers/dsge/numerics/diagnosis.h"
#include "solvers/dsge/numerics/path_newton.h"

#include <math.h>
#include <string.h>

#define LEAST_STRIDE (1.0 / 512)
enum { HOMOTOPY_LIMIT = 200 };

typedef struct {
    const double *initial; /* the period before the first that is solved */
    const double *shocks;  /* from that first period */
    const double *terminal, *terminal_shocks;
} Setting;

typedef struct {
    const PathProblem *problem;
    Control *control;
    Path *path;
    size_t outlook;
    double progress; /* the most that has been reported of this stage */
    Setting from, to;
    double *shocks, *constants; /* of the setting in force; see `dynamic_parameters` */
    double *reached, *earlier;  /* the last two solutions on the way */
    PathNewton newton;
} Stage;

static size_t unknowns(const Stage *stage) {
    return stage->newton.periods * stage->newton.size;
}

static void set_share(Stage *stage, double share) {
    const System *system = stage->problem->system;
    const size_t size = system->variable_count, shocks = system->shock_count;
    double *variables = stage->newton.variables, *steady = stage->constants + system->parameter_count;
    blend(stage->from.initial, stage->to.initial, size, share, variables - size);
    blend(stage->from.terminal, stage->to.terminal, size, share, variables + unknowns(stage));
    blend(stage->from.shocks, stage->to.shocks, stage->newton.periods * shocks, share, stage->shocks);
    blend(stage->from.terminal_shocks, stage->to.terminal_shocks, shocks, share, steady);
    blend(stage->from.terminal, stage->to.terminal, size, share, steady + shocks);
    tape_batch_prepare(&stage->newton.batch, stage->constants);
}

static void go_back(Stage *stage) {
    memcpy(stage->newton.variables, stage->reached, unknowns(stage) * sizeof(double));
}

/* Rounds the kinks off, then sharpens them by stages: for when a guess of the active branches is singular or cycles. */
static Status solve_smoothed(Stage *stage, NewtonSettings settings, bool *solved) {
    PathNewton *newton = &stage->newton;
    NewtonSettings smooth = {.rough = true, .least_share = settings.least_share, .factor_limit = settings.factor_limit};
    bool any = false;
    for (int digits = 1; digits <= 9; digits++) {
        if (!any)
            go_back(stage);
        newton->batch.run.smoothing = pow(10, -digits);
        smooth.rough = digits < 3;
        TRY(path_newton_solve(newton, smooth, solved));
        if (any ? !*solved : !*solved && digits == 4)
            break;
        any |= *solved;
    }
    newton->batch.run.smoothing = 0;
    return any ? path_newton_solve(newton, settings, solved) : STATUS_OK;
}

static Status solve_setting(Stage *stage, NewtonSettings settings, bool *solved) {
    const PathProblem *problem = stage->problem;
    settings.bold = stage->newton.model->has_kinks;
    TRY(path_newton_solve(&stage->newton, settings, solved));
    if (!*solved && settings.bold)
        TRY(solve_smoothed(stage, settings, solved));
    if (!*solved && !settings.bold && stage->newton.model->has_jumps) {
        /* No share of a step across a jump looks like an improvement. */
        go_back(stage);
        settings.bold = true;
        TRY(path_newton_solve(&stage->newton, settings, solved));
    }
    stage->path->inadmissible = *solved && problem->admissible &&
                                !problem->admissible(problem->context, stage->newton.variables, stage->newton.periods);
    *solved = *solved && !stage->path->inadmissible;
    return STATUS_OK;
}

static Status report_progress(Stage *stage, double share) {
    stage->progress = fmax(stage->progress, share);
    return control_progress(stage->control, "solving the path",
                            ((double)stage->outlook + stage->progress) / (double)stage->problem->outlook_count);
}

/* A direct search has come as far as its residual has digits. The search itself notices an interruption. */
static void report_digits(void *stage, double residual) {
    report_progress(stage, fmin(-log10(residual) / 16, 0.95));
}

static Status refuse_stage(Stage *stage, double share) {
    Path *path = stage->path;
    size_t equation = 0;
    path_newton_worst(&stage->newton, &path->worst_period, &equation);
    const size_t known_from = stage->problem->outlooks[stage->outlook].known_from;
    path->failed_outlook = stage->outlook;
    path->share_solved = share;
    path->worst_period += known_from;
    path->worst_equation = &stage->problem->system->labels[equation];
    TRY(control_check(stage->control));
    Arena *arena = stage->control->arena;
    const char *advice =
        share > 0
            ? "The model may have no path for a shock so large: make it smaller, or spread it over more periods."
            : "Check that the model has one stable solution, that its first and last values are sound, and that fixing "
              "the variables after the last period leaves those in it determined: an equation may need to be dated "
              "earlier.";
    return refuse(stage->control, STATUS_NOT_CONVERGED,
                  "No path was found: only %.1f%% of the shock%s could be solved. Past that, %s is the furthest from "
                  "holding, in period %zu. %s",
                  floor(1000 * share) / 10,
                  known_from > 1 ? arena_printf(arena, " learnt of in period %zu", known_from) : "",
                  describe_equation(arena, path->worst_equation), path->worst_period, advice);
}

/* The two solutions that meet at a fold have determinants of opposite signs, which tells the right one. */
static Status follow_news(Stage *stage) {
    PathNewton *newton = &stage->newton;
    const bool careful = stage->problem->stay_on_branch;
    go_back(stage);
    set_share(stage, 0);
    const int orientation = careful ? path_newton_orient(newton) : 0;
    double share = 0, last_stride = 0, stride = 0.5;
    for (int steps = 0; share < 1; steps++) {
        if (stride < LEAST_STRIDE || steps == HOMOTOPY_LIMIT)
            return refuse_stage(stage, share);
        TRY(report_progress(stage, share));
        const double next = fmin(1, share + stride);
        set_share(stage, next);
        go_back(stage);
        if (share > 0)
            blend(stage->reached, stage->earlier, unknowns(stage), (share - next) / last_stride, newton->variables);
        bool solved = false;
        TRY(solve_setting(stage, (NewtonSettings){.rough = next < 1, .least_share = 1.0 / 16, .factor_limit = 20},
                          &solved));
        if (!solved || (newton->factored && orientation * stacked_sign(newton->stacked) < 0)) {
            newton->factored = false;
            stride = (next - share) / 2;
            continue;
        }
        memcpy(stage->earlier, stage->reached, unknowns(stage) * sizeof(double));
        memcpy(stage->reached, newton->variables, unknowns(stage) * sizeof(double));
        stride = stride == last_stride ? fmin(0.5, 2 * stride) : stride;
        last_stride = next - share;
        share = next;
        stage->path->homotopy_steps++;
    }
    return STATUS_OK;
}

/* Newton's method judges a residual by the path's own size, which an explosion inflates. */
static bool is_accurate(const Stage *stage, double residual) {
    const size_t size = stage->newton.size;
    const double ends = fmax(largest_size(stage->to.initial, size), largest_size(stage->to.terminal, size));
    const double given =
        fmax(ends, largest_size(stage->shocks, stage->newton.periods * stage->problem->system->shock_count));
    return residual <= fmax(1e-5, 1e-8 * given);
}

static Status solve_stage(Stage *stage) {
    bool solved = false;
    TRY(report_progress(stage, 0));
    set_share(stage, 1);
    if (stage->problem->stay_on_branch) {
        size_t period = 0, equation = 0;
        solved = path_newton_worst(&stage->newton, &period, &equation) <= fmax(stage->path->residual, 1e-13);
    } else {
        const NewtonSettings direct = {
            .least_share = 1.0 / 1024, .factor_limit = 60, .on_step = report_digits, .context = stage};
        TRY(solve_setting(stage, direct, &solved));
    }
    if (!solved)
        TRY(follow_news(stage));
    size_t period = 0, equation = 0;
    const double residual = path_newton_worst(&stage->newton, &period, &equation);
    stage->path->residual = fmax(stage->path->residual, residual);
    stage->path->iterations += stage->newton.iterations;
    TRY(control_check(stage->control));
    return is_accurate(stage, residual) ? STATUS_OK : refuse_stage(stage, 0);
}

static Status solve_outlook(const PathProblem *problem, size_t index, Control *control, Path *path) {
    Arena *arena = control->arena;
    const System *system = problem->system;
    const Outlook *outlook = &problem->outlooks[index], *before = index ? outlook - 1 : outlook;
    const size_t size = system->variable_count, past = outlook->known_from - 1, periods = problem->periods - past;
    double *variables = path->variables + (past + 1) * size, *shocks = path->shocks + past * system->shock_count;
    const double *initial = arena_copy(arena, variables - size, size, sizeof(double));
    const Point steady = {problem->parameters, outlook->terminal_shocks, outlook->terminal};
    Stage stage = {
        .problem = problem,
        .control = control,
        .path = path,
        .outlook = index,
        .from = {index ? initial : outlook->terminal,
                 arena_copy(arena, shocks, periods * system->shock_count, sizeof(double)), before->terminal,
                 before->terminal_shocks},
        .to = {initial, outlook->shocks + past * system->shock_count, outlook->terminal, outlook->terminal_shocks},
        .shocks = shocks,
        .constants = dynamic_parameters(system, &steady, arena),
        .reached = arena_copy(arena, variables, periods * size, sizeof(double)),
        .earlier = matrix_new(size, periods, arena).values};
    if (index == 0 && problem->guess)
        memcpy(variables, problem->guess, periods * size * sizeof(double));
    stage.newton = path_newton_new(system, problem->with_bounds ? system->bounded_model : system->dynamic_model,
                                   periods, variables, shocks, control);
    return solve_stage(&stage);
}

Status path_solve(const PathProblem *problem, Control *control, Path *path) {
    Arena *arena = control->arena;
    const size_t size = problem->system->variable_count, shocks = problem->system->shock_count;
    *path = (Path){.variables = matrix_new(size, problem->periods + 2, arena).values,
                   .shocks = matrix_new(shocks, problem->periods, arena).values};
    memcpy(path->variables, problem->initial, size * sizeof(double));
    for (size_t t = 0; t < problem->periods; t++) {
        memcpy(path->variables + (t + 1) * size, problem->outlooks[0].terminal, size * sizeof(double));
        for (size_t i = 0; i < shocks; i++)
            path->shocks[t * shocks + i] = problem->outlooks[0].terminal_shocks[i];
    }
    for (size_t index = 0; index < problem->outlook_count; index++) {
        const ArenaMark mark = arena_mark(arena);
        TRY(solve_outlook(problem, index, control, path));
        arena_rewind(arena, mark);
    }
    return STATUS_OK;
}
