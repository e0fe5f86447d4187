/* The nonlinear path under perfect foresight. */
#include "handlers/dsge/analyses.h"
#include "handlers/dsge/findings.h"
#include "handlers/dsge/outlooks.h"

#include <math.h>
#include <string.h>

enum { DEFAULT_PERIODS = 200, UNKNOWN_LIMIT = 5000000 };

#define TERMINAL_TOLERANCE 1e-5

static size_t choose_periods(const Study *study) {
    const size_t commanded = study->model->command.periods;
    if (field_present(study->call->scenario, "periods"))
        return field_count(study->call->scenario, "periods");
    if (commanded > MOD_MAX_PERIODS)
        call_note_fault(study->call, "/periods", "must be given, since the file's %zu are past the limit of %d",
                        commanded, MOD_MAX_PERIODS);
    return commanded ? commanded : DEFAULT_PERIODS;
}

static Status check_size(const Study *study, size_t periods) {
    const size_t size = study->model->system->variable_count;
    if (size * periods > UNKNOWN_LIMIT)
        return refuse(
            study->call->control, STATUS_TOO_LARGE,
            "Variables times periods is limited to %d, and the model has %zu variables with the auxiliary ones. "
            "Ask for at most %zu periods.",
            UNKNOWN_LIMIT, size, UNKNOWN_LIMIT / size);
    return study_limit_result(study, (double)((study->variables.count + study->model->shocks.count) * periods),
                              "variables or periods");
}

static Status check_terminal(const Study *study, const Outlook *last) {
    Call *call = study->call;
    const Point point = {study->state.point.parameters, last->terminal_shocks, last->terminal};
    SteadyState steady;
    TRY(explain_diagnosis(call, steady_accept(study->model->system, &point, true, call->control, &steady),
                          &steady.diagnosis));
    if (steady.residual > TERMINAL_TOLERANCE)
        call_warn(call, "terminal_not_steady",
                  "The path ends at values that are not a steady state: their largest residual is %.3g. If they should "
                  "be, add steady; after the block that gives them.",
                  steady.residual);
    return STATUS_OK;
}

static void warn_of_horizon(const Study *study, const double *variables, size_t periods) {
    const size_t size = study->model->system->variable_count;
    const double *terminal = variables + (periods + 1) * size;
    Mentions unsettled = {0};
    for (size_t i = 0; i < study->model->variables.count; i++) {
        const double last = fabs(variables[periods * size + i] - terminal[i]);
        double largest = 0;
        for (size_t t = 0; t <= periods && last > 1e-8; t++)
            largest = fmax(largest, fabs(variables[t * size + i] - terminal[i]));
        if (last > 1e-8 && last > largest / 100)
            mention(&unsettled, study->model->variables.items[i]);
    }
    warn_of_names(study->call, "horizon_short", &unsettled,
                  "More periods may change the path, since these variables have not settled by the last");
}

static void put_path(const Study *study, const Path *path, size_t periods) {
    Call *call = study->call;
    const size_t size = study->model->system->variable_count, shocks = study->model->shocks.count;
    put_sequence(call->result, "period", 0, periods + 1);
    Value *paths = put_object(call->result, "paths"), *exogenous = put_object(call->result, "exogenous");
    for (size_t i = 0; i < study->variables.count; i++)
        put_strided(paths, study_variable_name(study, i), path->variables + study->variables.items[i], periods + 1,
                    size);
    double *levels = matrix_new(shocks, periods + 1, call->arena).values;
    memcpy(levels + shocks, path->shocks, shocks * periods * sizeof *levels);
    for (size_t j = 0; j < shocks; j++) {
        levels[j] = study->state.initial_shocks[j];
        put_strided(exogenous, study->model->shocks.items[j], levels + j, periods + 1, shocks);
    }
    study_put_values(study, "terminal", path->variables + (periods + 1) * size);
    put_number(call->diagnostics, "residual", path->residual);
    put_count(call->diagnostics, "iterations", path->iterations);
    put_count(call->diagnostics, "homotopy_steps", path->homotopy_steps);
}

static Status solve_path(Call *call, const PathProblem *problem, Path *path) {
    const Status status = path_solve(problem, call->control, path);
    if (status == STATUS_NOT_CONVERGED) {
        Diagnosis diagnosis = {.reason = "not_converged"};
        suspect_equation(&diagnosis, path->worst_equation, NAN);
        put_diagnosis(call->problem, &diagnosis, call->arena);
        put_count(call->problem, "period", path->worst_period);
        put_number(call->problem, "share_solved", path->share_solved);
    }
    return status;
}

Status dsge_simulate(Call *call) {
    Study study;
    TRY(study_open(call, true, &study));
    const ModModel *model = study.model;
    const size_t periods = choose_periods(&study);
    outlooks_check(&study, periods);
    TRY(call_verdict(call));
    TRY(check_size(&study, periods));
    TRY(study_replay(&study, MOD_GOAL_PATH));
    PathProblem problem = {.system = model->system,
                           .parameters = study.state.point.parameters,
                           .periods = periods,
                           .initial = study.state.initial,
                           .with_bounds = model->command.lmmcp};
    if (model->system->has_bounds && !problem.with_bounds)
        call_warn(call, "constraint_ignored",
                  "The mcp tags are ignored. To honour them, end the file with perfect_foresight_solver(lmmcp).");
    TRY(outlooks_build(&study, &problem));
    TRY(check_terminal(&study, &problem.outlooks[problem.outlook_count - 1]));
    Path path;
    TRY(solve_path(call, &problem, &path));
    warn_of_horizon(&study, path.variables, periods);
    put_path(&study, &path, periods);
    return STATUS_OK;
}
