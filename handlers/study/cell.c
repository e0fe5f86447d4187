#include "handlers/study/cell.h"

#include "handlers/fields.h"

#include <string.h>

size_t cell_size(const Value *value) {
    if (value->kind == VALUE_STRING)
        return 1 + strlen(value->string) / CELL_BYTES_PER_NUMBER;
    if (value->kind < VALUE_OBJECT || value->count == 0)
        return 1;
    size_t size = value->kind == VALUE_NUMBERS ? value->count : 0;
    for (size_t i = 0; value->kind != VALUE_NUMBERS && i < value->count; i++) {
        const Value part = value_at(value, i);
        size += cell_size(&part) +
                (value->kind == VALUE_OBJECT ? strlen(value->members[i].key) / CELL_BYTES_PER_NUMBER : 0);
    }
    return size;
}

size_t cell_size_of_json(const json_t *json) {
    size_t size = 0;
    const char *key = NULL;
    json_t *member = NULL;
    for (size_t i = 0; i < json_array_size(json); i++)
        size += cell_size_of_json(json_array_get(json, i));
    json_object_foreach((json_t *)json, key, member) {
        size += cell_size_of_json(member) + strlen(key) / CELL_BYTES_PER_NUMBER;
    }
    return size ? size : 1 + json_string_length(json) / CELL_BYTES_PER_NUMBER;
}

Status cell_check_total(Control *control, const char *what, size_t width, size_t points) {
    if (width * points <= SWEEP_MAX_NUMBERS)
        return STATUS_OK;
    return refuse(control, STATUS_TOO_LARGE,
                  "The sweep's %s are more than the limit of %d numbers: %zu points with at least %zu each. Take fewer "
                  "points, or fewer or shorter %s.",
                  what, SWEEP_MAX_NUMBERS, points, width, what);
}

static const char *copy_text(Arena *arena, const char *text) {
    return arena_text(arena, text, strlen(text));
}

Value cell_copy(Arena *arena, const Value *value) {
    if (value->kind == VALUE_STRING)
        return (Value){.kind = VALUE_STRING, .string = copy_text(arena, value->string)};
    if (value->kind < VALUE_OBJECT)
        return *value;
    if (value->kind == VALUE_NUMBERS) {
        double *numbers = ARENA_NEW(arena, double, value->count);
        for (size_t i = 0; i < value->count; i++)
            numbers[i] = value->numbers[i * value->stride];
        return (Value){.kind = VALUE_NUMBERS, .count = value->count, .numbers = numbers, .stride = 1};
    }
    if (value->kind == VALUE_BOOLEANS)
        return (Value){.kind = VALUE_BOOLEANS,
                       .count = value->count,
                       .booleans = arena_copy(arena, value->booleans, value->count, sizeof(bool))};
    ValueMember *members = ARENA_NEW(arena, ValueMember, value->count);
    Value *parts = ARENA_NEW(arena, Value, value->count);
    for (size_t i = 0; i < value->count; i++) {
        const Value part = value_at(value, i);
        parts[i] = cell_copy(arena, &part);
        members[i] =
            (ValueMember){value->kind == VALUE_OBJECT ? copy_text(arena, value->members[i].key) : NULL, &parts[i]};
    }
    return (Value){
        .kind = value->kind == VALUE_OBJECT ? VALUE_OBJECT : VALUE_ARRAY, .count = value->count, .members = members};
}

Value cell_from_json(Arena *arena, const json_t *json) {
    if (json_is_number(json))
        return (Value){.kind = VALUE_NUMBER, .number = json_number_value(json)};
    if (json_is_string(json))
        return (Value){.kind = VALUE_STRING, .string = json_string_value(json)};
    if (json_is_boolean(json))
        return (Value){.kind = VALUE_BOOLEAN, .boolean = json_is_true(json)};
    if (!json_is_array(json) && !json_is_object(json))
        return (Value){.kind = VALUE_NULL};
    Value *container = json_is_array(json) ? value_array(arena) : value_object(arena);
    for (size_t i = 0; i < json_array_size(json); i++)
        put_value(container, NULL, cell_from_json(arena, json_array_get(json, i)));
    const char **keys = sorted_keys(arena, json);
    for (size_t i = 0; i < json_object_size(json); i++)
        put_value(container, keys[i], cell_from_json(arena, json_object_get(json, keys[i])));
    return *container;
}
