/* Moments after the filter of Hodrick & Prescott (1997), by summing the spectral density as Dynare does. */
#ifndef SOLVERS_DSGE_NUMERICS_SPECTRUM_H
#define SOLVERS_DSGE_NUMERICS_SPECTRUM_H

#include "solvers/dsge/numerics/moments.h"

/* Adds to the arrays of `moments`, which hold zeros. */
Status filtered_moments(const StateSpace *space, MomentSettings settings, Control *control, Moments *moments);

#endif
