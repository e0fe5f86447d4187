/* A client's JSON, read within limits. */
#ifndef HANDLERS_CODEC_JSON_READ_H
#define HANDLERS_CODEC_JSON_READ_H

#include "handlers/call.h"
#include "handlers/codec/json_parse.h"

/* Parsed JSON takes up to 80 times the memory of its text, so the body's size alone is no bound. */
enum { JSON_MAX_VALUES = 21000000, JSON_MAX_CONTAINERS = 1500000 };

/* Reads UTF-8, or UTF-16 with a byte order mark. Every number becomes a real, and the value lives as long as the
 * call's arena. Refuses with STATUS_MALFORMED_JSON, adding `line` and `column` to the problem, or STATUS_TOO_LARGE. */
Status json_read(Call *call, Text text, json_t **value);

#endif
