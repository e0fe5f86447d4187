/* Welfare is found as a loss: each bank bears h / 2 times the variance of its departure from the unregulated
 * portfolio, and the changes of price cancel over the market. That keeps its digits when the weights barely bind. */
#include "solvers/risk_constraint/census.h"

#include "solvers/numeric/normal.h"
#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/audit.h"

#include <float.h>
#include <gsl/gsl_integration.h>
#include <math.h>

enum { MOST_INTERVALS = 200 };

/* c0 + 2 c1 s + c2 s^2, for a budget that is s above the piece's floor. */
typedef struct {
    double c0, c1, c2;
} Quadratic;

typedef struct {
    RiskDemand *demand;
    const RiskQuote *quote;
    RiskWeighted *weighted;
    double free_budget;         /* the least that the rule does not bind */
    const double *premia;       /* pi */
    const double *premium_rise; /* over the unregulated pi */
    gsl_integration_workspace *workspace;
    double quadrature_error;

    /* Of the portfolio v on the current piece. */
    double premium, premium_slope;
    Quadratic variance, departure; /* v'Sv, and the same of v less the unregulated wish */
} Census;

static double value_at(Quadratic quadratic, double spare) {
    return fmax(0, quadratic.c0 + spare * (2 * quadratic.c1 + spare * quadratic.c2));
}

static Quadratic variance_along(const RiskFrontier *piece, const double *start, Arena *arena) {
    const double *covariances = risk_product(arena, piece->covariance, start, piece->count);
    return (Quadratic){risk_dot(covariances, start, piece->count), risk_dot(covariances, piece->slope, piece->count),
                       piece->shadow_slope};
}

static double *less_unregulated_wish(const RiskEconomy *economy, const double *portfolio, Arena *arena) {
    double *departure = ARENA_NEW(arena, double, economy->asset_count);
    for (size_t j = 0; j < economy->asset_count; j++)
        departure[j] = portfolio[j] - economy->loosest.price_of_risk * economy->supply[j];
    return departure;
}

static void measure_piece(Census *census, Arena *arena) {
    const RiskFrontier *piece = &census->demand->frontier;
    const ArenaMark mark = arena_mark(arena);
    census->premium = risk_dot(census->premia, piece->base, piece->count);
    census->premium_slope = risk_dot(census->premia, piece->slope, piece->count);
    census->variance = variance_along(piece, piece->base, arena);
    census->departure =
        variance_along(piece, less_unregulated_wish(census->demand->economy, piece->base, arena), arena);
    arena_rewind(arena, mark);
}

static double distance_at(const Census *census, double budget) {
    const double spare = budget - census->demand->frontier.floor;
    return (census->demand->economy->gross_rate * budget + census->premium + spare * census->premium_slope) /
           sqrt(value_at(census->variance, spare));
}

static void place_bank(Census *census, RiskBudget entry) {
    const RiskEconomy *economy = census->demand->economy;
    const RiskFrontier *piece = &census->demand->frontier;
    RiskWeighted *weighted = census->weighted;
    const RiskBank *before = &economy->banks[entry.bank];
    const double aversion = before->risk_aversion, spare = entry.budget - piece->floor;
    double *holdings = weighted->allocation.holdings + entry.bank * piece->count, windfall = 0;
    for (size_t j = 0; j < piece->count; j++) {
        holdings[j] = (piece->base[j] + spare * piece->slope[j]) / aversion;
        weighted->required_capital[entry.bank] += piece->charges[j] * fabs(holdings[j]);
        windfall += census->premium_rise[j] * (holdings[j] - before->holdings[j]);
    }
    risk_allocation_settle(economy, entry.bank, &weighted->allocation);
    const bool constrained = entry.budget < census->free_budget * (1 - RISK_TIE);
    const double loss = value_at(census->departure, spare) / (2 * aversion);
    RiskBankOutcome *bank = &weighted->allocation.banks[entry.bank];
    weighted->allocation.constrained[entry.bank] = constrained;
    bank->value_at_risk = economy->quantile * sqrt(value_at(census->variance, spare)) / aversion;
    bank->distance_to_default = distance_at(census, entry.budget);
    bank->failure_probability = normal_tail(bank->distance_to_default);
    bank->unregulated_failure_probability = normal_tail(risk_distance(economy, entry.bank, economy->loosest));
    bank->gain = windfall - loss;
    /* Not the unregulated value plus the gain: for the boldest banks those two cancel. */
    bank->certainty_equivalent = economy->gross_rate * bank->wealth + risk_dot(census->premia, holdings, piece->count) -
                                 value_at(census->variance, spare) / (2 * aversion);
    if (economy->market->roster) {
        weighted->welfare_loss += loss;
        weighted->failure_probability += bank->failure_probability;
        weighted->constrained_fraction += constrained;
    }
}

static double failures_by_log_aversion(double log_aversion, void *context) {
    const Census *census = context;
    const double aversion = exp(log_aversion);
    return aversion * normal_tail(distance_at(census, aversion * census->quote->wealth[0]));
}

/* A failure of the quadrature shows in its error, which is judged against the total over all the pieces. */
static double band_failures(Census *census, RiskBand band) {
    if (census->demand->frontier.index == 0) {
        const double deviation = sqrt(census->variance.c0);
        const double grown_wealth = census->demand->economy->gross_rate * census->quote->wealth[0];
        return risk_unconstrained_failures(band.low, grown_wealth / deviation, deviation);
    }
    const gsl_function function = {failures_by_log_aversion, census};
    double failures = 0, error = 0;
    (void)gsl_integration_qag(&function, log(band.low), log(band.high), DBL_MIN, 1e-11, MOST_INTERVALS,
                              GSL_INTEG_GAUSS21, census->workspace, &failures, &error);
    census->quadrature_error += error;
    return failures;
}

static void add_band(Census *census) {
    const double wealth = census->quote->wealth[0], floor = census->demand->frontier.floor;
    const RiskBand band = risk_demand_band(census->demand, wealth);
    if (band.low >= band.high)
        return;
    const double mean_spare = wealth * (band.low + band.high) / 2 - floor;
    const double square = wealth * (band.high - band.low) * mean_spare - floor * band.surplus; /* of s^2 / h */
    const Quadratic departure = census->departure;
    census->weighted->welfare_loss +=
        fmax(0, departure.c0 * band.tolerance + 2 * departure.c1 * band.surplus + departure.c2 * square) / 2;
    census->weighted->failure_probability += band_failures(census, band);
}

static void free_workspace(void *workspace) {
    gsl_integration_workspace_free(workspace);
}

static Census census_open(RiskDemand *demand, const RiskQuote *quote, Arena *arena, RiskWeighted *weighted) {
    const RiskEconomy *economy = demand->economy;
    const double *covariance = economy->market->covariance;
    const double *wish_rise = less_unregulated_wish(economy, quote->wish, arena);
    weighted->allocation = risk_allocation_new(economy, arena);
    weighted->allocation.prices = quote->prices;
    weighted->required_capital = ARENA_NEW(arena, double, economy->bank_count);
    risk_demand_start(demand, quote, 1, economy->bank_count);
    return (Census){.demand = demand,
                    .quote = quote,
                    .weighted = weighted,
                    .free_budget = demand->frontier.floor,
                    .premia = risk_product(arena, covariance, quote->wish, economy->asset_count),
                    .premium_rise = risk_product(arena, covariance, wish_rise, economy->asset_count),
                    .workspace = arena_defer(arena, gsl_integration_workspace_alloc(MOST_INTERVALS), free_workspace)};
}

static Status census_close(const Census *census, Control *control) {
    const RiskEconomy *economy = census->demand->economy;
    RiskWeighted *weighted = census->weighted;
    weighted->welfare = weighted->unregulated.welfare - weighted->welfare_loss;
    if (economy->market->continuum) {
        const double least = economy->market->continuum->least_risk_aversion;
        const double cutoff = fmin(1, fmax(least, census->free_budget / census->quote->wealth[0]));
        weighted->constrained_fraction = (cutoff - least) / (1 - least);
    } else {
        weighted->constrained_fraction /= (double)economy->bank_count;
    }
    return risk_audit_verdict(census->quadrature_error / (weighted->failure_probability + 1e-280), control);
}

Status risk_census(RiskDemand *demand, const RiskQuote *quote, Control *control, RiskWeighted *weighted,
                   double *shadow_prices) {
    Census census = census_open(demand, quote, control->arena, weighted);
    const RiskFrontier *piece = &demand->frontier;
    size_t next = 0;
    do {
        TRY(control_check(control));
        measure_piece(&census, control->arena);
        for (; next < demand->economy->bank_count && demand->budgets[next].budget >= piece->floor; next++) {
            const RiskBudget entry = demand->budgets[next];
            place_bank(&census, entry);
            shadow_prices[entry.bank] =
                fmax(0, piece->shadow_price - (entry.budget - piece->floor) * piece->shadow_slope);
        }
        if (demand->economy->market->continuum)
            add_band(&census);
        if (piece->floor <= demand->least_budget)
            return census_close(&census, control);
    } while (risk_frontier_descend(&demand->frontier));
    return risk_audit_verdict(INFINITY, control);
}
