/* Where a sparse matrix has entries. Its values lie apart, in the same order. */
#ifndef SOLVERS_DSGE_ALGEBRA_PATTERN_H
#define SOLVERS_DSGE_ALGEBRA_PATTERN_H

#include <stddef.h>

/* By rows. The indices are of the type that SuiteSparse takes. */
typedef struct {
    size_t size; /* rows */
    int *starts; /* by row, and one more */
    int *columns;
} Pattern;

static inline size_t pattern_count(const Pattern *pattern) {
    return (size_t)pattern->starts[pattern->size];
}

#endif
