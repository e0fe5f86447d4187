/* A bank in two markets: how its ceilings answer its books, and the loan rates at which a marginal loan breaks even.
 * Badarau & Roussel (2019), sections 4 and 5. */
#ifndef SOLVERS_SIZE_CEILING_PRICING_H
#define SOLVERS_SIZE_CEILING_PRICING_H

#include "solvers/size_ceiling/rule.h"

enum { PRICED_MARKETS = 2, CORRELATION_TERMS = 10 };

typedef struct {
    LoanBook books[PRICED_MARKETS];
    bool correlated;
    double deposit_rate; /* R_D */
} PricedBank;

typedef struct {
    double size, relative_size;            /* A and M/A */
    double ceiling, ceiling_relative_size; /* C and M/C */
    double multiplier;                     /* C/A */
    double own_elasticity;                 /* dC/dA: the paper's "elasticities" are derivatives */
    double cross_elasticity;               /* of this ceiling to the other book */
    double rate_markup, loan_rate;         /* R/R_D and R; NaN in both markets unless both markups are positive */
    double correlation_factor;             /* h */
} CeilingPoint;

/* The terms of the paper's product for h: its figures 4 and 5. */
typedef struct {
    double reach[CORRELATION_TERMS]; /* the largest correlation that the terms so far scan */
    double log_contributions[PRICED_MARKETS][CORRELATION_TERMS];
} CorrelationTerms;

/* The same books, for the functions of `rule.h`. */
LoanBank priced_books(PricedBank *bank);

/* Applies the rule to a calibrated bank. */
void ceiling_price(PricedBank *bank, CeilingPoint points[PRICED_MARKETS]);

/* For a bank to which the rule has been applied. */
void correlation_terms(const PricedBank *bank, CorrelationTerms *terms);

#endif
