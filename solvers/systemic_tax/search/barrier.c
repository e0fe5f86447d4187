/* Newton's method on the objective plus mu times weighted logarithms, with mu cut whenever the point is near the
 * centre. The gap at the centre is at most mu times the sum of the weights. */
#include "solvers/systemic_tax/search/iterate.h"

#include <gsl/gsl_sort_double.h>
#include <string.h>

enum { MOST_ITERATIONS = 600, MOST_PER_CENTRE = 80, MOST_PER_PROOF = 8, MOST_HALVINGS = 50 };

static const double FINEST_GAP = 1e-11; /* relative: beyond it the slacks are lost in rounding */
static const double LEAST_COST = 1e-60; /* a cheaper hinge would overflow; dropping it only raises the bound */
static const double WARM_SHARE = 1e-2;  /* of the way back from a known point to the usual start */

TaxProgress tax_progress_part(TaxProgress whole, const char *stage, double from, double to) {
    const double width = whole.to - whole.from;
    return (TaxProgress){stage, whole.from + from * width, whole.from + to * width};
}

/* Few ceilings can bind, and with equal weights the rest would hold Newton's method back when K is large. Each is
 * weighted by 1 over its scenario's rank from the bottom, in the asset that ranks it lowest. */
static Status weigh_ceilings(TaxBarrier *barrier, size_t i, size_t *order) {
    const TaxPlayer *players = barrier->relaxation->program.players;
    const size_t count = barrier->system->scenario_count;
    TaxPair *pairs = barrier->pairs + i * count;
    if (i > 0 && players[i].returns == players[i - 1].returns) {
        memcpy(pairs, pairs - count, count * sizeof *pairs);
        return control_check(barrier->control);
    }
    for (size_t j = 0; j < barrier->system->asset_count; j++) {
        TRY(control_check(barrier->control));
        gsl_sort_index(order, players[i].returns + j * count, 1, count);
        for (size_t rank = 0; rank < count; rank++)
            pairs[order[rank]].ceiling.weight = fmax(pairs[order[rank]].ceiling.weight, 1 / (double)(rank + 1));
    }
    return STATUS_OK;
}

Status tax_barrier_new(const TaxRelaxation *relaxation, Control *control, TaxBarrier **barrier) {
    Arena *arena = control->arena;
    const TaxProgram *program = &relaxation->program;
    const size_t players = program->player_count, count = program->system->scenario_count;
    const size_t size = tax_decision_count(program), pairs = players * count;
    const size_t wall_count = size + 2 * players, row_cells = TAX_NEWTON_ROWS * size;
    size_t first_cut = count;
    for (size_t i = 0; i < players; i++)
        if (program->players[i].default_slope > tax_first_utility(program->system->utility))
            first_cut = count + pairs;
    TaxBarrier *made = *barrier = ARENA_NEW(arena, TaxBarrier, 1);
    *made = (TaxBarrier){.relaxation = relaxation,
                         .system = program->system,
                         .control = control,
                         .players = players,
                         .width = program->system->asset_count + 1,
                         .size = size,
                         .point = ARENA_NEW(arena, double, size),
                         .trial = ARENA_NEW(arena, double, size),
                         .gradient = ARENA_NEW(arena, double, size),
                         .step = ARENA_NEW(arena, double, size),
                         .walls = ARENA_NEW(arena, TaxWall, wall_count),
                         .first_cut = first_cut,

                         .units = ARENA_NEW(arena, double, size),
                         .rows = ARENA_NEW(arena, double, row_cells),
                         .by_scenario = ARENA_NEW(arena, double, count),
                         .sums = ARENA_NEW(arena, double, count)};
    TRY(CONTROL_NEW(control, &made->hessian, size * size));
    TRY(CONTROL_NEW(control, &made->factor, size * size));
    TRY(CONTROL_NEW(control, &made->hinges, first_cut + (relaxation->cuts ? count + 2 : 0)));
    TRY(CONTROL_NEW(control, &made->pairs, pairs));
    size_t *order = ARENA_NEW(arena, size_t, count);
    for (size_t i = 0; i < players; i++)
        TRY(weigh_ceilings(made, i, order));
    for (size_t n = 0; n < wall_count; n++)
        made->walls[n].weight = 1;
    return STATUS_OK;
}

/* Sets the hinges' costs and weights from the relaxation as it stands. Gives the sum of all weights. */
static double lay_hinges(TaxBarrier *barrier) {
    const TaxRelaxation *relaxation = barrier->relaxation;
    const TaxSystem *system = barrier->system;
    const size_t count = system->scenario_count;
    double weights = (double)(barrier->size + 2 * barrier->players);
    for (size_t k = 0; k < count; k++)
        barrier->hinges[k] = (TaxHinge){.cost = relaxation->program.exposures[k].shortfall_cost,
                                        .weight = sqrt(system->probabilities[k])};
    for (size_t i = 0; i < barrier->players; i++) {
        TaxHinge *hinges = tax_default_hinges(barrier, i);
        const double excess = relaxation->program.players[i].default_slope - tax_first_utility(system->utility);
        for (size_t k = 0; k < count; k++) {
            weights += barrier->pairs[i * count + k].ceiling.weight;
            if (hinges)
                hinges[k] = (TaxHinge){.cost = excess * system->probabilities[k], .weight = barrier->hinges[k].weight};
        }
    }
    barrier->hinge_count = barrier->first_cut + relaxation->cut_count;
    for (size_t n = barrier->first_cut; n < barrier->hinge_count; n++)
        barrier->hinges[n] = (TaxHinge){.cost = relaxation->penalty, .weight = 1};
    for (TaxHinge *hinge = barrier->hinges; hinge < barrier->hinges + barrier->hinge_count; hinge++) {
        hinge->cost = hinge->cost > LEAST_COST ? hinge->cost : 0;
        weights += hinge->cost > 0 ? 2 * hinge->weight : 0;
    }
    return weights;
}

static void for_each_wall(TaxBarrier *barrier, void (*visit)(TaxWall *wall, double number), double number) {
    for (size_t n = 0; n < barrier->size + 2 * barrier->players; n++)
        visit(&barrier->walls[n], number);
    for (size_t n = 0; n < barrier->players * barrier->system->scenario_count; n++)
        visit(&barrier->pairs[n].ceiling, number);
}

static void centre_wall(TaxWall *wall, double mu) {
    wall->dual = mu * wall->weight / wall->slack;
}

static void centre_duals(TaxBarrier *barrier) {
    for_each_wall(barrier, centre_wall, barrier->mu);
    for (size_t n = 0; n < barrier->hinge_count; n++) {
        TaxHinge *hinge = &barrier->hinges[n];
        if (hinge->cost == 0)
            continue;
        const double push = barrier->mu * hinge->weight;
        hinge->spare = push / hinge->shortfall;
        hinge->dual = push / fmax(hinge->shortfall + hinge->level, push / hinge->cost);
    }
}

/* A multiplier keeps at least a hundredth of its distance from each end of its range. */
static void step_wall(TaxWall *wall, double share) {
    wall->dual += fmax(share * wall->change, -0.99 * wall->dual);
}

static void step_duals(TaxBarrier *barrier, double share) {
    for_each_wall(barrier, step_wall, share);
    for (size_t n = 0; n < barrier->hinge_count; n++) {
        TaxHinge *hinge = &barrier->hinges[n];
        const double change = fmin(fmax(share * hinge->change, -0.99 * hinge->dual), 0.99 * hinge->spare);
        hinge->dual += change;
        hinge->spare -= change;
    }
}

static Status start(TaxBarrier *barrier, const double *near, double weights) {
    const double share = near ? WARM_SHARE : 1;
    for (size_t a = 0; a < barrier->size; a++) {
        const double usual = barrier->relaxation->program.players[a / barrier->width].start[a % barrier->width];
        barrier->point[a] = share * usual + (near ? (1 - share) * near[a] : 0);
    }
    barrier->mu = 1;
    TRY(tax_iterate_evaluate(barrier, barrier->point));
    if (near && !isfinite(barrier->totals.logs))
        return start(barrier, NULL, weights);
    TRY(tax_check_finite(barrier->totals.logs, barrier->control));
    barrier->mu = (near ? WARM_SHARE : 0.1) * barrier->totals.size / weights;
    TRY(tax_iterate_evaluate(barrier, barrier->point));
    centre_duals(barrier);
    return tax_check_finite(barrier->totals.logs + barrier->totals.smooth, barrier->control);
}

static double merit(const TaxBarrier *barrier) {
    return barrier->totals.smooth - barrier->totals.shortfalls + barrier->mu * barrier->totals.logs;
}

/* Halves `share` until the step gains enough, and takes it; 0 if none does. */
static Status take_step(TaxBarrier *barrier, double decrement, double *share) {
    const double least = merit(barrier) - 1e-14 * barrier->totals.size;
    for (int halving = 0; isfinite(decrement) && halving < MOST_HALVINGS; halving++) {
        for (size_t a = 0; a < barrier->size; a++)
            barrier->trial[a] = barrier->point[a] + *share * barrier->step[a];
        TRY(tax_iterate_evaluate(barrier, barrier->trial));
        if (merit(barrier) >= least + 0.01 * *share * decrement) {
            memcpy(barrier->point, barrier->trial, barrier->size * sizeof *barrier->point);
            step_duals(barrier, *share);
            return STATUS_OK;
        }
        *share /= 2;
    }
    *share = 0;
    TRY(tax_iterate_evaluate(barrier, barrier->point));
    centre_duals(barrier);
    return STATUS_OK;
}

/* Steps until the squared Newton decrement is small beside the gap. */
static Status centre(TaxBarrier *barrier, double gap, size_t *iterations) {
    for (int step = 0; step < MOST_PER_CENTRE && *iterations < MOST_ITERATIONS; step++) {
        double decrement, reach;
        TRY(tax_newton_direction(barrier, &decrement, &reach));
        double share = fmin(1, 0.99 * reach);
        TRY(take_step(barrier, decrement, &share));
        ++*iterations;
        if (share == 0 || (share > 0.9 && decrement <= 0.1 * gap) || decrement <= 1e-3 * gap)
            break;
    }
    return STATUS_OK;
}

/* Where distress is far narrower than the balance sheet, the tangent plane is level only after a few more steps. */
static Status prove(TaxBarrier *barrier, double gap, double wanted, TaxBarrierResult *result) {
    const TaxTotals *totals = &barrier->totals;
    for (int step = 0;; step++) {
        const double value = barrier->relaxation->program.constant + totals->smooth + totals->hinged;
        double bound;
        TRY(tax_prove_bound(barrier, &bound));
        result->bound = fmin(result->bound, bound);
        if (gap > 10 * wanted || result->bound - value <= fmax(wanted, 2 * gap) || step == MOST_PER_PROOF)
            return STATUS_OK;
        TRY(centre(barrier, gap, &result->iterations));
    }
}

Status tax_barrier_solve(TaxBarrier *barrier, const TaxBarrierGoal *goal, TaxBarrierResult *result) {
    const TaxProgram *program = &barrier->relaxation->program;
    const TaxTotals *totals = &barrier->totals;
    const double weights = lay_hinges(barrier);
    *result = (TaxBarrierResult){.decisions = barrier->point, .bound = INFINITY};
    TRY(start(barrier, goal->near, weights));
    for (double done = 0; result->iterations < MOST_ITERATIONS;) {
        const TaxProgress part = tax_progress_part(goal->progress, goal->progress.stage, done, done);
        TRY(control_progress(barrier->control, part.stage, part.from));
        const double gap = barrier->mu * weights;
        TRY(centre(barrier, gap, &result->iterations));
        const double scale = fmin(tax_program_scale(program, totals->assets), goal->most_scale);
        const double wanted = goal->tolerance * scale;
        const double finest = fmax(FINEST_GAP * fmin(scale, totals->size), 1e-14 * totals->size);
        if (goal->proves)
            TRY(prove(barrier, gap, wanted, result));
        const double left = goal->proves ? result->bound - (program->constant + totals->smooth + totals->hinged) : gap;
        if (result->bound <= goal->cutoff || (left <= wanted && !goal->polishes) || gap <= finest)
            break;
        barrier->mu *= fmax(0.1, 0.5 * finest / gap);
        done = fmax(done, fmin(log(gap / totals->size) / log(goal->polishes ? FINEST_GAP : goal->tolerance), 1));
    }
    return STATUS_OK;
}
