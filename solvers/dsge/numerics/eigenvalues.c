#include "solvers/dsge/numerics/eigenvalues.h"

#include <math.h>
#include <stdlib.h>

void eigenvalues_add(Eigenvalues *roots, double real, double imaginary) {
    const double modulus = hypot(real, imaginary);
    if (!(modulus >= 1e-6 && modulus <= 1e6))
        return;
    roots->unit_count += fabs(modulus - 1) <= 1e-6;
    roots->items[roots->count++] = (Eigenvalue){modulus, real + 0.0, imaginary + 0.0};
}

static int by_modulus(const void *first, const void *second) {
    const Eigenvalue *a = first, *b = second;
    if (a->modulus != b->modulus)
        return a->modulus < b->modulus ? -1 : 1;
    if (a->imaginary != b->imaginary)
        return a->imaginary < b->imaginary ? -1 : 1;
    return (a->real > b->real) - (a->real < b->real);
}

/* Moduli that only rounding parts, as of the roots of `x = 0.5*x(-4)`, are made equal, so that it decides no order. */
void eigenvalues_sort(const Eigenvalues *roots) {
    qsort(roots->items, roots->count, sizeof *roots->items, by_modulus);
    for (size_t i = 1; i < roots->count; i++)
        if (roots->items[i].modulus <= roots->items[i - 1].modulus * (1 + 1e-12))
            roots->items[i].modulus = roots->items[i - 1].modulus;
    qsort(roots->items, roots->count, sizeof *roots->items, by_modulus);
}
