/* Text that grows at its end. It is freed with its arena, and a failure to grow is that arena's failure. */
#ifndef HANDLERS_CODEC_BUFFER_H
#define HANDLERS_CODEC_BUFFER_H

#include "solvers/base/arena.h"

#include <string.h>

typedef struct {
    Arena *arena;
    char *bytes;
    size_t size, capacity;
} Buffer;

Buffer *buffer_new(Arena *arena);

void buffer_grow(Buffer *buffer, size_t more);

/* Where `more` bytes can be written; add to `size` those that were. */
static inline char *buffer_room(Buffer *buffer, size_t more) {
    if (buffer->capacity - buffer->size <= more)
        buffer_grow(buffer, more);
    return buffer->bytes + buffer->size;
}

static inline void buffer_add(Buffer *buffer, const char *bytes, size_t size) {
    memcpy(buffer_room(buffer, size), bytes, size);
    buffer->size += size;
}

static inline void buffer_add_text(Buffer *buffer, const char *text) {
    buffer_add(buffer, text, strlen(text));
}

static inline void buffer_add_char(Buffer *buffer, char character) {
    buffer_add(buffer, &character, 1);
}

/* In the shortest form that reads back to the same double. */
void buffer_add_number(Buffer *buffer, double number);

void buffer_printf(Buffer *buffer, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The text so far, ended by a zero byte. */
const char *buffer_text(Buffer *buffer);

/* Hands the text over, ended by a zero byte, for the caller to `free`. The buffer is empty afterwards. */
char *buffer_take(Buffer *buffer);

#endif
