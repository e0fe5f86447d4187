/* The fields and the warning that several of size-ceiling's analyses share. */
#ifndef HANDLERS_SIZE_CEILING_SIZES_H
#define HANDLERS_SIZE_CEILING_SIZES_H

#include "handlers/call.h"
#include "solvers/size_ceiling/rule.h"

/* Whether it lies between 0 and the smallest size: a hole in a range, which a schema cannot state. */
bool size_too_small(double size);
void note_size_too_small(Call *call, const char *pointer, double size);

LoanMarket read_loan_market(const json_t *market);
CeilingDynamics read_ceiling_dynamics(const json_t *scenario);

/* `where` names the markets, periods or banks. */
void warn_beyond_critical_size(Call *call, const char *where);

#endif
