#include "handlers/study/subject.h"

#include "handlers/codec/buffer.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"

#include <string.h>

enum { CONTAINER = SCHEMA_ARRAY | SCHEMA_OBJECT };

static Status refuse_model(Call *study) {
    Buffer *names = buffer_new(study->arena);
    for (size_t i = 0; i < contract_model_count(); i++)
        buffer_printf(names, "%s\"%s\"", i ? ", " : "", contract_model_at(i)->name);
    return call_fault(study, "/model", "must be one of %s; got \"%s\"", buffer_text(names),
                      field_text(study->scenario, "model"));
}

Status subject_open(Call *study, Subject *subject) {
    const Model *model = contract_model(field_text(study->scenario, "model"));
    if (!model)
        return refuse_model(study);
    const char *analysis = field_text(study->scenario, "analysis");
    *subject = (Subject){.operation = contract_operation(model->name, analysis),
                         .scenario = json_object_get(study->scenario, "scenario")};
    if (subject->operation)
        return STATUS_OK;
    Buffer *names = buffer_new(study->arena);
    for (size_t i = 0; i < model->analysis_count; i++)
        buffer_printf(names, "%s\"%s\"", i ? ", " : "", model->analyses[i].name);
    return call_fault(study, "/analysis", "must be one of %s; got \"%s\"", buffer_text(names), analysis);
}

static bool is_within(const char *pointer, const char *ancestor) {
    const size_t length = strlen(ancestor);
    return strncmp(pointer, ancestor, length) == 0 && (pointer[length] == '\0' || pointer[length] == '/');
}

const Input *subject_input_over(const Subject *subject, const char *pointer) {
    for (size_t i = 0; i < subject->input_count; i++)
        if (is_within(pointer, subject->inputs[i].pointer))
            return &subject->inputs[i];
    return NULL;
}

static void note_unknown(Call *study, const Input *input, const char *key) {
    const char *nearest = schema_nearest(study->arena, input->schema, key);
    if (nearest)
        call_note_fault(study, input->origin,
                        "names nothing in the scenario: \"%s\" is not a known field; did you mean \"%s\"?", key,
                        nearest);
    else
        call_note_fault(study, input->origin,
                        "names nothing in the scenario: what stands before \"%s\" has no such part", key);
}

/* False, with a fault, if the schema has no such place. */
static bool follow(Call *study, Input *input) {
    input->steps = ARENA_NEW(study->arena, InputStep, strlen(input->pointer));
    const char *rest = input->pointer, *rewritten = "";
    for (PointerStep step; pointer_next(&rest, &step);) {
        const char *key = pointer_step_key(study->arena, step);
        const Schema *child = schema_child(input->schema, key), *object = schema_as(input->schema, SCHEMA_OBJECT);
        if (!child) {
            note_unknown(study, input, key);
            return false;
        }
        input->is_named_by_client |= object && child == object->others;
        input->steps[input->depth++] = (InputStep){key, child};
        input->schema = child;
        rewritten = pointer_join(study->arena, rewritten, key);
    }
    if (input->depth > 0 && strcmp(rewritten, input->pointer) == 0)
        return true;
    call_note_fault(
        study, input->origin,
        "must be a JSON Pointer into the scenario, with a slash before each field, as in \"/parameters/phi\"");
    return false;
}

Status subject_add_input(Call *study, Subject *subject, const char *pointer, const char *origin) {
    if (subject->input_count == STUDY_MAX_INPUTS)
        return refuse(study->control, STATUS_TOO_LARGE, "A study may vary at most %d inputs.", STUDY_MAX_INPUTS);
    Input input = {.pointer = pointer, .origin = origin, .schema = subject->operation->schema};
    if (!follow(study, &input))
        return STATUS_OK;
    for (size_t i = 0; i < subject->input_count; i++)
        if (is_within(pointer, subject->inputs[i].pointer) || is_within(subject->inputs[i].pointer, pointer))
            call_note_fault(study, origin, "overlaps \"%s\"; vary the whole or its parts", subject->inputs[i].pointer);
    subject->inputs[subject->input_count++] = input;
    return STATUS_OK;
}

void input_require_number(Call *study, const Input *input) {
    if (!(input->schema->types & (SCHEMA_NUMBER | SCHEMA_INTEGER)))
        call_note_fault(study, input->origin, "must name a number to be varied over a range%s",
                        input->schema->types & CONTAINER ? "; name one of its parts" : "; sweep a list of its values");
}

bool input_is_whole(const Input *input) {
    return !(input->schema->types & SCHEMA_NUMBER);
}

static json_t *child_of(const json_t *parent, const char *key) {
    size_t index = 0;
    if (json_is_array(parent) && pointer_step_index((PointerStep){key, strlen(key)}, &index))
        return json_array_get(parent, index);
    return json_object_get(parent, key);
}

/* Takes over the value's reference. An array does not grow: NULL if it lacks the element. */
static json_t *set_child(Call *call, json_t *parent, const char *key, json_t *value) {
    if (json_is_object(parent))
        return field_set(call, parent, key, value);
    size_t index = 0;
    if (!pointer_step_index((PointerStep){key, strlen(key)}, &index) || index >= json_array_size(parent)) {
        json_decref(value);
        return NULL;
    }
    if (json_array_set_new(parent, index, value) != 0)
        arena_fail(call->arena);
    return value;
}

/* An object starts empty, as if the client had written only the input. An array, or an object with required members,
 * cannot be written so, and starts as its default. */
static json_t *new_container(const Schema *schema, const json_t *fallback) {
    const Schema *object = schema_as(schema, SCHEMA_OBJECT);
    bool needs_default = !object || json_is_array(fallback);
    for (size_t i = 0; object && i < object->property_count; i++)
        needs_default |= object->properties[i].required;
    if (needs_default && (json_is_array(fallback) || json_is_object(fallback)))
        return json_deep_copy(fallback);
    return object ? json_object() : json_array();
}

/* What holds the input, made if need be; NULL if the way is barred. */
static json_t *reach(Call *point, const Input *input) {
    json_t *parent = point->scenario;
    const json_t *fallback = NULL;
    for (const InputStep *step = input->steps; parent && step + 1 < input->steps + input->depth; step++) {
        fallback = step->schema->fallback ? step->schema->fallback : child_of(fallback, step->key);
        json_t *child = child_of(parent, step->key);
        parent = child && !json_is_null(child)
                     ? child
                     : set_child(point, parent, step->key, new_container(step->schema, fallback));
    }
    return parent;
}

static bool set_input(Call *point, const Input *input, json_t *value) {
    json_owned(point->arena, value);
    json_t *parent = reach(point, input);
    return set_child(point, parent, input->steps[input->depth - 1].key, json_incref(value)) != NULL;
}

static void forward_fault(Call *study, const Subject *subject, const Value *fault, bool with_inputs) {
    const char *pointer = value_at(fault, 0).string, *message = value_at(fault, 1).string;
    const Input *input = subject_input_over(subject, pointer);
    if (!input)
        call_note_fault(study, arena_printf(study->arena, "/scenario%s", pointer), "%s", message);
    else if (with_inputs)
        call_note_fault(study, input->origin, "%s", message);
}

void subject_forward_faults(Call *study, const Subject *subject, const Call *point) {
    for (size_t i = 0; i < point->faults->count; i++)
        forward_fault(study, subject, point->faults->members[i].value, true);
}

static bool is_fixed(const Subject *subject, const char *field) {
    for (size_t i = 0; i < subject->input_count; i++)
        if (strcmp(subject->inputs[i].steps[0].key, field) == 0)
            return false;
    return json_object_get(subject->scenario, field) != NULL;
}

static void keep_fixed(Call *study, Subject *subject, const json_t *checked) {
    Schema *root = arena_copy(study->arena, schema_as(subject->operation->schema, SCHEMA_OBJECT), 1, sizeof *root);
    const Schema *anything = schema_child(&(Schema){.types = SCHEMA_OBJECT}, "");
    root->properties = arena_copy(study->arena, root->properties, root->property_count, sizeof *root->properties);
    subject->schema = root;
    subject->fixed = json_owned(study->arena, json_object());
    for (SchemaProperty *field = root->properties; field < root->properties + root->property_count; field++) {
        if (is_fixed(subject, field->name)) {
            field_set(study, subject->fixed, field->name, json_incref(json_object_get(checked, field->name)));
            field->schema = (Schema *)anything;
        }
    }
}

/* A trial with null for every input. What is wrong with it elsewhere is wrong at every point. */
Status subject_close(Call *study, Subject *subject) {
    Call *trial = call_new(study->control, json_owned(study->arena, json_deep_copy(subject->scenario)));
    for (size_t i = 0; i < subject->input_count; i++)
        if (!set_input(trial, &subject->inputs[i], json_null()))
            call_note_fault(study, subject->inputs[i].origin,
                            "names an element that the scenario lacks; give the array in `scenario`, and count from 0");
    TRY(call_verdict(study));
    const Status status = schema_check(subject->operation->schema, trial);
    if (status != STATUS_OK && status != STATUS_INVALID_SCENARIO)
        return status;
    for (size_t i = 0; i < trial->faults->count; i++)
        forward_fault(study, subject, trial->faults->members[i].value, false);
    TRY(call_verdict(study));
    keep_fixed(study, subject, trial->scenario);
    return STATUS_OK;
}

Bench bench_new(const Subject *subject, Control *control) {
    return (Bench){subject, control, json_owned(control->arena, json_object())};
}

/* An analysis's `prepare` may change any part of a scenario. Comparing the bench's copy with the original costs a
 * tenth of making and checking a new one. */
Call *bench_start(const Bench *bench) {
    Call *point = call_new(bench->control, json_owned(bench->control->arena, json_object()));
    const char *key = NULL;
    json_t *given = NULL;
    json_object_foreach((json_t *)bench->subject->scenario, key, given) {
        const json_t *original = json_object_get(bench->subject->fixed, key);
        json_t *copy = json_object_get(bench->fixed, key);
        if (original && !json_equal(copy, original))
            copy = field_set(point, bench->fixed, key, json_deep_copy(original));
        field_set(point, point->scenario, key, original ? json_incref(copy) : json_deep_copy(given));
    }
    return point;
}

void bench_set(const Bench *bench, Call *point, size_t input, json_t *value) {
    set_input(point, &bench->subject->inputs[input], value);
}

Status bench_solve(const Bench *bench, Call *point) {
    const Operation *operation = bench->subject->operation;
    TRY(schema_check(bench->subject->schema, point));
    point->operation = operation;
    const bool was_quiet = bench->control->quiet;
    bench->control->quiet = true;
    Status status = operation->analysis->prepare ? operation->analysis->prepare(point) : STATUS_OK;
    status = status == STATUS_OK ? call_verdict(point) : status;
    status = status == STATUS_OK ? operation_solve(operation, point) : status;
    bench->control->quiet = was_quiet;
    return status;
}
