/* The residual: an answer's reported prices and holdings, put back into the conditions of an equilibrium.
 *
 * Markets must clear, no bank may pass its limit, a constrained one must meet it, and each must be at its optimum:
 * pi = a S y, where its effective risk aversion a is h if it is free and at least h if it is constrained. The solver
 * supplies only these multipliers. Each error is relative to the size of the terms that are compared. */
#ifndef SOLVERS_RISK_CONSTRAINT_AUDIT_H
#define SOLVERS_RISK_CONSTRAINT_AUDIT_H

#include "solvers/risk_constraint/allocation.h"

/* A portfolio y at given prices. */
typedef struct {
    const RiskEconomy *economy;
    const double *prices;
    const double *amounts;     /* y */
    const double *covariances; /* S y */
    double variance;           /* y'Sy */
    double gross_deviation;    /* of its payoff, were the assets uncorrelated */
} RiskPortfolio;

/* The first-order condition for one asset, or one direction of trade. */
typedef struct {
    double value; /* what one more unit would add */
    double scale; /* the size of that value's terms */
} RiskMargin;

/* One portfolio for each bank, from a row of `amounts` each. */
Status risk_audit_portfolios(const RiskEconomy *economy, const double *prices, const double *amounts, Control *control,
                             RiskPortfolio **portfolios);

/* pi_i - a (S y)_i. */
RiskMargin risk_audit_margin(const RiskPortfolio *portfolio, double effective_aversion, size_t asset);

/* `value / scale`, and 0 for a value of 0. */
double risk_margin_error(RiskMargin margin);

/* The error in a bank's variance limit, and in its multiplier. A `limit` of NaN is none. */
double risk_audit_limit(const RiskPortfolio *portfolio, double limit, bool constrained, double aversion_ratio);

/* The error in market clearing, for `count` rows of holdings. */
double risk_audit_clearing(const RiskEconomy *economy, const double *holdings, size_t count);

/* The error in market clearing when every bank takes its best share under a state's limit and price of risk: the
 * whole test of a state whose prices and holdings are not reported. */
double risk_audit_state(const RiskEconomy *economy, RiskState state);

/* STATUS_NOT_CONVERGED unless the residual is below 1e-9. */
Status risk_audit_verdict(double residual, Control *control);

#endif
