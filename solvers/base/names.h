/* Looking names up: exactly, in constant time, or by likeness, for "did you mean". */
#ifndef SOLVERS_BASE_NAMES_H
#define SOLVERS_BASE_NAMES_H

#include "solvers/base/arena.h"

#define NAME_ABSENT ((size_t)-1)

typedef struct NameSlot NameSlot;

/* A map from bytes to an index. `NameIndex index = {0}` is empty. It keeps the names' pointers, not copies. */
typedef struct {
    NameSlot *slots;
    size_t capacity, count;
} NameIndex;

/* The index stored under a name, or NAME_ABSENT. */
size_t names_find(const NameIndex *names, const char *name, size_t length);

/* Stores `index` under a new name and returns NAME_ABSENT; for a known name, returns its index and changes nothing. */
size_t names_add(NameIndex *names, Arena *arena, const char *name, size_t length, size_t index);

/* The candidate that is fewest edits away from `name`, whatever their case; NULL if there are no candidates. */
const char *names_nearest(const char *name, const char *const *candidates, size_t count);

#endif
