/* Expressions, as one graph in which equal subexpressions are one node.
 *
 * A node's operands always have lower numbers than the node, so a loop over rising numbers visits operands first, and
 * nothing needs to recurse. The builders fold as Dynare does: constants, `0*x`, `0/x`, `x - x`, `x/x`, `x^0`,
 * `(x + y) - y`, `(x*y)/y` and the like. */
#ifndef SOLVERS_DSGE_ALGEBRA_GRAPH_H
#define SOLVERS_DSGE_ALGEBRA_GRAPH_H

#include "solvers/base/arena.h"
#include "solvers/dsge/algebra/operator.h"

#include <stdint.h>

typedef uint32_t NodeId;

/* The constants 0, 1 and -1 of every graph. */
enum { NODE_ZERO, NODE_ONE, NODE_MINUS_ONE };

enum { GRAPH_NODE_LIMIT = 2000000 };

/* The kinds of leaf below a node. */
enum { HOLDS_PARAMETER = 1, HOLDS_VARIABLE = 2, HOLDS_SHOCK = 4, HOLDS_LOCAL = 8 };

typedef struct {
    Operator op;
    uint32_t holds;
    union {
        double value; /* of a constant */
        struct {
            uint32_t index; /* of another leaf, among those of its kind */
            int32_t lead;   /* negative for a lag */
        };
        struct {
            NodeId left, right; /* with one operand, both are that one */
        };
    };
} Node;

typedef struct {
    Arena *arena;
    Node *nodes; /* it moves as the graph grows: keep numbers, not pointers */
    size_t count, capacity;
    size_t limit;    /* GRAPH_NODE_LIMIT at first */
    bool overflowed; /* a node past the limit was asked for, and NODE_ZERO given: the caller must refuse */
    NodeId *table;   /* hashes a node to its number */
    NodeId *scratch; /* a number for each node, 0 between walks */
} Graph;

Graph *graph_new(Arena *arena);

NodeId graph_constant(Graph *graph, double value);
NodeId graph_leaf(Graph *graph, Operator kind, size_t index, int lead);
NodeId graph_unary(Graph *graph, Operator op, NodeId operand);
NodeId graph_binary(Graph *graph, Operator op, NodeId left, NodeId right);

/* OP_NORMCDF, OP_NORMPDF or OP_NORMINV with a mean and a standard deviation. */
NodeId graph_normal(Graph *graph, Operator op, NodeId operand, NodeId mean, NodeId std_dev);

typedef struct {
    NodeId *items;
    size_t count;
} NodeList;

/* The roots and all the nodes below them, by rising number, in time that follows their count and not the graph's. */
NodeList graph_reach(Graph *graph, const NodeId *roots, size_t count, Arena *arena);

/* What a leaf becomes: `id` itself to keep it. It may build nodes, but not start another walk. */
typedef NodeId (*LeafRewriter)(void *context, Graph *graph, NodeId id);

/* Replaces each root by a copy, folded again, with every leaf but the constants rewritten, once and by rising number.
 * Give it all the roots at once: what they share is then done once. */
void graph_rewrite(Graph *graph, NodeId *roots, size_t count, LeafRewriter rewrite, void *context);

/* The same, where `steady` is also asked what each OP_STEADY_STATE node becomes, and is given its operand's copy. */
typedef NodeId (*SteadyRewriter)(void *context, NodeId id, NodeId operand);
void graph_rewrite_steady(Graph *graph, NodeId *roots, size_t count, LeafRewriter rewrite, SteadyRewriter steady,
                          void *context);

#endif
