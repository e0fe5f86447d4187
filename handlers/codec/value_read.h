/* Reading back what `write_value` wrote. Jansson would take five times the memory for a stored column of numbers. */
#ifndef HANDLERS_CODEC_VALUE_READ_H
#define HANDLERS_CODEC_VALUE_READ_H

#include "handlers/codec/value.h"

/* `text` must be the writer's own, unchanged, and followed by a zero byte. It is not for a client's JSON. */
Value value_read(Arena *arena, const char *text, size_t size);

#endif
