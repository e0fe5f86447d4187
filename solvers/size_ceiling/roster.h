/* The ceilings of a supervisor's banks, and where they lead each market. A bank's rule is built on the markets in which
 * it lends, and on no other. */
#ifndef SOLVERS_SIZE_CEILING_ROSTER_H
#define SOLVERS_SIZE_CEILING_ROSTER_H

#include "solvers/size_ceiling/rule.h"

typedef struct {
    size_t market;
    double size;
} RosterBook;

typedef struct {
    const LoanMarket *markets; /* a critical size of NaN stands for the market's largest book */
    size_t market_count;       /* at most CEILING_MOST_MARKETS, each with a book */
    const RosterBook *books;   /* by bank, and then by market */
    const size_t *first_books; /* where each bank's books start, and then their number. A bank may have none */
    size_t bank_count;
    bool correlated;
    CeilingDynamics dynamics;
} CeilingRosterProblem;

typedef enum { BOOK_BEYOND_CRITICAL, BOOK_AT_OPTIMUM, BOOK_ABOVE_OPTIMUM, BOOK_BELOW_OPTIMUM } BookStanding;

typedef struct {
    double relative_size, gamma, ceiling;
    double headroom;            /* C - A */
    double periods_to_converge; /* the whole bank's; NaN if it ends off the optimum */
    BookStanding standing;
} BookCeiling;

typedef struct {
    double critical_size;
    double banks; /* how many lend */
    double total_size, total_ceiling;
    double required_reduction;    /* what the banks above their ceilings must shed */
    double neutral_critical_size; /* the one that leaves total credit unchanged in the end */
} MarketSummary;

typedef struct {
    double total_size;
    double herfindahl; /* the sum of the banks' squared shares */
} MarketProjection;

typedef struct {
    BookCeiling *books;
    MarketSummary *markets;
    MarketProjection *projection; /* by period, from 0, and then by market */
    double residual;
} CeilingRoster;

Status ceiling_roster(const CeilingRosterProblem *problem, Control *control, CeilingRoster *roster);

#endif
