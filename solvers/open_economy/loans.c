#include "solvers/open_economy/loans.h"

#include "solvers/numeric/normal.h"

#include <math.h>

double open_base_rate(const OpenParameters *parameters) {
    return 1 + parameters->world_real_rate / 4;
}

double open_total_risk(const OpenParameters *parameters) {
    return hypot(parameters->borrower_risk, parameters->portfolio_risk);
}

double default_score(double threshold, double risk) {
    return threshold / risk + risk / 2;
}

/* The defaulters' collateral, for each unit due. */
static double seized(double threshold, double risk) {
    return normal_tail(risk - default_score(threshold, risk)) * exp(-threshold);
}

double loan_receipts(double threshold, double risk, double liquidation_cost) {
    return normal_tail(default_score(threshold, risk)) + (1 - liquidation_cost) * seized(threshold, risk);
}

double book_return(const LoanBook *book, double outcome) {
    const OpenParameters *p = book->parameters;
    return book->lending_rate * loan_receipts(outcome, p->borrower_risk, p->liquidation_cost);
}

static double portfolio_score(const LoanBook *book, double outcome) {
    return default_score(book->threshold - outcome, book->parameters->portfolio_risk);
}

double book_probability_below(const LoanBook *book, double outcome) {
    return normal_tail(-portfolio_score(book, outcome));
}

static double log_normal_density(double score) {
    return log(normal_density(0)) - score * score / 2;
}

/* The log of the rate at which receipts fall as the threshold rises. Where few default both of its terms underflow, so
 * their common factor is taken out: what is seized equals the density at the score over the hazard at risk - score. */
static double log_receipts_slope(double threshold, double risk, double cost) {
    const double score = default_score(threshold, risk);
    if (score < 0)
        return log_normal_density(score) + log((1 - cost) / normal_hazard(risk - score) + cost / risk);
    return log((1 - cost) * seized(threshold, risk) + cost * normal_density(score) / risk);
}

double book_log_density(const LoanBook *book, double outcome) {
    const OpenParameters *p = book->parameters;
    return log_normal_density(portfolio_score(book, outcome)) - log(p->portfolio_risk * book->lending_rate) -
           log_receipts_slope(outcome, p->borrower_risk, p->liquidation_cost);
}
