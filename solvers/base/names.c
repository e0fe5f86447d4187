#include "solvers/base/names.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

/* Longer names are compared by their start, which bounds the work of a suggestion. */
enum { COMPARED_LENGTH = 64 };

struct NameSlot {
    const char *name; /* NULL in a free slot */
    size_t length, index;
};

/* FNV-1a, with its high bits folded down. */
static size_t hash(const char *name, size_t length) {
    uint64_t sum = 0xcbf29ce484222325U;
    for (size_t i = 0; i < length; i++)
        sum = (sum ^ (unsigned char)name[i]) * 0x100000001b3U;
    return (size_t)(sum ^ (sum >> 32));
}

static NameSlot *probe(const NameIndex *names, const char *name, size_t length) {
    for (size_t at = hash(name, length);; at++) {
        NameSlot *slot = &names->slots[at & (names->capacity - 1)];
        if (!slot->name || (slot->length == length && memcmp(slot->name, name, length) == 0))
            return slot;
    }
}

size_t names_find(const NameIndex *names, const char *name, size_t length) {
    const NameSlot *slot = names->count ? probe(names, name, length) : NULL;
    return slot && slot->name ? slot->index : NAME_ABSENT;
}

size_t names_add(NameIndex *names, Arena *arena, const char *name, size_t length, size_t index) {
    if (2 * names->count >= names->capacity) {
        const size_t capacity = names->capacity ? 2 * names->capacity : 16;
        const NameIndex larger = {ARENA_NEW(arena, NameSlot, capacity), capacity, names->count};
        for (size_t i = 0; i < names->capacity; i++)
            if (names->slots[i].name)
                *probe(&larger, names->slots[i].name, names->slots[i].length) = names->slots[i];
        *names = larger;
    }
    NameSlot *slot = probe(names, name, length);
    if (slot->name)
        return slot->index;
    *slot = (NameSlot){name, length, index};
    names->count++;
    return NAME_ABSENT;
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Levenshtein's distance, with a swap of neighbours as one edit. */
static size_t edits(const char *a, const char *b) {
    const size_t rows = strnlen(a, COMPARED_LENGTH), columns = strnlen(b, COMPARED_LENGTH);
    size_t cost[3][COMPARED_LENGTH + 1] = {{0}};
    for (size_t j = 0; j <= columns; j++)
        cost[0][j] = j;
    for (size_t i = 1; i <= rows; i++) {
        size_t *row = cost[i % 3];
        const size_t *above = cost[(i + 2) % 3], *second_above = cost[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= columns; j++) {
            const bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
            row[j] = least(above[j - 1] + !same, least(above[j], row[j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = least(row[j], second_above[j - 2] + 1);
        }
    }
    return cost[rows % 3][columns];
}

const char *names_nearest(const char *name, const char *const *candidates, size_t count) {
    const char *nearest = NULL;
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < count; i++) {
        /* A name that is a part of a longer one (`ratio` of `capital_ratio`) is as near as two and a half edits. */
        const bool part = strnlen(name, 4) == 4 && strstr(candidates[i], name);
        const size_t distance = least(2 * edits(name, candidates[i]), part ? 5 : SIZE_MAX);
        if (distance < best) {
            best = distance;
            nearest = candidates[i];
        }
    }
    return nearest;
}
