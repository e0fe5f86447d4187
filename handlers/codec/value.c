#include "handlers/codec/value.h"

#include "handlers/codec/pointer.h"

#include <math.h>

static Value *container(Arena *arena, ValueKind kind) {
    Value *value = ARENA_NEW(arena, Value, 1);
    value->kind = kind;
    value->arena = arena;
    return value;
}

Value *value_object(Arena *arena) {
    return container(arena, VALUE_OBJECT);
}

Value *value_array(Arena *arena) {
    return container(arena, VALUE_ARRAY);
}

static Value *attach(Value *parent, const char *key, Value *child) {
    parent->members = arena_grow(parent->arena, parent->members, parent->count, &parent->capacity, sizeof(ValueMember));
    parent->members[parent->count++] = (ValueMember){key, child};
    return child;
}

static Value number_value(double number) {
    return isnan(number) ? (Value){.kind = VALUE_NULL} : (Value){.kind = VALUE_NUMBER, .number = number};
}

static Value string_value(const char *string) {
    return string ? (Value){.kind = VALUE_STRING, .string = string} : (Value){.kind = VALUE_NULL};
}

Value *put_object(Value *parent, const char *key) {
    return attach(parent, key, value_object(parent->arena));
}

Value *put_array(Value *parent, const char *key) {
    return attach(parent, key, value_array(parent->arena));
}

void put_value(Value *parent, const char *key, Value value) {
    attach(parent, key, arena_copy(parent->arena, &value, 1, sizeof value));
}

void put_null(Value *parent, const char *key) {
    put_value(parent, key, (Value){.kind = VALUE_NULL});
}

void put_boolean(Value *parent, const char *key, bool boolean) {
    put_value(parent, key, (Value){.kind = VALUE_BOOLEAN, .boolean = boolean});
}

void put_number(Value *parent, const char *key, double number) {
    put_value(parent, key, number_value(number));
}

void put_count(Value *parent, const char *key, size_t count) {
    put_number(parent, key, (double)count);
}

void put_string(Value *parent, const char *key, const char *string) {
    put_value(parent, key, string_value(string));
}

void put_numbers(Value *parent, const char *key, const double *numbers, size_t count) {
    put_strided(parent, key, numbers, count, 1);
}

void put_counts(Value *parent, const char *key, const size_t *counts, size_t count) {
    double *numbers = ARENA_NEW(parent->arena, double, count);
    for (size_t i = 0; i < count; i++)
        numbers[i] = (double)counts[i];
    put_numbers(parent, key, numbers, count);
}

void put_booleans(Value *parent, const char *key, const bool *booleans, size_t count) {
    put_value(parent, key, (Value){.kind = VALUE_BOOLEANS, .count = count, .booleans = booleans});
}

void put_strings(Value *parent, const char *key, const char *const *strings, size_t count) {
    put_value(parent, key, (Value){.kind = VALUE_STRINGS, .count = count, .strings = strings});
}

void put_sequence(Value *parent, const char *key, size_t first, size_t count) {
    double *numbers = ARENA_NEW(parent->arena, double, count);
    for (size_t i = 0; i < count; i++)
        numbers[i] = (double)(first + i);
    put_numbers(parent, key, numbers, count);
}

void put_strided(Value *parent, const char *key, const double *numbers, size_t count, size_t stride) {
    put_value(parent, key, (Value){.kind = VALUE_NUMBERS, .count = count, .numbers = numbers, .stride = stride});
}

void put_matrix(Value *parent, const char *key, const double *numbers, size_t rows, size_t width) {
    put_value(parent, key,
              (Value){.kind = VALUE_MATRIX, .count = rows, .numbers = numbers, .stride = width, .width = width});
}

bool value_is_array(const Value *value) {
    return value->kind >= VALUE_ARRAY;
}

Value value_at(const Value *value, size_t index) {
    switch (value->kind) {
    case VALUE_NUMBERS:
        return number_value(value->numbers[index * value->stride]);
    case VALUE_BOOLEANS:
        return (Value){.kind = VALUE_BOOLEAN, .boolean = value->booleans[index]};
    case VALUE_STRINGS:
        return string_value(value->strings[index]);
    case VALUE_MATRIX:
        return (Value){.kind = VALUE_NUMBERS,
                       .count = value->width,
                       .numbers = value->numbers + index * value->stride,
                       .stride = 1};
    default:
        return *value->members[index].value;
    }
}

bool value_find(const Value *root, const char *pointer, Value *found) {
    Value value = *root;
    for (PointerStep step; pointer_next(&pointer, &step);) {
        size_t index = 0;
        if (value.kind == VALUE_OBJECT) {
            while (index < value.count && !pointer_step_is(step, value.members[index].key))
                index++;
        } else if (!value_is_array(&value) || !pointer_step_index(step, &index)) {
            return false;
        }
        if (index >= value.count)
            return false;
        value = value_at(&value, index);
    }
    *found = value;
    return *pointer == '\0';
}
