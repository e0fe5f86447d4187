#include "server/base/blob.h"

#include <stdlib.h>

static size_t budget;
static atomic_size_t used;

static Blob *wrap(char *bytes, size_t size) {
    Blob *blob = malloc(sizeof *blob);
    if (!blob) {
        free(bytes);
        return NULL;
    }
    atomic_init(&blob->holders, 1);
    blob->text = (Text){bytes, size};
    blob->counted = size;
    budget_take(size);
    return blob;
}

Blob *blob_from_buffer(Buffer *buffer) {
    const size_t size = buffer->size;
    Blob *blob = wrap(buffer_take(buffer), size);
    if (!blob)
        arena_fail(buffer->arena);
    return blob;
}

Blob *blob_from_bytes(const void *bytes, size_t size) {
    char *copy = malloc(size + 1);
    if (!copy)
        return NULL;
    prefer_huge_pages(copy, size);
    if (size)
        memcpy(copy, bytes, size);
    copy[size] = '\0';
    return wrap(copy, size);
}

Blob *blob_hold(Blob *blob) {
    if (blob)
        atomic_fetch_add(&blob->holders, 1);
    return blob;
}

void blob_release(Blob *blob) {
    if (!blob || atomic_fetch_sub(&blob->holders, 1) > 1)
        return;
    budget_return(blob->counted);
    free((char *)blob->text.bytes);
    free(blob);
}

static void release(void *blob) {
    blob_release(blob);
}

Blob *blob_give(Arena *arena, Blob *blob) {
    return arena_defer(arena, blob, release);
}

void budget_set(size_t bytes) {
    budget = bytes;
}

void budget_take(size_t bytes) {
    atomic_fetch_add_explicit(&used, bytes, memory_order_relaxed);
}

void budget_return(size_t bytes) {
    atomic_fetch_sub_explicit(&used, bytes, memory_order_relaxed);
}

size_t budget_used(void) {
    return atomic_load_explicit(&used, memory_order_relaxed);
}

bool budget_admits(size_t size) {
    return size <= BUDGET_EXEMPT || budget_used() <= budget;
}

bool budget_admits_blob(const Blob *blob) {
    return blob->counted <= BUDGET_EXEMPT || budget_used() - blob->counted <= budget;
}

void budget_exempt(Blob *blob) {
    budget_return(blob->counted);
    blob->counted = 0;
}
