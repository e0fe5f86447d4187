/* JSON Pointers (RFC 6901). */
#ifndef HANDLERS_CODEC_POINTER_H
#define HANDLERS_CODEC_POINTER_H

#include "solvers/base/arena.h"

/* `base` followed by the member `key`, escaped: for keys that a client chose. */
const char *pointer_join(Arena *arena, const char *base, const char *key);

/* One step of a pointer, still escaped. */
typedef struct {
    const char *text;
    size_t length;
} PointerStep;

/* Takes the first step off `*pointer`; false, leaving it as it is, if it does not start with a slash. */
bool pointer_next(const char **pointer, PointerStep *step);

bool pointer_step_is(PointerStep step, const char *key);
const char *pointer_step_key(Arena *arena, PointerStep step);

/* False unless the step is an array index: digits, with no leading zero. */
bool pointer_step_index(PointerStep step, size_t *index);

#endif
