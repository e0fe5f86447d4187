/* Weak duality, which asks nothing of the point or the multipliers but their signs.
 *
 * For any theta in [0, C], C min(S, 0) <= theta S; and a ceiling's slack, times any multiplier >= 0, adds something
 * >= 0 at a feasible point. The sum so formed is concave, so it lies under its tangent plane at the point. Over
 * x >= 0, 0 <= f <= a <= X that plane is highest at a vertex: all in one asset, with no debt or no equity.
 *
 * Rounding is allowed for. A margin computed with an error gives a true tangent at a neighbouring margin, which costs
 * the slope times that error; and a sum of n terms errs by under n units in the last place of their absolute sum. */
#include "solvers/systemic_tax/search/iterate.h"

#include <float.h>

/* The units in the last place lost within one term, of which the argument of exp costs up to 500. */
enum { TERM_ULPS = 1024 };

typedef struct {
    double value, size;
} Sum;

static void add(Sum *sum, double term) {
    sum->value += term;
    sum->size += fabs(term);
}

static void price_hinges(TaxBarrier *barrier, Sum *sum) {
    const TaxRelaxation *relaxation = barrier->relaxation;
    const size_t count = barrier->system->scenario_count;
    /* In runs of K, so that no sum is longer than the allowance assumes. */
    for (size_t first = 0; first < barrier->hinge_count; first += count) {
        Sum run = {0};
        for (size_t n = first; n < first + count && n < barrier->hinge_count; n++) {
            TaxHinge *hinge = &barrier->hinges[n];
            hinge->pull = fmin(fmax(hinge->dual, 0), hinge->cost);
            add(&run, hinge->pull * hinge->level);
        }
        sum->value += run.value;
        sum->size += run.size;
    }
    for (size_t k = 0; k < count; k++)
        sum->size += barrier->hinges[k].pull * fabs(relaxation->program.exposures[k].offset);
    for (size_t n = 0; n < relaxation->cut_count; n++)
        sum->size += barrier->hinges[barrier->first_cut + n].pull * fabs(relaxation->cuts[n].level);
}

/* The player's ceilings, and its tangent plane's greatest rise. */
static void price_player(TaxBarrier *barrier, size_t i, double rounding, Sum *sum) {
    const TaxRelaxation *relaxation = barrier->relaxation;
    const size_t count = barrier->system->scenario_count, assets = barrier->system->asset_count;
    const double *own = barrier->point + i * barrier->width, *gradient = barrier->gradient + i * barrier->width;
    TaxWall *walls = tax_player_walls(barrier, i);
    double ceilings = 0, prices = 0;
    for (size_t j = 0; j < barrier->width + 2; j++)
        walls[j].pull = 0;
    for (size_t k = 0; k < count; k++) {
        TaxWall *ceiling = &barrier->pairs[i * count + k].ceiling;
        ceiling->pull = fmax(ceiling->dual, 0);
        ceilings += ceiling->pull * ceiling->slack;
        prices += ceiling->pull;
    }
    const double terms = tax_iterate_gradient(barrier, i);
    const double steepest = tax_greatest(gradient, assets) + fmax(gradient[assets], 0) + 2 * rounding * terms;
    const double most = fmin(relaxation->program.players[i].limit, relaxation->most_assets);
    add(sum, ceilings);
    add(sum, steepest * (steepest > 0 ? most : relaxation->least_assets));
    double here = 0;
    for (size_t j = 0; j <= assets; j++)
        here += gradient[j] * own[j];
    add(sum, -here);
    sum->size += 2 * terms * tax_assets(barrier->system, own) + prices * barrier->system->distress.width;
}

Status tax_prove_bound(TaxBarrier *barrier, double *bound) {
    const TaxRelaxation *relaxation = barrier->relaxation;
    const size_t longest_sum = barrier->system->scenario_count + 4 * barrier->players + barrier->width;
    const double rounding = (double)(longest_sum + TERM_ULPS) * DBL_EPSILON;
    Sum sum = {barrier->totals.smooth, barrier->totals.size};
    add(&sum, relaxation->program.constant);
    add(&sum, 2 * relaxation->bridge_error);
    price_hinges(barrier, &sum);
    for (size_t i = 0; i < barrier->players; i++) {
        TRY(control_check(barrier->control));
        price_player(barrier, i, rounding, &sum);
    }
    *bound = sum.value + rounding * sum.size;
    if (!isfinite(*bound))
        *bound = INFINITY;
    return STATUS_OK;
}
