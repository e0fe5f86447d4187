#include "solvers/dsge/algebra/tape.h"

#include <math.h>

/* Each node goes in the earliest section that needs it. Leaves that in the graph's scratch. */
static void assign_sections(Graph *graph, const TapeSource *source, NodeList nodes) {
    NodeId *sections = graph->scratch;
    for (size_t i = 0; i < nodes.count; i++)
        sections[nodes.items[i]] = UINT32_MAX;
    for (size_t i = 0; i < source->count; i++)
        if (source->sections[i] < sections[source->roots[i]])
            sections[source->roots[i]] = source->sections[i];
    for (size_t i = nodes.count; i-- > 0;) {
        const NodeId id = nodes.items[i];
        const Node node = graph->nodes[id];
        if (!(node.holds & source->varying))
            sections[id] = 0;
        if (operator_is_leaf(node.op))
            continue;
        if (sections[id] < sections[node.left])
            sections[node.left] = sections[id];
        if (sections[id] < sections[node.right])
            sections[node.right] = sections[id];
    }
}

Tape tape_compile(Graph *graph, const TapeSource *source, Arena *home, Arena *scratch) {
    const NodeList nodes = graph_reach(graph, source->roots, source->count, scratch);
    Node *steps = ARENA_NEW(home, Node, nodes.count);
    uint32_t *outputs = ARENA_NEW(home, uint32_t, source->count);
    size_t *starts = ARENA_NEW(home, size_t, source->section_count + 2);
    assign_sections(graph, source, nodes);
    for (size_t i = 0; i < nodes.count; i++)
        starts[graph->scratch[nodes.items[i]] + 2]++;
    for (size_t section = 2; section <= source->section_count; section++)
        starts[section] += starts[section - 1];
    for (size_t i = 0; i < nodes.count; i++) {
        const NodeId id = nodes.items[i];
        const size_t place = starts[graph->scratch[id] + 1]++;
        graph->scratch[id] = (NodeId)place;
        steps[place] = graph->nodes[id];
        if (!operator_is_leaf(steps[place].op)) {
            steps[place].left = graph->scratch[steps[place].left];
            steps[place].right = graph->scratch[steps[place].right];
        }
    }
    for (size_t i = 0; i < source->count; i++)
        outputs[i] = graph->scratch[source->roots[i]];
    for (size_t i = 0; i < nodes.count; i++)
        graph->scratch[nodes.items[i]] = 0;
    return (Tape){steps, nodes.count, starts, outputs};
}

static Wound step_value(const TapeRun *run, const Node *step) {
    switch (step->op) {
    case OP_CONSTANT:
        return (Wound){step->value, 0};
    case OP_PARAMETER:
        return (Wound){run->parameters[step->index], 0};
    case OP_SHOCK:
        return (Wound){run->shocks[step->index], 0};
    case OP_VARIABLE:
        return (Wound){run->variables[(ptrdiff_t)step->index + step->lead * run->stride], 0};
    default:
        break;
    }
    const Wound left = run->values[step->left], right = run->values[step->right];
    if (operator_is_kinked(step->op))
        return (Wound){operator_apply_smooth(step->op, wound_value(left), wound_value(right), run->smoothing), 0};
    if (left.turns != 0 || right.turns != 0 || step->op == OP_LOG)
        return operator_apply_wound(step->op, left, right);
    return (Wound){operator_apply(step->op, left.real, right.real), 0};
}

/* A first-order bound on rounding, in units of the machine's precision. */
static double step_size(const TapeRun *run, const Node *step, double value) {
    if (operator_is_leaf(step->op))
        return value;
    const double left = run->sizes[step->left], right = run->sizes[step->right];
    const double a = fabs(run->values[step->left].real), b = fabs(run->values[step->right].real);
    switch (step->op) {
    case OP_ADD:
    case OP_SUBTRACT:
        return left + right;
    case OP_NEGATE:
    case OP_ABS:
        return left;
    case OP_MULTIPLY:
    case OP_GATE:
        return fmax(left * b, a * right);
    case OP_DIVIDE:
        return fmax(left, value * right) / b;
    case OP_POWER:
        return value * fmax(1, b * left / a);
    case OP_EXP:
        return value * fmax(1, left);
    case OP_LOG:
    case OP_LOG10:
        return fmax(value, left / a);
    case OP_MAX:
    case OP_MIN:
        return value == a ? left : right;
    default:
        return value;
    }
}

void tape_run(const TapeRun *run, size_t first, size_t last) {
    const Tape *tape = run->tape;
    for (size_t i = tape->starts[first]; i < tape->starts[last + 1]; i++) {
        run->values[i] = step_value(run, &tape->steps[i]);
        if (run->sizes) {
            const double value = fabs(run->values[i].real), size = step_size(run, &tape->steps[i], value);
            run->sizes[i] = isfinite(size) ? size : value;
        }
    }
}
