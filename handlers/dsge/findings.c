#include "handlers/dsge/findings.h"

#include <string.h>

/* A refusal may outlive the compiled model that its names point into. */
static void put_copy(Value *parent, const char *key, const char *text, Arena *arena) {
    put_string(parent, key, text ? arena_text(arena, text, strlen(text)) : NULL);
}

Status explain_fault(Call *call, Status status, const ModFault *fault) {
    if (status != STATUS_MODEL_SYNTAX && status != STATUS_UNSUPPORTED_FEATURE)
        return status;
    put_string(call->problem, "reason", fault->reason);
    put_count(call->problem, "line", fault->place.line);
    put_count(call->problem, "column", fault->place.column);
    if (fault->place.file)
        put_copy(call->problem, "file", fault->place.file, call->arena);
    if (fault->symbol)
        put_copy(call->problem, "symbol", fault->symbol, call->arena);
    if (strcmp(fault->reason, "equation_count") == 0) {
        put_count(call->problem, "equations", fault->equations);
        put_count(call->problem, "variables", fault->variables);
    }
    return status;
}

bool is_diagnosed(Status status) {
    return status == STATUS_NO_STEADY_STATE || status == STATUS_INDETERMINATE || status == STATUS_NO_STABLE_SOLUTION;
}

Status explain_diagnosis(Call *call, Status status, const Diagnosis *diagnosis) {
    if (is_diagnosed(status))
        put_diagnosis(call->problem, diagnosis, call->arena);
    return status;
}

void put_diagnosis(Value *parent, const Diagnosis *diagnosis, Arena *arena) {
    put_string(parent, "reason", diagnosis->reason);
    Value *suspects = put_object(parent, "suspects");
    Value *equations = put_array(suspects, "equations"), *variables = put_array(suspects, "variables");
    for (size_t i = 0; i < diagnosis->equation_count; i++) {
        const SuspectEquation *suspect = &diagnosis->equations[i];
        Value *equation = put_object(equations, NULL);
        put_count(equation, "number", suspect->label->number);
        put_count(equation, "line", suspect->label->line);
        put_copy(equation, "name", suspect->label->name, arena);
        put_number(equation, "residual", suspect->residual);
    }
    for (size_t i = 0; i < diagnosis->variable_count; i++)
        put_copy(variables, NULL, diagnosis->variables[i], arena);
}

void warn_of_text(Call *call, const ModModel *model, ModWarningScope scope) {
    for (size_t i = 0; i < model->warning_count; i++)
        if (model->warnings[i].scope == scope)
            call_warn(call, model->warnings[i].code, "%s", model->warnings[i].message);
}

void warn_of_steady_state(Call *call, const SteadyState *steady, bool unchecked) {
    if (steady->guess_replaced)
        call_warn(
            call, "guess_replaced",
            "The steady state was found only from other starting values than the file's. If the model has several, "
            "check that this is the one you mean, and give its values in initval.");
    if (steady->free_count)
        call_warn(call, "steady_state_not_unique",
                  "The model has many steady states, as one with a unit root does. Their starting values decided these "
                  "variables: %s.",
                  describe_names(call->arena, steady->free_variables, steady->free_count));
    if (unchecked)
        call_warn(call, "steady_state_unchecked",
                  "The steady state was taken unchecked, as nocheck asks. Its largest residual is %.3g.",
                  steady->residual);
}

void mention(Mentions *mentions, const char *name) {
    if (mentions->count < SUSPECT_LIMIT)
        mentions->names[mentions->count] = name;
    mentions->count++;
}

void warn_of_names(Call *call, const char *code, const Mentions *mentions, const char *words) {
    if (mentions->count)
        call_warn(call, code, "%s: %s.", words, describe_names(call->arena, mentions->names, mentions->count));
}
