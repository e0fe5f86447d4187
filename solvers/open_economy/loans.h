/* The return on a book of loans, after Beneš, Kumhof & Vávra (2011), section 2.
 *
 * A threshold is the log of debt due over collateral. A borrower's own return is lognormal with mean 1, and she
 * defaults if it falls below the threshold; the bank then takes the collateral, less the cost of liquidation. */
#ifndef SOLVERS_OPEN_ECONOMY_LOANS_H
#define SOLVERS_OPEN_ECONOMY_LOANS_H

#include "solvers/open_economy/economy.h"

/* Banks' gross cost of funds in the steady state, a quarter. */
double open_base_rate(const OpenParameters *parameters);

/* The standard deviation of a borrower's log return, her own risk and the portfolio's together. */
double open_total_risk(const OpenParameters *parameters);

/* The share of borrowers who default is the normal distribution function at this score. */
double default_score(double threshold, double risk);

/* What the bank receives for each unit due. With no cost of liquidation it is what borrowers give up. */
double loan_receipts(double threshold, double risk, double liquidation_cost);

/* A bank's book before the portfolio's return is known. */
typedef struct {
    const OpenParameters *parameters;
    double lending_rate; /* gross, a quarter */
    double threshold;    /* if the portfolio's return is as expected */
} LoanBook;

/* The book's gross return if the threshold turns out to be `outcome`. It falls as that rises. */
double book_return(const LoanBook *book, double outcome);

/* The probability of a lower return than that, and its density there: the paper's Ψ and ψ. */
double book_probability_below(const LoanBook *book, double outcome);
double book_log_density(const LoanBook *book, double outcome);

#endif
