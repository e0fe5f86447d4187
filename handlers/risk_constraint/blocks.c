#include "handlers/risk_constraint/blocks.h"

#include "handlers/common/tally.h"
#include "handlers/fields.h"

#include <math.h>

typedef struct {
    double expected_return, return_volatility, unregulated_return_volatility;
} AssetReturns;

void risk_put_limit(Value *parent, RiskLimit limit) {
    put_number(parent, "tightness", limit.tightness);
    put_number(parent, "variance_limit", limit.variance);
    put_number(parent, "var_limit", limit.value_at_risk);
}

void risk_put_range(Value *parent, RiskRange range) {
    put_number(parent, "market_variance", range.market_variance);
    put_number(parent, "min_variance_limit", range.least);
    put_number(parent, "binding_variance_limit", range.binding);
}

void risk_put_totals(Value *parent, RiskTotals totals) {
    put_number(parent, "price_of_risk", totals.price_of_risk);
    put_number(parent, "welfare", totals.welfare);
    put_number(parent, "total_failure_probability", totals.failure_probability);
    put_number(parent, "total_distance_to_default", totals.distance_to_default);
}

void risk_put_evidence(Call *call, RiskEvidence evidence) {
    put_count(call->diagnostics, "iterations", evidence.iterations);
    put_number(call->diagnostics, "residual", evidence.residual);
}

const char *const *risk_bank_names(const Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    return banks ? record_texts(call->arena, banks, "name") : NULL;
}

Value *risk_put_banks(Call *call, const RiskEconomy *economy) {
    Value *table = put_object(call->result, "banks");
    double *aversions = ARENA_NEW(call->arena, double, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++)
        aversions[i] = economy->banks[i].risk_aversion;
    if (economy->market->roster)
        put_strings(table, "name", risk_bank_names(call), economy->bank_count);
    put_numbers(table, "risk_aversion", aversions, economy->bank_count);
    return table;
}

static double per_price(double amount, double price) {
    return price > 0 ? amount / price : NAN;
}

static void put_assets(Call *call, const RiskEconomy *economy, const RiskAllocation *allocation) {
    const RiskMarket *market = economy->market;
    const size_t count = economy->asset_count;
    AssetReturns *returns = ARENA_NEW(call->arena, AssetReturns, count);
    Tally worthless = {0};
    for (size_t i = 0; i < count; i++) {
        const double price = allocation->prices[i], unregulated = allocation->unregulated_prices[i];
        returns[i] = (AssetReturns){per_price(market->expected_payoffs[i] - price, price),
                                    per_price(economy->volatilities[i], price),
                                    per_price(economy->volatilities[i], unregulated)};
        if (price <= 0 || unregulated <= 0)
            tally_add(&worthless, i);
    }
    Value *table = put_object(call->result, "assets");
    put_strings(table, "name", market->asset_names, count);
    put_numbers(table, "expected_payoff", market->expected_payoffs, count);
    put_numbers(table, "payoff_volatility", economy->volatilities, count);
    put_numbers(table, "price", allocation->prices, count);
    PUT_COLUMN(table, "expected_return", returns, count, expected_return);
    PUT_COLUMN(table, "return_volatility", returns, count, return_volatility);
    put_numbers(table, "unregulated_price", allocation->unregulated_prices, count);
    PUT_COLUMN(table, "unregulated_return_volatility", returns, count, unregulated_return_volatility);
    if (worthless.count)
        call_warn(call, "nonpositive_price",
                  "A price of %s is 0 or less, which normal payoffs allow. Returns on such a price are null.",
                  tally_text(call->arena, &worthless, "asset", market->asset_names));
}

static const char *name_banks(const Call *call, const Tally *tally) {
    return tally_text(call->arena, tally, "bank", risk_bank_names(call));
}

Value *risk_put_allocation(Call *call, const RiskEconomy *economy, const RiskAllocation *allocation) {
    const size_t count = economy->bank_count;
    put_assets(call, economy, allocation);
    Value *table = risk_put_banks(call, economy);
    put_booleans(table, "constrained", allocation->constrained, count);
    put_matrix(table, "holdings", allocation->holdings, count, economy->asset_count);
    PUT_COLUMN(table, "cash", allocation->banks, count, cash);
    PUT_COLUMN(table, "wealth", allocation->banks, count, wealth);
    PUT_COLUMN(table, "value_at_risk", allocation->banks, count, value_at_risk);
    PUT_COLUMN(table, "distance_to_default", allocation->banks, count, distance_to_default);
    PUT_COLUMN(table, "failure_probability", allocation->banks, count, failure_probability);
    PUT_COLUMN(table, "unregulated_failure_probability", allocation->banks, count, unregulated_failure_probability);
    PUT_COLUMN(table, "certainty_equivalent", allocation->banks, count, certainty_equivalent);
    PUT_COLUMN(table, "gain", allocation->banks, count, gain);
    Tally insolvent = {0};
    for (size_t i = 0; i < count; i++)
        if (allocation->banks[i].wealth <= 0)
            tally_add(&insolvent, i);
    if (insolvent.count)
        call_warn(call, "nonpositive_wealth",
                  "At these prices the wealth of %s is 0 or less. The model lets an insolvent bank trade on.",
                  economy->market->roster ? name_banks(call, &insolvent) : "every bank");
    return table;
}

void risk_warn_indeterminate(Call *call, const char *subject) {
    call_warn(call, "price_indeterminate",
              "%s is the tightest that has an equilibrium. Any higher price of risk clears the market too; the "
              "figures are for the lowest.",
              subject);
}

void risk_warn_of_limit(Call *call, RiskLimit limit, bool binds, RiskRange range) {
    if (isnan(limit.variance) || isnan(limit.value_at_risk))
        call_warn(call, "no_limit", "There is no limit, so variance_limit and var_limit have no value.");
    else if (!binds)
        call_warn(call, "limit_slack", "The limit constrains no bank, and none would down to a variance_limit of %.6g.",
                  range.binding);
    if (risk_is_tightest(limit.tightness))
        risk_warn_indeterminate(call, "The limit");
}

void risk_warn_prefers_none(Call *call, const RiskEconomy *economy, const double *limits, size_t stride) {
    Tally content = {0};
    for (size_t i = 0; i < economy->bank_count; i++)
        if (isnan(limits[i * stride]))
            tally_add(&content, i);
    if (content.count)
        call_warn(call, "no_limit", "Having no limit is best for %s, whose preferred_variance_limit is null.",
                  economy->market->roster ? name_banks(call, &content)
                                          : arena_printf(call->arena, "%zu of the listed types", content.count));
}

Status risk_name_tightest(Call *call, RiskRange range, Status status) {
    if (status == STATUS_NO_EQUILIBRIUM)
        put_number(call->problem, "min_variance_limit", range.least);
    return status;
}
