/* Compact JSON, with numbers in their shortest form. A number that is not finite is written as null, and a byte that
 * is not UTF-8 as U+FFFD, so that the text is JSON whatever it was given. */
#ifndef HANDLERS_CODEC_JSON_WRITE_H
#define HANDLERS_CODEC_JSON_WRITE_H

#include "handlers/codec/buffer.h"
#include "handlers/codec/value.h"

#include <jansson.h>

void write_string(Buffer *out, const char *text);

void write_value(Buffer *out, const Value *value);

/* With members in the order in which they were added. */
void write_json(Buffer *out, const json_t *json);

/* With members sorted by the bytes of their keys: equal scenarios give equal text. */
void write_canonical(Buffer *out, const json_t *json);

#endif
