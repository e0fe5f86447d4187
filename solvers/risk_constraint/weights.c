#include "solvers/risk_constraint/weights.h"

#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/audit.h"
#include "solvers/risk_constraint/branch.h"
#include "solvers/risk_constraint/census.h"

#include <math.h>

static Status quote_unregulated(const RiskDemand *demand, Control *control, RiskQuote *quote) {
    const RiskEconomy *economy = demand->economy;
    *quote = risk_quote_new(demand, control->arena);
    for (size_t i = 0; i < economy->asset_count; i++)
        quote->wish[i] = economy->loosest.price_of_risk * economy->supply[i];
    risk_quote_complete(demand, quote);
    for (size_t i = 0; i < economy->asset_count; i++)
        if (!(quote->prices[i] > 0))
            return refuse(control, STATUS_INFEASIBLE,
                          "Risk weights have no meaning here: even without them the price of %s is %.6g, and a "
                          "capital charge needs a price above 0. Raise its expected payoff, or lower the supply or "
                          "the risk aversions.",
                          economy->market->asset_names[i], quote->prices[i]);
    for (size_t i = 0; i < demand->wealth_count; i++)
        if (!(quote->wealth[i] > 0))
            return refuse(control, STATUS_INFEASIBLE,
                          "Risk weights have no meaning here: even without them the wealth of %s is %.6g, so there is "
                          "no capital to set against any asset. Raise the cash or the holdings.",
                          economy->banks[i].name ? economy->banks[i].name : "every bank", quote->wealth[i]);
    return STATUS_OK;
}

/* Summed over the banks, the rule asks that b q . theta <= theta0 + q . theta, for the least weight b; and no price
 * exceeds its discounted payoff on the whole. */
static Status check_capital(const RiskEconomy *economy, const double *weights, Control *control) {
    double least = INFINITY;
    for (size_t i = 0; i < economy->asset_count; i++) {
        if (economy->supply[i] < 0)
            return STATUS_OK;
        least = fmin(least, weights[i]);
    }
    const double value =
        risk_dot(economy->market->expected_payoffs, economy->supply, economy->asset_count) / economy->gross_rate;
    if (least > 1 ? economy->cash > 0 : economy->cash + (1 - least) * value >= 0)
        return STATUS_OK;
    return refuse(control, STATUS_NO_EQUILIBRIUM,
                  "No prices clear the market: the rule asks for capital of at least %.6g times the assets' value, "
                  "and at any prices the banks together have at most %.6g times. Lower capital_ratio or "
                  "risk_weights, or raise the cash.",
                  least, 1 + economy->cash / value);
}

/* A held asset's margin must equal the shadow cost of its capital, and no other's may exceed it. */
static double bank_error(const RiskPortfolio *portfolio, const double *weights, double aversion, double shadow_price) {
    double worst = 0;
    for (size_t j = 0; j < portfolio->economy->asset_count; j++) {
        const double cost = shadow_price * weights[j] * portfolio->prices[j], amount = portfolio->amounts[j];
        RiskMargin margin = risk_audit_margin(portfolio, aversion, j);
        margin.value = amount == 0 ? fabs(margin.value) - cost : fabs(margin.value - copysign(1, amount) * cost);
        worst = risk_worse(worst, risk_margin_error(margin));
    }
    return worst;
}

/* The continuum's demand is integrated anew from the quote, which the types' conditions tie to the reported prices. */
static Status audit(RiskDemand *demand, const RiskQuote *quote, const double *shadow_prices, Control *control,
                    RiskWeighted *weighted) {
    const RiskEconomy *economy = demand->economy;
    const RiskAllocation *allocation = &weighted->allocation;
    RiskPortfolio *portfolios = NULL;
    TRY(risk_audit_portfolios(economy, allocation->prices, allocation->holdings, control, &portfolios));
    double worst = 0;
    if (economy->market->continuum)
        worst = risk_demand_evaluate(demand, quote, 1) ? demand->error : INFINITY;
    else
        worst = risk_audit_clearing(economy, allocation->holdings, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++) {
        const double excess = weighted->required_capital[i] / allocation->banks[i].wealth - 1;
        worst = risk_worse(worst, shadow_prices[i] > 0 ? fabs(excess) : excess);
        worst = risk_worse(
            worst, bank_error(&portfolios[i], demand->weights, economy->banks[i].risk_aversion, shadow_prices[i]));
    }
    weighted->evidence.residual = worst;
    return risk_audit_verdict(worst, control);
}

Status risk_weights_solve(const RiskEconomy *economy, const double *weights, Control *control, RiskWeighted *weighted) {
    *weighted = (RiskWeighted){.unregulated = risk_totals(economy, economy->loosest), .reached = 1};
    RiskDemand demand;
    RiskQuote quote;
    TRY(risk_demand_set_up(economy, weights, control, &demand));
    TRY(quote_unregulated(&demand, control, &quote));
    TRY(check_capital(economy, weights, control));
    for (size_t i = 0; i < economy->asset_count; i++)
        if (weights[i] > 0)
            TRY(risk_check_scale(control, "The capital that a unit of an asset needs", weights[i] * quote.prices[i]));
    const double *unregulated_prices = quote.prices;
    TRY(risk_branch_follow(&demand, control, &quote, &weighted->reached, &weighted->evidence.iterations));
    double *shadow_prices = ARENA_NEW(control->arena, double, economy->bank_count);
    TRY(risk_census(&demand, &quote, control, weighted, shadow_prices));
    weighted->allocation.unregulated_prices = unregulated_prices;
    weighted->indeterminate = risk_branch_is_indeterminate(&demand);
    return audit(&demand, &quote, shadow_prices, control, weighted);
}
