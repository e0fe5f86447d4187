/* Reading a scenario that has passed its schema, and filling one in. */
#ifndef HANDLERS_FIELDS_H
#define HANDLERS_FIELDS_H

#include "handlers/call.h"

/* Whether the field is there and not null. */
bool field_present(const json_t *object, const char *key);

/* An absent or null field gives NaN, 0, false and NULL. */
double field_number(const json_t *object, const char *key);
size_t field_count(const json_t *object, const char *key);
bool field_flag(const json_t *object, const char *key);
const char *field_text(const json_t *object, const char *key);

/* Whether the field is this string. */
bool field_is(const json_t *object, const char *key, const char *text);

/* The length of an array field; 0 if it is absent. */
size_t field_length(const json_t *object, const char *key);

/* An array's elements. A null becomes NaN. */
void read_numbers(const json_t *array, double *numbers);
double *field_numbers(Arena *arena, const json_t *object, const char *key);
const char **field_texts(Arena *arena, const json_t *object, const char *key);

/* One string field of every record of an array. */
const char **record_texts(Arena *arena, const json_t *records, const char *key);

/* An object's keys, sorted by their bytes. */
const char **sorted_keys(Arena *arena, const json_t *object);

/* These take over a new value's reference and return the value. A NULL one, as Jansson gives when it has no memory,
 * ends the call as any failed allocation does. So `field_set(call, bank, "name", json_string(name))` needs no check. */
json_t *field_set(Call *call, json_t *object, const char *key, json_t *value);
json_t *array_add(Call *call, json_t *array, json_t *value);

/* Ties a new value's life to the arena's. */
json_t *json_owned(Arena *arena, json_t *value);

/* A new number, or null for NaN; and a new array of such. */
json_t *json_number_or_null(double number);
json_t *json_numbers(const double *numbers, size_t count);

/* Notes a fault at `{pointer}/{i}/name` for each record whose `name` an earlier one has. */
void check_distinct_names(Call *call, const json_t *records, const char *pointer);

#endif
