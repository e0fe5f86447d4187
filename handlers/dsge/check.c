/* Whether a model has one stable solution; and if not, why, as an answer and not a refusal. */
#include "handlers/dsge/analyses.h"
#include "handlers/dsge/findings.h"
#include "handlers/dsge/linear.h"

#include <math.h>

static void put_sizes(Value *result, const ModModel *model) {
    Value *sizes = put_object(result, "sizes");
    put_count(sizes, "variables", model->variables.count);
    put_count(sizes, "shocks", model->shocks.count);
    put_count(sizes, "parameters", model->parameters.count);
    put_count(sizes, "max_lag", model->max_lag);
    put_count(sizes, "max_lead", model->max_lead);
}

static void put_roots(Value *result, const Eigenvalues *roots) {
    put_number(result, "excess_unstable_roots", roots->known ? (double)roots->excess : NAN);
    put_number(result, "unit_roots", roots->known ? (double)roots->unit_count : NAN);
    if (!roots->known) {
        put_null(result, "eigenvalues");
        return;
    }
    Value *table = put_object(result, "eigenvalues");
    PUT_COLUMN(table, "modulus", roots->items, roots->count, modulus);
    PUT_COLUMN(table, "real", roots->items, roots->count, real);
    PUT_COLUMN(table, "imaginary", roots->items, roots->count, imaginary);
}

Status dsge_check(Call *call) {
    Study study;
    FirstOrder solution = {0};
    TRY(study_open(call, false, &study));
    Status status = study_replay(&study, MOD_GOAL_STEADY);
    const bool at_rest = status == STATUS_OK;
    if (at_rest) {
        const FirstOrderSettings settings = {.qz_criterium = study.state.qz_criterium, .with_roots = true};
        TRY(control_progress(call->control, "counting the roots", 0));
        status = first_order_solve(study.model->system, &study.state.point, settings, call->control, &solution);
        warn_of_linearising(&study);
    }
    if (status != STATUS_OK && !is_diagnosed(status))
        return status;
    put_string(call->result, "verdict", status == STATUS_OK ? "unique" : status_code(status));
    put_string(call->result, "explanation",
               status == STATUS_OK ? "The model has one stable solution."
                                   : arena_printf(call->arena, "%s", call->control->message));
    put_diagnosis(call->result, at_rest ? &solution.diagnosis : &study.state.steady.diagnosis, call->arena);
    put_sizes(call->result, study.model);
    put_roots(call->result, &solution.roots);
    if (at_rest)
        study_put_values(&study, "steady_state", study.state.point.variables);
    else
        put_null(call->result, "steady_state");
    put_number(call->diagnostics, "residual", status == STATUS_OK ? solution.residual : NAN);
    study_put_residual(&study, "steady_state_residual");
    return STATUS_OK;
}
