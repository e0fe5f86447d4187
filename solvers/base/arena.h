/* One arena holds all the memory of a request or a solve, and is freed in one call.
 *
 * An allocation never returns NULL. When the system has no memory left, or the arena's limit is reached, control
 * jumps back to the innermost `arena_guard`. So whatever else must be released (a GSL workspace, a reference, a
 * lock) is handed to `arena_defer` as soon as it is acquired. An arena belongs to one thread at a time. */
#ifndef SOLVERS_BASE_ARENA_H
#define SOLVERS_BASE_ARENA_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct ArenaBlock ArenaBlock;
typedef struct ArenaCleanup ArenaCleanup;

/* `Arena arena = {0}` is ready for use, and has no limit. */
typedef struct {
    size_t limit;       /* the most bytes that it may hold; 0 for no limit */
    size_t fail_after;  /* for fault tests: this many-th allocation from now fails; 0 for none */
    bool limit_reached; /* the last failure came from `limit`, not from the system */
    size_t held;        /* bytes taken from the system */
    ArenaBlock *blocks;
    ArenaBlock *spare;
    ArenaCleanup *cleanups;
    jmp_buf *guard;
} Arena;

/* A point to which an arena can be wound back, so that a loop reuses its scratch memory. */
typedef struct {
    ArenaBlock *block;
    size_t used;
    ArenaCleanup *cleanups;
} ArenaMark;

/* Runs `body(context)`; false if an allocation in `arena` failed, which ended it. Guards nest. */
bool arena_guard(Arena *arena, void (*body)(void *context), void *context);

/* Jumps to the guard: for when a library reports that its own allocation failed. Aborts without a guard. */
_Noreturn void arena_fail(Arena *arena);

/* Zeroed memory for `count` items, aligned to 16 bytes. A count of 0 is fine. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
#define ARENA_NEW(arena, type, count) ((type *)arena_alloc((arena), (count), sizeof(type)))

/* The same, not cleared. */
void *arena_reserve(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) __attribute__((returns_nonnull));

/* Room for one more item in a growing array: `items = arena_grow(arena, items, count, &capacity, sizeof *items)`. */
void *arena_grow(Arena *arena, void *items, size_t count, size_t *capacity, size_t size)
    __attribute__((returns_nonnull));

/* Text, ended by a zero byte. */
char *arena_text(Arena *arena, const char *text, size_t length) __attribute__((returns_nonnull));
char *arena_printf(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3), returns_nonnull));
char *arena_vprintf(Arena *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0), returns_nonnull));

/* Calls `release(resource)` when the arena is freed or wound back past this point, and returns `resource`.
 * A NULL resource counts as a failed allocation, so `arena_defer(arena, gsl_x_alloc(n), free_x)` needs no check. */
void *arena_defer(Arena *arena, void *resource, void (*release)(void *resource)) __attribute__((returns_nonnull));

ArenaMark arena_mark(const Arena *arena);
void arena_rewind(Arena *arena, ArenaMark mark);

/* Releases everything. The arena is empty afterwards, and keeps its limit. */
void arena_free(Arena *arena);

/* Asks the kernel for huge pages under a large allocation, where page faults cost as much as filling it does. */
enum { HUGE_PAGES_FROM = 4 << 20 };
void prefer_huge_pages(void *memory, size_t size);

#endif
