/* A stack of blocks, each filled from its start. Under AddressSanitizer the unused part of a block and a gap after
 * every allocation are poisoned, so that an overrun is caught as it would be with `malloc`. */
#include "solvers/base/arena.h"

#include <sanitizer/asan_interface.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
enum { GAP = 16 };
#else
enum { GAP = 0 };
#endif

enum { ALIGNMENT = 16, FIRST_BLOCK = 8 << 10, LARGEST_SHARED_BLOCK = 8 << 20, LARGEST_SPARE = 16 << 20 };

struct ArenaBlock {
    ArenaBlock *older;
    size_t size, used;
    _Alignas(ALIGNMENT) unsigned char bytes[];
};

struct ArenaCleanup {
    ArenaCleanup *older;
    void *resource;
    void (*release)(void *resource);
};

bool arena_guard(Arena *arena, void (*body)(void *context), void *context) {
    jmp_buf landing;
    jmp_buf *const outer = arena->guard;
    if (setjmp(landing) != 0) {
        arena->guard = outer;
        return false;
    }
    arena->guard = &landing;
    body(context);
    arena->guard = outer;
    return true;
}

static _Noreturn void give_up(Arena *arena, bool limit_reached) {
    arena->limit_reached = limit_reached;
    if (!arena->guard)
        abort();
    longjmp(*arena->guard, 1);
}

_Noreturn void arena_fail(Arena *arena) {
    give_up(arena, false);
}

void prefer_huge_pages(void *memory, size_t size) {
    enum { PAGE = 4096 };
    /* Over whole pages, and all of them: advice on a part would split the mapping, and `realloc` would have to copy. */
    const size_t lead = (uintptr_t)memory % PAGE;
    if (size >= HUGE_PAGES_FROM)
        madvise((char *)memory - lead, size + lead, MADV_HUGEPAGE);
}

static void free_block(Arena *arena, ArenaBlock *block) {
    arena->held -= block->size;
    ASAN_UNPOISON_MEMORY_REGION(block->bytes, block->size);
    free(block);
}

static void free_spares(Arena *arena) {
    while (arena->spare) {
        ArenaBlock *block = arena->spare;
        arena->spare = block->older;
        free_block(arena, block);
    }
}

/* Puts a block of at least `bytes` on top. A loop that winds back asks for the same sizes again, in the order in
 * which the spares lie. */
static bool push_block(Arena *arena, size_t bytes) {
    ArenaBlock *block = arena->spare;
    if (block && block->size >= bytes) {
        arena->spare = block->older;
    } else {
        free_spares(arena);
        size_t size = arena->held < LARGEST_SHARED_BLOCK ? arena->held + FIRST_BLOCK : LARGEST_SHARED_BLOCK;
        size = size < bytes ? bytes : size;
        arena->limit_reached = arena->limit && arena->held + size > arena->limit;
        block = arena->limit_reached ? NULL : malloc(sizeof *block + size);
        if (!block)
            return false;
        prefer_huge_pages(block, size);
        block->size = size;
        arena->held += size;
        ASAN_POISON_MEMORY_REGION(block->bytes, size);
    }
    block->used = 0;
    block->older = arena->blocks;
    arena->blocks = block;
    return true;
}

/* Memory that is not cleared, or NULL. */
static void *try_take(Arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    arena->limit_reached = __builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4;
    if (arena->limit_reached || (arena->fail_after && --arena->fail_after == 0))
        return NULL;
    const size_t room = (bytes + GAP + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if ((!arena->blocks || arena->blocks->size - arena->blocks->used < room) && !push_block(arena, room))
        return NULL;
    void *memory = arena->blocks->bytes + arena->blocks->used;
    arena->blocks->used += room;
    ASAN_UNPOISON_MEMORY_REGION(memory, bytes);
    return memory;
}

void *arena_reserve(Arena *arena, size_t count, size_t size) {
    void *memory = try_take(arena, count, size);
    if (!memory)
        give_up(arena, arena->limit_reached);
    return memory;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    void *memory = arena_reserve(arena, count, size);
    return memset(memory, 0, count * size);
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_reserve(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

void *arena_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size) {
    if (count < *capacity)
        return items;
    const size_t larger = count < 4 ? 8 : 2 * count;
    void *moved = arena_alloc(arena, larger, size);
    *capacity = larger;
    return count ? memcpy(moved, items, count * size) : moved;
}

char *arena_text(Arena *arena, const char *text, size_t length) {
    char *copy = arena_reserve(arena, length + 1, 1);
    if (length)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

char *arena_vprintf(Arena *arena, const char *format, va_list arguments) {
    char brief[256];
    va_list again;
    va_copy(again, arguments);
    const int written = vsnprintf(brief, sizeof brief, format, again); // NOLINT(clang-analyzer-valist.Uninitialized)
    va_end(again);
    const size_t length = written < 0 ? 0 : (size_t)written;
    if (length < sizeof brief)
        return arena_text(arena, brief, length);
    char *text = arena_reserve(arena, length + 1, 1);
    vsnprintf(text, length + 1, format, arguments);
    return text;
}

char *arena_printf(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    return text;
}

void *arena_defer(Arena *arena, void *resource, void (*release)(void *resource)) {
    if (!resource)
        arena_fail(arena);
    ArenaCleanup *cleanup = try_take(arena, 1, sizeof *cleanup);
    if (!cleanup) {
        release(resource);
        give_up(arena, arena->limit_reached);
    }
    *cleanup = (ArenaCleanup){arena->cleanups, resource, release};
    arena->cleanups = cleanup;
    return resource;
}

ArenaMark arena_mark(const Arena *arena) {
    return (ArenaMark){arena->blocks, arena->blocks ? arena->blocks->used : 0, arena->cleanups};
}

void arena_rewind(Arena *arena, ArenaMark mark) {
    while (arena->cleanups != mark.cleanups) {
        const ArenaCleanup *cleanup = arena->cleanups;
        arena->cleanups = cleanup->older;
        cleanup->release(cleanup->resource);
    }
    while (arena->blocks != mark.block) {
        ArenaBlock *block = arena->blocks;
        arena->blocks = block->older;
        if (block->size > LARGEST_SPARE) {
            free_block(arena, block);
            continue;
        }
        ASAN_POISON_MEMORY_REGION(block->bytes, block->size);
        block->older = arena->spare;
        arena->spare = block;
    }
    if (mark.block) {
        mark.block->used = mark.used;
        ASAN_POISON_MEMORY_REGION(mark.block->bytes + mark.used, mark.block->size - mark.used);
    }
}

void arena_free(Arena *arena) {
    arena_rewind(arena, (ArenaMark){0});
    free_spares(arena);
}
