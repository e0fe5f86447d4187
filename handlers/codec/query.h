/* A scenario's fields, given in a query: `periods=8&market_1.size=0.4&variables=y,c&shocks.0.period=3`.
 *
 * The schema decides what a value is. An array is a list with commas, or a repeated field; any array or object may
 * also be written as JSON. What does not fit is kept as a string, for the schema check to report with the rest. */
#ifndef HANDLERS_CODEC_QUERY_H
#define HANDLERS_CODEC_QUERY_H

#include "handlers/codec/schema.h"
#include "handlers/codec/text.h"

/* Percent-decoded, and each followed by a zero byte. */
typedef struct {
    Text key, value;
} QueryField;

/* Sets one field of `call->scenario`, or notes a fault. */
Status query_set(Call *call, const Schema *schema, QueryField field);

/* Whether the field names an array that the scenario has already, which `query_set` would lengthen. */
bool query_meets_list(Arena *arena, json_t *scenario, QueryField field);

#endif
