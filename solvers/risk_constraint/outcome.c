#include "solvers/risk_constraint/outcome.h"

#include "solvers/numeric/normal.h"

#include <math.h>

bool risk_is_constrained(const RiskBank *bank, RiskState state) {
    return bank->risk_aversion * bank->limit_scale < state.cutoff;
}

double risk_share(const RiskBank *bank, RiskState state) {
    return risk_is_constrained(bank, state) ? bank->limit_scale / state.kappa
                                            : state.price_of_risk / bank->risk_aversion;
}

RiskEndowment risk_buffer(const RiskEconomy *economy, size_t bank) {
    const RiskContinuum *continuum = economy->market->continuum;
    if (continuum && continuum->fixed_wealth > 0)
        return (RiskEndowment){economy->gross_rate * continuum->fixed_wealth, 0};
    return economy->endowments[bank];
}

/* Araújo & Vicente (2006), equation 12. */
static double distance_with_share(const RiskEconomy *economy, size_t bank, double price_of_risk, double share) {
    const RiskEndowment buffer = risk_buffer(economy, bank);
    return (buffer.mean - price_of_risk * buffer.covariance) / (share * economy->volatility) +
           price_of_risk * economy->volatility;
}

double risk_distance(const RiskEconomy *economy, size_t bank, RiskState state) {
    return distance_with_share(economy, bank, state.price_of_risk, risk_share(&economy->banks[bank], state));
}

double risk_unregulated_value(const RiskEconomy *economy, size_t bank) {
    const double price = economy->loosest.price_of_risk, share = price / economy->banks[bank].risk_aversion;
    const RiskEndowment endowment = economy->endowments[bank];
    return endowment.mean + price * (economy->range.market_variance * share / 2 - endowment.covariance);
}

/* The higher premium on its net purchases, less the cost of being moved off its first choice. No large terms cancel
 * in this form. */
double risk_unit_gain(const RiskBank *bank, double beta, RiskState unregulated, RiskState state) {
    const double share = risk_share(bank, state), shift = share - risk_share(bank, unregulated);
    return (state.price_of_risk - unregulated.price_of_risk) * (share - beta) - bank->risk_aversion * shift * shift / 2;
}

double risk_gain(const RiskEconomy *economy, size_t bank, RiskState state) {
    const double variance = economy->range.market_variance;
    const double beta = economy->endowments[bank].covariance / variance;
    return variance * risk_unit_gain(&economy->banks[bank], beta, economy->loosest, state);
}

double risk_unconstrained_failures(double boldest, double slope, double intercept) {
    return (1 - boldest) * normal_mean_tail(slope * boldest + intercept, slope + intercept);
}

/* The types below the cut-off all hold the same; above it the distance to default is linear in h. The cost of risk is
 * proposition 3's, with the factor 2 that the paper drops. */
static RiskTotals continuum_totals(const RiskEconomy *economy, RiskState state) {
    const double least = economy->market->continuum->least_risk_aversion;
    const double cutoff = state.cutoff, price = state.price_of_risk, constrained = cutoff - least;
    const RiskEndowment buffer = risk_buffer(economy, 0);
    const double slope = (buffer.mean - price * buffer.covariance) / (price * economy->volatility);
    const double intercept = price * economy->volatility;
    const double unit_cost =
        constrained * (cutoff + least) / (2 * state.kappa * state.kappa) - price * price * log(cutoff);
    return (RiskTotals){
        .risk_cost = economy->range.market_variance * unit_cost / 2,
        .failure_probability = constrained * normal_tail(slope * cutoff + intercept) +
                               risk_unconstrained_failures(cutoff, slope, intercept),
        .distance_to_default =
            slope * (cutoff * constrained + (1 - cutoff) * (1 + cutoff) / 2) + intercept * (1 - least),
    };
}

static RiskTotals roster_totals(const RiskEconomy *economy, RiskState state) {
    RiskTotals totals = {0};
    for (size_t i = 0; i < economy->bank_count; i++) {
        const double share = risk_share(&economy->banks[i], state);
        const double distance = distance_with_share(economy, i, state.price_of_risk, share);
        totals.risk_cost += economy->banks[i].risk_aversion * share * share;
        totals.failure_probability += normal_tail(distance);
        totals.distance_to_default += distance;
    }
    totals.risk_cost *= economy->range.market_variance / 2;
    return totals;
}

RiskTotals risk_totals(const RiskEconomy *economy, RiskState state) {
    RiskTotals totals = economy->market->continuum ? continuum_totals(economy, state) : roster_totals(economy, state);
    totals.price_of_risk = state.price_of_risk;
    totals.welfare = economy->expected_wealth - totals.risk_cost;
    return totals;
}

double risk_constrained_fraction(const RiskEconomy *economy, RiskState state) {
    if (economy->market->continuum)
        return (state.cutoff - economy->loosest.cutoff) / (1 - economy->loosest.cutoff);
    size_t count = 0;
    for (size_t i = 0; i < economy->bank_count; i++)
        count += risk_is_constrained(&economy->banks[i], state);
    return (double)count / (double)economy->bank_count;
}

double *risk_prices(const RiskEconomy *economy, RiskState state, Arena *arena) {
    double *prices = ARENA_NEW(arena, double, economy->asset_count);
    for (size_t i = 0; i < economy->asset_count; i++)
        prices[i] = (economy->market->expected_payoffs[i] - state.price_of_risk * economy->supply_covariances[i]) /
                    economy->gross_rate;
    return prices;
}
