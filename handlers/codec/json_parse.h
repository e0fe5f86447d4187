/* JSON (RFC 8259) into Jansson's values. Jansson's own parser is several times slower, and when an allocation fails its
 * lexer drops a character and goes on, which can change a number. */
#ifndef HANDLERS_CODEC_JSON_PARSE_H
#define HANDLERS_CODEC_JSON_PARSE_H

#include "handlers/codec/text.h"

#include <jansson.h>

enum { JSON_MAX_DEPTH = 64 };

typedef struct {
    const char *reason; /* a literal */
    size_t offset;      /* in bytes */
} JsonFault;

/* The value, which lives as long as the arena; or NULL and the fault. Every number becomes a real. A key that is
 * repeated, and a string with a zero byte, are faults. */
json_t *json_parse(Arena *arena, Text text, JsonFault *fault);

#endif
