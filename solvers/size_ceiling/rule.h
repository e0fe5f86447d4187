/* The progressive ceiling on a bank's loan books, of Badarau & Roussel (2019). With x = A/M in each market m:
 *
 *     C = M/gamma exp(-gamma (1 - x)) h(u)        h(u) = sinh(sqrt u)/sqrt u        u = 4 w (1 - w) (1 - x)^2
 *     w = (alpha_m A_m + sum over the other markets of (1 - alpha_j) A_j) / (sum of all A_j)
 *
 * The independent rule has u = 0. The paper has two markets; with more, each is paired with the rest of the bank. It
 * has no rule above the critical size, so a larger book counts as M. */
#ifndef SOLVERS_SIZE_CEILING_RULE_H
#define SOLVERS_SIZE_CEILING_RULE_H

#include "solvers/base/control.h"

enum { CEILING_MOST_MARKETS = 50 };

typedef struct {
    double critical_size; /* M: beyond it a bank is too big to be disciplined */
    double own_weight;    /* alpha: of the market's own book in its variance, from 0 to 1 */
} LoanMarket;

typedef struct {
    LoanMarket market;
    double size;     /* A, above 0 */
    double gamma;    /* set by `ceiling_calibrate` */
    double exposure; /* u; this and the ceiling are set by `ceiling_apply` */
    double ceiling;  /* C */
} LoanBook;

/* A bank's books, in the markets where it lends, and the rule that it is under. */
typedef struct {
    LoanBook *books;
    size_t count; /* from 1 to CEILING_MOST_MARKETS */
    bool correlated;
} LoanBank;

/* How a bank follows its ceilings over time. */
typedef struct {
    size_t periods;
    double max_growth; /* of a book in one period; infinite for no limit */
    double tolerance;  /* a book is at its optimum if |2x - 1| is no larger */
} CeilingDynamics;

/* h(u) and its derivative, for u from 0 to 1. */
double correlation_factor(double exposure);
double correlation_factor_slope(double exposure);

/* The size that the rule sees: A, but at most M. */
double counted_size(const LoanBook *book);

/* Sets each gamma so that M/2 is the resting point, whatever the sizes. `residual` is the largest |2C/M - 1| there. */
Status ceiling_calibrate(LoanBank bank, Control *control, double *residual);

void ceiling_apply(LoanBank bank);

/* Moves each book to its ceiling, as far as it may grow. */
void ceiling_advance(LoanBank bank, const CeilingDynamics *dynamics);

bool book_at_optimum(const LoanBook *book, const CeilingDynamics *dynamics);
bool bank_at_optimum(LoanBank bank, const CeilingDynamics *dynamics);

#endif
