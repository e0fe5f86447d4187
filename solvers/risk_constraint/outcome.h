/* What a state of the market means for each bank, and for all of them together. */
#ifndef SOLVERS_RISK_CONSTRAINT_OUTCOME_H
#define SOLVERS_RISK_CONSTRAINT_OUTCOME_H

#include "solvers/risk_constraint/economy.h"

/* Sums over a roster, or integrals over the continuum; none is divided by the mass. */
typedef struct {
    double price_of_risk;
    double welfare;             /* of certainty equivalents */
    double risk_cost;           /* of h y'Sy / 2: welfare is the expected wealth less this */
    double failure_probability; /* the expected number, or mass, of failures */
    double distance_to_default;
} RiskTotals;

/* Whether its limit holds a bank back; one that would choose just its limit is not constrained. */
bool risk_is_constrained(const RiskBank *bank, RiskState state);

/* s: its holdings as a multiple of the supply. */
double risk_share(const RiskBank *bank, RiskState state);

/* The endowment as the distance to default counts it, which `fixed_wealth` makes a sure amount. */
RiskEndowment risk_buffer(const RiskEconomy *economy, size_t bank);

double risk_distance(const RiskEconomy *economy, size_t bank, RiskState state);

/* The certainty equivalent without regulation, and what a state adds to it. */
double risk_unregulated_value(const RiskEconomy *economy, size_t bank);
double risk_gain(const RiskEconomy *economy, size_t bank, RiskState state);

/* The same gain for any bank, per unit of V; `beta` is its endowment's covariance with the supply, over V. */
double risk_unit_gain(const RiskBank *bank, double beta, RiskState unregulated, RiskState state);

/* The failures among the continuum's types from `boldest` to 1, if all are unconstrained and their distance to default
 * is `slope h + intercept`. */
double risk_unconstrained_failures(double boldest, double slope, double intercept);

RiskTotals risk_totals(const RiskEconomy *economy, RiskState state);

/* Of the continuum's mass, or of a roster by count. */
double risk_constrained_fraction(const RiskEconomy *economy, RiskState state);

/* The assets' prices, in the arena. */
double *risk_prices(const RiskEconomy *economy, RiskState state, Arena *arena);

#endif
