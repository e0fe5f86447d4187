#include "handlers/dsge/rule_search.h"

#include "handlers/codec/pointer.h"
#include "handlers/dsge/analyses.h"

#include <math.h>

static double number_or(const json_t *object, const char *key, double fallback) {
    return field_present(object, key) ? field_number(object, key) : fallback;
}

static const char *parameter_pointer(const Call *call, const char *name) {
    return pointer_join(call->arena, "/rule_parameters", name);
}

Status dsge_optimal_rule_prepare(Call *call) {
    const json_t *parameters = json_object_get(call->scenario, "rule_parameters");
    const char **names = sorted_keys(call->arena, parameters);
    for (size_t i = 0; i < json_object_size(parameters); i++) {
        const json_t *range = json_object_get(parameters, names[i]);
        const double low = field_number(range, "min"), high = field_number(range, "max"),
                     start = field_number(range, "start");
        const char *pointer = parameter_pointer(call, names[i]);
        if (low > high)
            call_note_fault(call, pointer_join(call->arena, pointer, "max"),
                            "must be at least min, which is %g; got %g", low, high);
        else if (start < low || start > high)
            call_note_fault(call, pointer_join(call->arena, pointer, "start"), "must lie between min and max; got %g",
                            start);
    }
    return call_verdict(call);
}

/* Keeps the inputs rising, and each once. */
static void add_input(RuleSearch *search, size_t input) {
    for (size_t i = 0; i < search->count; i++)
        if (search->inputs[i] == input)
            return;
    size_t place = search->count++;
    for (; place > 0 && search->inputs[place - 1] > input; place--)
        search->inputs[place] = search->inputs[place - 1];
    search->inputs[place] = input;
}

static void choose_inputs(const Study *study, const json_t *asked, RuleSearch *search) {
    Call *call = study->call;
    const ModList listed = study->model->rule_parameters;
    const size_t count = asked ? json_object_size(asked) : listed.count;
    if (count == 0 || count > MINIMISE_LIMIT) {
        call_note_fault(call, "/rule_parameters",
                        "must be given, since the file's osr_params does not name from 1 to %d parameters",
                        MINIMISE_LIMIT);
        return;
    }
    const char **names = sorted_keys(call->arena, asked);
    for (size_t i = 0; i < count; i++) {
        const char *name = asked ? names[i] : study->model->parameters.items[listed.items[i]];
        const size_t input = study_find_input(study, name, parameter_pointer(call, name));
        if (input != NAME_ABSENT)
            add_input(search, input);
    }
}

static void read_weights(const Study *study, const json_t *asked, RuleSearch *search) {
    Call *call = study->call;
    const char **names = sorted_keys(call->arena, asked);
    ModWeight *weights = ARENA_NEW(call->arena, ModWeight, json_object_size(asked));
    for (size_t i = 0; i < json_object_size(asked); i++) {
        const char *pointer = pointer_join(call->arena, "/weights", names[i]);
        const size_t variable = study_find(study, &study->model->variables, "a variable", names[i], pointer);
        if (field_number(asked, names[i]) != 0)
            weights[search->weight_count++] = (ModWeight){variable, variable, field_number(asked, names[i])};
    }
    search->weights = weights;
    if (search->weight_count == 0)
        call_note_fault(call, "/weights", "must have a weight above 0");
}

static void take_file_weights(const Study *study, RuleSearch *search) {
    ModWeight *weights = ARENA_NEW(study->call->arena, ModWeight, study->state.weight_count);
    for (size_t i = 0; i < study->state.weight_count; i++)
        if (study->state.weights[i].weight != 0)
            weights[search->weight_count++] = study->state.weights[i];
    search->weights = weights;
    if (search->weight_count == 0)
        call_note_fault(study->call, "/weights", "must be given, since the file has no optim_weights");
}

/* A calibration outside the bounds starts at the nearer one. */
static void complete_ranges(const Study *study, bool from_file, RuleSearch *search) {
    const ModModel *model = study->model;
    for (size_t i = 0; i < search->count; i++) {
        const size_t input = search->inputs[i];
        for (size_t k = 0; k < model->rule_parameters.count && from_file; k++) {
            if (model->rule_parameters.items[k] == input) {
                search->low[i] = study->state.rule_minima[k];
                search->high[i] = study->state.rule_maxima[k];
            }
        }
        if (isnan(search->start[i]) && input < model->parameters.count)
            search->start[i] = study->state.point.parameters[input];
        const char *pointer = parameter_pointer(study->call, model->inputs.items[input]);
        if (!isfinite(search->start[i]))
            call_note_fault(study->call, pointer, "needs a start, since it is not a parameter with a value");
        else if (!(search->low[i] <= search->high[i]))
            call_note_fault(study->call, pointer, "must be given, since its osr_params_bounds leave no room");
        search->start[i] = fmin(fmax(search->start[i], search->low[i]), search->high[i]);
    }
}

ModChanges rule_search_changes(const Study *study, const RuleSearch *search, const double *point, Arena *arena) {
    ModChanges changes = study->changes;
    ModOverride *inputs = ARENA_NEW(arena, ModOverride, changes.input_count + search->count);
    for (size_t i = 0; i < changes.input_count; i++)
        inputs[i] = changes.inputs[i];
    for (size_t i = 0; i < search->count; i++)
        if (!isnan(point[i]))
            inputs[changes.input_count++] = (ModOverride){search->inputs[i], point[i]};
    changes.inputs = inputs;
    return changes;
}

Status rule_search_read(Study *study, RuleSearch *search) {
    Call *call = study->call;
    const json_t *asked = json_object_get(call->scenario, "rule_parameters");
    const json_t *weights = json_object_get(call->scenario, "weights");
    *search = (RuleSearch){.weights_given = weights != NULL};
    choose_inputs(study, asked, search);
    if (weights)
        read_weights(study, weights, search);
    for (size_t i = 0; i < search->count; i++) {
        const json_t *range = json_object_get(asked, study->model->inputs.items[search->inputs[i]]);
        search->start[i] = number_or(range, "start", NAN);
        search->low[i] = number_or(range, "min", -INFINITY);
        search->high[i] = number_or(range, "max", INFINITY);
    }
    TRY(call_verdict(call));
    study->changes = rule_search_changes(study, search, search->start, call->arena);
    study->changes.needs_weights = !weights;
    study->changes.needs_bounds = !asked;
    TRY(study_replay(study, MOD_GOAL_STEADY));
    study->changes.needs_weights = study->changes.needs_bounds = false;
    if (!weights)
        take_file_weights(study, search);
    complete_ranges(study, !asked, search);
    return call_verdict(call);
}
