/* One warning for many rows: counts them, and names the first few. */
#ifndef HANDLERS_COMMON_TALLY_H
#define HANDLERS_COMMON_TALLY_H

#include "solvers/base/arena.h"

enum { TALLY_NAMED = 5 };

/* `Tally tally = {0}` is empty. */
typedef struct {
    size_t count;
    size_t first[TALLY_NAMED];
} Tally;

void tally_add(Tally *tally, size_t row);

/* `bank "A"`, or `banks "A", "B" and 12 more`. Without `names` a row is its index: `periods 0 and 4`. */
const char *tally_text(Arena *arena, const Tally *tally, const char *noun, const char *const *names);

#endif
