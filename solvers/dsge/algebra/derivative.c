/* Reverse mode: a root's slope in each node is passed down to the node's operands, so that an equation costs what it
 * is long, whatever the number of its variables. */
#include "solvers/dsge/algebra/derivative.h"

#include <float.h>
#include <math.h>

/* Nodes visited: one that several equations share counts for each. */
enum { VISIT_LIMIT = 10 * GRAPH_NODE_LIMIT };

typedef struct {
    Graph *graph;
    uint32_t by;
    NodeId *slopes; /* of the root in hand, by node */
    bool *gated;    /* the node lies in a branch of `max` or `min`, whose slope must not count while it is idle */
} Sweep;

static NodeId times(Graph *graph, NodeId left, NodeId right) {
    return graph_binary(graph, OP_MULTIPLY, left, right);
}

static NodeId inverse(Graph *graph, NodeId node) {
    return graph_binary(graph, OP_DIVIDE, NODE_ONE, node);
}

static NodeId negative(Graph *graph, NodeId node) {
    return graph_unary(graph, OP_NEGATE, node);
}

static NodeId one_and_square(Graph *graph, Operator op, NodeId node) {
    return graph_binary(graph, op, NODE_ONE, times(graph, node, node));
}

/* The slope of `y = op(x)`. */
static NodeId unary_slope(Graph *graph, Operator op, NodeId y, NodeId x) {
    switch (op) {
    case OP_NEGATE:
        return NODE_MINUS_ONE;
    case OP_EXP:
        return y;
    case OP_LOG:
        return inverse(graph, x);
    case OP_LOG10:
        return graph_binary(graph, OP_DIVIDE, graph_constant(graph, M_LOG10E), x);
    case OP_SQRT:
        return graph_binary(graph, OP_DIVIDE, graph_constant(graph, 0.5), y);
    case OP_CBRT:
        return graph_binary(graph, OP_DIVIDE, graph_constant(graph, 1.0 / 3), times(graph, y, y));
    case OP_ABS:
        return graph_unary(graph, OP_SIGN, x);
    case OP_SIN:
        return graph_unary(graph, OP_COS, x);
    case OP_COS:
        return negative(graph, graph_unary(graph, OP_SIN, x));
    case OP_TAN:
        return one_and_square(graph, OP_ADD, y);
    case OP_ASIN:
        return inverse(graph, graph_unary(graph, OP_SQRT, one_and_square(graph, OP_SUBTRACT, x)));
    case OP_ACOS:
        return negative(graph, unary_slope(graph, OP_ASIN, y, x));
    case OP_ATAN:
        return inverse(graph, one_and_square(graph, OP_ADD, x));
    case OP_ERF: {
        const NodeId bell = graph_unary(graph, OP_EXP, negative(graph, times(graph, x, x)));
        return times(graph, graph_constant(graph, M_2_SQRTPI), bell);
    }
    case OP_NORMCDF:
        return graph_unary(graph, OP_NORMPDF, x);
    case OP_NORMPDF:
        return negative(graph, times(graph, x, y));
    default:
        return NODE_ZERO;
    }
}

static NodeId power_slope(Graph *graph, NodeId y, Node node, bool in_base) {
    if (!in_base)
        return graph_binary(graph, OP_GATE, y, graph_unary(graph, OP_LOG, node.left));
    const NodeId lower = graph_binary(graph, OP_SUBTRACT, node.right, NODE_ONE);
    return graph_binary(graph, OP_GATE, node.right, graph_binary(graph, OP_POWER, node.left, lower));
}

/* The slope of node `y` in its left or its right operand. */
static NodeId operand_slope(Graph *graph, NodeId y, bool in_left) {
    const Node node = graph->nodes[y];
    switch (node.op) {
    case OP_ADD:
        return NODE_ONE;
    case OP_SUBTRACT:
        return in_left ? NODE_ONE : NODE_MINUS_ONE;
    case OP_MULTIPLY:
        return in_left ? node.right : node.left;
    case OP_DIVIDE:
        return in_left ? inverse(graph, node.right) : negative(graph, graph_binary(graph, OP_DIVIDE, y, node.right));
    case OP_POWER:
        return power_slope(graph, y, node, in_left);
    case OP_MAX:
    case OP_MIN: {
        const NodeId left_wins = node.op == OP_MAX ? graph_binary(graph, OP_EXCEEDS, node.left, node.right)
                                                   : graph_binary(graph, OP_EXCEEDS, node.right, node.left);
        return in_left ? left_wins : graph_binary(graph, OP_SUBTRACT, NODE_ONE, left_wins);
    }
    default:
        return unary_slope(graph, node.op, y, node.left);
    }
}

/* Constants that cancel but for rounding, as in `p - 0.3*p - 0.7*p`, give 0: a unit root must show as one. */
static NodeId accumulate(Graph *graph, NodeId sum, NodeId term) {
    const Node a = graph->nodes[sum], b = graph->nodes[term];
    if (a.op == OP_CONSTANT && b.op == OP_CONSTANT && fabs(a.value + b.value) < 16 * DBL_EPSILON * fabs(a.value))
        return NODE_ZERO;
    return graph_binary(graph, OP_ADD, sum, term);
}

static void pass_down(const Sweep *sweep, NodeId id, bool to_left) {
    Graph *graph = sweep->graph;
    const Node node = graph->nodes[id];
    const NodeId operand = to_left ? node.left : node.right;
    if (!(graph->nodes[operand].holds & sweep->by))
        return;
    const NodeId slope = operand_slope(graph, id, to_left);
    const NodeId term = graph_binary(graph, sweep->gated[id] ? OP_GATE : OP_MULTIPLY, sweep->slopes[id], slope);
    sweep->slopes[operand] = accumulate(graph, sweep->slopes[operand], term);
    sweep->gated[operand] |= sweep->gated[id] || operator_is_kinked(node.op);
}

static Status sweep_root(const Sweep *sweep, NodeList nodes, size_t root, Control *control, Derivatives *derivatives,
                         size_t *capacity) {
    sweep->slopes[nodes.items[nodes.count - 1]] = NODE_ONE;
    for (size_t i = nodes.count; i-- > 0;) {
        const NodeId id = nodes.items[i];
        const Node node = sweep->graph->nodes[id];
        if (!(node.holds & sweep->by))
            continue;
        if (operator_is_leaf(node.op)) {
            derivatives->items =
                arena_grow(control->arena, derivatives->items, derivatives->count, capacity, sizeof(Derivative));
            derivatives->items[derivatives->count++] = (Derivative){root, id, sweep->slopes[id]};
        } else if (sweep->slopes[id] != NODE_ZERO) {
            pass_down(sweep, id, true);
            if (operator_is_binary(node.op))
                pass_down(sweep, id, false);
        }
        sweep->slopes[id] = NODE_ZERO;
        sweep->gated[id] = false;
        if (i % 4096 == 4095)
            TRY(control_check(control));
    }
    return control_check(control);
}

Status differentiate(Graph *graph, const NodeId *roots, size_t count, uint32_t by, Control *control,
                     Derivatives *derivatives) {
    Arena *arena = control->arena;
    const Sweep sweep = {graph, by, ARENA_NEW(arena, NodeId, graph->count), ARENA_NEW(arena, bool, graph->count)};
    size_t capacity = 0, visits = 0;
    *derivatives = (Derivatives){0};
    for (size_t root = 0; root < count; root++) {
        const NodeList nodes = graph_reach(graph, &roots[root], 1, arena);
        visits += nodes.count;
        TRY(sweep_root(&sweep, nodes, root, control, derivatives, &capacity));
        if (graph->overflowed || visits > VISIT_LIMIT || derivatives->count > GRAPH_NODE_LIMIT)
            return refuse(control, STATUS_TOO_LARGE,
                          "The model's derivatives pass the limit of %d expression nodes. Make a variable of a long "
                          "expression that many equations share.",
                          GRAPH_NODE_LIMIT);
    }
    return STATUS_OK;
}
