/* What the banks together want to hold under risk weights, and how that moves with prices. */
#ifndef SOLVERS_RISK_CONSTRAINT_DEMAND_H
#define SOLVERS_RISK_CONSTRAINT_DEMAND_H

#include "solvers/risk_constraint/frontier.h"

/* A set of prices. They are stated by the wish S^-1 pi, which is what a free bank with h = 1 would hold: finding it
 * from the prices would lose digits where the premia are small or the assets alike. */
typedef struct {
    double *wish;
    double *prices;
    double *wealth; /* of each bank of a roster; of one type of the continuum, whose types all have the same */
} RiskQuote;

typedef struct {
    double budget; /* h W */
    size_t bank;
} RiskBudget;

/* A part of the continuum, whose budgets lie on one piece of the frontier. It is empty if `low >= high`. */
typedef struct {
    double low, high; /* risk aversions */
    double tolerance; /* the integral of 1 / h */
    double surplus;   /* of (budget - floor) / h */
} RiskBand;

typedef struct {
    double *excess;   /* demand less supply */
    double *jacobian; /* of the excess in the wish, by rows */
    double *pressure; /* the fall in demand for a rise of 1 in the logarithm of every weight */
    double error;     /* the largest excess over the largest supply, each asset counted by its volatility */

    const RiskEconomy *economy;
    const double *weights; /* beta: the capital needed for each unit of an asset's value */
    size_t wealth_count;
    RiskFrontier frontier;
    RiskBudget *budgets; /* of the banks or types, largest first */
    double least_budget; /* in the whole population */
    double *charges, *price_effects, *endowment, *scratch;
} RiskDemand;

Status risk_demand_set_up(const RiskEconomy *economy, const double *weights, Control *control, RiskDemand *demand);

RiskQuote risk_quote_new(const RiskDemand *demand, Arena *arena);

/* Fills in a quote from its wish. False unless every price and every wealth is above 0. */
bool risk_quote_complete(const RiskDemand *demand, RiskQuote *quote);

/* Starts the frontier under `scale` times the weights, and sorts the first `count` banks' budgets. */
void risk_demand_start(RiskDemand *demand, const RiskQuote *quote, double scale, size_t count);

/* The continuum's types on the frontier's current piece. */
RiskBand risk_demand_band(const RiskDemand *demand, double wealth);

/* Fills in the first four members. False if they could not be computed. */
bool risk_demand_evaluate(RiskDemand *demand, const RiskQuote *quote, double scale);

#endif
