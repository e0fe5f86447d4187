/* The tree in which a handler puts its answer. It lives in an arena and points to the solver's own arrays and
 * strings, so a column of a million numbers costs one node; those must stay unchanged for as long as the arena.
 *
 * Every `put_` function adds a member to an object under `key`, or, with a NULL key, an element to an array. Members
 * keep their order. NaN stands for a value that does not exist, and is written as null; so is a NULL string. */
#ifndef HANDLERS_CODEC_VALUE_H
#define HANDLERS_CODEC_VALUE_H

#include "solvers/base/arena.h"

typedef enum {
    VALUE_NULL,
    VALUE_BOOLEAN,
    VALUE_NUMBER,
    VALUE_STRING,
    VALUE_OBJECT,
    VALUE_ARRAY,    /* of any values */
    VALUE_NUMBERS,  /* packed arrays: of numbers, */
    VALUE_BOOLEANS, /* of booleans, */
    VALUE_STRINGS,  /* of strings, */
    VALUE_MATRIX,   /* and of equally long arrays of numbers */
} ValueKind;

typedef struct Value Value;

typedef struct {
    const char *key;
    Value *value;
} ValueMember;

struct Value {
    ValueKind kind;
    size_t count; /* members or elements */
    union {
        bool boolean;
        double number;
        const char *string;
        struct {
            ValueMember *members;
            size_t capacity;
            Arena *arena;
        };
        struct {
            const double *numbers;
            size_t stride; /* from one number, or one row of a matrix, to the next */
            size_t width;  /* of a matrix's rows */
        };
        const bool *booleans;
        const char *const *strings;
    };
};

Value *value_object(Arena *arena);
Value *value_array(Arena *arena);

Value *put_object(Value *parent, const char *key);
Value *put_array(Value *parent, const char *key);
void put_value(Value *parent, const char *key, Value value);

void put_null(Value *parent, const char *key);
void put_boolean(Value *parent, const char *key, bool boolean);
void put_number(Value *parent, const char *key, double number);
void put_count(Value *parent, const char *key, size_t count);
void put_string(Value *parent, const char *key, const char *string);

void put_numbers(Value *parent, const char *key, const double *numbers, size_t count);
void put_counts(Value *parent, const char *key, const size_t *counts, size_t count);
void put_booleans(Value *parent, const char *key, const bool *booleans, size_t count);
void put_strings(Value *parent, const char *key, const char *const *strings, size_t count);

/* `first`, `first + 1`, ...: a column of periods. */
void put_sequence(Value *parent, const char *key, size_t first, size_t count);

/* Every `stride`-th number: a column of a matrix that is stored by rows. */
void put_strided(Value *parent, const char *key, const double *numbers, size_t count, size_t stride);

/* An array of `rows` arrays, from a matrix that is stored by rows. */
void put_matrix(Value *parent, const char *key, const double *numbers, size_t rows, size_t width);

/* One `double` member of each struct of an array: `PUT_COLUMN(table, "gap", banks, count, gap)`. */
#define PUT_COLUMN(parent, key, records, count, member) \
    put_strided((parent), (key), &(records)->member, (count), sizeof *(records) / sizeof(double))

/* Whether it is an array of any kind. */
bool value_is_array(const Value *value);

/* An element of an array of any kind, or a member of an object, by a position below its `count`. */
Value value_at(const Value *value, size_t index);

/* Follows a JSON Pointer; false if it names nothing. */
bool value_find(const Value *root, const char *pointer, Value *found);

#endif
