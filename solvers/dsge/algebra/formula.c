#include "solvers/dsge/algebra/formula.h"

Formula formula_cut(Graph *graph, NodeId root, Arena *arena) {
    const NodeList list = graph_reach(graph, &root, 1, graph->arena);
    Node *steps = ARENA_NEW(arena, Node, list.count);
    for (NodeId i = 0; i < list.count; i++) {
        steps[i] = graph->nodes[list.items[i]];
        graph->scratch[list.items[i]] = i;
        if (!operator_is_leaf(steps[i].op)) {
            steps[i].left = graph->scratch[steps[i].left];
            steps[i].right = graph->scratch[steps[i].right];
        }
    }
    for (size_t i = 0; i < list.count; i++)
        graph->scratch[list.items[i]] = 0;
    return (Formula){steps, list.count};
}

static double leaf_value(const Node *leaf, const Bindings *bindings) {
    switch (leaf->op) {
    case OP_PARAMETER:
        return bindings->parameters[leaf->index];
    case OP_VARIABLE:
        return bindings->variables[leaf->index];
    case OP_SHOCK:
        return bindings->shocks[leaf->index];
    case OP_LOCAL:
        return bindings->locals[leaf->index];
    default:
        return leaf->value;
    }
}

double formula_value(Formula formula, const Bindings *bindings, Arena *scratch) {
    const ArenaMark mark = arena_mark(scratch);
    Wound *values = ARENA_NEW(scratch, Wound, formula.count);
    for (size_t i = 0; i < formula.count; i++) {
        const Node *step = &formula.steps[i];
        values[i] = operator_is_leaf(step->op)
                        ? (Wound){leaf_value(step, bindings), 0}
                        : operator_apply_wound(step->op, values[step->left], values[step->right]);
    }
    const double value = wound_value(values[formula.count - 1]);
    arena_rewind(scratch, mark);
    return value;
}
