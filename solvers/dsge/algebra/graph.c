/* Nodes are interned through a hash table with open addressing, which holds each node's number plus 1. */
#include "solvers/dsge/algebra/graph.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 256 };

/* The union's bytes, whichever member is in use. */
static uint64_t payload(const Node *node) {
    uint64_t bits = 0;
    memcpy(&bits, &node->value, sizeof bits);
    return bits;
}

static NodeId *find_slot(const Graph *graph, const Node *node) {
    const uint64_t bits = payload(node);
    uint64_t hash = (bits ^ (bits >> 31) ^ ((uint64_t)node->op << 24)) * 0x9E3779B97F4A7C15U;
    hash = (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9U;
    const size_t mask = 2 * graph->capacity - 1;
    for (size_t i = (hash >> 32) & mask;; i = (i + 1) & mask) {
        NodeId *slot = &graph->table[i];
        if (!*slot || (graph->nodes[*slot - 1].op == node->op && payload(&graph->nodes[*slot - 1]) == bits))
            return slot;
    }
}

static void grow(Graph *graph) {
    const size_t capacity = graph->capacity ? 2 * graph->capacity : FIRST_CAPACITY;
    Node *nodes = ARENA_NEW(graph->arena, Node, capacity);
    NodeId *scratch = ARENA_NEW(graph->arena, NodeId, capacity);
    graph->table = ARENA_NEW(graph->arena, NodeId, 2 * capacity);
    if (graph->count) {
        memcpy(nodes, graph->nodes, graph->count * sizeof *nodes);
        memcpy(scratch, graph->scratch, graph->count * sizeof *scratch);
    }
    graph->nodes = nodes;
    graph->scratch = scratch;
    graph->capacity = capacity;
    for (NodeId id = 0; id < graph->count; id++)
        *find_slot(graph, &nodes[id]) = id + 1;
}

static NodeId intern(Graph *graph, Node node) {
    if (graph->count == graph->capacity)
        grow(graph);
    NodeId *slot = find_slot(graph, &node);
    if (!*slot) {
        if (graph->count >= graph->limit) {
            graph->overflowed = true;
            return NODE_ZERO;
        }
        graph->nodes[graph->count++] = node;
        *slot = (NodeId)graph->count;
    }
    return *slot - 1;
}

Graph *graph_new(Arena *arena) {
    Graph *graph = ARENA_NEW(arena, Graph, 1);
    graph->arena = arena;
    graph->limit = GRAPH_NODE_LIMIT;
    graph_constant(graph, 0);
    graph_constant(graph, 1);
    graph_constant(graph, -1);
    return graph;
}

NodeId graph_constant(Graph *graph, double value) {
    return intern(graph, (Node){.op = OP_CONSTANT, .value = value == 0 ? 0 : value});
}

NodeId graph_leaf(Graph *graph, Operator kind, size_t index, int lead) {
    const uint32_t holds = 1U << (kind - OP_PARAMETER);
    return intern(graph, (Node){.op = kind, .holds = holds, .index = (uint32_t)index, .lead = lead});
}

/* A constant that is not finite stays an operation: the logarithm of a negative number may yet cancel. */
static NodeId operation(Graph *graph, Operator op, NodeId left, NodeId right) {
    const Node a = graph->nodes[left], b = graph->nodes[right];
    if (a.op == OP_CONSTANT && b.op == OP_CONSTANT) {
        const double value = operator_apply(op, a.value, b.value);
        if (isfinite(value))
            return graph_constant(graph, value);
    }
    return intern(graph, (Node){.op = op, .holds = a.holds | b.holds, .left = left, .right = right});
}

static NodeId commuting(Graph *graph, Operator op, NodeId left, NodeId right) {
    return left < right ? operation(graph, op, left, right) : operation(graph, op, right, left);
}

NodeId graph_unary(Graph *graph, Operator op, NodeId operand) {
    const Node node = graph->nodes[operand];
    if (op == OP_NEGATE && node.op == OP_NEGATE)
        return node.left;
    if (op == OP_STEADY_STATE && !(node.holds & (HOLDS_VARIABLE | HOLDS_SHOCK)))
        return operand;
    return operation(graph, op, operand, operand);
}

/* Whether `whole` is `rest op part`, or for an operator that commutes `part op rest`. */
static bool splits(const Graph *graph, NodeId whole, Operator op, NodeId part, NodeId *rest) {
    const Node node = graph->nodes[whole];
    if (node.op != op || (node.right != part && (node.left != part || (op != OP_ADD && op != OP_MULTIPLY))))
        return false;
    *rest = node.right == part ? node.left : node.right;
    return true;
}

static NodeId subtract(Graph *graph, NodeId left, NodeId right);

static NodeId add(Graph *graph, NodeId left, NodeId right) {
    NodeId rest = 0;
    if (left == NODE_ZERO || right == NODE_ZERO)
        return left == NODE_ZERO ? right : left;
    if (graph->nodes[right].op == OP_NEGATE)
        return subtract(graph, left, graph->nodes[right].left);
    if (graph->nodes[left].op == OP_NEGATE)
        return subtract(graph, right, graph->nodes[left].left);
    if (splits(graph, left, OP_SUBTRACT, right, &rest) || splits(graph, right, OP_SUBTRACT, left, &rest))
        return rest;
    return commuting(graph, OP_ADD, left, right);
}

static NodeId subtract(Graph *graph, NodeId left, NodeId right) {
    NodeId rest = 0;
    if (right == NODE_ZERO)
        return left;
    if (left == NODE_ZERO)
        return graph_unary(graph, OP_NEGATE, right);
    if (left == right)
        return NODE_ZERO;
    if (graph->nodes[right].op == OP_NEGATE)
        return add(graph, left, graph->nodes[right].left);
    return splits(graph, left, OP_ADD, right, &rest) ? rest : operation(graph, OP_SUBTRACT, left, right);
}

static NodeId multiply(Graph *graph, NodeId left, NodeId right) {
    NodeId rest = 0;
    if (left == NODE_ZERO || right == NODE_ZERO)
        return NODE_ZERO;
    if (left == NODE_ONE || right == NODE_ONE)
        return left == NODE_ONE ? right : left;
    if (left == NODE_MINUS_ONE || right == NODE_MINUS_ONE)
        return graph_unary(graph, OP_NEGATE, left == NODE_MINUS_ONE ? right : left);
    if (splits(graph, left, OP_DIVIDE, right, &rest) || splits(graph, right, OP_DIVIDE, left, &rest))
        return rest;
    return commuting(graph, OP_MULTIPLY, left, right);
}

static NodeId divide(Graph *graph, NodeId left, NodeId right) {
    NodeId rest = 0;
    if (right == NODE_ZERO)
        return operation(graph, OP_DIVIDE, left, right);
    if (right == NODE_ONE || left == NODE_ZERO)
        return left;
    if (left == right)
        return NODE_ONE;
    if (graph->nodes[right].op == OP_DIVIDE && graph->nodes[right].left == NODE_ONE)
        return multiply(graph, left, graph->nodes[right].right);
    return splits(graph, left, OP_MULTIPLY, right, &rest) ? rest : operation(graph, OP_DIVIDE, left, right);
}

static NodeId power(Graph *graph, NodeId base, NodeId exponent) {
    if (exponent == NODE_ZERO || base == NODE_ONE)
        return NODE_ONE;
    return exponent == NODE_ONE ? base : operation(graph, OP_POWER, base, exponent);
}

static NodeId gate(Graph *graph, NodeId left, NodeId right) {
    if (graph->nodes[left].op == OP_CONSTANT || right == NODE_ZERO || right == NODE_ONE)
        return multiply(graph, left, right);
    return operation(graph, OP_GATE, left, right);
}

NodeId graph_binary(Graph *graph, Operator op, NodeId left, NodeId right) {
    switch (op) {
    case OP_ADD:
        return add(graph, left, right);
    case OP_SUBTRACT:
        return subtract(graph, left, right);
    case OP_MULTIPLY:
        return multiply(graph, left, right);
    case OP_DIVIDE:
        return divide(graph, left, right);
    case OP_POWER:
        return power(graph, left, right);
    case OP_GATE:
        return gate(graph, left, right);
    default:
        return operation(graph, op, left, right);
    }
}

NodeId graph_normal(Graph *graph, Operator op, NodeId operand, NodeId mean, NodeId std_dev) {
    if (op == OP_NORMINV)
        return add(graph, mean, multiply(graph, std_dev, graph_unary(graph, op, operand)));
    const NodeId standard = graph_unary(graph, op, divide(graph, subtract(graph, operand, mean), std_dev));
    return op == OP_NORMPDF ? divide(graph, standard, std_dev) : standard;
}

static int by_number(const void *first, const void *second) {
    const NodeId a = *(const NodeId *)first, b = *(const NodeId *)second;
    return (a > b) - (a < b);
}

/* Links a node that is not yet in the chain of a walk after `*last`. A link is a number plus 1. */
static void chain(Graph *graph, NodeId id, NodeId *last, size_t *count) {
    if (graph->scratch[id])
        return;
    graph->scratch[*last] = id + 1;
    graph->scratch[id] = id + 1;
    *last = id;
    ++*count;
}

NodeList graph_reach(Graph *graph, const NodeId *roots, size_t count, Arena *arena) {
    if (count == 0)
        return (NodeList){ARENA_NEW(arena, NodeId, 0), 0};
    NodeList list = {0};
    NodeId last = roots[0];
    for (size_t i = 0; i < count; i++)
        chain(graph, roots[i], &last, &list.count);
    for (NodeId i = 0, id = roots[0]; i < list.count; i++, id = graph->scratch[id] - 1) {
        if (!operator_is_leaf(graph->nodes[id].op)) {
            chain(graph, graph->nodes[id].left, &last, &list.count);
            chain(graph, graph->nodes[id].right, &last, &list.count);
        }
    }
    list.items = ARENA_NEW(arena, NodeId, list.count);
    if (list.count > graph->count / 32) {
        for (NodeId id = 0, i = 0; i < list.count; id++)
            if (graph->scratch[id])
                list.items[i++] = id;
    } else {
        for (NodeId i = 0, id = roots[0]; i < list.count; i++, id = graph->scratch[id] - 1)
            list.items[i] = id;
        qsort(list.items, list.count, sizeof *list.items, by_number);
    }
    for (size_t i = 0; i < list.count; i++)
        graph->scratch[list.items[i]] = 0;
    return list;
}

void graph_rewrite(Graph *graph, NodeId *roots, size_t count, LeafRewriter rewrite, void *context) {
    graph_rewrite_steady(graph, roots, count, rewrite, NULL, context);
}

void graph_rewrite_steady(Graph *graph, NodeId *roots, size_t count, LeafRewriter rewrite, SteadyRewriter steady,
                          void *context) {
    const NodeList list = graph_reach(graph, roots, count, graph->arena);
    for (size_t i = 0; i < list.count; i++) {
        const NodeId id = list.items[i];
        const Node node = graph->nodes[id];
        NodeId copy = id;
        if (operator_is_leaf(node.op)) {
            copy = node.op == OP_CONSTANT ? id : rewrite(context, graph, id);
        } else if (node.op == OP_STEADY_STATE && steady) {
            copy = steady(context, id, graph->scratch[node.left]);
        } else {
            const NodeId left = graph->scratch[node.left], right = graph->scratch[node.right];
            if (left != node.left || right != node.right)
                copy = operator_is_binary(node.op) ? graph_binary(graph, node.op, left, right)
                                                   : graph_unary(graph, node.op, left);
        }
        graph->scratch[id] = copy;
    }
    for (size_t i = 0; i < count; i++)
        roots[i] = graph->scratch[roots[i]];
    for (size_t i = 0; i < list.count; i++)
        graph->scratch[list.items[i]] = 0;
}
