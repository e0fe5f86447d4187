/* Who holds what at which prices, and how each bank fares: the part of the answer that is the same under a VaR limit,
 * in a network and under risk weights. */
#ifndef SOLVERS_RISK_CONSTRAINT_ALLOCATION_H
#define SOLVERS_RISK_CONSTRAINT_ALLOCATION_H

#include "solvers/risk_constraint/economy.h"

typedef struct {
    double cash;   /* after trade */
    double wealth; /* W: its endowment at these prices */
    double value_at_risk;
    double distance_to_default;
    double failure_probability;
    double unregulated_failure_probability;
    double certainty_equivalent;
    double gain; /* in certainty equivalent, over no regulation */
} RiskBankOutcome;

typedef struct {
    const double *prices, *unregulated_prices;
    double *holdings;  /* a row for each bank */
    bool *constrained; /* for each bank */
    RiskBankOutcome *banks;
} RiskAllocation;

/* Room for every bank's results, all 0, and no prices yet. */
RiskAllocation risk_allocation_new(const RiskEconomy *economy, Arena *arena);

/* Fills in a bank's wealth, and its cash after trade, from the prices and its holdings. */
void risk_allocation_settle(const RiskEconomy *economy, size_t bank, RiskAllocation *allocation);

/* The allocation under a VaR limit. */
RiskAllocation risk_allocate(const RiskEconomy *economy, RiskState state, Arena *arena);

#endif
