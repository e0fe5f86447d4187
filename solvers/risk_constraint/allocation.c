#include "solvers/risk_constraint/allocation.h"

#include "solvers/numeric/normal.h"
#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/outcome.h"

RiskAllocation risk_allocation_new(const RiskEconomy *economy, Arena *arena) {
    return (RiskAllocation){.holdings = ARENA_NEW(arena, double, economy->bank_count * economy->asset_count),
                            .constrained = ARENA_NEW(arena, bool, economy->bank_count),
                            .banks = ARENA_NEW(arena, RiskBankOutcome, economy->bank_count)};
}

void risk_allocation_settle(const RiskEconomy *economy, size_t bank, RiskAllocation *allocation) {
    const size_t count = economy->asset_count;
    const RiskBank *before = &economy->banks[bank];
    const double sales = risk_dot(allocation->prices, before->holdings, count);
    const double purchases = risk_dot(allocation->prices, allocation->holdings + bank * count, count);
    allocation->banks[bank].wealth = before->cash + sales;
    allocation->banks[bank].cash = before->cash + (sales - purchases);
}

RiskAllocation risk_allocate(const RiskEconomy *economy, RiskState state, Arena *arena) {
    RiskAllocation allocation = risk_allocation_new(economy, arena);
    allocation.prices = risk_prices(economy, state, arena);
    allocation.unregulated_prices = risk_prices(economy, economy->loosest, arena);
    for (size_t i = 0; i < economy->bank_count; i++) {
        const double share = risk_share(&economy->banks[i], state);
        for (size_t j = 0; j < economy->asset_count; j++)
            allocation.holdings[i * economy->asset_count + j] = share * economy->supply[j];
        allocation.constrained[i] = risk_is_constrained(&economy->banks[i], state);
        risk_allocation_settle(economy, i, &allocation);
        RiskBankOutcome *bank = &allocation.banks[i];
        bank->value_at_risk = economy->quantile * share * economy->volatility;
        bank->distance_to_default = risk_distance(economy, i, state);
        bank->failure_probability = normal_tail(bank->distance_to_default);
        bank->unregulated_failure_probability = normal_tail(risk_distance(economy, i, economy->loosest));
        bank->gain = risk_gain(economy, i, state);
        bank->certainty_equivalent = risk_unregulated_value(economy, i) + bank->gain;
    }
    return allocation;
}
