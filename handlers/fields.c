#include "handlers/fields.h"

#include "solvers/base/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double number_or_nan(const json_t *value) {
    return json_is_number(value) ? json_number_value(value) : NAN;
}

bool field_present(const json_t *object, const char *key) {
    const json_t *value = json_object_get(object, key);
    return value && !json_is_null(value);
}

double field_number(const json_t *object, const char *key) {
    return number_or_nan(json_object_get(object, key));
}

size_t field_count(const json_t *object, const char *key) {
    return (size_t)json_number_value(json_object_get(object, key));
}

bool field_flag(const json_t *object, const char *key) {
    const json_t *value = json_object_get(object, key);
    return json_is_true(value);
}

const char *field_text(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

bool field_is(const json_t *object, const char *key, const char *text) {
    const char *found = field_text(object, key);
    return found && strcmp(found, text) == 0;
}

size_t field_length(const json_t *object, const char *key) {
    return json_array_size(json_object_get(object, key));
}

void read_numbers(const json_t *array, double *numbers) {
    for (size_t i = 0, count = json_array_size(array); i < count; i++)
        numbers[i] = number_or_nan(json_array_get(array, i));
}

double *field_numbers(Arena *arena, const json_t *object, const char *key) {
    double *numbers = ARENA_NEW(arena, double, field_length(object, key));
    read_numbers(json_object_get(object, key), numbers);
    return numbers;
}

const char **field_texts(Arena *arena, const json_t *object, const char *key) {
    const json_t *array = json_object_get(object, key);
    const char **texts = ARENA_NEW(arena, const char *, json_array_size(array));
    for (size_t i = 0; i < json_array_size(array); i++)
        texts[i] = json_string_value(json_array_get(array, i));
    return texts;
}

const char **record_texts(Arena *arena, const json_t *records, const char *key) {
    const char **texts = ARENA_NEW(arena, const char *, json_array_size(records));
    for (size_t i = 0; i < json_array_size(records); i++)
        texts[i] = field_text(json_array_get(records, i), key);
    return texts;
}

static int by_bytes(const void *a, const void *b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char **sorted_keys(Arena *arena, const json_t *object) {
    json_t *members = (json_t *)object; /* Jansson's iterators take no const */
    const char **keys = ARENA_NEW(arena, const char *, json_object_size(object));
    size_t count = 0;
    for (void *at = json_object_iter(members); at; at = json_object_iter_next(members, at))
        keys[count++] = json_object_iter_key(at);
    qsort(keys, count, sizeof *keys, by_bytes);
    return keys;
}

json_t *field_set(Call *call, json_t *object, const char *key, json_t *value) {
    if (json_object_set_new_nocheck(object, key, value) != 0)
        arena_fail(call->arena);
    return value;
}

json_t *array_add(Call *call, json_t *array, json_t *value) {
    if (json_array_append_new(array, value) != 0)
        arena_fail(call->arena);
    return value;
}

static void release_json(void *value) {
    json_decref(value);
}

json_t *json_owned(Arena *arena, json_t *value) {
    return arena_defer(arena, value, release_json);
}

json_t *json_number_or_null(double number) {
    return isfinite(number) ? json_real(number) : json_null();
}

json_t *json_numbers(const double *numbers, size_t count) {
    json_t *array = json_array();
    for (size_t i = 0; i < count; i++) {
        if (json_array_append_new(array, json_number_or_null(numbers[i])) != 0) {
            json_decref(array);
            return NULL;
        }
    }
    return array;
}

void check_distinct_names(Call *call, const json_t *records, const char *pointer) {
    NameIndex seen = {0};
    for (size_t i = 0; i < json_array_size(records); i++) {
        const char *name = field_text(json_array_get(records, i), "name");
        const size_t earlier = name ? names_add(&seen, call->arena, name, strlen(name), i) : NAME_ABSENT;
        if (earlier != NAME_ABSENT)
            call_note_fault(call, arena_printf(call->arena, "%s/%zu/name", pointer, i),
                            "repeats the name \"%s\" of %s/%zu; give each its own", name, pointer, earlier);
    }
}
