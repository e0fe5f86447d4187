/* What a name in an expression stands for: in the model, where it may have a lead or a lag, and outside it, where a
 * name that is not declared is MATLAB's. */
#include "solvers/dsge/language/parse/parser.h"

#include <math.h>

/* lead = "(" whole number ")" */
static Status parse_lead(Parser *parser, Token name, int *lead) {
    NodeId node = 0;
    TRY(parse_bracketed(parser, &node));
    const Node number = parser->graph->nodes[node];
    if (number.op != OP_CONSTANT || number.value != floor(number.value))
        return refuse_form(parser, name,
                           "the bracket after %.*s must hold a lead or a lag, as a whole number. Is a `*` missing?",
                           WORD_SHOWN(name.word));
    if (fabs(number.value) > MOD_MAX_SHIFT)
        return refuse_size(parser->reporter, spot_of(parser, name),
                           "this lead or lag is longer than %d periods, which is the limit.", MOD_MAX_SHIFT);
    *lead = (int)number.value;
    return STATUS_OK;
}

/* expectation = "EXPECTATION" lead "(" expression ")" */
static Status parse_expectation(Parser *parser, Token name, NodeId *node) {
    ModelBlocks *blocks = &parser->blocks;
    Expectation term = {0};
    TRY(parse_lead(parser, name, &term.lead));
    TRY(parse_bracketed(parser, &term.argument));
    const size_t key_size = offsetof(Expectation, used);
    size_t index = names_find(&blocks->expectation_index, (const char *)&term, key_size);
    if (index == NAME_ABSENT) {
        index = blocks->expectations.count;
        if (index >= MOD_MAX_VARIABLES)
            return refuse_size(parser->reporter, spot_of(parser, name),
                               "each EXPECTATION takes a variable, and the limit is %d variables.", MOD_MAX_VARIABLES);
        names_add(&blocks->expectation_index, parser->scratch, arena_copy(parser->scratch, &term, 1, key_size),
                  key_size, index);
        LIST_ADD(parser->scratch, blocks->expectations, term);
    }
    *node = graph_leaf(parser->graph, OP_VARIABLE, EXPECTATION_BASE + index, term.lead);
    return STATUS_OK;
}

static Status parse_model_operator(Parser *parser, Token name, NodeId *node) {
    const Function *function = function_find(name.word, false);
    if (function)
        return parse_call(parser, name, function, node);
    if (word_in(name.word, "expectation"))
        return parse_expectation(parser, name, node);
    if (word_in(name.word, "steady_state")) {
        TRY(parse_bracketed(parser, node));
        *node = graph_unary(parser->graph, OP_STEADY_STATE, *node);
        return STATUS_OK;
    }
    if (at_token(parser, '(') && word_in(name.word, "diff adl var_expectation pac_expectation"))
        return refuse_feature(
            parser->reporter, "statement", spot_of(parser, name),
            "the operator %.*s() is not supported. Write it out with leads and lags, as in x - x(-1).",
            WORD_SHOWN(name.word));
    return refuse_unknown(parser, name, ~0U);
}

/* reference = name lead? | call | expectation | "STEADY_STATE" "(" expression ")" */
Status parse_model_name(Parser *parser, NodeId *node) {
    const Token name = parser->lexer.token;
    Symbol *symbol = symbol_find(&parser->symbols, name.word);
    advance(parser);
    if (!symbol)
        return parse_model_operator(parser, name, node);
    if (!symbol->in_model)
        symbol->model_spot = spot_of(parser, name);
    symbol->in_model = true;
    int lead = 0;
    if (at_token(parser, '('))
        TRY(parse_lead(parser, name, &lead));
    const Cell cell = symbol->cell;
    if (cell.store == OP_CONSTANT && lead)
        return refuse_symbol(parser->reporter, "syntax", spot_of(parser, name), name.word,
                             "the model-local variable %s takes no lead or lag. Declare it with `var`, or write its "
                             "expression out.",
                             symbol->name);
    *node = cell.store == OP_CONSTANT
                ? symbol->meaning
                : graph_leaf(parser->graph, cell.store, cell.index, cell.store == OP_PARAMETER ? 0 : lead);
    return STATUS_OK;
}

static NodeId read_symbol(Parser *parser, Symbol *symbol, Token name) {
    symbol->is_scalar = true;
    if (symbol->stamp == parser->stamp)
        return graph_leaf(parser->graph, symbol->cell.store, symbol->cell.index, 0);
    symbol->stamp = parser->stamp;
    return read_cell(parser, symbol->cell, symbol->name, spot_of(parser, name));
}

/* Adds a step that gives a part of an expression its value, and reads that value. */
static Status read_through_step(Parser *parser, Step step, NodeId *node) {
    step.target = new_slot(parser);
    step.mirror = NO_INDEX;
    *node = read_cell(parser, step.target, step.origin.name, step.origin.spot);
    return add_step(parser, step);
}

/* selectors = ("." name | "(" anything ")")* */
static Status skip_selectors(Parser *parser) {
    while (at_arguments(parser) || at_token(parser, '.')) {
        if (!accept_token(parser, '.'))
            TRY(skip_brackets(parser));
        else if (!at_token(parser, '(') && !accept_token(parser, TOKEN_NAME))
            return refuse_token(parser, "the name of a field");
    }
    return STATUS_OK;
}

/* What cannot be evaluated: in MATLAB the whole piece is skipped, and in Dynare's statement only this part. */
static Status parse_opaque(Parser *parser, Token name, NodeId *node) {
    if (parser->scope == SCOPE_MATLAB)
        return STATUS_UNSUPPORTED_FEATURE;
    const Origin origin = {ORIGIN_SKIPPED, spot_of(parser, name),
                           arena_printf(parser->home, "%.*s", WORD_SHOWN(name.word))};
    remark_skipped(parser, origin.spot);
    TRY(skip_selectors(parser));
    return read_through_step(parser, (Step){.kind = STEP_FORGET, .origin = origin}, node);
}

/* element = name "(" expression ("," expression)? ")" | name selectors. A scalar, known or not, is an array of one. */
static Status parse_element(Parser *parser, Token name, const Symbol *symbol, NodeId *node) {
    Step step = {.kind = STEP_ELEMENT, .origin = {ORIGIN_INDEX, spot_of(parser, name), symbol->name}};
    const Operand scalar = {.slot = symbol->cell.index, .spot = step.origin.spot};
    step.array =
        symbol->array.rows ? symbol->array : (Array){arena_copy(parser->home, &scalar, 1, sizeof scalar), 1, 1, false};
    if (at_token(parser, '(')) {
        Operand *indices = ARENA_NEW(parser->home, Operand, 2);
        bool outer = false;
        TRY(open_bracket(parser, &outer));
        do
            TRY(parse_operand(parser, &indices[step.index_count++]));
        while (step.index_count < 2 && accept_token(parser, ','));
        TRY(close_bracket(parser, outer));
        step.indices = indices;
    }
    if (at_token(parser, '.')) {
        step.origin.kind = ORIGIN_SKIPPED;
        step.index_count = 0;
        TRY(skip_selectors(parser));
    }
    return read_through_step(parser, step, node);
}

static Status parse_total_or_opaque(Parser *parser, Token name, NodeId *node) {
    const Lexer start = parser->lexer;
    const size_t brackets = parser->brackets;
    const bool in_list = parser->in_list;
    const Status status = parse_total(parser, name, node);
    if (status != STATUS_UNSUPPORTED_FEATURE)
        return status;
    parser->lexer = start;
    parser->brackets = brackets;
    parser->in_list = in_list;
    return parse_opaque(parser, name, node);
}

static Status parse_workspace_name(Parser *parser, Token name, NodeId *node) {
    Symbol *symbol = symbol_find(&parser->workspace, name.word);
    const bool assigned = symbol && symbol->assigned, selects = at_arguments(parser) || at_token(parser, '.');
    const Function *function = selects ? function_find(name.word, true) : NULL;
    double constant = 0;
    if (function && !assigned)
        return parse_call(parser, name, function, node);
    if (!assigned && at_arguments(parser) && word_exactly_in(name.word, "sum mean"))
        return parse_total_or_opaque(parser, name, node);
    if (selects)
        return assigned ? parse_element(parser, name, symbol, node) : parse_opaque(parser, name, node);
    if (assigned && symbol->array.rows)
        return parse_opaque(parser, name, node);
    if (!assigned && matlab_constant(name.word, &constant)) {
        *node = graph_constant(parser->graph, constant);
        return STATUS_OK;
    }
    if (!assigned && word_in(name.word, "var varexo parameters model end"))
        return refuse_form(parser, name, "the keyword `%.*s` cannot stand here. Complete the statement before it.",
                           WORD_SHOWN(name.word));
    TRY(symbol_local(parser, &parser->workspace, name.word, &symbol));
    *node = read_symbol(parser, symbol, name);
    return STATUS_OK;
}

/* reference = name | call | element */
Status parse_outer_name(Parser *parser, NodeId *node) {
    const Token name = parser->lexer.token;
    Symbol *symbol = parser->scope == SCOPE_MATLAB ? NULL : symbol_find(&parser->symbols, name.word);
    if (!symbol || symbol->cell.store == OP_CONSTANT)
        symbol = parser->scope == SCOPE_CLOSED_FORM ? symbol_find(&parser->temporaries, name.word) : NULL;
    advance(parser);
    if (!symbol)
        return parse_workspace_name(parser, name, node);
    if (at_arguments(parser))
        return refuse_symbol(parser->reporter, "syntax", spot_of(parser, name), name.word,
                             "outside the model, %s takes no lead, lag or argument. Remove the bracket, or put a `*` "
                             "before it.",
                             symbol->name);
    *node = read_symbol(parser, symbol, name);
    return STATUS_OK;
}
