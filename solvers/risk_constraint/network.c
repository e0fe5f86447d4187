#include "solvers/risk_constraint/network.h"

#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/audit.h"

#include <float.h>
#include <lapacke.h>
#include <math.h>
#include <stdlib.h>

/* The open part is the open assets' own supply, plus their best hedge of the closed assets' supply. Solving for the
 * hedge alone keeps the closed part accurate when it is small. */
static Status split_supply(RiskNetwork *network, Control *control) {
    const RiskEconomy *economy = network->economy;
    const size_t count = economy->asset_count;
    const double *covariance = economy->market->covariance;
    const bool *open = network->structure.open;
    double *closed_part = ARENA_NEW(control->arena, double, count);
    double *block = ARENA_NEW(control->arena, double, count *count);
    for (size_t i = 0; i < count; i++) {
        closed_part[i] = open[i] ? 0 : economy->supply[i];
        for (size_t j = 0; j < count; j++)
            block[i * count + j] = i == j || (open[i] && open[j]) ? covariance[i * count + j] : 0;
    }
    double *open_part = risk_product(control->arena, covariance, closed_part, count);
    if (LAPACKE_dposv_work(LAPACK_COL_MAJOR, 'L', (int)count, 1, block, (int)count, open_part, (int)count) != 0)
        return risk_audit_verdict(INFINITY, control);
    for (size_t i = 0; i < count; i++) {
        closed_part[i] -= open[i] ? open_part[i] : 0;
        open_part[i] = open[i] ? open_part[i] + economy->supply[i] : 0;
    }
    network->closed_part = closed_part;
    network->open_part = open_part;
    network->closed_covariances = risk_product(control->arena, covariance, closed_part, count);
    network->open_covariances = risk_product(control->arena, covariance, open_part, count);
    network->variance = (RiskParts){risk_dot(closed_part, network->closed_covariances, count),
                                    risk_dot(open_part, network->open_covariances, count)};
    return risk_check_scale(control, "The variance that only the core can hold", network->variance.closed);
}

static int rising(const void *first, const void *second) {
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static void gather_banks(RiskNetwork *network, Arena *arena) {
    const RiskEconomy *economy = network->economy;
    double *aversions = ARENA_NEW(arena, double, economy->bank_count);
    RiskParts *endowments = ARENA_NEW(arena, RiskParts, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++) {
        const RiskBank *bank = &economy->banks[i];
        if (network->structure.links[i].tier == RISK_CORE)
            network->core = i;
        if (network->structure.links[i].tier == RISK_MIDDLE)
            aversions[network->middle_count++] = bank->risk_aversion;
        endowments[i] = (RiskParts){risk_dot(bank->holdings, network->closed_covariances, economy->asset_count),
                                    risk_dot(bank->holdings, network->open_covariances, economy->asset_count)};
    }
    qsort(aversions, network->middle_count, sizeof *aversions, rising);
    network->middle_aversions = aversions;
    network->endowments = endowments;
}

/* s: a middle bank's exposure to the open part, as a multiple of the core's. `most` is the s at its limit. */
static double middle_scale(double price_of_risk, double risk_aversion, double most) {
    return price_of_risk >= most * risk_aversion ? most : price_of_risk / risk_aversion;
}

/* What the middle banks buy themselves, beyond their stakes, as a multiple of the core's holding of the open part. */
static double middle_demand(const RiskNetwork *network, double price_of_risk, double most) {
    const double cap = network->structure.max_stake;
    double demand = 0;
    for (size_t i = 0; i < network->middle_count && price_of_risk > cap * network->middle_aversions[i]; i++)
        demand += middle_scale(price_of_risk, network->middle_aversions[i], most) - cap;
    return demand;
}

/* With all n middle banks at their limits, the market clears where n sqrt(g^2 + (1 - m^2) u / a) + (1 - n m) g = 1. */
static double least_core_share(const RiskNetwork *network) {
    const double n = (double)network->middle_count, m = network->structure.max_stake, c = 1 - n * m;
    const double room = 1 - n * n * (1 - m) * (1 + m) * network->variance.closed / network->variance.open;
    return room > 0 ? room / (c + sqrt(c * c + (n - c) * (n + c) * room)) : 0;
}

static double limit_of_share(const RiskNetwork *network, double core_share) {
    return network->variance.closed + network->variance.open * core_share * core_share;
}

Status risk_network_set_up(const RiskEconomy *economy, RiskStructure structure, Control *control,
                           RiskNetwork *network) {
    *network = (RiskNetwork){.economy = economy, .structure = structure};
    TRY(split_supply(network, control));
    gather_banks(network, control->arena);
    const double whole = economy->range.market_variance;
    network->free_share = 1 / (1 + middle_demand(network, economy->banks[network->core].risk_aversion, INFINITY));
    if (structure.max_stake == 1 || network->middle_count == 0 || network->variance.open <= DBL_EPSILON * whole) {
        network->least_share = network->free_share;
        network->range = (RiskRange){whole, whole, whole};
    } else {
        network->least_share = fmin(network->free_share, least_core_share(network));
        const double binding = network->free_share == 1 ? whole : limit_of_share(network, network->free_share);
        network->range = (RiskRange){whole, fmin(binding, limit_of_share(network, network->least_share)), binding};
    }
    return control_check(control);
}

Status risk_network_share(const RiskNetwork *network, RiskLimit limit, Control *control, double *core_share) {
    const double least = network->range.least;
    if (network->least_share == 0 && risk_is_tightest(limit.tightness))
        return refuse(control, STATUS_NO_EQUILIBRIUM,
                      "No prices clear the market: the core bank must itself carry the risk that the open assets "
                      "cannot replicate, and this limit leaves it no room for more. Any variance_limit above %.15g "
                      "has an equilibrium, which is a var_limit above %.15g or a tightness below 1.",
                      least, network->economy->quantile * sqrt(least));
    TRY(risk_limit_check(network->economy, least, limit, control));
    if (risk_is_tightest(limit.tightness)) {
        *core_share = network->least_share;
    } else if (limit.variance < network->range.binding) {
        const double spare = (limit.variance - least) / network->variance.open;
        *core_share = fmin(network->free_share, sqrt(network->least_share * network->least_share + spare));
    } else {
        *core_share = network->free_share;
    }
    return STATUS_OK;
}

/* The lowest of the prices `multiple` h at which the middle banks' demand reaches `wanted`; infinity if none does. */
static double first_kink_reaching(const RiskNetwork *network, double multiple, double most, double wanted) {
    size_t low = 0, high = network->middle_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (middle_demand(network, multiple * network->middle_aversions[middle], most) >= wanted)
            high = middle;
        else
            low = middle + 1;
    }
    return low < network->middle_count ? multiple * network->middle_aversions[low] : INFINITY;
}

/* Demand is piecewise linear in the price of risk, with a kink where a bank's stake is full and another at its limit.
 * It can be flat, and the lowest price that clears is the one taken. */
static double clearing_price(const RiskNetwork *network, double core_share, double most) {
    const double cap = network->structure.max_stake, wanted = (1 - core_share) / core_share;
    const double above =
        fmin(first_kink_reaching(network, cap, most, wanted), first_kink_reaching(network, most, most, wanted));
    if (core_share <= network->least_share || isinf(above))
        return most * network->middle_aversions[network->middle_count - 1];
    double remaining = wanted, tolerance = 0;
    for (size_t i = 0; i < network->middle_count && cap * network->middle_aversions[i] < above; i++) {
        const bool full = most * network->middle_aversions[i] < above;
        remaining -= full ? most - cap : -cap;
        tolerance += full ? 0 : 1 / network->middle_aversions[i];
    }
    return fmin(above, remaining / tolerance);
}

static double covariance_of(const RiskNetwork *network, RiskParts first, RiskParts second) {
    return first.closed * second.closed * network->variance.closed + first.open * second.open * network->variance.open;
}

static RiskNode middle_node(const RiskNetwork *network, const RiskNetworkState *state, double aversion, double most) {
    const double scale = middle_scale(state->price_of_risk, aversion, most);
    const double stake = fmin(scale, network->structure.max_stake);
    return (RiskNode){.exposure = {stake, scale * state->core_share},
                      .own = {0, (scale - stake) * state->core_share},
                      .core_stake = stake,
                      .effective_aversion = state->price_of_risk / scale,
                      .constrained = state->price_of_risk > most * aversion};
}

/* It buys the core first, and then as much of the middle bank as brings it nearest to the exposure that it wants. */
static RiskNode outer_node(const RiskNetwork *network, const RiskNetworkState *state, double aversion, size_t via) {
    const RiskParts core = {1, state->core_share};
    const double cap = network->structure.max_stake, wanted = state->price_of_risk / aversion;
    RiskNode node = {.core_stake = fmin(wanted, cap), .effective_aversion = aversion};
    const RiskParts middle = via == RISK_NO_BANK ? (RiskParts){0, 0} : state->nodes[via].exposure;
    if (via != RISK_NO_BANK && wanted > cap)
        node.via_stake =
            fmin(cap, (wanted - cap) * covariance_of(network, core, middle) / covariance_of(network, middle, middle));
    node.exposure = (RiskParts){node.core_stake + node.via_stake * middle.closed,
                                node.core_stake * core.open + node.via_stake * middle.open};
    return node;
}

static void place_banks(const RiskNetwork *network, RiskNetworkState *state, double most) {
    const RiskEconomy *economy = network->economy;
    const RiskLink *links = network->structure.links;
    RiskNode *nodes = state->nodes;
    const RiskParts core = {1, state->core_share};
    nodes[network->core] = (RiskNode){.exposure = core,
                                      .own = core,
                                      .effective_aversion = state->price_of_risk,
                                      .constrained = state->core_share < network->free_share};
    for (size_t i = 0; i < economy->bank_count; i++)
        if (links[i].tier == RISK_MIDDLE)
            nodes[i] = middle_node(network, state, economy->banks[i].risk_aversion, most);
    for (size_t i = 0; i < economy->bank_count; i++) {
        if (links[i].tier == RISK_OUTER)
            nodes[i] = outer_node(network, state, economy->banks[i].risk_aversion, links[i].via);
        nodes[network->core].outside_share += nodes[i].core_stake;
        if (links[i].via != RISK_NO_BANK)
            nodes[links[i].via].outside_share += nodes[i].via_stake;
    }
}

static void assess_bank(const RiskNetwork *network, const RiskNetworkState *state, size_t bank) {
    RiskNode *node = &state->nodes[bank];
    const RiskParts core = {1, state->core_share}, endowment = network->endowments[bank];
    const double variance = covariance_of(network, node->exposure, node->exposure);
    const double premium = state->price_of_risk * covariance_of(network, core, node->exposure);
    const double discount = state->price_of_risk * (endowment.closed + core.open * endowment.open);
    const double grown_equity = (network->economy->endowments[bank].mean - discount) / (1 - node->outside_share);
    node->deviation = sqrt(variance);
    node->surplus = premium - discount - network->economy->banks[bank].risk_aversion * variance / 2;
    node->distance_to_default = (grown_equity + premium) / node->deviation;
}

Status risk_network_clear(const RiskNetwork *network, Control *control, RiskNetworkState *state) {
    const RiskEconomy *economy = network->economy;
    const double cap = network->structure.max_stake, share = state->core_share;
    double most = INFINITY;
    state->price_of_risk = economy->banks[network->core].risk_aversion;
    if (share < network->free_share) {
        most = sqrt(1 + (1 - cap) * (1 + cap) * network->variance.closed / (network->variance.open * share * share));
        state->price_of_risk = clearing_price(network, share, most);
    }
    place_banks(network, state, most);
    for (size_t i = 0; i < economy->bank_count; i++) {
        if (state->nodes[i].outside_share >= (cap == 1 ? 1 - RISK_TIE : 1))
            return refuse(control, STATUS_NO_EQUILIBRIUM,
                          "The other banks want %.4g%% of %s, which would leave its owners nothing. Lower max_stake "
                          "to below 1 / (banks - 1), which is %.6g.",
                          100 * state->nodes[i].outside_share, economy->banks[i].name,
                          1 / (double)(economy->bank_count - 1));
        assess_bank(network, state, i);
        if (!isfinite(state->nodes[i].distance_to_default))
            return risk_audit_verdict(INFINITY, control);
    }
    return control_check(control);
}

Correlation risk_network_correlation(const RiskNetwork *network, const RiskNode *first, const RiskNode *second) {
    const RiskParts a = {first->exposure.closed / first->deviation, first->exposure.open / first->deviation};
    const RiskParts b = {second->exposure.closed / second->deviation, second->exposure.open / second->deviation};
    const double complement =
        sqrt(network->variance.closed * network->variance.open) * fabs(a.closed * b.open - b.closed * a.open);
    return (Correlation){complement < 0.5 ? sqrt(1 - complement * complement) : covariance_of(network, a, b),
                         complement};
}

double *risk_network_prices(const RiskNetwork *network, const RiskNetworkState *state, Arena *arena) {
    const RiskEconomy *economy = network->economy;
    double *prices = ARENA_NEW(arena, double, economy->asset_count);
    for (size_t i = 0; i < economy->asset_count; i++) {
        const double risk = network->closed_covariances[i] + state->core_share * network->open_covariances[i];
        prices[i] = (economy->market->expected_payoffs[i] - state->price_of_risk * risk) / economy->gross_rate;
    }
    return prices;
}
