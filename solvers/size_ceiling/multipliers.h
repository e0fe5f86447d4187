/* The credit multiplier over T policy periods, of Badarau & Roussel (2019), section 2.1. With x = 1/k the book and a
 * the bank's other book, both as shares of the first market's critical size:
 *
 *     F = (x + a)/x (1 + x + ... + x^T)            x + a = (k^T - 1/k)/(T + 1)    (equation 2) */
#ifndef SOLVERS_SIZE_CEILING_MULTIPLIERS_H
#define SOLVERS_SIZE_CEILING_MULTIPLIERS_H

#include "solvers/base/control.h"

typedef struct {
    double relative_size; /* k, above 1 */
    double other_size;    /* a; NaN takes it from equation 2 */
    size_t horizon;       /* T */
} MultiplierProblem;

typedef struct {
    double multiplier;
    double total_size, other_size;   /* x + a, and a */
    double stationary_relative_size; /* the 1/x at which dF/dx = 0 for this a; NaN unless T and a are positive */
    double residual;                 /* of that condition, relative to a */
} CreditMultiplier;

Status credit_multiplier(const MultiplierProblem *problem, Control *control, CreditMultiplier *found);

#endif
