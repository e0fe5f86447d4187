/* The tree of a branch-and-bound search: parts of a program, and a queue of those not yet solved. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_TREE_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_TREE_H

#include "solvers/systemic_tax/search/event.h"

/* How a part is cut in two. Or it is solved again: at a higher penalty, if its solution pays to break its constraints;
 * and, if there is nothing to cut, to a finer gap, should the scale shrink. */
typedef struct {
    enum { TAX_SPLIT_NONE, TAX_SPLIT_PAIR, TAX_SPLIT_EVENT, TAX_SPLIT_ASSETS, TAX_SPLIT_PENALTY } kind;
    size_t index; /* of the pair or the scenario */
    double at;    /* the assets at which their range is cut; with nothing to cut, the scale of the last solve */
} TaxSplit;

typedef struct TaxNode {
    const struct TaxNode *parent;
    TaxSplit split; /* of the parent */
    bool is_upper;  /* solvent, calm or larger */
    double bound;   /* the parent's */
} TaxNode;

/* `TaxTree tree = {0}` is empty. */
typedef struct {
    const TaxNode **queue; /* a heap, with the highest bound first */
    size_t count, capacity;
} TaxTree;

/* Queues the parts of a node; NULL is the root. */
void tax_tree_split(TaxTree *tree, Arena *arena, const TaxNode *node, TaxSplit split, double bound);

const TaxNode *tax_tree_pop(TaxTree *tree);

/* The highest bound in the queue; -infinity if it is empty. */
double tax_tree_bound(const TaxTree *tree);

/* Makes the relaxation that of a node. `events` is NULL, or room for a TaxEvent in each scenario. */
void tax_tree_enter(const TaxNode *node, const TaxProgram *program, unsigned char *events, TaxRelaxation *relaxation);

/* The split that removes most of what the relaxation overstates at its solution. */
Status tax_tree_choose(const TaxProgram *program, const TaxRelaxation *relaxation, const unsigned char *events,
                       const TaxPoint *point, Control *control, TaxSplit *split);

#endif
