/* The empirical relative size of Badarau & Roussel (2019), table 1: the k at which their equation 4,
 *
 *     F(k, T) = (k^(T+2) + k^-T - 2k) / ((k - 1)(T + 1)),
 *
 * equals the mean growth factor of a loan series over all its windows of T periods. */
#ifndef SOLVERS_SIZE_CEILING_ESTIMATE_H
#define SOLVERS_SIZE_CEILING_ESTIMATE_H

#include "solvers/base/control.h"

typedef struct {
    const double *monthly; /* loans in consecutive months, from 1e-12 to 1e18; NaN where none are known */
    size_t months;
    size_t period_years;
    size_t horizon;    /* T, from 1 to 50 */
    bool as_published; /* -k^-T for +k^-T, which is what gives the printed table */
} SizeEstimateProblem;

typedef struct {
    double horizon, years;
    double windows; /* pairs of known months that are `years` apart. Without any, what follows is 0 */
    double mean_growth;
    double relative_size;         /* k */
    double implied_critical_size; /* k times the last month's loans */
    double residual;              /* of the equation, in logarithms */
} SizeEstimate;

Status size_estimate(const SizeEstimateProblem *problem, Control *control, SizeEstimate *estimate);

#endif
