#include "solvers/systemic_tax/search/tree.h"

#include <string.h>

static const double MOST_PENALTY = 1e11; /* times c + e */

static void push(TaxTree *tree, Arena *arena, TaxNode node) {
    tree->queue = arena_grow(arena, tree->queue, tree->count, &tree->capacity, sizeof(const TaxNode *));
    size_t at = tree->count++;
    for (; at > 0 && tree->queue[(at - 1) / 2]->bound < node.bound; at = (at - 1) / 2)
        tree->queue[at] = tree->queue[(at - 1) / 2];
    tree->queue[at] = arena_copy(arena, &node, 1, sizeof node);
}

void tax_tree_split(TaxTree *tree, Arena *arena, const TaxNode *node, TaxSplit split, double bound) {
    push(tree, arena, (TaxNode){node, split, true, bound});
    if (split.kind != TAX_SPLIT_PENALTY && split.kind != TAX_SPLIT_NONE)
        push(tree, arena, (TaxNode){node, split, false, bound});
}

const TaxNode *tax_tree_pop(TaxTree *tree) {
    const TaxNode **queue = tree->queue, *top = queue[0], *last = queue[--tree->count];
    size_t at = 0;
    for (size_t child = 1; child < tree->count; child = 2 * at + 1) {
        child += child + 1 < tree->count && queue[child + 1]->bound > queue[child]->bound;
        if (queue[child]->bound <= last->bound)
            break;
        queue[at] = queue[child];
        at = child;
    }
    queue[at] = last;
    return top;
}

double tax_tree_bound(const TaxTree *tree) {
    return tree->count ? tree->queue[0]->bound : -INFINITY;
}

void tax_tree_enter(const TaxNode *node, const TaxProgram *program, unsigned char *events, TaxRelaxation *relaxation) {
    tax_relaxation_reset(program, relaxation);
    if (events)
        memset(events, TAX_CONTESTED, program->system->scenario_count);
    for (; node; node = node->parent) {
        const TaxSplit *split = &node->split;
        if (split->kind == TAX_SPLIT_PAIR)
            relaxation->regimes[split->index] = node->is_upper ? TAX_SOLVENT : TAX_IN_DEFAULT;
        else if (split->kind == TAX_SPLIT_EVENT && events)
            events[split->index] = node->is_upper ? TAX_CALM : TAX_CRISIS;
        else if (split->kind == TAX_SPLIT_PENALTY)
            relaxation->penalty *= 1000;
        else if (split->kind == TAX_SPLIT_ASSETS && node->is_upper)
            relaxation->least_assets = fmax(relaxation->least_assets, split->at);
        else if (split->kind == TAX_SPLIT_ASSETS)
            relaxation->most_assets = fmin(relaxation->most_assets, split->at);
    }
    if (events)
        tax_event_relax(events, relaxation);
}

typedef struct {
    TaxSplit split;
    double excess;
} Choice;

static void consider(Choice *choice, TaxSplit split, double excess) {
    if (excess > choice->excess)
        *choice = (Choice){split, excess};
}

static void consider_pairs(const TaxRelaxation *relaxation, const TaxPoint *point, size_t player, Choice *choice) {
    const TaxSystem *system = relaxation->program.system;
    const double default_slope = relaxation->program.players[player].default_slope;
    for (size_t k = 0; k < system->scenario_count; k++) {
        const size_t pair = player * system->scenario_count + k;
        if (relaxation->regimes[pair] != TAX_OPEN)
            continue;
        const TaxBridge *bridge = &relaxation->bridges[pair];
        const double margin = point->margins[pair];
        if (margin < bridge->from || margin > bridge->to)
            continue;
        const double truth =
            tax_worth_value(system->utility, default_slope, tax_net_worth(system->distress, margin).value);
        consider(choice, (TaxSplit){TAX_SPLIT_PAIR, pair, 0},
                 system->probabilities[k] * (bridge->intercept + bridge->slope * margin - truth));
    }
}

/* A settled scenario is overstated only where the point has the other event. */
static TaxSplit mend_event(const TaxRelaxation *relaxation, TaxEvent event, const TaxPoint *point, size_t k) {
    const TaxSystem *system = relaxation->program.system;
    const double low = relaxation->least_assets,
                 high = fmin(relaxation->most_assets, relaxation->program.players->limit);
    const double inset = 0.01 * (high - low);
    if ((point->surpluses[k] < 0) == (event == TAX_CRISIS))
        return (TaxSplit){.kind = TAX_SPLIT_NONE};
    if (event == TAX_CRISIS && tax_event_within_chord(relaxation, point, k) && point->assets > low &&
        point->assets < high && inset > 1e-14 * high)
        return (TaxSplit){TAX_SPLIT_ASSETS, 0, fmin(fmax(point->assets, low + inset), high - inset)};
    const bool may_rise = relaxation->penalty < MOST_PENALTY * (system->consumption_value + system->crisis_cost);
    return (TaxSplit){.kind = may_rise ? TAX_SPLIT_PENALTY : TAX_SPLIT_NONE};
}

static void consider_events(const TaxProgram *program, const TaxRelaxation *relaxation, const unsigned char *events,
                            const TaxPoint *point, Choice *choice) {
    for (size_t k = 0; k < program->system->scenario_count; k++) {
        const double excess = tax_event_excess(program, point, k);
        if (events[k] == TAX_CONTESTED) {
            consider(choice, (TaxSplit){TAX_SPLIT_EVENT, k, 0}, excess);
            continue;
        }
        /* Less or more debt would move the event, at a cost of the order of c a unit. */
        const TaxSplit split = mend_event(relaxation, events[k], point, k);
        if (split.kind != TAX_SPLIT_NONE)
            consider(choice, split, fmin(excess, program->system->consumption_value * fabs(point->surpluses[k])));
    }
}

Status tax_tree_choose(const TaxProgram *program, const TaxRelaxation *relaxation, const unsigned char *events,
                       const TaxPoint *point, Control *control, TaxSplit *split) {
    Choice choice = {.split.kind = TAX_SPLIT_NONE};
    for (size_t i = 0; i < program->player_count; i++) {
        TRY(control_check(control));
        consider_pairs(relaxation, point, i, &choice);
    }
    if (events)
        consider_events(program, relaxation, events, point, &choice);
    *split = choice.split;
    return STATUS_OK;
}
