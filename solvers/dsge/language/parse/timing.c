#include "solvers/dsge/language/parse/timing.h"

#include <stdlib.h>
#include <string.h>

/* What is known of a variable, declared or auxiliary. */
typedef struct {
    uint32_t lead_carrier;
    const char *name; /* of the variable or shock that it equals `age` periods earlier; or NULL */
    int age;
} Link;

typedef struct {
    Parser *parser;
    const NodeRole *roles;
    size_t declared_count, count;
    bool overflowed;
    Auxiliary *auxiliaries;
    Link *links;
    uint32_t *lag_carriers, *shock_carriers, *expectation_carriers;
    size_t equation; /* that needs the auxiliaries which are being made */
    int shift;       /* of every date in the expression that is being rewritten */
} Timing;

static uint32_t *no_indices(Arena *arena, size_t count) {
    return memset(ARENA_NEW(arena, uint32_t, count), 0xff, count * sizeof(uint32_t));
}

static uint32_t add_auxiliary(Timing *timing, NodeId definition, const char *name, int age) {
    if (timing->count == MOD_MAX_VARIABLES) {
        timing->overflowed = true;
        return 0;
    }
    const char *lagged = name ? arena_printf(timing->parser->scratch, "%s(-%d)", name, age + 1) : NULL;
    timing->auxiliaries[timing->count - timing->declared_count] = (Auxiliary){definition, lagged, timing->equation};
    timing->links[timing->count] = (Link){NO_INDEX, name, age};
    return (uint32_t)timing->count++;
}

static NodeId dated_variable(Timing *timing, Graph *graph, uint32_t variable, int lead) {
    const int step = lead < 0 ? -1 : 1;
    for (; abs(lead) > 1 && !timing->overflowed; lead -= step) {
        Link *link = &timing->links[variable];
        uint32_t *carrier = lead < 0 ? &timing->lag_carriers[variable] : &link->lead_carrier;
        if (*carrier == NO_INDEX)
            *carrier = add_auxiliary(timing, graph_leaf(graph, OP_VARIABLE, variable, step),
                                     lead < 0 ? link->name : NULL, link->age + 1);
        variable = *carrier;
    }
    return graph_leaf(graph, OP_VARIABLE, variable, lead);
}

static NodeId rewrite_leaf(void *context, Graph *graph, NodeId id) {
    Timing *timing = context;
    const Node leaf = graph->nodes[id];
    const bool dated = timing->roles[id].dated;
    const int lead = dated ? leaf.lead + timing->shift : 0;
    if (leaf.op == OP_PARAMETER)
        return id;
    timing->equation = timing->roles[id].equation;
    if (leaf.op == OP_SHOCK) {
        const NodeId shock = graph_leaf(graph, OP_SHOCK, leaf.index, 0);
        uint32_t *carrier = &timing->shock_carriers[leaf.index];
        if (lead && *carrier == NO_INDEX)
            *carrier = add_auxiliary(timing, shock, timing->parser->declared[OP_SHOCK].items[leaf.index]->name, 0);
        return lead ? dated_variable(timing, graph, *carrier, lead) : shock;
    }
    if (leaf.index >= EXPECTATION_BASE)
        return dated_variable(timing, graph, timing->expectation_carriers[leaf.index - EXPECTATION_BASE], lead);
    const bool moved = dated && timing->parser->declared[OP_VARIABLE].items[leaf.index]->predetermined;
    return dated_variable(timing, graph, leaf.index, lead - moved);
}

/* An expectation's terms are rewritten on their own, since their dates move. Inner ones come first in the list. */
static Status add_expectations(Timing *timing) {
    Parser *parser = timing->parser;
    for (size_t i = 0; i < parser->blocks.expectations.count; i++) {
        const Expectation term = parser->blocks.expectations.items[i];
        NodeId definition = term.argument;
        if (!term.used)
            continue;
        parser->kept_nodes += graph_reach(parser->graph, &definition, 1, parser->scratch).count;
        TRY(check_nodes(parser, parser->blocks.spot));
        TRY(control_check(parser->reporter->control));
        timing->shift = -term.lead;
        graph_rewrite(parser->graph, &definition, 1, rewrite_leaf, timing);
        timing->equation = timing->roles[term.argument].equation;
        timing->expectation_carriers[i] = add_auxiliary(timing, definition, NULL, 0);
    }
    timing->shift = 0;
    return STATUS_OK;
}

static void rewrite_equations(Timing *timing, Equation *equations) {
    const size_t count = timing->declared_count;
    NodeId *roots = ARENA_NEW(timing->parser->scratch, NodeId, 2 * count);
    for (size_t i = 0; i < count; i++) {
        roots[2 * i] = equations[i].residual;
        roots[2 * i + 1] = equations[i].static_residual;
    }
    graph_rewrite(timing->parser->graph, roots, 2 * count, rewrite_leaf, timing);
    for (size_t i = 0; i < count; i++) {
        equations[i].residual = roots[2 * i];
        equations[i].static_residual = roots[2 * i + 1];
    }
}

Status shorten_timing(Parser *parser, const NodeRole *roles, Equation *equations, SystemSource *source) {
    Arena *scratch = parser->scratch;
    Timing timing = {
        .parser = parser,
        .roles = roles,
        .declared_count = source->declared_count,
        .count = source->declared_count,
        .auxiliaries = ARENA_NEW(scratch, Auxiliary, MOD_MAX_VARIABLES),
        .links = ARENA_NEW(scratch, Link, MOD_MAX_VARIABLES),
        .lag_carriers = no_indices(scratch, MOD_MAX_VARIABLES),
        .shock_carriers = no_indices(parser->home, source->shock_count),
        .expectation_carriers = ARENA_NEW(scratch, uint32_t, parser->blocks.expectations.count),
    };
    for (size_t i = 0; i < source->declared_count; i++)
        timing.links[i] = (Link){NO_INDEX, source->variable_names[i], 0};
    TRY(add_expectations(&timing));
    rewrite_equations(&timing, equations);
    if (timing.overflowed)
        return refuse_size(parser->reporter, parser->blocks.spot,
                           "with the auxiliary variables that its leads and lags need, the model has more than %d "
                           "variables, which is the limit. Shorten them.",
                           MOD_MAX_VARIABLES);
    source->auxiliaries = timing.auxiliaries;
    source->auxiliary_count = timing.count - timing.declared_count;
    parser->program->lag_carriers = arena_copy(parser->home, timing.lag_carriers, timing.count, sizeof(uint32_t));
    parser->program->shock_carriers = timing.shock_carriers;
    return check_nodes(parser, parser->blocks.spot);
}
