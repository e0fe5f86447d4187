#include "server/base/json_pool.h"

#include <jansson.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { CHUNK_BITS = 21, CHUNK = 1 << CHUNK_BITS, ADDRESS_BITS = 48, LARGEST = 1024, ALIGNMENT = 8 };

/* A chunk lies at a multiple of its size, and starts with this. */
typedef struct {
    atomic_long live; /* counts down from CHUNK until its thread has said how many it handed out */
} Chunk;

/* A bit for each place where a chunk may lie. Only the few pages of it that are written take memory. */
static atomic_uchar is_chunk[1L << (ADDRESS_BITS - CHUNK_BITS - 3)];

static _Thread_local struct {
    bool entered;
    Chunk *chunk;
    size_t used;
    long count;
} mine;

static atomic_uchar *flags_of(const void *address) {
    return &is_chunk[((uintptr_t)address >> (CHUNK_BITS + 3)) % sizeof is_chunk];
}

static unsigned char flag_of(const void *address) {
    return (unsigned char)(1U << ((uintptr_t)address >> CHUNK_BITS) % 8);
}

static void count_down(Chunk *chunk, long count) {
    if (atomic_fetch_sub(&chunk->live, count) > count)
        return;
    atomic_fetch_and(flags_of(chunk), (unsigned char)~flag_of(chunk));
    munmap(chunk, CHUNK);
}

static void retire_chunk(void) {
    if (mine.chunk)
        count_down(mine.chunk, CHUNK - mine.count);
    mine.chunk = NULL;
}

static bool start_chunk(void) {
    retire_chunk();
    char *span = mmap(NULL, 2 * CHUNK, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (span == MAP_FAILED)
        return false;
    const size_t lead = -(uintptr_t)span % CHUNK;
    if (lead)
        munmap(span, lead);
    munmap(span + lead + CHUNK, CHUNK - lead);
    madvise(span + lead, CHUNK, MADV_HUGEPAGE);
    mine.chunk = (Chunk *)(void *)(span + lead);
    mine.used = sizeof(Chunk);
    mine.count = 0;
    atomic_init(&mine.chunk->live, CHUNK);
    atomic_fetch_or(flags_of(mine.chunk), flag_of(mine.chunk));
    return true;
}

static void *allocate(size_t size) {
    if (!mine.entered || size > LARGEST)
        return malloc(size);
    if ((!mine.chunk || CHUNK - mine.used < size) && !start_chunk())
        return NULL;
    void *memory = (char *)mine.chunk + mine.used;
    mine.used += (size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    mine.count++;
    return memory;
}

static void release(void *memory) {
    if (atomic_load_explicit(flags_of(memory), memory_order_relaxed) & flag_of(memory))
        count_down((Chunk *)(void *)((char *)memory - (uintptr_t)memory % CHUNK), 1);
    else
        free(memory);
}

void json_pool_install(void) {
    json_set_alloc_funcs(allocate, release);
}

void json_pool_enter(void) {
    mine.entered = true;
}

void json_pool_leave(void) {
    mine.entered = false;
    retire_chunk();
}
