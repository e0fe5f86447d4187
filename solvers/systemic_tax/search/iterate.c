#include "solvers/systemic_tax/search/iterate.h"

#include <cblas.h>
#include <string.h>

TaxHinge *tax_default_hinges(const TaxBarrier *barrier, size_t player) {
    const size_t count = barrier->system->scenario_count;
    const bool has =
        barrier->relaxation->program.players[player].default_slope > tax_first_utility(barrier->system->utility);
    return has ? barrier->hinges + count + player * count : NULL;
}

static void set_hinge(TaxHinge *hinge, double level, double mu, TaxTotals *totals) {
    if (hinge->cost == 0)
        return;
    const double q = mu * hinge->weight / hinge->cost, half = fabs(level) / 2, root = sqrt(q * q + half * half);
    const double larger = q + root + half, smaller = q + q * q / (root + half); /* n and n + level, in some order */
    hinge->level = level;
    hinge->shortfall = level > 0 ? smaller : larger;
    totals->hinged += hinge->cost * tax_negative_part(level);
    totals->shortfalls += hinge->cost * hinge->shortfall;
    totals->logs += hinge->weight * log(larger * smaller);
}

static bool set_wall(TaxWall *wall, double slack, TaxTotals *totals) {
    wall->slack = slack;
    totals->logs += slack > 0 ? wall->weight * log(slack) : -INFINITY;
    return slack > 0;
}

static bool set_linear_walls(const TaxBarrier *barrier, size_t i, const double *own, double assets, TaxTotals *totals) {
    TaxWall *walls = tax_player_walls(barrier, i);
    const size_t width = barrier->width;
    for (size_t j = 0; j < width; j++)
        if (!set_wall(&walls[j], own[j], totals))
            return false;
    return set_wall(&walls[width], assets - own[width - 1], totals) &&
           set_wall(&walls[width + 1], barrier->relaxation->program.players[i].limit - assets, totals);
}

/* Adds the player's surplus to `sums`. False if its decisions are not strictly feasible. */
static bool add_player(const TaxBarrier *barrier, size_t i, const double *own, TaxTotals *totals) {
    const TaxSystem *system = barrier->system;
    const TaxProgram *program = &barrier->relaxation->program;
    const size_t count = system->scenario_count;
    const double assets = tax_assets(system, own), debt = own[system->asset_count];
    const double rho = program->players[i].default_slope / tax_first_utility(system->utility);
    if (!set_linear_walls(barrier, i, own, assets, totals))
        return false;
    tax_payoffs(system, program->players[i].returns, own, barrier->by_scenario);
    TaxHinge *hinges = tax_default_hinges(barrier, i);
    double value = system->consumption_value * debt - program->size_cost * assets;
    for (size_t k = 0; k < count; k++) {
        TaxPair *pair = &barrier->pairs[i * count + k];
        const double payoff = barrier->by_scenario[k], margin = payoff - debt, p = system->probabilities[k];
        if (!set_wall(&pair->ceiling, tax_debt_ceiling(system->distress, payoff) - debt, totals))
            return false;
        pair->payoff = payoff;
        pair->worth = tax_net_worth(system->distress, margin);
        const TaxCurve curve = tax_relaxed_curve(barrier->relaxation, i * count + k, rho, margin, pair->worth);
        pair->value = (TaxCurve){p * curve.value, p * curve.slope, p * curve.bend};
        value += pair->value.value;
        totals->size += fabs(pair->value.value);
        barrier->sums[k] += pair->worth.value - program->threshold * assets;
        if (hinges)
            set_hinge(&hinges[k], pair->worth.value, barrier->mu, totals);
    }
    totals->smooth += value;
    totals->size += program->size_cost * assets;
    totals->assets += assets;
    return true;
}

Status tax_iterate_evaluate(TaxBarrier *barrier, const double *decisions) {
    const TaxRelaxation *relaxation = barrier->relaxation;
    const size_t count = barrier->system->scenario_count;
    TaxTotals totals = {0};
    barrier->totals.logs = -INFINITY;
    memset(barrier->sums, 0, count * sizeof *barrier->sums);
    for (size_t i = 0; i < barrier->players; i++) {
        TRY(control_check(barrier->control));
        if (!add_player(barrier, i, decisions + i * barrier->width, &totals))
            return STATUS_OK;
    }
    for (size_t k = 0; k < count; k++) {
        const TaxExposure *exposure = &relaxation->program.exposures[k];
        totals.smooth += exposure->price * barrier->sums[k];
        totals.size += exposure->price * fabs(barrier->sums[k]);
        set_hinge(&barrier->hinges[k], barrier->sums[k] + exposure->offset, barrier->mu, &totals);
    }
    for (size_t n = 0; n < relaxation->cut_count; n++) {
        const TaxCut *cut = &relaxation->cuts[n];
        const double margin = barrier->pairs[cut->scenario].payoff - decisions[barrier->width - 1];
        set_hinge(&barrier->hinges[barrier->first_cut + n],
                  cut->level + cut->per_asset * totals.assets - cut->per_margin * margin, barrier->mu, &totals);
    }
    totals.size -= totals.hinged;
    barrier->totals = totals;
    return STATUS_OK;
}

double tax_iterate_gradient(const TaxBarrier *barrier, size_t player) {
    const TaxSystem *system = barrier->system;
    const TaxRelaxation *relaxation = barrier->relaxation;
    const TaxProgram *program = &relaxation->program;
    const size_t count = system->scenario_count, assets = system->asset_count;
    const TaxHinge *hinges = tax_default_hinges(barrier, player);
    const TaxWall *walls = tax_player_walls(barrier, player);
    double *per_payoff = barrier->by_scenario, *gradient = barrier->gradient + player * barrier->width;
    double per_margin = 0, per_surplus = 0, per_asset = 0, negative = 0;
    for (size_t k = 0; k < count; k++) {
        const TaxPair *pair = &barrier->pairs[player * count + k];
        const double price = barrier->hinges[k].pull + program->exposures[k].price;
        const double own =
            pair->value.slope + (price + (hinges ? hinges[k].pull : 0)) * pair->worth.slope + pair->ceiling.pull;
        per_payoff[k] = own + pair->ceiling.pull * system->distress.width / pair->payoff;
        per_margin += own;
        per_surplus += price;
    }
    for (size_t n = 0; n < relaxation->cut_count; n++) {
        const TaxCut *cut = &relaxation->cuts[n];
        const double pull = barrier->hinges[barrier->first_cut + n].pull;
        per_payoff[cut->scenario] -= pull * cut->per_margin;
        per_margin -= pull * cut->per_margin;
        per_asset += pull * cut->per_asset;
        negative += pull * (cut->per_margin + fabs(cut->per_asset));
    }
    per_asset +=
        walls[assets + 1].pull - walls[assets + 2].pull - program->size_cost - program->threshold * per_surplus;
    double largest = 0;
    for (size_t j = 0; j < assets; j++) {
        const double earned = cblas_ddot((int)count, per_payoff, 1, program->players[player].returns + j * count, 1);
        gradient[j] = earned + per_asset + walls[j].pull;
        largest = fmax(largest, fabs(earned));
    }
    gradient[assets] = system->consumption_value - per_margin + walls[assets].pull - walls[assets + 1].pull;
    if (negative > 0)
        negative *= 2 * (1 + tax_greatest(program->players[player].returns, assets * count));
    return largest + fabs(per_margin) + program->size_cost + per_surplus + negative;
}
