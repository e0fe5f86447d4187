/* The Hodrick-Prescott trend of a series y: the tau that minimises
 *
 *     sum (y_s - tau_s)^2 + smoothing * sum (tau_s - 2 tau_(s-1) + tau_(s-2))^2
 *
 * Both functions take at least three values, and time in proportion to their number. */
#ifndef SOLVERS_NUMERIC_HP_FILTER_H
#define SOLVERS_NUMERIC_HP_FILTER_H

#include "solvers/base/control.h"

/* One-sided: `trend[t]` is the last point of the trend of y_0 .. y_t alone. */
void hp_one_sided_trend(const double *series, size_t count, double smoothing, double *trend);

/* Two-sided: `cycle` is y less the trend of the whole series. */
Status hp_two_sided_cycle(const double *series, size_t count, double smoothing, Control *control, double *cycle);

#endif
