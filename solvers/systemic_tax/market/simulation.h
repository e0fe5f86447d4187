/* Each bank's expected loss over a horizon in which the market falls: Brownlees & Engle (2017). A path
 * draws days with replacement, and runs the fitted recursions on from the sample's end with those days' shocks. */
#ifndef SOLVERS_SYSTEMIC_TAX_MARKET_SIMULATION_H
#define SOLVERS_SYSTEMIC_TAX_MARKET_SIMULATION_H

#include "solvers/systemic_tax/market/srisk.h"

/* From log returns: the market's, and a row of them for each bank. Sets each `lrmes` and its standard error, and
 * `crisis_paths`. STATUS_NOT_CONVERGED if under 100 paths are crises. */
Status srisk_simulate(const SriskProblem *problem, const double *market, const double *banks, Control *control,
                      Srisk *srisk);

#endif
