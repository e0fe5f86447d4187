#include "solvers/dsge/algebra/static_model.h"

#include "solvers/dsge/algebra/derivative.h"

#include <string.h>
#include <suitesparse/btf.h>

typedef struct {
    size_t declared_count;
    NodeId *auxiliaries; /* their static definitions */
} Stiller;

static NodeId still_leaf(void *context, Graph *graph, NodeId id) {
    const Stiller *stiller = context;
    const Node leaf = graph->nodes[id];
    if (leaf.op == OP_VARIABLE && leaf.index >= stiller->declared_count)
        return stiller->auxiliaries[leaf.index - stiller->declared_count];
    return leaf.lead == 0 ? id : graph_leaf(graph, leaf.op, leaf.index, 0);
}

static NodeId take_operand(void *context, NodeId id, NodeId operand) {
    (void)context, (void)id;
    return operand;
}

/* The static residuals, then the auxiliaries' static definitions. */
static Status drop_dates(const SystemSource *source, Control *control, NodeId **stilled) {
    NodeId *roots = ARENA_NEW(control->arena, NodeId, source->declared_count + source->auxiliary_count);
    Stiller stiller = {source->declared_count, roots + source->declared_count};
    for (size_t i = 0; i < source->auxiliary_count; i++) {
        stiller.auxiliaries[i] = source->auxiliaries[i].definition;
        graph_rewrite_steady(source->graph, &stiller.auxiliaries[i], 1, still_leaf, take_operand, &stiller);
        TRY(control_check(control));
    }
    for (size_t i = 0; i < source->declared_count; i++) {
        const Equation *equation = &source->equations[i];
        roots[i] = equation->has_static_form ? equation->static_residual : equation->residual;
    }
    graph_rewrite_steady(source->graph, roots, source->declared_count, still_leaf, take_operand, &stiller);
    *stilled = roots;
    return STATUS_OK;
}

static Block whole_block(const Graph *graph, Derivatives derivatives, size_t size, Arena *home) {
    const Pattern pattern = {size, ARENA_NEW(home, int, size + 1), ARENA_NEW(home, int, derivatives.count)};
    int *order = ARENA_NEW(home, int, size);
    uint32_t *slopes = ARENA_NEW(home, uint32_t, derivatives.count);
    for (size_t i = 0; i < derivatives.count; i++) {
        pattern.starts[derivatives.items[i].root + 1]++;
        pattern.columns[i] = (int)graph->nodes[derivatives.items[i].leaf].index;
        slopes[i] = (uint32_t)(size + i);
    }
    for (size_t i = 0; i < size; i++) {
        pattern.starts[i + 1] += pattern.starts[i];
        order[i] = (int)i;
    }
    return (Block){pattern, order, order, slopes, 1, 0};
}

/* Fills in the slopes of a block whose unknowns have the places from `first`, and puts its outputs in its section. */
static void cut_block(const Block *whole, const int *places, int first, Arena *home, Block *block, uint32_t *sections) {
    Pattern *pattern = &block->pattern;
    size_t room = 0;
    for (size_t row = 0; row < pattern->size; row++)
        room +=
            (size_t)(whole->pattern.starts[block->equations[row] + 1] - whole->pattern.starts[block->equations[row]]);
    uint32_t *slopes = ARENA_NEW(home, uint32_t, room);
    pattern->starts = ARENA_NEW(home, int, pattern->size + 1);
    pattern->columns = ARENA_NEW(home, int, room);
    int count = 0;
    for (size_t row = 0; row < pattern->size; row++) {
        const int equation = block->equations[row];
        sections[equation] = (uint32_t)block->first_section;
        for (int entry = whole->pattern.starts[equation]; entry < whole->pattern.starts[equation + 1]; entry++) {
            if (places[whole->pattern.columns[entry]] < first)
                continue;
            pattern->columns[count] = places[whole->pattern.columns[entry]] - first;
            slopes[count++] = whole->slopes[entry];
            sections[whole->slopes[entry]] = (uint32_t)block->first_section;
        }
        pattern->starts[row + 1] = count;
    }
    block->slopes = slopes;
}

/* BTF reads a matrix by columns, so the upper triangle that it finds is a lower one of ours. Block `b` has section
 * `b + 1`, and the slopes between blocks come last. */
static void find_blocks(StaticModel *model, Arena *home, Arena *scratch, uint32_t *sections) {
    const Pattern *pattern = &model->whole.pattern;
    const size_t size = pattern->size;
    int *variables = ARENA_NEW(home, int, size), *equations = ARENA_NEW(home, int, size);
    int *bounds = ARENA_NEW(scratch, int, size + 1), *places = ARENA_NEW(scratch, int, size);
    double work = 0;
    int matched = 0;
    model->block_count = (size_t)btf_order((int)size, pattern->starts, pattern->columns, 0, &work, variables, equations,
                                           bounds, &matched, ARENA_NEW(scratch, int, 5 * size));
    for (size_t i = 0; i < size; i++) {
        equations[i] = BTF_UNFLIP(equations[i]);
        places[variables[i]] = (int)i;
    }
    model->whole.last_section = model->block_count + 1;
    for (size_t i = 0; i < size + pattern_count(pattern); i++)
        sections[i] = (uint32_t)model->whole.last_section;
    Block *blocks = ARENA_NEW(home, Block, model->block_count);
    for (size_t b = 0; b < model->block_count; b++) {
        const Pattern shape = {.size = (size_t)(bounds[b + 1] - bounds[b])};
        blocks[b] = (Block){shape, equations + bounds[b], variables + bounds[b], NULL, b + 1, b + 1};
        cut_block(&model->whole, places, bounds[b], home, &blocks[b], sections);
    }
    model->blocks = blocks;
}

Status static_model_compile(const SystemSource *source, Arena *home, Control *control, const StaticModel **model) {
    Graph *graph = source->graph;
    Arena *arena = control->arena;
    const size_t size = source->declared_count;
    NodeId *stilled = NULL;
    Derivatives derivatives;
    TRY(drop_dates(source, control, &stilled));
    TRY(differentiate(graph, stilled, size, HOLDS_VARIABLE, control, &derivatives));

    StaticModel *made = ARENA_NEW(home, StaticModel, 1);
    const size_t count = size + derivatives.count;
    NodeId *roots = memcpy(ARENA_NEW(arena, NodeId, count), stilled, size * sizeof *roots);
    uint32_t *sections = ARENA_NEW(arena, uint32_t, count);
    for (size_t i = 0; i < derivatives.count; i++)
        roots[size + i] = derivatives.items[i].slope;
    made->whole = whole_block(graph, derivatives, size, home);
    find_blocks(made, home, arena, sections);
    const TapeSource equations = {roots, sections, count, made->block_count + 2, HOLDS_VARIABLE};
    made->tape = tape_compile(graph, &equations, home, arena);
    const TapeSource auxiliaries = {stilled + size, ARENA_NEW(arena, uint32_t, source->auxiliary_count),
                                    source->auxiliary_count, 1, 0};
    made->auxiliaries = tape_compile(graph, &auxiliaries, home, arena);
    *model = made;
    return STATUS_OK;
}
