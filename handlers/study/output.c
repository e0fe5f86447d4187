#include "handlers/study/output.h"

#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "solvers/base/names.h"

#include <string.h>

/* The schemas of the contract that may describe one place, with their references and branches opened. */
typedef struct {
    const json_t **at;
    size_t count, capacity;
} Schemas;

static const json_t *contract_at(const json_t *node, const char *path) {
    for (PointerStep step; pointer_next(&path, &step);)
        node = json_object_getn(node, step.text, step.length);
    return node;
}

static void gather(Arena *arena, Schemas *schemas, const json_t *node) {
    static const char *const lists[] = {"allOf", "oneOf", "anyOf"};
    if (!json_is_object(node))
        return;
    schemas->at = arena_grow(arena, schemas->at, schemas->count, &schemas->capacity, sizeof(json_t *));
    schemas->at[schemas->count++] = node;
    if (field_text(node, "$ref"))
        gather(arena, schemas, contract_at(contract_document(), field_text(node, "$ref") + 1));
    for (size_t list = 0; list < COUNT_OF(lists); list++)
        for (size_t i = 0; i < field_length(node, lists[list]); i++)
            gather(arena, schemas, json_array_get(json_object_get(node, lists[list]), i));
}

static bool any_has(Schemas schemas, const char *keyword) {
    for (size_t i = 0; i < schemas.count; i++)
        if (json_object_get(schemas.at[i], keyword))
            return true;
    return false;
}

static bool allows(Schemas schemas, const char *type) {
    for (size_t i = 0; i < schemas.count; i++) {
        if (field_is(schemas.at[i], "type", type))
            return true;
        for (size_t t = 0; t < field_length(schemas.at[i], "type"); t++)
            if (strcmp(json_string_value(json_array_get(json_object_get(schemas.at[i], "type"), t)), type) == 0)
                return true;
    }
    return false;
}

/* Whether the contract leaves open what is inside. */
static bool is_open(Schemas schemas) {
    if (any_has(schemas, "patternProperties") || any_has(schemas, "prefixItems"))
        return true;
    return !any_has(schemas, "properties") && !any_has(schemas, "items") &&
           (!any_has(schemas, "type") || allows(schemas, "object") || allows(schemas, "array"));
}

static Schemas step_into(Arena *arena, Schemas parents, PointerStep step) {
    Schemas children = {0};
    const char *key = pointer_step_key(arena, step);
    size_t index = 0;
    for (size_t i = 0; i < parents.count; i++) {
        const json_t *property = json_object_get(json_object_get(parents.at[i], "properties"), key);
        gather(arena, &children, property ? property : json_object_get(parents.at[i], "additionalProperties"));
        if (pointer_step_index(step, &index))
            gather(arena, &children, json_object_get(parents.at[i], "items"));
    }
    return children;
}

static const char *nearest_property(Arena *arena, Schemas schemas, const char *key) {
    const char *best[2] = {NULL, NULL};
    for (size_t i = 0; i < schemas.count; i++) {
        const json_t *properties = json_object_get(schemas.at[i], "properties");
        if (json_object_size(properties) == 0)
            continue;
        best[1] = names_nearest(key, sorted_keys(arena, properties), json_object_size(properties));
        best[0] = best[0] ? names_nearest(key, best, 2) : best[1];
    }
    return best[0];
}

static const char *absence(Arena *arena, const char *pointer, PointerStep step, const char *nearest) {
    return arena_printf(arena, "names nothing in the answer: \"%.*s\" has no \"%.*s\"%s",
                        (int)(step.text - 1 - pointer), pointer, (int)step.length, step.text,
                        nearest ? arena_printf(arena, "; did you mean \"%s\"?", nearest) : "");
}

void output_check(Call *study, const Operation *operation, const char *pointer, const char *origin, bool needs_number) {
    const char *rest = pointer;
    PointerStep step;
    if (!pointer_next(&rest, &step) || !(pointer_step_is(step, "result") || pointer_step_is(step, "diagnostics"))) {
        call_note_fault(study, origin, "must be a JSON Pointer that starts with /result or /diagnostics; got \"%s\"",
                        pointer);
        return;
    }
    const json_t *content = contract_at(operation->description, "/responses/200/content");
    const json_t *members = contract_at(json_object_get(content, "application/json"), "/schema/properties");
    Schemas schemas = {0};
    gather(study->arena, &schemas, json_object_getn(members, step.text, step.length));
    while (pointer_next(&rest, &step)) {
        const Schemas children = step_into(study->arena, schemas, step);
        if (children.count == 0 && !is_open(schemas)) {
            const char *nearest = nearest_property(study->arena, schemas, pointer_step_key(study->arena, step));
            call_note_fault(study, origin, "%s", absence(study->arena, pointer, step, nearest));
            return;
        }
        schemas = children;
    }
    if (needs_number && any_has(schemas, "type") && !allows(schemas, "number") && !allows(schemas, "integer"))
        call_note_fault(study, origin, "must name a single number%s",
                        allows(schemas, "array") ? ", not a series; add the index of an element, as in \"/0\"" : "");
}

/* Goes as far as it can. On failure `value` is what lacks `step`. */
static bool walk(const Call *point, const char *pointer, Value *value, PointerStep *step) {
    pointer_next(&pointer, step);
    *value = *(pointer_step_is(*step, "result") ? point->result : point->diagnostics);
    while (value->kind != VALUE_NULL && pointer_next(&pointer, step)) {
        size_t index = 0;
        if (value->kind == VALUE_OBJECT) {
            while (index < value->count && !pointer_step_is(*step, value->members[index].key))
                index++;
        } else if (!value_is_array(value) || !pointer_step_index(*step, &index)) {
            return false;
        }
        if (index >= value->count)
            return false;
        *value = value_at(value, index);
    }
    return true;
}

bool output_find(const Call *point, const char *pointer, Value *found) {
    PointerStep step = {"", 0};
    return walk(point, pointer, found, &step);
}

const char *output_explain_absence(Arena *arena, const Call *point, const char *pointer) {
    Value parent;
    PointerStep step = {"", 0};
    walk(point, pointer, &parent, &step);
    if (value_is_array(&parent))
        return arena_printf(arena, "%s; it has %zu elements, counted from 0", absence(arena, pointer, step, NULL),
                            parent.count);
    const size_t count = parent.kind == VALUE_OBJECT ? parent.count : 0;
    const char **keys = ARENA_NEW(arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        keys[i] = parent.members[i].key;
    return absence(arena, pointer, step, names_nearest(pointer_step_key(arena, step), keys, count));
}
