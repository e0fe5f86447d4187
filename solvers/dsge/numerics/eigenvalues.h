/* A linearised model's roots, as they are reported. */
#ifndef SOLVERS_DSGE_NUMERICS_EIGENVALUES_H
#define SOLVERS_DSGE_NUMERICS_EIGENVALUES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double modulus, real, imaginary;
} Eigenvalue;

typedef struct {
    bool known;        /* false unless they were asked for, and if a root is 0/0 or a derivative not finite */
    long excess;       /* unstable roots, infinite ones too, less forward-looking variables */
    size_t unit_count; /* of modulus within 1e-6 of 1 */
    Eigenvalue *items; /* those between 1e-6 and 1e6, by rising modulus, then imaginary part */
    size_t count;
} Eigenvalues;

/* Lists a root unless it is all but 0 or infinite. `items` must have room. */
void eigenvalues_add(Eigenvalues *roots, double real, double imaginary);

void eigenvalues_sort(const Eigenvalues *roots);

#endif
