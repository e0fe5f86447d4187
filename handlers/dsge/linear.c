#include "handlers/dsge/linear.h"

#include "handlers/dsge/findings.h"

void warn_of_linearising(const Study *study) {
    const System *system = study->model->system;
    warn_of_text(study->call, study->model, MOD_WARN_FIRST_ORDER);
    if (system->has_bounds || system->has_kinks)
        call_warn(study->call, "constraint_ignored",
                  "At first order mcp tags are ignored, and max and min stay on the branch of the steady state. The "
                  "analysis simulate honours them.");
}

Status linear_check_logs(const Study *study) {
    const double *steady = study->state.point.variables;
    for (size_t i = 0; i < study->model->variables.count && study->model->command.loglinear; i++)
        if (!(steady[i] > 0))
            return call_fault(study->call, "/model",
                              "asks for loglinear, which needs every steady state to be above 0; that of %s is %.6g",
                              study->model->variables.items[i], steady[i] + 0.0);
    return STATUS_OK;
}

Status linear_solve(const Study *study, FirstOrder *solution) {
    Call *call = study->call;
    const FirstOrderSettings settings = {.qz_criterium = study->state.qz_criterium, .with_persistence = true};
    TRY(linear_check_logs(study));
    TRY(control_progress(call->control, "solving at first order", 0));
    const Status status =
        first_order_solve(study->model->system, &study->state.point, settings, call->control, solution);
    TRY(explain_diagnosis(call, status, &solution->diagnosis));
    warn_of_linearising(study);
    put_number(call->diagnostics, "residual", solution->residual);
    study_put_residual(study, "steady_state_residual");
    put_string(call->diagnostics, "method", solution->method);
    put_count(call->diagnostics, "iterations", solution->iterations);
    put_number(call->diagnostics, "largest_stable_root", solution->largest_stable_root);
    return STATUS_OK;
}

Series *linear_series(const ModModel *model, const ModState *state, ModList variables, Arena *arena) {
    Series *series = ARENA_NEW(arena, Series, variables.count);
    for (size_t i = 0; i < variables.count; i++) {
        const size_t variable = variables.items[i];
        series[i] = (Series){{variable}, {model->command.loglinear ? 1 / state->point.variables[variable] : 1}};
    }
    return series;
}
