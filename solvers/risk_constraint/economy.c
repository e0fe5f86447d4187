#include "solvers/risk_constraint/economy.h"

#include "solvers/risk_constraint/algebra.h"

#include <float.h>
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_log.h>
#include <math.h>
#include <stdlib.h>

/* While the scales lie within these bounds, and the amounts below theirs, no product of them overflows. */
static const double LARGEST_SCALE = 1e50, LARGEST_AMOUNT = 1e100;

Status risk_check_scale(Control *control, const char *what, double scale) {
    if (scale >= 1 / LARGEST_SCALE && scale <= LARGEST_SCALE)
        return STATUS_OK;
    return refuse(control, STATUS_NOT_CONVERGED,
                  "%s is outside 1e-50 to 1e50, where the answer could not be computed accurately. State the "
                  "scenario in other units.",
                  what);
}

static Status check_amount(Control *control, const char *what, double amount) {
    if (fabs(amount) <= LARGEST_AMOUNT)
        return STATUS_OK;
    return refuse(control, STATUS_NOT_CONVERGED,
                  "%s is beyond 1e100, where the answer could not be computed accurately. State the scenario in a "
                  "larger unit of money.",
                  what);
}

static Status check_magnitudes(const RiskEconomy *economy, Control *control) {
    TRY(risk_check_scale(control, "The variance of the whole supply's payoff", economy->range.market_variance));
    TRY(risk_check_scale(control, "The gross risk-free rate", economy->gross_rate));
    if (economy->market->continuum)
        TRY(check_amount(control, "The fixed wealth", economy->market->continuum->fixed_wealth));
    for (size_t i = 0; i < economy->bank_count; i++) {
        TRY(risk_check_scale(control, "A risk aversion", economy->banks[i].risk_aversion));
        TRY(risk_check_scale(control, "A limit_scale", economy->banks[i].limit_scale));
        TRY(check_amount(control, "The expected payoff of a bank's endowment", economy->endowments[i].mean));
        TRY(check_amount(control, "The risk of a bank's endowment", economy->endowments[i].covariance));
    }
    return STATUS_OK;
}

static void gather_continuum(RiskEconomy *economy, Arena *arena) {
    const RiskContinuum *continuum = economy->market->continuum;
    const double mass = 1 - continuum->least_risk_aversion;
    double *holdings = ARENA_NEW(arena, double, economy->asset_count);
    for (size_t i = 0; i < economy->asset_count; i++)
        holdings[i] = continuum->supply[i] / mass;
    RiskBank *types = ARENA_NEW(arena, RiskBank, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++)
        types[i] = (RiskBank){NULL, continuum->risk_aversions[i], 1, continuum->cash / mass, holdings};
    economy->banks = types;
    economy->supply = continuum->supply;
    economy->cash = continuum->cash;
}

static void gather_roster(RiskEconomy *economy, Arena *arena) {
    double *supply = ARENA_NEW(arena, double, economy->asset_count);
    economy->banks = economy->market->roster;
    for (size_t i = 0; i < economy->asset_count; i++)
        supply[i] = risk_roster_total(economy->banks, economy->bank_count, i);
    economy->supply = supply;
    economy->cash = risk_roster_total(economy->banks, economy->bank_count, RISK_CASH);
}

static void measure_risk(RiskEconomy *economy, Arena *arena) {
    const RiskMarket *market = economy->market;
    const size_t count = economy->asset_count;
    double *volatilities = ARENA_NEW(arena, double, count);
    for (size_t i = 0; i < count; i++)
        volatilities[i] = sqrt(market->covariance[i * count + i]);
    economy->volatilities = volatilities;
    economy->supply_covariances = risk_product(arena, market->covariance, economy->supply, count);
    economy->range.market_variance = risk_dot(economy->supply, economy->supply_covariances, count);
    economy->volatility = sqrt(economy->range.market_variance);
    economy->expected_wealth =
        economy->gross_rate * economy->cash + risk_dot(market->expected_payoffs, economy->supply, count);

    RiskEndowment *endowments = ARENA_NEW(arena, RiskEndowment, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++) {
        const RiskBank *bank = &economy->banks[i];
        endowments[i].mean =
            economy->gross_rate * bank->cash + risk_dot(market->expected_payoffs, bank->holdings, count);
        endowments[i].covariance = risk_dot(economy->supply_covariances, bank->holdings, count);
    }
    economy->endowments = endowments;
}

static RiskState state_of(double cutoff, double kappa) {
    return (RiskState){cutoff, kappa, cutoff / kappa};
}

static RiskState continuum_state(const RiskContinuum *continuum, double cutoff) {
    return state_of(cutoff, cutoff - continuum->least_risk_aversion - cutoff * log(cutoff));
}

RiskState risk_state_past_kink(const RiskKink *kink, double cutoff) {
    return state_of(cutoff, kink->capacity + cutoff * kink->tolerance);
}

/* Banks with equal cut-offs go by their capacity, so that the order of the roster changes no sum. */
static int by_cutoff(const void *first, const void *second) {
    const RiskKink *a = first, *b = second;
    if (a->state.cutoff != b->state.cutoff)
        return a->state.cutoff < b->state.cutoff ? -1 : 1;
    return (a->capacity > b->capacity) - (a->capacity < b->capacity);
}

static const RiskKink *find_kinks(const RiskBank *banks, size_t count, Arena *arena) {
    RiskKink *kinks = ARENA_NEW(arena, RiskKink, count);
    for (size_t i = 0; i < count; i++)
        kinks[i] = (RiskKink){.state.cutoff = banks[i].risk_aversion * banks[i].limit_scale,
                              .capacity = banks[i].limit_scale,
                              .tolerance = 1 / banks[i].risk_aversion};
    qsort(kinks, count, sizeof *kinks, by_cutoff);
    long double capacity = 0, tolerance = 0;
    for (size_t i = 0; i < count; i++) {
        capacity += kinks[i].capacity;
        kinks[i].capacity = (double)capacity;
    }
    for (size_t i = count; i-- > 0;) {
        const double own = kinks[i].tolerance, cutoff = kinks[i].state.cutoff;
        kinks[i].tolerance = (double)tolerance;
        tolerance += own;
        const bool tied = i + 1 < count && cutoff == kinks[i + 1].state.cutoff;
        kinks[i].state = tied ? kinks[i + 1].state : risk_state_past_kink(&kinks[i], cutoff);
    }
    return kinks;
}

Status risk_economy_set_up(const RiskMarket *market, Control *control, RiskEconomy *economy) {
    *economy = (RiskEconomy){.market = market,
                             .asset_count = market->asset_count,
                             .bank_count = market->bank_count,
                             .gross_rate = 1 + market->risk_free_rate,
                             .quantile = gsl_cdf_ugaussian_Pinv(market->confidence)};
    if (market->continuum)
        gather_continuum(economy, control->arena);
    else
        gather_roster(economy, control->arena);
    measure_risk(economy, control->arena);
    TRY(check_magnitudes(economy, control));
    if (market->continuum) {
        economy->loosest = continuum_state(market->continuum, market->continuum->least_risk_aversion);
        economy->tightest = continuum_state(market->continuum, 1);
    } else {
        economy->kinks = find_kinks(economy->banks, economy->bank_count, control->arena);
        economy->loosest = economy->kinks[0].state;
        economy->tightest = economy->kinks[economy->bank_count - 1].state;
    }
    economy->range.least = risk_variance_limit(economy, economy->tightest);
    economy->range.binding = risk_variance_limit(economy, economy->loosest);
    return control_check(control);
}

RiskLimit risk_limit_complete(const RiskEconomy *economy, double least, RiskLimit stated) {
    const double deviation = !isnan(stated.variance)        ? sqrt(stated.variance)
                             : !isnan(stated.value_at_risk) ? stated.value_at_risk / economy->quantile
                                                            : sqrt(least) / stated.tightness;
    RiskLimit limit = stated;
    if (isnan(stated.variance))
        limit.variance = isnan(stated.tightness) ? deviation * deviation : least / stated.tightness / stated.tightness;
    if (isnan(stated.value_at_risk))
        limit.value_at_risk = economy->quantile * deviation;
    if (isnan(stated.tightness))
        limit.tightness = sqrt(least) / deviation;
    limit.variance = isinf(limit.variance) ? NAN : limit.variance;
    limit.value_at_risk = isinf(limit.value_at_risk) ? NAN : limit.value_at_risk;
    return limit;
}

Status risk_limit_check(const RiskEconomy *economy, double least, RiskLimit limit, Control *control) {
    if (limit.tightness <= 1 + RISK_TIE)
        return STATUS_OK;
    return refuse(control, STATUS_NO_EQUILIBRIUM,
                  "No prices clear the market: under a variance limit of %.15g the banks together cannot hold the "
                  "assets on offer. The tightest limit with an equilibrium is a variance_limit of %.15g, which is a "
                  "var_limit of %.15g. Raise the limit to that or more, or lower the supply.",
                  limit.variance, least, economy->quantile * sqrt(least));
}

bool risk_is_tightest(double tightness) {
    return tightness >= 1 - RISK_TIE;
}

double risk_tightness(const RiskEconomy *economy, RiskState state) {
    return fmin(1, state.kappa / economy->tightest.kappa);
}

double risk_variance_limit(const RiskEconomy *economy, RiskState state) {
    return economy->range.market_variance / state.kappa / state.kappa;
}

RiskLimit risk_limit_at(const RiskEconomy *economy, RiskState state) {
    if (state.cutoff <= economy->loosest.cutoff)
        return (RiskLimit){0, NAN, NAN};
    return (RiskLimit){risk_tightness(economy, state), risk_variance_limit(economy, state),
                       economy->quantile * economy->volatility / state.kappa};
}

/* The last kink that is at or before both a cut-off and a kappa. */
static const RiskKink *kink_before(const RiskEconomy *economy, double cutoff, double kappa) {
    size_t low = 0, high = economy->bank_count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        const RiskState *state = &economy->kinks[middle].state;
        *(state->cutoff <= cutoff && state->kappa <= kappa ? &low : &high) = middle;
    }
    return &economy->kinks[low];
}

RiskState risk_state_at_cutoff(const RiskEconomy *economy, double cutoff) {
    if (cutoff <= economy->loosest.cutoff)
        return economy->loosest;
    if (cutoff >= economy->tightest.cutoff)
        return economy->tightest;
    if (economy->market->continuum)
        return continuum_state(economy->market->continuum, cutoff);
    return risk_state_past_kink(kink_before(economy, cutoff, INFINITY), cutoff);
}

/* With L = -ln H, the market clears where L - ln(1 + L) = -ln(kappa + l): Lambert's lower branch. The left side is
 * convex and the start lies above the root, so Newton's steps fall to it, and keep every digit at the branch point. */
static double continuum_cutoff(const RiskContinuum *continuum, double tightness, size_t *iterations) {
    const double least = continuum->least_risk_aversion, room = (1 - least) * (1 - tightness);
    const double target = room < 0.5 ? -log1p(-room) : -log(least + (1 - least) * tightness);
    double depth = target + sqrt(2 * target), step = 0;
    do {
        step = (-gsl_sf_log_1plusx_mx(depth) - target) * (1 + depth) / depth;
        depth -= step;
        ++*iterations;
    } while (step > sqrt(DBL_EPSILON) * depth / 16);
    return fmax(least, exp(-depth));
}

RiskState risk_state_at_tightness(const RiskEconomy *economy, double tightness, size_t *iterations) {
    const double kappa = tightness * economy->tightest.kappa;
    if (risk_is_tightest(tightness))
        return economy->tightest;
    if (kappa <= economy->loosest.kappa * (1 + 4 * DBL_EPSILON))
        return economy->loosest;
    if (economy->market->continuum)
        return state_of(continuum_cutoff(economy->market->continuum, tightness, iterations), kappa);
    const RiskKink *kink = kink_before(economy, INFINITY, kappa);
    return state_of(fmin(kink[1].state.cutoff, kink->state.cutoff + (kappa - kink->state.kappa) / kink->tolerance),
                    kappa);
}

RiskState risk_state_on_grid(const RiskEconomy *economy, size_t index, size_t count) {
    const double low = economy->loosest.cutoff, high = economy->tightest.cutoff;
    if (index + 1 == count)
        return economy->tightest;
    return risk_state_at_cutoff(economy, low * pow(high / low, (double)index / (double)(count - 1)));
}
