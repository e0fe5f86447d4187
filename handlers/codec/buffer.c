#include "handlers/codec/buffer.h"

#include "solvers/base/number_text.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 1000 };

static void release(void *buffer) {
    free(((Buffer *)buffer)->bytes);
}

Buffer *buffer_new(Arena *arena) {
    Buffer *buffer = ARENA_NEW(arena, Buffer, 1);
    buffer->arena = arena;
    return arena_defer(arena, buffer, release);
}

void buffer_grow(Buffer *buffer, size_t more) {
    const size_t capacity = buffer->size + buffer->size / 2 + more + FIRST_CAPACITY;
    char *bytes = realloc(buffer->bytes, capacity);
    if (!bytes)
        arena_fail(buffer->arena);
    prefer_huge_pages(bytes, capacity);
    buffer->bytes = bytes;
    buffer->capacity = capacity;
}

void buffer_add_number(Buffer *buffer, double number) {
    char *room = buffer_room(buffer, NUMBER_TEXT_SIZE);
    buffer->size += number_write(number, room);
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    buffer_add_text(buffer, arena_vprintf(buffer->arena, format, arguments));
    va_end(arguments);
}

const char *buffer_text(Buffer *buffer) {
    *buffer_room(buffer, 0) = '\0';
    return buffer->bytes;
}

char *buffer_take(Buffer *buffer) {
    buffer_text(buffer);
    char *bytes = buffer->bytes;
    *buffer = (Buffer){.arena = buffer->arena};
    return bytes;
}
