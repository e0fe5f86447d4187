#include "handlers/codec/query.h"

#include "handlers/codec/json_parse.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "solvers/base/number_text.h"

#include <math.h>
#include <string.h>

enum { CONTAINER = SCHEMA_ARRAY | SCHEMA_OBJECT, MAX_STEPS = 16 };

/* Where a value goes. */
typedef struct {
    json_t *parent;
    const char *key, *pointer;
    const Schema *schema; /* NULL for a field that is not known */
} Slot;

static bool read_whole_number(Arena *arena, const char *text, double *number) {
    /* In a query the plus of `1e+5` arrives as a space. */
    char *digits = arena_text(arena, text, strlen(text));
    for (char *space = strchr(digits, ' '); space; space = strchr(space, ' '))
        *space = '+';
    digits += digits[0] == '+' && digits[1] != '-';
    return digits[0] && number_read(digits, strlen(digits), number) == strlen(digits) && isfinite(*number);
}

static json_t *new_scalar(Call *call, const Schema *schema, const char *text) {
    const unsigned types = schema ? schema->types : 0;
    double number = 0;
    if ((types & SCHEMA_NULL) && strcmp(text, "null") == 0)
        return json_null();
    if ((types & SCHEMA_BOOLEAN) && (strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0))
        return json_boolean(strcasecmp(text, "true") == 0);
    if ((types & (SCHEMA_NUMBER | SCHEMA_INTEGER)) && read_whole_number(call->arena, text, &number))
        return json_real(number);
    return json_string_nocheck(text);
}

static json_t *slot_get(Slot slot) {
    size_t index = 0;
    if (json_is_array(slot.parent) && pointer_step_index((PointerStep){slot.key, strlen(slot.key)}, &index))
        return json_array_get(slot.parent, index);
    return json_object_get(slot.parent, slot.key);
}

static json_t *slot_set(Call *call, Slot slot, json_t *value) {
    return json_is_array(slot.parent) ? array_add(call, slot.parent, value)
                                      : field_set(call, slot.parent, slot.key, value);
}

static Status set_leaf(Call *call, Slot slot, const char *text) {
    const unsigned types = slot.schema ? slot.schema->types : 0;
    const bool is_json = (types & CONTAINER) && (text[0] == '[' || text[0] == '{');
    const bool is_list = (types & SCHEMA_ARRAY) && !is_json && !((types & SCHEMA_NULL) && strcmp(text, "null") == 0);
    json_t *value = slot_get(slot);
    if (value && !(is_list && json_is_array(value))) {
        call_note_fault(call, slot.pointer, "is given twice");
    } else if (is_json) {
        JsonFault fault;
        value = json_parse(call->arena, (Text){text, strlen(text)}, &fault);
        if (!value)
            return call_fault(call, slot.pointer, "cannot be read as JSON at character %zu: %s",
                              utf8_length(text, fault.offset) + 1, fault.reason);
        slot_set(call, slot, json_incref(value));
    } else if (is_list) {
        value = value ? value : slot_set(call, slot, json_array());
        char *rest = text[0] ? arena_text(call->arena, text, strlen(text)) : NULL;
        while (rest)
            array_add(call, value, new_scalar(call, schema_child(slot.schema, "0"), strsep(&rest, ",")));
    } else {
        slot_set(call, slot, new_scalar(call, slot.schema, text));
    }
    return STATUS_OK;
}

/* A dot ends a step, but for the dots in a name that the client chose, as in `files.common.mod`. */
static size_t step_length(const Schema *schema, const char *path) {
    const Schema *object = schema_as(schema, SCHEMA_OBJECT);
    if (!object || !object->others || object->others->types == SCHEMA_ANY)
        return strcspn(path, ".");
    const char *last_dot = strrchr(path, '.');
    return last_dot && (object->others->types & CONTAINER) ? (size_t)(last_dot - path) : strlen(path);
}

static Status set_path(Call *call, const Schema *schema, const char *path, const char *text) {
    Slot slot = {.parent = call->scenario, .pointer = "", .schema = schema};
    for (int steps = 0; steps < MAX_STEPS; steps++) {
        const size_t length = step_length(slot.schema, path);
        size_t index = 0;
        const bool is_index = pointer_step_index((PointerStep){path, length}, &index);
        slot.key = arena_text(call->arena, path, length);
        slot.pointer = pointer_join(call->arena, slot.pointer, slot.key);
        slot.schema = schema_child(slot.schema, slot.key);
        if (json_is_array(slot.parent) && (!is_index || index > json_array_size(slot.parent))) {
            call_note_fault(call, slot.pointer, "must be an index, and the elements must come in order from 0");
            return STATUS_OK;
        }
        if (!path[length] || (!slot.schema && !slot_get(slot)))
            return set_leaf(call, slot, text);
        if (!slot.schema)
            return STATUS_OK;
        json_t *child = slot_get(slot);
        if (!child)
            child = slot_set(call, slot, slot.schema->types & SCHEMA_OBJECT ? json_object() : json_array());
        if (!(slot.schema->types & CONTAINER) || (!json_is_object(child) && !json_is_array(child)))
            break;
        slot.parent = child;
        path += length + 1;
    }
    call_note_fault(call, slot.pointer, "is a single value, and has no part \"%s\"", path);
    return STATUS_OK;
}

bool query_meets_list(Arena *arena, json_t *scenario, QueryField field) {
    char *path = arena_text(arena, field.key.bytes, field.key.size);
    while (path && scenario)
        scenario = slot_get((Slot){.parent = scenario, .key = strsep(&path, ".")});
    return json_is_array(scenario);
}

Status query_set(Call *call, const Schema *schema, QueryField field) {
    const Text key = text_decode(call->arena, field.key, "WINDOWS-1252");
    const Text value = text_decode(call->arena, field.value, "WINDOWS-1252");
    if (memchr(key.bytes, '\0', key.size) || memchr(value.bytes, '\0', value.size)) {
        call_note_fault(call, pointer_join(call->arena, "", key.bytes), "holds a zero byte");
        return STATUS_OK;
    }
    return set_path(call, schema, key.bytes, value.bytes);
}
