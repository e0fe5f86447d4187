#include "solvers/dsge/algebra/dynamic_model.h"

#include "solvers/dsge/algebra/derivative.h"

#include <string.h>

typedef struct {
    const SystemSource *source;
    NodeId *frozen; /* by OP_STEADY_STATE node: its operand, in parameters */
} Freezer;

static NodeId freeze_leaf(void *context, Graph *graph, NodeId id) {
    const SystemSource *source = ((const Freezer *)context)->source;
    const Node leaf = graph->nodes[id];
    const size_t after = source->parameter_count + (leaf.op == OP_SHOCK ? 0 : source->shock_count);
    return leaf.op == OP_PARAMETER ? id : graph_leaf(graph, OP_PARAMETER, after + leaf.index, 0);
}

static NodeId keep_leaf(void *context, Graph *graph, NodeId id) {
    (void)context, (void)graph;
    return id;
}

static NodeId take_frozen(void *context, NodeId id, NodeId operand) {
    (void)operand;
    return ((const Freezer *)context)->frozen[id];
}

/* Turns what STEADY_STATE() reads into further parameters, which puts it in the prologue and gives it no slope. */
static void freeze_steady_states(const SystemSource *source, NodeId *residuals, size_t count, Arena *arena) {
    Graph *graph = source->graph;
    NodeList steady = graph_reach(graph, residuals, count, arena);
    const size_t reached = steady.count;
    steady.count = 0;
    for (size_t i = 0; i < reached; i++)
        if (graph->nodes[steady.items[i]].op == OP_STEADY_STATE)
            steady.items[steady.count++] = steady.items[i];
    if (steady.count == 0)
        return;
    Freezer freezer = {source, ARENA_NEW(arena, NodeId, graph->count)};
    NodeId *copies = arena_copy(arena, steady.items, steady.count, sizeof *copies);
    graph_rewrite(graph, copies, steady.count, freeze_leaf, &freezer);
    for (size_t i = 0; i < steady.count; i++)
        freezer.frozen[steady.items[i]] = copies[i];
    graph_rewrite_steady(graph, residuals, count, keep_leaf, take_frozen, &freezer);
}

/* At a tie the equation holds, and not the bound. */
static NodeId bounded_residual(Graph *graph, const Equation *equation) {
    if (equation->bound_side == BOUND_NONE)
        return equation->residual;
    const NodeId variable = graph_leaf(graph, OP_VARIABLE, equation->bound_variable, 0);
    const NodeId room = graph_binary(graph, OP_SUBTRACT, variable, equation->bound);
    return graph_binary(graph, equation->bound_side == BOUND_BELOW ? OP_MIN : OP_MAX, room, equation->residual);
}

static NodeId *gather_residuals(const SystemSource *source, bool with_bounds, Arena *arena) {
    Graph *graph = source->graph;
    const size_t declared = source->declared_count, count = declared + source->auxiliary_count;
    NodeId *residuals = ARENA_NEW(arena, NodeId, count);
    for (size_t i = 0; i < declared; i++)
        residuals[i] = with_bounds ? bounded_residual(graph, &source->equations[i]) : source->equations[i].residual;
    for (size_t i = declared; i < count; i++)
        residuals[i] = graph_binary(graph, OP_SUBTRACT, graph_leaf(graph, OP_VARIABLE, i, 0),
                                    source->auxiliaries[i - declared].definition);
    freeze_steady_states(source, residuals, count, arena);
    return residuals;
}

static SlopeKind kind_of(const Node *leaf) {
    return leaf->op == OP_SHOCK ? IN_SHOCKS : (SlopeKind)(IN_CURRENT + leaf->lead);
}

/* Also lists the slopes of this kind, in the pattern's order. */
static Pattern make_pattern(const Graph *graph, Derivatives derivatives, SlopeKind kind, size_t size, Arena *home,
                            NodeId *slopes) {
    Pattern pattern = {size, ARENA_NEW(home, int, size + 1), NULL};
    for (size_t i = 0; i < derivatives.count; i++)
        pattern.starts[derivatives.items[i].root + 1] += kind_of(&graph->nodes[derivatives.items[i].leaf]) == kind;
    for (size_t row = 0; row < size; row++)
        pattern.starts[row + 1] += pattern.starts[row];
    pattern.columns = ARENA_NEW(home, int, pattern_count(&pattern));
    for (size_t i = 0, entry = 0; i < derivatives.count; i++) {
        const Node *leaf = &graph->nodes[derivatives.items[i].leaf];
        if (kind_of(leaf) == kind) {
            pattern.columns[entry] = (int)leaf->index;
            slopes[entry++] = derivatives.items[i].slope;
        }
    }
    return pattern;
}

static Subset columns_in_use(const Pattern *pattern, Arena *home) {
    size_t *places = ARENA_NEW(home, size_t, pattern->size), *variables = ARENA_NEW(home, size_t, pattern->size);
    size_t count = 0;
    for (size_t i = 0; i < pattern_count(pattern); i++)
        places[pattern->columns[i]] = 1;
    for (size_t i = 0; i < pattern->size; i++) {
        variables[count] = i;
        places[i] = places[i] ? count++ : SIZE_MAX;
    }
    return (Subset){count, variables, places};
}

static void classify(const Graph *graph, Derivatives derivatives, DynamicModel *model) {
    model->first_nonlinear = SIZE_MAX;
    for (size_t i = derivatives.count; i-- > 0;)
        if (graph->nodes[derivatives.items[i].slope].holds & (HOLDS_VARIABLE | HOLDS_SHOCK))
            model->first_nonlinear = derivatives.items[i].root;
    for (size_t i = model->tape.starts[1]; i < model->tape.step_count; i++) {
        model->has_kinks |= operator_is_kinked(model->tape.steps[i].op);
        model->has_jumps |= operator_jumps(model->tape.steps[i].op);
    }
}

Status dynamic_model_compile(const SystemSource *source, bool with_bounds, Arena *home, Control *control,
                             const DynamicModel **model) {
    Graph *graph = source->graph;
    Arena *arena = control->arena;
    const size_t size = source->declared_count + source->auxiliary_count;
    const NodeId *residuals = gather_residuals(source, with_bounds, arena);
    Derivatives derivatives;
    TRY(differentiate(graph, residuals, size, HOLDS_VARIABLE | HOLDS_SHOCK, control, &derivatives));

    DynamicModel *made = ARENA_NEW(home, DynamicModel, 1);
    const size_t count = size + derivatives.count;
    NodeId *roots = memcpy(ARENA_NEW(arena, NodeId, count), residuals, size * sizeof *roots);
    uint32_t *sections = ARENA_NEW(arena, uint32_t, count);
    for (SlopeKind kind = IN_LAGGED; kind < SLOPE_KINDS; kind++) {
        made->patterns[kind] = make_pattern(graph, derivatives, kind, size, home, roots + size + made->offsets[kind]);
        made->offsets[kind + 1] = made->offsets[kind] + pattern_count(&made->patterns[kind]);
    }
    for (size_t i = 0; i < count; i++)
        sections[i] = i < size                              ? SECTION_RESIDUALS
                      : i - size < made->offsets[IN_SHOCKS] ? SECTION_SLOPES
                                                            : SECTION_SHOCK_SLOPES;
    const TapeSource tape = {roots, sections, count, DYNAMIC_SECTIONS, HOLDS_VARIABLE | HOLDS_SHOCK};
    made->tape = tape_compile(graph, &tape, home, arena);
    made->lagged = columns_in_use(&made->patterns[IN_LAGGED], home);
    made->led = columns_in_use(&made->patterns[IN_LED], home);
    classify(graph, derivatives, made);
    *model = made;
    return STATUS_OK;
}

double *dynamic_parameters(const System *system, const Point *steady, Arena *arena) {
    double *all = ARENA_NEW(arena, double, system->parameter_count + system->shock_count + system->variable_count);
    double *next = all;
    for (size_t i = 0; i < system->parameter_count; i++)
        *next++ = steady->parameters[i];
    for (size_t i = 0; i < system->shock_count; i++)
        *next++ = steady->shocks[i];
    memcpy(next, steady->variables, system->variable_count * sizeof *all);
    return all;
}

double *dynamic_slopes(const System *system, const Point *steady, Arena *arena) {
    const DynamicModel *model = system->dynamic_model;
    double *slopes = ARENA_NEW(arena, double, model->offsets[SLOPE_KINDS]);
    const ArenaMark mark = arena_mark(arena);
    const TapeRun run = {.tape = &model->tape,
                         .parameters = dynamic_parameters(system, steady, arena),
                         .shocks = steady->shocks,
                         .variables = steady->variables,
                         .values = ARENA_NEW(arena, Wound, model->tape.step_count)};
    tape_run(&run, 0, SECTION_SHOCK_SLOPES);
    for (size_t i = 0; i < model->offsets[SLOPE_KINDS]; i++)
        slopes[i] = tape_output(&run, system->variable_count + i);
    arena_rewind(arena, mark);
    return slopes;
}
