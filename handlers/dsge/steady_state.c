/* The steady state, and the parameters as they stand there. */
#include "handlers/dsge/analyses.h"
#include "handlers/dsge/findings.h"
#include "handlers/dsge/study.h"

#include <math.h>

Status dsge_steady_state(Call *call) {
    Study study;
    TRY(study_open(call, false, &study));
    TRY(study_replay(&study, MOD_GOAL_STEADY));
    study_put_values(&study, "steady_state", study.state.point.variables);
    Value *parameters = put_object(call->result, "parameters");
    Mentions unset = {0};
    for (size_t i = 0; i < study.model->parameters.count; i++) {
        const double value = study.state.point.parameters[i];
        put_number(parameters, study.model->parameters.items[i], isfinite(value) ? value : NAN);
        if (!isfinite(value))
            mention(&unset, study.model->parameters.items[i]);
    }
    warn_of_names(call, "parameter_without_value", &unset, "These parameters have no finite value, and so are null");
    study_put_residual(&study, "residual");
    put_count(call->diagnostics, "iterations", study.state.steady.iterations);
    return STATUS_OK;
}
