/* Branch and bound, best bound first. The solution of every relaxation is feasible, so each is a candidate. To climb is
 * to hold every pair and event as it stands at a point, and solve again: that problem lies below the objective and
 * touches it there, so its solution is no worse. */
#include "solvers/systemic_tax/search/search.h"

#include "solvers/systemic_tax/search/debt.h"
#include "solvers/systemic_tax/search/tree.h"

#include <string.h>

enum { MOST_CLIMBS = 12, MOST_ROUNDS = 4 };

/* Shares of the tolerance: for a relaxation's own gap, for the tree's, and for the choice of a smaller point. */
static const double NODE_SHARE = 0.05, TREE_SHARE = 0.5, TIE_SHARE = 0.25;
static const double TIE_COST = 1e-6; /* times c, on each unit of assets */

typedef struct {
    const TaxSearch *search;
    const TaxProgram *program;
    Control *control;
    TaxRelaxation relaxation;
    TaxBarrier *barrier;
    unsigned char *events; /* NULL unless the player moves the event */
    TaxTree tree;
    double leaf_bound; /* the highest of the parts that are done with */
    double lead;       /* what a point must gain on the best, once that has won a tie */
    TaxPoint best, latest;
    double done; /* the share of progress reported */
    size_t nodes, iterations;
} State;

Status tax_search_value(const TaxSearch *search, const double *decisions, Control *control, TaxPoint *point) {
    TRY(tax_point_set(search->program, decisions, control, point));
    for (size_t k = 0; search->moves_event && k < search->program->system->scenario_count; k++)
        point->value -= tax_event_excess(search->program, point, k);
    return STATUS_OK;
}

static double tolerance_at(const State *state, const TaxPoint *point) {
    return state->search->effort.gap_tolerance * tax_program_scale(state->program, point->assets);
}

static double proven_bound(const State *state) {
    return fmax(state->leaf_bound, tax_tree_bound(&state->tree));
}

static bool is_proven(const State *state, const TaxPoint *point) {
    return proven_bound(state) - point->value <= tolerance_at(state, point);
}

/* The progress from where it stands up to this share of the search. */
static TaxProgress advance(State *state, const char *stage, double share) {
    const TaxProgress whole = state->search->progress;
    const double from = state->done;
    state->done = fmax(from, share);
    return tax_progress_part(whole, whole.stage ? whole.stage : stage, from, state->done);
}

static Status adopt_latest(State *state) {
    return tax_search_value(state->search, state->latest.decisions, state->control, &state->best);
}

static Status keep_if_better(State *state) {
    if (state->latest.value <= state->best.value + state->lead)
        return STATUS_OK;
    state->lead = 0;
    return adopt_latest(state);
}

static bool is_concave(const State *state) {
    return !state->relaxation.bridges && !state->events;
}

/* Gives a lone player's latest investments their best debt, and keeps the point if it is the best so far. */
static Status offer_investments(State *state) {
    TaxPoint *latest = &state->latest;
    const Status status =
        tax_choose_debt(state->program, state->search->moves_event, state->control, latest->decisions);
    if (status != STATUS_OK)
        return status == STATUS_INFEASIBLE ? STATUS_OK : status;
    TRY(tax_search_value(state->search, latest->decisions, state->control, latest));
    return keep_if_better(state);
}

static Status offer_latest(State *state) {
    TRY(keep_if_better(state));
    return state->program->player_count == 1 && !is_concave(state) ? offer_investments(state) : STATUS_OK;
}

/* Limited liability rewards putting everything in one asset, which a climb from the relaxation can miss. */
static Status offer_gambles(State *state) {
    const size_t assets = state->program->system->asset_count;
    for (size_t chosen = 0; chosen < assets; chosen++) {
        for (size_t j = 0; j < assets; j++)
            state->latest.decisions[j] = j == chosen ? state->program->players->limit : 0;
        TRY(offer_investments(state));
    }
    return STATUS_OK;
}

/* A bound must be as fine as the best point's tolerance, though the part that it bounds holds larger points. */
static double most_scale(const State *state) {
    return state->nodes > 1 ? tax_program_scale(state->program, state->best.assets) : INFINITY;
}

/* Solves the relaxation as it stands, into the latest point. */
static Status solve(State *state, TaxBarrierGoal goal, double *bound) {
    TaxBarrierResult result;
    goal.tolerance = NODE_SHARE * state->search->effort.gap_tolerance;
    goal.most_scale = most_scale(state);
    TRY(tax_barrier_solve(state->barrier, &goal, &result));
    state->iterations += result.iterations;
    *bound = result.bound;
    return tax_search_value(state->search, result.decisions, state->control, &state->latest);
}

static Status solve_node(State *state, const TaxNode *node, bool polishes, TaxProgress progress) {
    const double cutoff = state->best.value + NODE_SHARE * tolerance_at(state, &state->best);
    double bound;
    TaxSplit split;
    tax_tree_enter(node, state->program, state->events, &state->relaxation);
    state->nodes++;
    const TaxBarrierGoal goal = {
        .polishes = polishes, .proves = true, .cutoff = node ? cutoff : -INFINITY, .progress = progress};
    TRY(solve(state, goal, &bound));
    bound = node ? fmin(bound, node->bound) : bound;
    TRY(tax_tree_choose(state->program, &state->relaxation, state->events, &state->latest, state->control, &split));
    if (split.kind == TAX_SPLIT_NONE)
        split.at = fmin(tax_program_scale(state->program, state->latest.assets), most_scale(state));
    if (polishes)
        state->leaf_bound = bound;
    else
        tax_tree_split(&state->tree, state->control->arena, node, split, bound);
    return bound > cutoff || !node ? offer_latest(state) : STATUS_OK;
}

/* Whether the regimes that the relaxation holds are those of a point; if `hold`, makes them so. */
static bool match_regimes(State *state, const TaxPoint *point, bool hold) {
    const size_t count = state->program->system->scenario_count;
    const double solvent = tax_margin_for(state->program->system->distress, 0);
    bool same = true;
    for (size_t i = 0; i < state->program->player_count; i++) {
        const bool concave = tax_player_is_concave(state->program, i);
        for (size_t pair = i * count; !concave && pair < (i + 1) * count; pair++) {
            const unsigned char regime = point->margins[pair] < solvent ? TAX_IN_DEFAULT : TAX_SOLVENT;
            same &= state->relaxation.regimes[pair] == regime;
            if (hold)
                state->relaxation.regimes[pair] = regime;
        }
    }
    return same;
}

/* One step of a climb from a point, with an extra cost on assets. */
static Status solve_held(State *state, const TaxPoint *point, bool polishes, double size_cost, TaxProgress progress) {
    double bound;
    tax_relaxation_reset(state->program, &state->relaxation);
    match_regimes(state, point, true);
    if (state->events)
        tax_event_hold(point, &state->relaxation);
    state->relaxation.program.size_cost += size_cost;
    const TaxBarrierGoal goal = {
        .polishes = polishes, .cutoff = -INFINITY, .near = point->decisions, .progress = progress};
    return solve(state, goal, &bound);
}

static Status climb(State *state, const TaxPoint *from, bool polishes, const char *stage, double until) {
    for (int step = 0; step < MOST_CLIMBS; step++) {
        const double before = from->value;
        TRY(solve_held(state, from, polishes, 0, advance(state, stage, (state->done + until) / 2)));
        TRY(offer_latest(state));
        from = &state->latest;
        const bool gained = from->value > before + 0.01 * tolerance_at(state, from);
        if (!gained || (!state->events && match_regimes(state, from, false)))
            break;
    }
    return STATUS_OK;
}

static Status branch(State *state) {
    const TaxEffort effort = state->search->effort;
    while (state->nodes < effort.max_nodes &&
           tax_tree_bound(&state->tree) > state->best.value + TREE_SHARE * tolerance_at(state, &state->best)) {
        const double share = 0.2 + 0.65 * (double)state->nodes / (double)effort.max_nodes;
        const TaxNode *node = tax_tree_pop(&state->tree);
        if (node->split.kind == TAX_SPLIT_NONE &&
            node->split.at < 2 * tax_program_scale(state->program, state->best.assets))
            state->leaf_bound = fmax(state->leaf_bound, node->bound);
        else
            TRY(solve_node(state, node, false, advance(state, "branching on defaults", share)));
    }
    return STATUS_OK;
}

/* Takes a smaller balance sheet if it is as good, within the tolerance. */
static Status break_tie(State *state) {
    const TaxPoint *latest = &state->latest, *best = &state->best;
    TRY(solve_held(state, best, true, TIE_COST * state->program->system->consumption_value,
                   advance(state, "choosing the smallest balance sheet", 1)));
    const bool as_good = best->value - latest->value < TIE_SHARE * tolerance_at(state, latest);
    const bool keeps_proof = is_proven(state, latest) || !is_proven(state, best) ||
                             (state->tree.count && state->nodes < state->search->effort.max_nodes);
    if (!as_good || !keeps_proof)
        return STATUS_OK;
    state->lead = TIE_SHARE * tolerance_at(state, latest);
    return adopt_latest(state);
}

static Status explore(State *state) {
    if (is_concave(state)) {
        TRY(solve_node(state, NULL, true, advance(state, "solving the concave problem", 0.6)));
        return break_tie(state);
    }
    TRY(solve_node(state, NULL, false, advance(state, "bounding the problem", 0.1)));
    if (!is_proven(state, &state->best))
        TRY(climb(state, &state->latest, false, "climbing from the relaxation", 0.2));
    if (!is_proven(state, &state->best) && state->program->player_count == 1)
        TRY(offer_gambles(state));
    /* A smaller point has a smaller scale, and may need more of the tree. */
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const size_t nodes = state->nodes;
        TRY(branch(state));
        if (round > 0 && state->nodes == nodes)
            break;
        TRY(climb(state, &state->best, true, "polishing the best point", 0.95));
        TRY(break_tie(state));
        if (is_proven(state, &state->best))
            break;
    }
    return STATUS_OK;
}

static Status run(State *state, double *decisions, TaxFinding *finding) {
    const TaxSearch *search = state->search;
    const size_t size = tax_decision_count(state->program);
    const TaxProgress start = advance(state, "bounding the problem", 0);
    TRY(control_progress(state->control, start.stage, start.from));
    TRY(tax_relaxation_new(state->program, state->control, &state->relaxation));
    TRY(tax_barrier_new(&state->relaxation, state->control, &state->barrier));
    for (size_t n = 0; n < search->candidate_count; n++) {
        TRY(tax_search_value(search, search->candidates + n * size, state->control, &state->latest));
        TRY(offer_latest(state));
    }
    TRY(explore(state));
    memcpy(decisions, state->best.decisions, size * sizeof *decisions);
    *finding = (TaxFinding){.value = state->best.value,
                            .bound = proven_bound(state),
                            .scale = tax_program_scale(state->program, state->best.assets),
                            .nodes = state->nodes,
                            .iterations = state->iterations};
    return tax_check_finite(finding->bound, state->control);
}

Status tax_search(const TaxSearch *search, Control *control, double *decisions, TaxFinding *finding) {
    Arena *arena = control->arena;
    const TaxProgram *program = search->program;
    const ArenaMark mark = arena_mark(arena);
    State state = {.search = search,
                   .program = program,
                   .control = control,
                   .events =
                       search->moves_event ? ARENA_NEW(arena, unsigned char, program->system->scenario_count) : NULL,
                   .leaf_bound = -INFINITY,
                   .best = tax_point_new(program, arena),
                   .latest = tax_point_new(program, arena)};
    const Status status = run(&state, decisions, finding);
    arena_rewind(arena, mark);
    return status;
}
