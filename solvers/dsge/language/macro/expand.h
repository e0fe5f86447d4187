/* Dynare's macro processor: a pass over the text before anything else, blind to comments.
 *
 * `parse.c` and `directives.c` read a file into a tree, `evaluate.c` and `operators.c` give its expressions their
 * values, and `expand.c` walks the tree and writes the text, with a map back to where each byte came from. */
#ifndef SOLVERS_DSGE_LANGUAGE_MACRO_EXPAND_H
#define SOLVERS_DSGE_LANGUAGE_MACRO_EXPAND_H

#include "solvers/dsge/language/source.h"

/* A run of the expanded text, which lasts until the next one starts. */
typedef struct {
    uint32_t start;
    Spot spot;
    bool copied; /* byte for byte from `spot` on; otherwise it is all the value of the `@{` at `spot` */
} Segment;

typedef struct {
    const char *text; /* ended by a zero byte */
    size_t length;
    const Segment *segments; /* at least one; the last covers the zero byte */
    size_t segment_count;
} Expansion;

/* The expansion lives in the control's arena. */
Status macro_expand(const Reporter *reporter, const ModDefine *defines, size_t define_count, Expansion *expansion);

/* Where the byte at `at` came from. `hint` starts at 0, and makes nearby look-ups take constant time. */
Spot expansion_spot(const Expansion *expansion, const char *at, size_t *hint);

#endif
