/* The loan books in a roster's scenario. A market exists where some bank lends. */
#ifndef HANDLERS_SIZE_CEILING_BOOKS_H
#define HANDLERS_SIZE_CEILING_BOOKS_H

#include "handlers/call.h"
#include "solvers/size_ceiling/roster.h"

enum { ROSTER_MOST_BANKS = 100000 };

/* Notes that the banks lend in more than CEILING_MOST_MARKETS. */
Status refuse_too_many_markets(Call *call);

/* The problem in a prepared scenario, whose `markets` has these `names`, in the order wanted. */
Status read_roster_problem(Call *call, const char *const *names, CeilingRosterProblem *problem);

#endif
