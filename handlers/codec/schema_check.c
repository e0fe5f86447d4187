/* One walk over a scenario. The way to the current value is a list on the stack, and becomes a pointer only for a
 * fault. */
#include "handlers/codec/json_write.h"
#include "handlers/codec/pointer.h"
#include "handlers/codec/schema.h"
#include "handlers/codec/text.h"
#include "handlers/fields.h"
#include "solvers/base/names.h"

#include <math.h>
#include <stdint.h>

static const double LARGEST_INTEGER = 9007199254740992.0;

/* The walk ends after this many faults, so that a file with one in every cell is refused quickly. */
enum { ENOUGH_FAULTS = 1000, QUOTED_BYTES = 60 };

typedef struct Place {
    const struct Place *parent; /* NULL at the root */
    const char *key;            /* NULL for an array's element */
    size_t index;
} Place;

static const char *pointer_of(Arena *arena, const Place *place) {
    if (!place->parent)
        return "";
    const char *base = pointer_of(arena, place->parent);
    return place->key ? pointer_join(arena, base, place->key) : arena_printf(arena, "%s/%zu", base, place->index);
}

static Buffer *say(Call *call, const char *start) {
    Buffer *words = buffer_new(call->arena);
    buffer_add_text(words, start);
    return words;
}

static void note(Call *call, const Place *place, const char *message) {
    call_note_fault(call, pointer_of(call->arena, place), "%s", message);
}

/* Ends "must be ..." with what was sent instead, and the schema's hint. */
static void note_mismatch(Call *call, const Place *place, Buffer *words, const Schema *schema, const json_t *value) {
    buffer_add_text(words, "; got ");
    if (json_is_array(value) || json_is_object(value))
        buffer_add_text(words, json_is_array(value) ? "an array" : "an object");
    else if (json_string_length(value) > QUOTED_BYTES)
        buffer_printf(words, "\"%.*s...\"", (int)utf8_prefix(json_string_value(value), QUOTED_BYTES),
                      json_string_value(value));
    else
        write_json(words, value);
    if (schema->hint)
        buffer_printf(words, ". %s", schema->hint);
    note(call, place, buffer_text(words));
}

static unsigned types_of(const json_t *value) {
    if (json_is_number(value)) {
        const double number = json_number_value(value);
        return SCHEMA_NUMBER | (number == floor(number) ? SCHEMA_INTEGER : 0);
    }
    if (json_is_string(value))
        return SCHEMA_STRING;
    if (json_is_array(value) || json_is_object(value))
        return json_is_array(value) ? SCHEMA_ARRAY : SCHEMA_OBJECT;
    return json_is_null(value) ? SCHEMA_NULL : SCHEMA_BOOLEAN;
}

static void note_type(Call *call, const Place *place, const Schema *schema, const json_t *value) {
    static const char *const names[] = {"null",     "true or false", "a whole number", "a number",
                                        "a string", "an array",      "an object"};
    Buffer *words = say(call, "must be");
    const char *joint = " ";
    for (size_t bit = sizeof names / sizeof *names; bit-- > 0;) {
        if (schema->types & (1U << bit)) {
            buffer_printf(words, "%s%s", joint, names[bit]);
            joint = " or ";
        }
    }
    note_mismatch(call, place, words, schema, value);
}

static bool check_choice(Call *call, const Place *place, const Schema *schema, const json_t *value) {
    const size_t count = json_array_size(schema->choices);
    for (size_t i = 0; i < count; i++)
        if (json_equal(value, json_array_get(schema->choices, i)))
            return true;
    Buffer *words = say(call, count > 1 ? "must be one of " : "must be ");
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(words, i > 0 ? ", " : "");
        write_json(words, json_array_get(schema->choices, i));
    }
    note_mismatch(call, place, words, schema, value);
    return false;
}

static void check_number(Call *call, const Place *place, const Schema *schema, json_t *value) {
    const double number = json_number_value(value);
    const double largest = schema->types & SCHEMA_NUMBER ? INFINITY : LARGEST_INTEGER;
    const double low = fmax(schema->low, -largest), high = fmin(schema->high, largest);
    const bool below = schema->low_open ? number <= low : number < low;
    if (number == 0)
        json_real_set(value, 0); /* -0 has the id of 0, so it must have its answer too */
    if (!below && (schema->high_open ? number < high : number <= high))
        return;
    Buffer *words = say(call, "must be ");
    const bool says_low = below || isfinite(schema->low), says_high = !below || isfinite(schema->high);
    const bool closed = says_low && says_high && !schema->low_open && !schema->high_open;
    if (says_low) {
        buffer_add_text(words, closed ? "from " : (schema->low_open ? "above " : "at least "));
        buffer_add_number(words, low);
    }
    if (says_high) {
        buffer_add_text(words, closed ? " to " : (says_low ? " and " : ""));
        buffer_add_text(words, closed ? "" : (schema->high_open ? "below " : "at most "));
        buffer_add_number(words, high);
    }
    note_mismatch(call, place, words, schema, value);
}

typedef struct {
    size_t count, least, most;
    const char *noun;
} Size;

/* STATUS_INVALID_SCENARIO, with the fault noted, if it is out of range. */
static Status check_size(Call *call, const Place *place, const Schema *schema, Size size) {
    if (size.count >= size.least && size.count <= size.most)
        return STATUS_OK;
    const char *pointer = pointer_of(call->arena, place);
    const bool over = size.count > size.most;
    if (over && schema->is_limit)
        return refuse(call->control, STATUS_TOO_LARGE, "%s has %zu %ss; the limit is %zu.", pointer, size.count,
                      size.noun, size.most);
    const size_t bound = over ? size.most : size.least;
    return call_fault(call, pointer, "must have %s %zu %s%s; got %zu",
                      size.least == size.most ? "exactly" : (over ? "at most" : "at least"), bound, size.noun,
                      bound == 1 ? "" : "s", size.count);
}

static Status check(Call *call, const Place *place, const Schema *schema, json_t *value);

static void check_unique(Call *call, const Place *place, const json_t *array) {
    NameIndex seen = {0};
    Buffer *text = buffer_new(call->arena);
    for (size_t i = 0; i < json_array_size(array) && call->fault_count < ENOUGH_FAULTS; i++) {
        text->size = 0;
        write_canonical(text, json_array_get(array, i));
        const char *element = arena_text(call->arena, text->bytes, text->size);
        const size_t earlier = names_add(&seen, call->arena, element, text->size, i);
        if (earlier != NAME_ABSENT)
            note(call, &(Place){place, NULL, i},
                 arena_printf(call->arena, "repeats element %zu, %.200s; give each once", earlier, element));
    }
}

static Status check_array(Call *call, const Place *place, const Schema *schema, json_t *array) {
    const size_t count = json_array_size(array);
    TRY(check_size(call, place, schema, (Size){count, schema->min_items, schema->max_items, "element"}));
    for (size_t i = 0; schema->items && i < count; i++)
        TRY(check(call, &(Place){place, NULL, i}, schema->items, json_array_get(array, i)));
    if (schema->unique)
        check_unique(call, place, array);
    return STATUS_OK;
}

static Status check_member(Call *call, const Place *place, const Schema *object, json_t *value) {
    const Schema *schema = schema_child(object, place->key);
    if (!schema) {
        const char *nearest = schema_nearest(call->arena, object, place->key);
        note(call, place, arena_printf(call->arena, "is not a known field; did you mean \"%s\"?", nearest));
        return STATUS_OK;
    }
    if (object->names) {
        const ArenaMark mark = arena_mark(call->arena);
        const size_t faults = call->fault_count;
        TRY(check(call, place, object->names, json_owned(call->arena, json_string_nocheck(place->key))));
        if (call->fault_count == faults)
            arena_rewind(call->arena, mark);
    }
    return check(call, place, schema, value);
}

static json_t *copy_default(const json_t *fallback) {
    const bool nested = json_array_size(fallback) > 0 || json_object_size(fallback) > 0;
    return nested ? json_deep_copy(fallback) : json_copy((json_t *)fallback);
}

static Status fill_absent(Call *call, const Place *place, const Schema *schema, json_t *object) {
    for (size_t i = 0; i < schema->property_count; i++) {
        const SchemaProperty *property = &schema->properties[i];
        const Place member = {place, property->name, 0};
        if ((!property->required && !property->schema->fallback) || json_object_get(object, property->name))
            continue;
        if (!property->schema->fallback) {
            note(call, &member, "is required");
            continue;
        }
        json_t *value = field_set(call, object, property->name, copy_default(property->schema->fallback));
        if (!place->parent)
            put_string(call->defaulted, NULL, property->name);
        TRY(check(call, &member, property->schema, value));
    }
    return STATUS_OK;
}

static Status check_object(Call *call, const Place *place, const Schema *schema, json_t *object) {
    const size_t count = json_object_size(object);
    TRY(check_size(call, place, schema, (Size){count, schema->min_members, schema->max_members, "member"}));
    for (void *at = json_object_iter(object); at && call->fault_count < ENOUGH_FAULTS;
         at = json_object_iter_next(object, at))
        TRY(check_member(call, &(Place){place, json_object_iter_key(at), 0}, schema, json_object_iter_value(at)));
    return fill_absent(call, place, schema, object);
}

static Status check_string(Call *call, const Place *place, const Schema *schema, const json_t *string) {
    const size_t length = utf8_length(json_string_value(string), json_string_length(string));
    return check_size(call, place, schema, (Size){length, schema->min_length, schema->max_length, "character"});
}

/* A fault does not end the walk; only a limit does. */
static Status check(Call *call, const Place *place, const Schema *schema, json_t *value) {
    const unsigned types = types_of(value);
    const Schema *branch = schema_as(schema, types);
    Status status = STATUS_OK;
    if (call->fault_count >= ENOUGH_FAULTS)
        return status;
    if (!branch)
        note_type(call, place, schema, value);
    else if (branch->choices && !check_choice(call, place, branch, value))
        return status;
    else if (types & SCHEMA_NUMBER)
        check_number(call, place, branch, value);
    else if (types == SCHEMA_STRING)
        status = check_string(call, place, branch, value);
    else if (types == SCHEMA_ARRAY)
        status = check_array(call, place, branch, value);
    else if (types == SCHEMA_OBJECT)
        status = check_object(call, place, branch, value);
    return status == STATUS_INVALID_SCENARIO ? STATUS_OK : status;
}

Status schema_check(const Schema *schema, Call *call) {
    TRY(check(call, &(Place){0}, schema, call->scenario));
    return call_verdict(call);
}
