/* Statements that give values: to parameters, and in `initval`, `endval`, `histval` and `steady_state_model`. */
#include "solvers/dsge/language/parse/parser.h"

/* right side = "=" expression ";" */
static Status parse_right_side(Parser *parser, Value *value) {
    TRY(expect_token(parser, '='));
    TRY(parse_value(parser, value));
    return end_expression(parser);
}

Status assign_parameter(Parser *parser, const Symbol *parameter, Word name, const Value *value) {
    Symbol *twin = NULL;
    TRY(symbol_local(parser, &parser->workspace, name, &twin));
    twin->assigned = true;
    twin->array = (Array){0};
    if (value)
        return assign_value(parser, parameter->cell, twin->cell.index, parameter->name, *value);
    return add_step(parser, (Step){.kind = STEP_FORGET,
                                   .target = parameter->cell,
                                   .mirror = twin->cell.index,
                                   .origin = {ORIGIN_SKIPPED, parser->statement, parameter->name}});
}

/* assignment = parameter right side */
Status parse_assignment(Parser *parser) {
    const Token name = parser->lexer.token;
    const Symbol *symbol = symbol_find(&parser->symbols, name.word);
    advance(parser);
    if (at_token(parser, '.'))
        return refuse_feature(parser->reporter, "statement", parser->statement,
                              "priors and options of the form %s.prior(...) are not supported. Remove this statement.",
                              symbol->name);
    if (symbol->cell.store != OP_PARAMETER)
        return refuse_symbol(parser->reporter, "syntax", parser->statement, name.word,
                             "%s is %s, and only a parameter can start a statement here. Move the line into `model` or "
                             "`initval`, or use another name.",
                             symbol->name, symbol_kind(symbol));
    Value value = {0};
    TRY(parse_right_side(parser, &value));
    return assign_parameter(parser, symbol, name.word, &value);
}

/* entry = (variable | shock) right side */
static Status parse_current_value(Parser *parser, void *unused) {
    (void)unused;
    Symbol *symbol = NULL;
    Value value = {0};
    TRY(expect_symbol(parser, VARIABLES | SHOCKS, &symbol));
    TRY(parse_right_side(parser, &value));
    return assign_value(parser, symbol->cell, NO_INDEX, symbol->name, value);
}

static Status parse_values(Parser *parser, Status (*entry)(Parser *, void *)) {
    if (parser->program->has_endval && parser->program->has_histval)
        return refuse_syntax(parser->reporter, "syntax", parser->statement,
                             "`histval` and `endval` cannot be used together. Give the terminal values in `initval`, "
                             "and the past in `histval`.");
    TRY(parse_options(parser, "all_values_required", NULL, NULL));
    return parse_entries(parser, entry, NULL);
}

Status parse_initval(Parser *parser) {
    if (parser->program->has_endval)
        return refuse_syntax(parser->reporter, "syntax", parser->statement,
                             "`initval` cannot follow `endval`. Put it first.");
    return parse_values(parser, parse_current_value);
}

Status parse_endval(Parser *parser) {
    parser->program->has_endval = true;
    TRY(add_step(parser, (Step){.kind = STEP_ENDVAL}));
    return parse_values(parser, parse_current_value);
}

/* entry = (variable | shock) "(" sign? count ")" right side */
static Status parse_past_value(Parser *parser, void *unused) {
    (void)unused;
    const Token name = parser->lexer.token;
    Symbol *symbol = NULL;
    size_t lag = 0;
    TRY(expect_symbol(parser, VARIABLES | SHOCKS, &symbol));
    TRY(expect_token(parser, '('));
    const bool past = accept_token(parser, '-');
    if (!past)
        accept_token(parser, '+');
    TRY(expect_count(parser, &lag));
    TRY(expect_token(parser, ')'));
    if (lag && !past)
        return refuse_form(parser, name, "`histval` gives the periods 0, -1, -2 and so on. Change the date of %s.",
                           symbol->name);
    Value value = {0};
    PastValue entry = {.cell = symbol->cell, .lag = (uint32_t)lag};
    TRY(parse_right_side(parser, &value));
    TRY(keep_value(parser, value, &entry.value));
    LIST_ADD(parser->home, parser->program->history, entry);
    return STATUS_OK;
}

Status parse_histval(Parser *parser) {
    parser->program->has_histval = true;
    parser->program->history.count = 0;
    return parse_values(parser, parse_past_value);
}

/* A name that is not declared is a temporary. */
static Status closed_form_target(Parser *parser, Token name, Symbol **symbol) {
    *symbol = symbol_find(&parser->symbols, name.word);
    if (!*symbol || (*symbol)->cell.store == OP_CONSTANT)
        return symbol_local(parser, &parser->temporaries, name.word, symbol);
    if ((*symbol)->cell.store == OP_SHOCK)
        return refuse_symbol(parser->reporter, "syntax", spot_of(parser, name), name.word,
                             "`steady_state_model` cannot set the shock %s. Give its value in `initval`.",
                             (*symbol)->name);
    (*symbol)->set_by_closed_form = true;
    return STATUS_OK;
}

/* outputs = "[" (name ","?)* "]" right side. No function that is evaluated here has several results. */
static Status parse_outputs(Parser *parser) {
    const Spot spot = current_spot(parser);
    remark_skipped(parser, spot);
    for (advance(parser); !accept_token(parser, ']'); accept_token(parser, ',')) {
        const Token name = parser->lexer.token;
        Symbol *symbol = NULL;
        if (!accept_token(parser, TOKEN_NAME))
            return refuse_token(parser, "a name or `]`");
        TRY(closed_form_target(parser, name, &symbol));
        TRY(add_step(parser, (Step){.kind = STEP_FORGET,
                                    .target = symbol->cell,
                                    .mirror = NO_INDEX,
                                    .origin = {ORIGIN_SKIPPED, spot, symbol->name}}));
    }
    return skip_statement(parser);
}

/* entry = name right side | outputs */
static Status parse_closed_form_entry(Parser *parser, void *unused) {
    (void)unused;
    const Token name = parser->lexer.token;
    if (at_token(parser, '['))
        return parse_outputs(parser);
    if (!accept_token(parser, TOKEN_NAME))
        return refuse_token(parser, "a name");
    if (!at_token(parser, '=') && is_keyword(name.word))
        return refuse_unknown(parser, name, VARIABLES);
    Symbol *symbol = NULL;
    Value value = {0};
    TRY(parse_right_side(parser, &value));
    TRY(closed_form_target(parser, name, &symbol));
    return assign_value(parser, symbol->cell, NO_INDEX, symbol->name, value);
}

Status parse_closed_form(Parser *parser) {
    parser->program->has_closed_form = true;
    parser->scope = SCOPE_CLOSED_FORM;
    TRY(parse_entries(parser, parse_closed_form_entry, NULL));
    parser->scope = SCOPE_STATEMENT;
    return STATUS_OK;
}
