/* Whether welfare rises without end as the banks that have no limit grow. Far out, distress is a wall at m = 0 and the
 * utility's bonus is spent, so the gain on a unit of their total assets is the value R of a linear program:
 *
 *     maximise  sum_i [c (f_i - a_i) + lambda E m_i] + e E min(sum_i (m_i - z a_i), 0)
 *     with      x, f >= 0,  f_i <= a_i,  m_ik >= 0,  sum_i a_i = 1 */
#ifndef SOLVERS_SYSTEMIC_TAX_GROWTH_H
#define SOLVERS_SYSTEMIC_TAX_GROWTH_H

#include "solvers/systemic_tax/system.h"

/* A gain above this, times c, leaves the banks' size undetermined. */
#define TAX_LEAST_GAIN (-1e-9)

typedef struct {
    double *ray;      /* feasible decisions for every bank, with total assets of 1 */
    double gain;      /* along the ray: R is at least this */
    double most_gain; /* R is at most this, whatever the simplex method's tolerances */
} TaxGrowth;

/* At least one bank must have no limit. */
Status tax_growth(const TaxSystem *system, Control *control, TaxGrowth *growth);

/* With `most_gain` below 0: total assets of those banks beyond which F + c T - c sum endowment is below `value`. */
double tax_growth_limit(const TaxSystem *system, const TaxGrowth *growth, double value);

#endif
