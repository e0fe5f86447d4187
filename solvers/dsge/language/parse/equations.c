/* The `model` block: equations, their tags, and model-local variables. */
#include "solvers/dsge/language/parse/parser.h"

typedef struct {
    ParsedEquation parsed;
    bool static_only;
} Tagged;

/* bound = variable (">" | "<") expression */
static Status parse_bound(Parser *parser, Equation *equation) {
    Symbol *variable = NULL;
    TRY(expect_symbol(parser, VARIABLES, &variable));
    equation->bound_variable = variable->cell.index;
    if (accept_token(parser, '>') || accept_token(parser, TOKEN_AT_LEAST))
        equation->bound_side = BOUND_BELOW;
    else if (accept_token(parser, '<') || accept_token(parser, TOKEN_AT_MOST))
        equation->bound_side = BOUND_ABOVE;
    else
        return refuse_token(parser, "`>` or `<`, as in mcp='r > 0',");
    const Token start = parser->lexer.token;
    TRY(parse_expression(parser, &equation->bound));
    if (!at_token(parser, TOKEN_END) || parser->graph->nodes[equation->bound].holds & ~(uint32_t)HOLDS_PARAMETER)
        return refuse_form(parser, start, "the bound of an mcp tag must be made of numbers and parameters alone.");
    return STATUS_OK;
}

/* tag = name ("=" string)? */
static Status parse_tag(Parser *parser, Tagged *tagged) {
    const Word key = parser->lexer.token.word;
    if (!accept_token(parser, TOKEN_NAME))
        return refuse_token(parser, "a tag such as name='...'");
    tagged->static_only |= word_in(key, "static");
    tagged->parsed.dynamic_only |= word_in(key, "dynamic");
    if (!accept_token(parser, '='))
        return STATUS_OK;
    if (!at_token(parser, TOKEN_STRING))
        return refuse_token(parser, "a text in quotes");
    const Word text = token_contents(parser->lexer.token);
    if (word_in(key, "name"))
        tagged->parsed.equation.label.name = arena_text(parser->scratch, text.text, text.length);
    if (word_in(key, "mcp")) {
        const Lexer outer = parser->lexer;
        parser->lexer = lexer_start(text.text, text.text + text.length, false);
        TRY(parse_bound(parser, &tagged->parsed.equation));
        parser->lexer = outer;
    }
    advance(parser);
    return tick(parser);
}

/* local = "#" name "=" expression ";" */
static Status parse_local(Parser *parser) {
    const Token name = parser->lexer.token;
    TRY(check_new_name(parser));
    Symbol *symbol = symbol_find(&parser->symbols, name.word);
    if (symbol)
        return refuse_symbol(parser->reporter, "redeclared", spot_of(parser, name), name.word,
                             "%s is already %s (%s). Give this model-local variable another name.", symbol->name,
                             symbol_kind(symbol),
                             source_line_words(parser->reporter->source, symbol->spot, parser->scratch));
    NodeId meaning = 0;
    advance(parser);
    TRY(expect_token(parser, '='));
    TRY(parse_expression(parser, &meaning));
    TRY(symbol_add(parser, &parser->symbols, name.word, spot_of(parser, name), (Cell){OP_CONSTANT, 0}, &symbol));
    symbol->meaning = meaning;
    return end_expression(parser);
}

static Status add_equation(Parser *parser, Tagged tagged) {
    ModelBlocks *blocks = &parser->blocks;
    ParsedEquation parsed = tagged.parsed;
    parsed.equation.label.number = blocks->equations.count + blocks->static_forms.count + 1;
    parsed.equation.label.line = source_line(parser->reporter->source, parsed.spot);
    if (tagged.static_only && parsed.dynamic_only)
        return refuse_syntax(parser->reporter, "syntax", parsed.spot,
                             "this equation is tagged both [static] and [dynamic]. Remove the two tags.");
    if (parsed.equation.label.number > (size_t)4 * MOD_MAX_VARIABLES)
        return refuse_size(parser->reporter, parsed.spot,
                           "the model has far more equations than the limit of %d variables allows.",
                           MOD_MAX_VARIABLES);
    if (tagged.static_only)
        LIST_ADD(parser->scratch, blocks->static_forms, parsed);
    else
        LIST_ADD(parser->scratch, blocks->equations, parsed);
    return STATUS_OK;
}

/* entry = local | ("[" tag ("," tag)* "]")* expression ("=" expression)? ";" */
static Status parse_entry(Parser *parser, void *unused) {
    (void)unused;
    if (accept_token(parser, '#'))
        return parse_local(parser);
    Tagged tagged = {0};
    while (accept_token(parser, '[')) {
        do
            TRY(parse_tag(parser, &tagged));
        while (accept_token(parser, ','));
        TRY(expect_token(parser, ']'));
    }
    NodeId left = 0, right = NODE_ZERO;
    tagged.parsed.spot = current_spot(parser);
    TRY(parse_expression(parser, &left));
    if (accept_token(parser, '='))
        TRY(parse_expression(parser, &right));
    if (at_token(parser, '='))
        return refuse_form(parser, parser->lexer.token, "this equation has a second `=`. Is a `;` missing before it?");
    tagged.parsed.equation.residual = graph_binary(parser->graph, OP_SUBTRACT, left, right);
    TRY(end_expression(parser));
    return add_equation(parser, tagged);
}

static Status read_model_option(Parser *parser, Token name, bool *known, void *unused) {
    (void)unused;
    *known = word_in(name.word, "linear");
    parser->blocks.linear |= *known;
    return STATUS_OK;
}

Status parse_model(Parser *parser) {
    if (!parser->blocks.present)
        parser->blocks.spot = parser->statement;
    parser->blocks.present = true;
    TRY(parse_options(parser,
                      "use_dll block bytecode cutoff mfs no_static differentiate_forward_vars parallel_local_files "
                      "balanced_growth_test_tol linear_decomposition",
                      read_model_option, NULL));
    parser->scope = SCOPE_MODEL;
    TRY(parse_entries(parser, parse_entry, NULL));
    parser->scope = SCOPE_STATEMENT;
    return STATUS_OK;
}
