/* Turns the expressions outside the model into steps of the program. */
#include "solvers/dsge/language/parse/parser.h"

Status parse_value(Parser *parser, Value *value) {
    const size_t outer = parser->stamp;
    parser->stamp = ++parser->stamp_count;
    *value = (Value){.first_use = parser->uses.count, .spot = current_spot(parser)};
    TRY(parse_expression(parser, &value->node));
    parser->stamp = outer;
    return STATUS_OK;
}

NodeId read_cell(Parser *parser, Cell cell, const char *name, Spot spot) {
    LIST_ADD(parser->scratch, parser->uses, (Use){cell, {ORIGIN_UNSET, spot, name}});
    return graph_leaf(parser->graph, cell.store, cell.index, 0);
}

Status add_step(Parser *parser, Step step) {
    if (++parser->step_count > MOD_MAX_ASSIGNMENTS)
        return refuse_size(parser->reporter, current_spot(parser),
                           "the text makes more than %d assignments, which is the limit.", MOD_MAX_ASSIGNMENTS);
    Step ***link = parser->scope == SCOPE_CLOSED_FORM ? &parser->closed_form_link : &parser->step_link;
    **link = arena_copy(parser->home, &step, 1, sizeof step);
    *link = &(**link)->next;
    return STATUS_OK;
}

/* Keeps the uses of those names that folding has left in the formula: `0*x` needs no x. */
static void keep_uses(Parser *parser, size_t first_use, Step *step) {
    Graph *graph = parser->graph;
    size_t leaves = 0;
    for (size_t i = 0; i < step->formula.count; i++) {
        const Node node = step->formula.steps[i];
        if (node.op != OP_CONSTANT && operator_is_leaf(node.op)) {
            const NodeId leaf = graph_leaf(graph, node.op, node.index, 0);
            graph->scratch[leaf] = 1;
            leaves++;
        }
    }
    Use *kept = ARENA_NEW(parser->home, Use, leaves);
    for (size_t i = first_use; i < parser->uses.count; i++) {
        const Use use = parser->uses.items[i];
        const NodeId leaf = graph_leaf(graph, use.cell.store, use.cell.index, 0);
        if (graph->scratch[leaf])
            kept[step->use_count++] = use;
        graph->scratch[leaf] = 0;
    }
    step->uses = kept;
    parser->uses.count = first_use;
}

Status assign_value(Parser *parser, Cell target, uint32_t mirror, const char *name, Value value) {
    Step step = {
        .kind = STEP_ASSIGN, .target = target, .mirror = mirror, .origin = {ORIGIN_ARITHMETIC, value.spot, name}};
    step.formula = formula_cut(parser->graph, value.node, parser->home);
    parser->kept_nodes += step.formula.count;
    TRY(check_nodes(parser, value.spot));
    keep_uses(parser, value.first_use, &step);
    return add_step(parser, step);
}

Status assign_operand(Parser *parser, const Symbol *target, Operand operand) {
    Value value = {graph_constant(parser->graph, operand.constant), parser->uses.count, operand.spot};
    if (operand.slot != NO_INDEX)
        value.node = read_cell(parser, (Cell){OP_LOCAL, operand.slot}, target->name, operand.spot);
    return assign_value(parser, target->cell, NO_INDEX, target->name, value);
}

Status keep_value(Parser *parser, Value value, Operand *operand) {
    const Node node = parser->graph->nodes[value.node];
    if (node.op == OP_CONSTANT) {
        *operand = (Operand){node.value, NO_INDEX, value.spot};
        parser->uses.count = value.first_use;
        parser->kept_nodes++;
        return check_nodes(parser, value.spot);
    }
    const Cell slot = new_slot(parser);
    *operand = (Operand){0, slot.index, value.spot};
    return assign_value(parser, slot, NO_INDEX, NULL, value);
}

Status parse_operand(Parser *parser, Operand *operand) {
    Value value = {0};
    TRY(parse_value(parser, &value));
    return keep_value(parser, value, operand);
}

Status parse_listed_operand(Parser *parser, Operand *operand) {
    parser->in_list = true;
    TRY(parse_operand(parser, operand));
    parser->in_list = false;
    return STATUS_OK;
}
