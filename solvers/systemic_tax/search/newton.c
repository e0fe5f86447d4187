/* Minus the Hessian is a sum of squares, sum row row^T. A player's own terms touch only its block; a scenario's hinge
 * joins all the players. Walls and hinges take their curvature from their multipliers, not from mu, so that the step
 * after mu is cut lands near the new centre. */
#include "solvers/systemic_tax/search/iterate.h"

#include <cblas.h>
#include <lapacke.h>
#include <string.h>

/* Rows on their way into a diagonal block of the Hessian. */
typedef struct {
    TaxBarrier *barrier;
    size_t first, width, count;
} Squares;

static void flush(Squares *squares) {
    const TaxBarrier *barrier = squares->barrier;
    if (squares->count)
        cblas_dsyrk(CblasColMajor, CblasLower, CblasNoTrans, (int)squares->width, (int)squares->count, 1, barrier->rows,
                    (int)squares->width, 1, barrier->hessian + squares->first * (barrier->size + 1),
                    (int)barrier->size);
    squares->count = 0;
}

static double *next_row(Squares *squares) {
    if (squares->count == TAX_NEWTON_ROWS)
        flush(squares);
    return squares->barrier->rows + squares->count++ * squares->width;
}

/* One player's part of the gradient of `per_payoff y_k + per_asset a + per_debt f`. */
static void fill(const TaxBarrier *barrier, size_t player, size_t k, double per_payoff, double per_asset,
                 double per_debt, double *row) {
    const size_t assets = barrier->system->asset_count, count = barrier->system->scenario_count;
    const double *returns = barrier->relaxation->program.players[player].returns + k;
    for (size_t j = 0; j < assets; j++)
        row[j] = per_payoff * returns[j * count] + per_asset;
    row[assets] = per_debt;
}

static double wall_stiffness(const TaxWall *wall) {
    return wall->dual / wall->slack;
}

static void pull_wall(TaxWall *wall, double mu) {
    wall->pull = mu * wall->weight / wall->slack;
}

/* Newton's equations for `dual (n + level) = mu weight = spare n`, with n eliminated. */
static void pull_hinge(TaxHinge *hinge, double mu) {
    if (hinge->cost == 0)
        return;
    const double cover = fmax(hinge->shortfall + hinge->level, mu * hinge->weight / hinge->cost);
    hinge->stiffness = 1 / (cover / hinge->dual + hinge->shortfall / hinge->spare);
    hinge->change = hinge->stiffness * (mu * hinge->weight * (1 / hinge->dual - 1 / hinge->spare) - hinge->level);
    hinge->pull = hinge->dual + hinge->change;
}

/* A pair bends in its margin and, through the ceiling, in its payoff: two squares. */
static void square_pair(Squares *squares, size_t i, size_t k, const TaxHinge *hinge) {
    const TaxBarrier *barrier = squares->barrier;
    const TaxPair *pair = &barrier->pairs[i * barrier->system->scenario_count + k];
    const double price = barrier->hinges[k].dual + barrier->relaxation->program.exposures[k].price;
    double bend = pair->value.bend + price * pair->worth.bend;
    if (hinge)
        bend += hinge->dual * pair->worth.bend + hinge->stiffness * pair->worth.slope * pair->worth.slope;
    const double wall = wall_stiffness(&pair->ceiling), tilt = barrier->system->distress.width / pair->payoff;
    const double share = wall / (bend + wall), root = sqrt(bend + wall);
    fill(barrier, i, k, root * (1 + share * tilt), 0, -root, next_row(squares));
    fill(barrier, i, k, sqrt(tilt * (bend * share * tilt + pair->ceiling.dual / pair->payoff)), 0, 0,
         next_row(squares));
}

static Status add_player(TaxBarrier *barrier, size_t i) {
    const TaxRelaxation *relaxation = barrier->relaxation;
    const size_t count = barrier->system->scenario_count, width = barrier->width;
    const TaxHinge *hinges = tax_default_hinges(barrier, i);
    TaxWall *walls = tax_player_walls(barrier, i);
    Squares squares = {barrier, i * width, width, 0};
    for (size_t k = 0; k < count; k++) {
        if (k % 1024 == 0)
            TRY(control_check(barrier->control));
        pull_wall(&barrier->pairs[i * count + k].ceiling, barrier->mu);
        square_pair(&squares, i, k, hinges ? &hinges[k] : NULL);
    }
    for (size_t n = 0; n < relaxation->cut_count; n++) {
        if (n % 1024 == 0)
            TRY(control_check(barrier->control));
        const TaxCut *cut = &relaxation->cuts[n];
        const double root = sqrt(barrier->hinges[barrier->first_cut + n].stiffness);
        fill(barrier, i, cut->scenario, -root * cut->per_margin, root * cut->per_asset, root * cut->per_margin,
             next_row(&squares));
    }
    for (size_t j = 0; j < width + 2; j++)
        pull_wall(&walls[j], barrier->mu);
    for (size_t j = 0; j < width; j++)
        barrier->hessian[(i * width + j) * (barrier->size + 1)] += wall_stiffness(&walls[j]);
    const double equity = sqrt(wall_stiffness(&walls[width]));
    fill(barrier, i, 0, 0, equity, -equity, next_row(&squares));
    fill(barrier, i, 0, 0, sqrt(wall_stiffness(&walls[width + 1])), 0, next_row(&squares));
    flush(&squares);
    tax_iterate_gradient(barrier, i);
    return STATUS_OK;
}

static Status add_scenarios(TaxBarrier *barrier) {
    const size_t count = barrier->system->scenario_count;
    Squares squares = {barrier, 0, barrier->size, 0};
    for (size_t k = 0; k < count; k++) {
        if (barrier->hinges[k].cost == 0)
            continue;
        double *row = next_row(&squares);
        if (squares.count == 1)
            TRY(control_check(barrier->control));
        const double root = sqrt(barrier->hinges[k].stiffness);
        for (size_t i = 0; i < barrier->players; i++) {
            const double per_margin = root * barrier->pairs[i * count + k].worth.slope;
            fill(barrier, i, k, per_margin, -root * barrier->relaxation->program.threshold, -per_margin,
                 row + i * barrier->width);
        }
    }
    flush(&squares);
    return STATUS_OK;
}

/* Along a direction in which the objective is flat, the curvature drowns in rounding; a ridge restores it. */
static Status solve_for_step(TaxBarrier *barrier, double *decrement) {
    const size_t size = barrier->size;
    const lapack_int n = (lapack_int)size;
    double *units = barrier->units, ridge = 1e-15;
    for (size_t a = 0; a < size; a++)
        units[a] = 1 / sqrt(barrier->hessian[a * (size + 1)]);
    *decrement = NAN;
    for (lapack_int failure = 1; failure;) {
        TRY(control_check(barrier->control));
        if (ridge > 1)
            return STATUS_OK;
        for (size_t a = 0; a < size; a++) {
            for (size_t b = a; b < size; b++)
                barrier->factor[a * size + b] = barrier->hessian[a * size + b] * units[a] * units[b];
            barrier->factor[a * (size + 1)] += ridge;
        }
        failure = LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'L', n, barrier->factor, n);
        ridge *= 30;
    }
    for (size_t a = 0; a < size; a++)
        barrier->step[a] = barrier->gradient[a] * units[a];
    cblas_dtrsv(CblasColMajor, CblasLower, CblasNoTrans, CblasNonUnit, n, barrier->factor, n, barrier->step, 1);
    *decrement = cblas_ddot(n, barrier->step, 1, barrier->step, 1);
    cblas_dtrsv(CblasColMajor, CblasLower, CblasTrans, CblasNonUnit, n, barrier->factor, n, barrier->step, 1);
    for (size_t a = 0; a < size; a++)
        barrier->step[a] *= units[a];
    return STATUS_OK;
}

static void move_wall(TaxWall *wall, double rise, double *reach) {
    wall->change = wall->pull - wall->dual - wall_stiffness(wall) * rise;
    if (rise * *reach < -wall->slack)
        *reach = -wall->slack / rise;
}

static void move_hinge(TaxHinge *hinge, double rise) {
    hinge->change -= hinge->stiffness * rise;
}

/* What the step does to one player's walls and hinges, to first order. Adds its surplus's rise to `sums`. */
static void move_player(TaxBarrier *barrier, size_t i, double *reach) {
    const TaxSystem *system = barrier->system;
    const TaxRelaxation *relaxation = barrier->relaxation;
    const size_t count = system->scenario_count, width = barrier->width;
    const double *step = barrier->step + i * width, assets = tax_assets(system, step), debt = step[width - 1];
    TaxHinge *hinges = tax_default_hinges(barrier, i);
    TaxWall *walls = tax_player_walls(barrier, i);
    double *payoffs = barrier->by_scenario;
    for (size_t j = 0; j < width; j++)
        move_wall(&walls[j], step[j], reach);
    move_wall(&walls[width], assets - debt, reach);
    move_wall(&walls[width + 1], -assets, reach);
    tax_payoffs(system, relaxation->program.players[i].returns, step, payoffs);
    for (size_t k = 0; k < count; k++) {
        TaxPair *pair = &barrier->pairs[i * count + k];
        const double margin = payoffs[k] - debt, worth = pair->worth.slope * margin;
        move_wall(&pair->ceiling, margin + payoffs[k] * system->distress.width / pair->payoff, reach);
        if (hinges)
            move_hinge(&hinges[k], worth);
        barrier->sums[k] += worth - relaxation->program.threshold * assets;
    }
    for (size_t n = 0; n < relaxation->cut_count; n++) {
        const TaxCut *cut = &relaxation->cuts[n];
        move_hinge(&barrier->hinges[barrier->first_cut + n],
                   cut->per_asset * assets - cut->per_margin * (payoffs[cut->scenario] - debt));
    }
}

Status tax_newton_direction(TaxBarrier *barrier, double *decrement, double *reach) {
    const size_t count = barrier->system->scenario_count;
    for (size_t n = 0; n < barrier->hinge_count; n++)
        pull_hinge(&barrier->hinges[n], barrier->mu);
    memset(barrier->hessian, 0, barrier->size * barrier->size * sizeof *barrier->hessian);
    for (size_t i = 0; i < barrier->players; i++)
        TRY(add_player(barrier, i));
    TRY(add_scenarios(barrier));
    TRY(solve_for_step(barrier, decrement));

    *reach = INFINITY;
    memset(barrier->sums, 0, count * sizeof *barrier->sums);
    for (size_t i = 0; i < barrier->players; i++) {
        TRY(control_check(barrier->control));
        move_player(barrier, i, reach);
    }
    for (size_t k = 0; k < count; k++)
        move_hinge(&barrier->hinges[k], barrier->sums[k]);
    return STATUS_OK;
}
