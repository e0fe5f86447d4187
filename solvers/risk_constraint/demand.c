/* On one piece of the frontier a bank's holdings are linear in 1 / h and W, so the banks there act as one. Demand is
 * continuous from piece to piece, so the moving borders between pieces add nothing to its derivatives. */
#include "solvers/risk_constraint/demand.h"

#include "solvers/risk_constraint/algebra.h"

#include <cblas.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Sums over the banks on one piece. That of their endowments is in the demand's `endowment`. */
typedef struct {
    double tolerance; /* of 1 / h */
    double surplus;   /* of (budget - floor) / h */
    double wealth;
} Group;

Status risk_demand_set_up(const RiskEconomy *economy, const double *weights, Control *control, RiskDemand *demand) {
    const size_t count = economy->asset_count;
    Arena *arena = control->arena;
    *demand = (RiskDemand){.excess = ARENA_NEW(arena, double, count),
                           .jacobian = ARENA_NEW(arena, double, count *count),
                           .pressure = ARENA_NEW(arena, double, count),
                           .economy = economy,
                           .weights = weights,
                           .wealth_count = economy->market->continuum ? 1 : economy->bank_count,
                           .budgets = ARENA_NEW(arena, RiskBudget, economy->bank_count),
                           .charges = ARENA_NEW(arena, double, count),
                           .price_effects = ARENA_NEW(arena, double, count *count),
                           .endowment = ARENA_NEW(arena, double, count),
                           .scratch = ARENA_NEW(arena, double, count)};
    return risk_frontier_set_up(economy, control, &demand->frontier);
}

RiskQuote risk_quote_new(const RiskDemand *demand, Arena *arena) {
    return (RiskQuote){ARENA_NEW(arena, double, demand->economy->asset_count),
                       ARENA_NEW(arena, double, demand->economy->asset_count),
                       ARENA_NEW(arena, double, demand->wealth_count)};
}

bool risk_quote_complete(const RiskDemand *demand, RiskQuote *quote) {
    const RiskEconomy *economy = demand->economy;
    const size_t count = economy->asset_count;
    bool positive = true;
    for (size_t i = 0; i < count; i++) {
        const double premium = risk_dot(economy->market->covariance + i * count, quote->wish, count);
        quote->prices[i] = (economy->market->expected_payoffs[i] - premium) / economy->gross_rate;
        positive &= quote->prices[i] > 0;
    }
    for (size_t i = 0; i < demand->wealth_count; i++) {
        quote->wealth[i] = economy->banks[i].cash + risk_dot(quote->prices, economy->banks[i].holdings, count);
        positive &= quote->wealth[i] > 0;
    }
    return positive;
}

static int largest_first(const void *first, const void *second) {
    const RiskBudget *a = first, *b = second;
    if (a->budget != b->budget)
        return a->budget > b->budget ? -1 : 1;
    return (a->bank > b->bank) - (a->bank < b->bank);
}

void risk_demand_start(RiskDemand *demand, const RiskQuote *quote, double scale, size_t count) {
    const RiskEconomy *economy = demand->economy;
    for (size_t i = 0; i < economy->asset_count; i++)
        demand->charges[i] = scale * demand->weights[i] * quote->prices[i];
    risk_frontier_start(&demand->frontier, quote->wish, demand->charges);
    for (size_t i = 0; i < count; i++) {
        const double wealth = quote->wealth[economy->market->continuum ? 0 : i];
        demand->budgets[i] = (RiskBudget){economy->banks[i].risk_aversion * wealth, i};
    }
    qsort(demand->budgets, count, sizeof *demand->budgets, largest_first);
    const RiskContinuum *continuum = economy->market->continuum;
    demand->least_budget =
        continuum ? continuum->least_risk_aversion * quote->wealth[0] : demand->budgets[count - 1].budget;
}

RiskBand risk_demand_band(const RiskDemand *demand, double wealth) {
    const RiskFrontier *piece = &demand->frontier;
    RiskBand band = {.low = fmax(demand->economy->market->continuum->least_risk_aversion, piece->floor / wealth),
                     .high = fmin(1, piece->ceiling / wealth)};
    if (band.low < band.high) {
        band.tolerance = log1p((band.high - band.low) / band.low);
        band.surplus = wealth * (band.high - band.low) - piece->floor * band.tolerance;
    }
    return band;
}

static Group gather_types(RiskDemand *demand, double wealth) {
    const RiskBand band = risk_demand_band(demand, wealth);
    for (size_t j = 0; j < demand->economy->asset_count; j++)
        demand->endowment[j] = (band.high - band.low) * demand->economy->banks[0].holdings[j];
    return (Group){band.tolerance, band.surplus, (band.high - band.low) * wealth};
}

/* Takes the roster's banks from the `next`-th largest budget down to the piece's floor. */
static Group gather_banks(RiskDemand *demand, const RiskQuote *quote, size_t *next) {
    const RiskEconomy *economy = demand->economy;
    Group group = {0};
    memset(demand->endowment, 0, economy->asset_count * sizeof *demand->endowment);
    for (; *next < economy->bank_count && demand->budgets[*next].budget >= demand->frontier.floor; ++*next) {
        const RiskBudget entry = demand->budgets[*next];
        const RiskBank *bank = &economy->banks[entry.bank];
        group.tolerance += 1 / bank->risk_aversion;
        group.surplus += (entry.budget - demand->frontier.floor) / bank->risk_aversion;
        group.wealth += quote->wealth[entry.bank];
        for (size_t j = 0; j < economy->asset_count; j++)
            demand->endowment[j] += bank->holdings[j];
    }
    return group;
}

/* With M the piece's inverse and A its slope, a change of prices moves a bank's holdings by
 *
 *     -(M - A A' / shadow_slope) (R + rho beta e) dq / h  +  A (endowment - beta |y|) . dq:
 *
 * it swaps assets at a given use of capital, and spends the capital that the change gives it or frees. */
static void add_price_effects(RiskDemand *demand, Group group, double scale) {
    const RiskFrontier *piece = &demand->frontier;
    const size_t count = piece->count;
    const double shadow_cost = group.tolerance * piece->shadow_price - group.surplus * piece->shadow_slope;
    double *restrict costs = demand->scratch, *restrict capital = demand->endowment;
    for (size_t j = 0; j < count; j++) {
        const double weight = scale * demand->weights[j] * piece->signs[j];
        const double holding = group.tolerance * piece->base[j] + group.surplus * piece->slope[j];
        costs[j] = demand->economy->gross_rate * group.tolerance + shadow_cost * weight;
        capital[j] += piece->slope[j] / piece->shadow_slope * costs[j] - weight * holding;
    }
    for (size_t i = 0; i < count; i++) {
        if (piece->signs[i] == 0)
            continue;
        double *restrict row = demand->price_effects + i * count;
        const double *restrict inverse = piece->inverse + i * count, slope = piece->slope[i];
        for (size_t j = 0; j < count; j++)
            row[j] += slope * capital[j] - inverse[j] * costs[j];
    }
}

static void add_group(RiskDemand *demand, Group group, double scale) {
    const RiskFrontier *piece = &demand->frontier;
    for (size_t i = 0; i < piece->count; i++) {
        demand->excess[i] += group.tolerance * piece->base[i] + group.surplus * piece->slope[i];
        demand->pressure[i] += group.wealth * piece->slope[i];
    }
    if (piece->index > 0)
        add_price_effects(demand, group, scale);
}

/* Prices fall by S / R for each unit of the wish, and the free banks hold `free_tolerance` times the wish itself. */
static void finish(RiskDemand *demand, double free_tolerance) {
    const RiskEconomy *economy = demand->economy;
    const size_t count = economy->asset_count;
    const int size = (int)count;
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, size, size, size, -1 / economy->gross_rate,
                demand->price_effects, size, economy->market->covariance, size, 0, demand->jacobian, size);
    double largest_excess = 0, largest_supply = 0;
    for (size_t i = 0; i < count; i++) {
        /* The price of an asset that nobody has or wants has no effect. Move it as if every bank were free. */
        const bool idle =
            free_tolerance == 0 && economy->supply[i] == 0 && cblas_dasum(size, demand->jacobian + i * count, 1) == 0;
        demand->jacobian[i * count + i] += idle ? 1 / economy->loosest.price_of_risk : free_tolerance;
        demand->excess[i] -= economy->supply[i];
        largest_excess = risk_worse(largest_excess, fabs(demand->excess[i]) * economy->volatilities[i]);
        largest_supply = fmax(largest_supply, fabs(economy->supply[i]) * economy->volatilities[i]);
    }
    demand->error = largest_excess / largest_supply;
}

bool risk_demand_evaluate(RiskDemand *demand, const RiskQuote *quote, double scale) {
    const RiskContinuum *continuum = demand->economy->market->continuum;
    const size_t count = demand->economy->asset_count;
    memset(demand->excess, 0, count * sizeof *demand->excess);
    memset(demand->pressure, 0, count * sizeof *demand->pressure);
    memset(demand->price_effects, 0, count * count * sizeof *demand->price_effects);
    risk_demand_start(demand, quote, scale, demand->wealth_count);
    double free_tolerance = 0;
    size_t next = 0;
    do {
        const Group group = continuum ? gather_types(demand, quote->wealth[0]) : gather_banks(demand, quote, &next);
        if (group.tolerance > 0)
            add_group(demand, group, scale);
        if (demand->frontier.index == 0)
            free_tolerance = group.tolerance;
        if (demand->frontier.floor <= demand->least_budget) {
            finish(demand, free_tolerance);
            return isfinite(demand->error);
        }
    } while (risk_frontier_descend(&demand->frontier));
    return false;
}
