/* A path that is hit by proportional `shocks` within its `periods`, and then converges. */
#ifndef HANDLERS_COMMON_SHOCKS_H
#define HANDLERS_COMMON_SHOCKS_H

#include "handlers/call.h"
#include "solvers/numeric/shocks.h"

/* Notes a fault for each shock whose `period` is after the last. */
void check_shock_periods(Call *call);

/* `change` names a shock's size. `variable` is NULL, or names what it hits, counted from 1. */
Shock *read_shocks(Call *call, const char *change, const char *variable);

/* Passes a solver's status on. Its STATUS_INVALID_SCENARIO becomes a fault at `/shocks`. */
Status blame_shocks(Call *call, Status status);

/* Puts `periods_to_converge`; NaN comes with the warning `still_converging`. `goal` is where the path leads. */
void put_periods_to_converge(Call *call, double periods, const char *goal);

#endif
