#include "handlers/dsge/study.h"

#include "handlers/codec/pointer.h"
#include "handlers/dsge/findings.h"
#include "solvers/dsge/language/cache.h"

#include <math.h>

enum { RESULT_LIMIT = 5000000 };

static ModCache cache = MOD_CACHE_EMPTY;

static ModDefine read_define(const char *name, const json_t *value) {
    if (json_is_string(value))
        return (ModDefine){name, MOD_DEFINE_STRING, 0, json_string_value(value)};
    if (json_is_boolean(value))
        return (ModDefine){name, MOD_DEFINE_BOOLEAN, json_is_true(value), NULL};
    return (ModDefine){name, MOD_DEFINE_NUMBER, json_number_value(value), NULL};
}

static ModInput read_input(const Call *call) {
    const json_t *text = json_object_get(call->scenario, "model");
    const json_t *files = json_object_get(call->scenario, "files"),
                 *defines = json_object_get(call->scenario, "defines");
    const size_t file_count = json_object_size(files), define_count = json_object_size(defines);
    const char **file_names = sorted_keys(call->arena, files), **define_names = sorted_keys(call->arena, defines);
    ModAttachment *attachments = ARENA_NEW(call->arena, ModAttachment, file_count);
    ModDefine *pinned = ARENA_NEW(call->arena, ModDefine, define_count);
    for (size_t i = 0; i < file_count; i++) {
        const json_t *file = json_object_get(files, file_names[i]);
        attachments[i] = (ModAttachment){file_names[i], json_string_value(file), json_string_length(file)};
    }
    for (size_t i = 0; i < define_count; i++)
        pinned[i] = read_define(define_names[i], json_object_get(defines, define_names[i]));
    return (ModInput){json_string_value(text), json_string_length(text), attachments, file_count, pinned, define_count};
}

size_t study_find(const Study *study, const ModNames *names, const char *kind, const char *name, const char *pointer) {
    enum { OFFER_LIMIT = 20 }; /* finding the nearest name reads them all */
    const size_t place = mod_find(names, name);
    if (place != NAME_ABSENT)
        return place;
    const char *nearest =
        study->call->fault_count < OFFER_LIMIT ? names_nearest(name, names->items, names->count) : NULL;
    if (nearest)
        call_note_fault(study->call, pointer, "is not %s of the model; did you mean %s?", kind, nearest);
    else
        call_note_fault(study->call, pointer, "is not %s of the model", kind);
    return NAME_ABSENT;
}

size_t study_find_input(const Study *study, const char *name, const char *pointer) {
    const size_t place = study_find(study, &study->model->inputs, "a parameter", name, pointer);
    if (place == NAME_ABSENT || !study->model->fixed_by_steady[place])
        return place;
    call_note_fault(study->call, pointer,
                    "is set by steady_state_model, which would undo the change; change what it is derived from");
    return NAME_ABSENT;
}

static const ModOverride *read_overrides(const Study *study, const char *field, bool of_shocks, size_t *count) {
    Arena *arena = study->call->arena;
    const json_t *values = json_object_get(study->call->scenario, field);
    const char **names = sorted_keys(arena, values), *base = pointer_join(arena, "", field);
    *count = json_object_size(values);
    ModOverride *overrides = ARENA_NEW(arena, ModOverride, *count);
    for (size_t i = 0; i < *count; i++) {
        const char *pointer = pointer_join(arena, base, names[i]);
        overrides[i].index = of_shocks ? study_find(study, &study->model->shocks, "a shock", names[i], pointer)
                                       : study_find_input(study, names[i], pointer);
        overrides[i].value = field_number(values, names[i]);
    }
    return overrides;
}

ModList list_all(size_t count, Arena *arena) {
    size_t *items = ARENA_NEW(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        items[i] = i;
    return (ModList){items, count};
}

ModList study_choose(const Study *study, const char *field, const ModNames *names, const char *kind, ModList fallback) {
    Arena *arena = study->call->arena;
    const json_t *asked = json_object_get(study->call->scenario, field);
    size_t *places = ARENA_NEW(arena, size_t, names->count), count = 0;
    for (size_t i = 0; i < json_array_size(asked); i++) {
        const char *name = json_string_value(json_array_get(asked, i));
        const size_t place = study_find(study, names, kind, name, arena_printf(arena, "/%s/%zu", field, i));
        if (place != NAME_ABSENT)
            places[place] = 1;
    }
    for (size_t i = 0; i < fallback.count && !asked; i++)
        places[fallback.items[i]] = 1;
    for (size_t i = 0; i < names->count; i++)
        if (places[i])
            places[count++] = i;
    return (ModList){places, count};
}

Status study_open(Call *call, bool as_commanded, Study *study) {
    *study = (Study){.call = call};
    const ModInput input = read_input(call);
    TRY(control_progress(call->control, "reading the model", 0));
    TRY(explain_fault(call, mod_cache_compile(&cache, &input, call->control, &study->fault, &study->model),
                      &study->fault));
    const ModModel *model = study->model;
    study->changes.inputs = read_overrides(study, "parameters", false, &study->changes.input_count);
    study->changes.std_devs = read_overrides(study, "shock_std_dev", true, &study->changes.std_dev_count);
    const bool listed = as_commanded && model->command.variables.count;
    study->variables = study_choose(study, "variables", &model->variables, "a variable",
                                    listed ? model->command.variables : list_all(model->variables.count, call->arena));
    warn_of_text(call, model, MOD_WARN_ALWAYS);
    return STATUS_OK;
}

Status study_replay(Study *study, ModGoal goal) {
    Call *call = study->call;
    TRY(call_verdict(call));
    TRY(control_progress(call->control, "finding the steady state", 0));
    const Status status = mod_replay(study->model, &study->changes, goal, call->control, &study->fault, &study->state);
    TRY(explain_diagnosis(call, explain_fault(call, status, &study->fault), &study->state.steady.diagnosis));
    warn_of_steady_state(call, &study->state.steady, study->state.steady_unchecked);
    return STATUS_OK;
}

Status study_limit_result(const Study *study, double numbers, const char *advice) {
    if (numbers <= RESULT_LIMIT)
        return STATUS_OK;
    return refuse(study->call->control, STATUS_TOO_LARGE,
                  "The result would hold %.0f numbers, and the limit is %d. Ask for fewer %s.", numbers, RESULT_LIMIT,
                  advice);
}

void study_put_residual(const Study *study, const char *key) {
    const double residual = study->state.steady.residual;
    put_number(study->call->diagnostics, key, isfinite(residual) ? residual : NAN);
}

void study_put_values(const Study *study, const char *key, const double *values) {
    Value *object = put_object(study->call->result, key);
    for (size_t i = 0; i < study->variables.count; i++)
        put_number(object, study_variable_name(study, i), values[study->variables.items[i]] + 0.0);
}
