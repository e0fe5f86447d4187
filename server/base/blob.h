/* Bytes that several threads share and none changes, and the budget that bounds all such bytes in memory: bodies being
 * received, scenarios in the queue and answers being sent. */
#ifndef SERVER_BASE_BLOB_H
#define SERVER_BASE_BLOB_H

#include "handlers/codec/buffer.h"
#include "handlers/codec/text.h"

#include <stdatomic.h>

typedef struct {
    atomic_size_t holders;
    size_t counted; /* the bytes that it takes from the budget */
    Text text;      /* followed by a zero byte */
} Blob;

/* Takes the buffer's text. The caller holds the blob. */
Blob *blob_from_buffer(Buffer *buffer);

/* A copy, or NULL if there is no memory. */
Blob *blob_from_bytes(const void *bytes, size_t size);

/* Both pass over NULL. */
Blob *blob_hold(Blob *blob);
void blob_release(Blob *blob);

/* Hands the caller's hold to the arena. */
Blob *blob_give(Arena *arena, Blob *blob);

/* Anything up to this size is let through a spent budget, so that large requests cannot starve small ones. */
enum { BUDGET_EXEMPT = 64 << 10 };

void budget_set(size_t bytes);
void budget_take(size_t bytes);
void budget_return(size_t bytes);
size_t budget_used(void);

/* Whether something of this size may come in, or stay if it is counted already. */
bool budget_admits(size_t size);

/* Whether a blob may be kept for a client. Its own size does not count against it, so it is never refused for good. */
bool budget_admits_blob(const Blob *blob);

/* For a cache with a bound of its own, which would otherwise spend the budget for good. Call it before sharing. */
void budget_exempt(Blob *blob);

#endif
