#include "solvers/risk_constraint/contagion.h"

#include "solvers/numeric/normal.h"
#include "solvers/risk_constraint/network_audit.h"

#include <math.h>

static Status new_state(const RiskNetwork *network, double core_share, Control *control, RiskNetworkState *state) {
    *state = (RiskNetworkState){.core_share = core_share,
                                .nodes = ARENA_NEW(control->arena, RiskNode, network->economy->bank_count)};
    return risk_network_clear(network, control, state);
}

static void spread(const RiskNetwork *network, RiskParts parts, double *amounts) {
    for (size_t j = 0; j < network->economy->asset_count; j++)
        amounts[j] = parts.closed * network->closed_part[j] + parts.open * network->open_part[j];
}

static void allocate(const RiskNetwork *network, const RiskNetworkState *state, const RiskNetworkState *unregulated,
                     Arena *arena, RiskContagion *result) {
    const RiskEconomy *economy = network->economy;
    RiskAllocation *allocation = &result->allocation;
    *allocation = risk_allocation_new(economy, arena);
    allocation->prices = risk_network_prices(network, state, arena);
    allocation->unregulated_prices = risk_network_prices(network, unregulated, arena);
    result->exposures = ARENA_NEW(arena, double, economy->bank_count * economy->asset_count);
    result->equities = ARENA_NEW(arena, double, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++) {
        const RiskNode *node = &state->nodes[i];
        RiskBankOutcome *bank = &allocation->banks[i];
        spread(network, node->own, allocation->holdings + i * economy->asset_count);
        spread(network, node->exposure, result->exposures + i * economy->asset_count);
        risk_allocation_settle(economy, i, allocation);
        allocation->constrained[i] = node->constrained;
        result->equities[i] = bank->wealth / (1 - node->outside_share);
        bank->value_at_risk = economy->quantile * node->deviation;
        bank->distance_to_default = node->distance_to_default;
        bank->failure_probability = normal_tail(node->distance_to_default);
        bank->unregulated_failure_probability = normal_tail(unregulated->nodes[i].distance_to_default);
        bank->certainty_equivalent = economy->endowments[i].mean + node->surplus;
        bank->gain = node->surplus - unregulated->nodes[i].surplus;
    }
}

static void buy_stake(RiskContagion *result, size_t count, size_t buyer, size_t issuer, double stake) {
    result->stakes[buyer * count + issuer] = stake;
    result->allocation.banks[buyer].cash -= stake * result->equities[issuer];
    result->allocation.banks[issuer].cash += stake * result->equities[issuer];
}

static void buy_stakes(const RiskNetwork *network, const RiskNode *nodes, Arena *arena, RiskContagion *result) {
    const size_t count = network->economy->bank_count;
    result->stakes = ARENA_NEW(arena, double, count *count);
    for (size_t i = 0; i < count; i++) {
        buy_stake(result, count, i, network->core, nodes[i].core_stake);
        if (network->structure.links[i].via != RISK_NO_BANK)
            buy_stake(result, count, i, network->structure.links[i].via, nodes[i].via_stake);
    }
}

static Status pair_banks(const RiskNetwork *network, const RiskNode *nodes, Control *control, RiskContagion *result) {
    const size_t count = network->economy->bank_count;
    result->correlations = ARENA_NEW(control->arena, double, count *count);
    result->contagion = ARENA_NEW(control->arena, double, count *count);
    for (size_t i = 0; i < count; i++) {
        TRY(control_check(control));
        for (size_t j = 0; j <= i; j++) {
            const Correlation correlation = risk_network_correlation(network, &nodes[i], &nodes[j]);
            const ConditionalTails tails =
                binormal_conditional_tails(nodes[i].distance_to_default, nodes[j].distance_to_default, correlation);
            result->correlations[i * count + j] = result->correlations[j * count + i] = correlation.correlation;
            result->contagion[i * count + j] = tails.second_given_first;
            result->contagion[j * count + i] = tails.first_given_second;
        }
    }
    return STATUS_OK;
}

static void fill_row(const RiskNetwork *network, const RiskNetworkState *state, const RiskNode *unregulated, size_t row,
                     RiskContagionCurve *curve) {
    const size_t count = network->economy->bank_count;
    const RiskNode *core = &state->nodes[network->core];
    curve->prices_of_risk[row] = state->price_of_risk;
    for (size_t i = 0; i < count; i++) {
        const RiskNode *node = &state->nodes[i];
        const ConditionalTails tails = binormal_conditional_tails(core->distance_to_default, node->distance_to_default,
                                                                  risk_network_correlation(network, core, node));
        curve->gains[row * count + i] = node->surplus - unregulated[i].surplus;
        curve->failure_probabilities[row * count + i] = normal_tail(node->distance_to_default);
        curve->contagion_from_core[row * count + i] = tails.second_given_first;
    }
}

static double preferred_limit(const RiskEconomy *economy, const RiskContagionCurve *curve, const RiskNode *unregulated,
                              size_t bank) {
    double best = RISK_TIE * fabs(economy->endowments[bank].mean + unregulated[bank].surplus), limit = NAN;
    for (size_t row = 0; row < curve->count; row++)
        if (curve->gains[row * economy->bank_count + bank] > best) {
            best = curve->gains[row * economy->bank_count + bank];
            limit = curve->variance_limits[row];
        }
    return limit;
}

static Status trace_curve(const RiskNetwork *network, const RiskNode *unregulated, size_t points, Control *control,
                          RiskContagionCurve *curve) {
    const RiskRange range = network->range;
    const size_t banks = network->economy->bank_count, rows = range.least < range.binding ? points : 1;
    *curve = (RiskContagionCurve){.count = rows,
                                  .variance_limits = ARENA_NEW(control->arena, double, rows),
                                  .prices_of_risk = ARENA_NEW(control->arena, double, rows),
                                  .gains = ARENA_NEW(control->arena, double, rows *banks),
                                  .failure_probabilities = ARENA_NEW(control->arena, double, rows *banks),
                                  .contagion_from_core = ARENA_NEW(control->arena, double, rows *banks),
                                  .preferred_variance_limits = ARENA_NEW(control->arena, double, banks)};
    RiskNetworkState state = {.nodes = ARENA_NEW(control->arena, RiskNode, banks)};
    for (size_t row = 0; row < rows; row++) {
        const double done = (double)(row + 1) / (double)rows;
        const double low = network->least_share, high = network->free_share;
        TRY(control_progress(control, "following contagion across the limits", done));
        curve->variance_limits[row] = (1 - done) * range.least + done * range.binding;
        state.core_share = row + 1 == rows ? high : sqrt((1 - done) * low * low + done * high * high);
        TRY(risk_network_clear(network, control, &state));
        fill_row(network, &state, unregulated, row, curve);
    }
    for (size_t i = 0; i < banks; i++)
        curve->preferred_variance_limits[i] = preferred_limit(network->economy, curve, unregulated, i);
    return STATUS_OK;
}

Status risk_contagion_solve(const RiskNetwork *network, RiskLimit stated, size_t points, Control *control,
                            RiskContagion *contagion) {
    *contagion = (RiskContagion){.limit = risk_limit_complete(network->economy, network->range.least, stated)};
    double core_share = 0;
    RiskNetworkState state, unregulated;
    TRY(risk_network_share(network, contagion->limit, control, &core_share));
    TRY(new_state(network, network->free_share, control, &unregulated));
    TRY(new_state(network, core_share, control, &state));
    contagion->price_of_risk = state.price_of_risk;
    allocate(network, &state, &unregulated, control->arena, contagion);
    buy_stakes(network, state.nodes, control->arena, contagion);
    TRY(risk_audit_network(network, state.nodes, contagion, control, &contagion->evidence.residual));
    TRY(pair_banks(network, state.nodes, control, contagion));
    return trace_curve(network, unregulated.nodes, points, control, &contagion->curve);
}
