/* The root of a continuous function of one variable, between two points at which its signs differ. */
#ifndef SOLVERS_NUMERIC_ROOTS_H
#define SOLVERS_NUMERIC_ROOTS_H

#include "solvers/base/control.h"

typedef struct {
    double (*function)(double x, void *context);
    void *context;
    double low, high;    /* the bracket; the root may be at either end */
    double tolerance;    /* an absolute error in x that is good enough; 0 asks for the last digits of a double */
    const char *unknown; /* what x is, in words, for a refusal: "the long-run ratio" */
} RootProblem;

typedef struct {
    double x;
    double residual; /* |function(x)|. A jump across zero counts as a root, so check this where one can occur */
    size_t iterations;
} Root;

/* Brent's method. STATUS_NOT_CONVERGED if the signs at the ends are alike, or the function gives NaN or infinity.
 * It checks the control at every step. The last call of the function is at the root. Whatever the function takes
 * from the control's arena is given back on return. */
Status root_find(const RootProblem *problem, Control *control, Root *root);

#endif
