/* MATLAB lines. A line splits into pieces at `;` and `,`. A piece is evaluated if it assigns a number or an array,
 * skipped if it cannot change a value unseen, and otherwise refused. Nothing is ever run. */
#include "solvers/dsge/language/parse/parser.h"

#include <string.h>

static const char harmless_commands[] =
    "close clc clf format warning disp display fprintf tic toc resid figure plot subplot title hold save diary addpath "
    "global more pause";

/* The structures in which Dynare keeps the model and its results. */
static const char dynare_structures[] = "M_ oo_ options_ ys0_ ex0_";

typedef struct {
    Lexer start, end;
    bool assigns;     /* it has an `=` outside brackets */
    Lexer right_side; /* after the first one */
} Piece;

bool at_piece_end(const Parser *parser) {
    const Token *token = &parser->lexer.token;
    return token->kind == TOKEN_END ||
           (!token->depth && (token->kind == ';' || token->kind == ',' || token->kind == '\n'));
}

static Status measure_piece(Parser *parser, Piece *piece) {
    *piece = (Piece){.start = parser->lexer};
    Token opener = parser->lexer.token;
    while (!at_piece_end(parser)) {
        const Token token = parser->lexer.token;
        if (token.kind == TOKEN_UNCLOSED)
            return refuse_syntax(parser->reporter, "syntax", spot_of(parser, token),
                                 "this `%.*s` is never closed. Close it, or turn the line into a comment.",
                                 WORD_SHOWN(token.word));
        opener = token.depth ? opener : token;
        advance(parser);
        if (token.kind == '=' && !token.depth && !piece->assigns) {
            piece->assigns = true;
            piece->right_side = parser->lexer;
        }
        TRY(tick(parser));
    }
    if (parser->lexer.depth)
        return refuse_syntax(parser->reporter, "syntax", spot_of(parser, opener),
                             "this bracket is never closed. Close it.");
    piece->end = parser->lexer;
    return STATUS_OK;
}

/* Goes back in the piece, and forgets any expression that was given up halfway. */
static void go_to(Parser *parser, const Lexer *place) {
    parser->lexer = *place;
    parser->brackets = parser->signs = parser->uses.count = 0;
    parser->in_list = false;
}

static Status skip_piece(Parser *parser) {
    remark_skipped(parser, parser->statement);
    return STATUS_OK;
}

static Status refuse_piece(Parser *parser, const char *why) {
    return refuse_feature(parser->reporter, "matlab", parser->statement, "MATLAB is not run here, and %s", why);
}

static Status refuse_command(Parser *parser, Word name) {
    if (word_exactly_in(name, "load"))
        return refuse_piece(parser, "`load` could change any value. Write the values in the text, or send a text table "
                                    "of numbers in `files` under exactly the name that is loaded.");
    if (word_exactly_in(name, "if elseif else for while switch try"))
        return refuse_piece(parser, "this statement decides which lines count. Use @#if or @#for in its place.");
    if (word_in(name, "end"))
        return refuse_piece(parser, "this `end` closes no block of Dynare's. Remove it, or restore its block's start.");
    return refuse_piece(parser, "this line, which is not a statement of Dynare's, could change the model. Correct its "
                                "first word, remove it, or write the values that it sets in the text.");
}

/* The workspace's variable of this name, which is about to be set. */
static Status find_target(Parser *parser, Word name, Symbol **symbol) {
    if (word_exactly_in(name, dynare_structures))
        return refuse_piece(parser, "this line writes into Dynare's own structures. Use an assignment, "
                                    "set_param_value, `initval`, `shocks` or an option of the solving command.");
    Symbol *declared = symbol_find(&parser->symbols, name);
    if (declared && declared->cell.store == OP_PARAMETER && !declared->shadowed) {
        declared->shadowed = true;
        remark_at(parser, &parser->shadowed_parameters, name, parser->statement);
    }
    TRY(symbol_local(parser, &parser->workspace, name, symbol));
    (*symbol)->assigned = true;
    (*symbol)->array = (Array){0};
    return STATUS_OK;
}

static Status forget_cell(Parser *parser, Cell cell, const char *name) {
    TRY(skip_piece(parser));
    return add_step(parser, (Step){.kind = STEP_FORGET,
                                   .target = cell,
                                   .mirror = NO_INDEX,
                                   .origin = {ORIGIN_SKIPPED, parser->statement, name}});
}

static Status forget(Parser *parser, Word name) {
    Symbol *symbol = NULL;
    TRY(find_target(parser, name, &symbol));
    return forget_cell(parser, symbol->cell, symbol->name);
}

static Status assign_array(Parser *parser, Word name, Array array) {
    Symbol *symbol = NULL;
    TRY(find_target(parser, name, &symbol));
    if (array.rows > 1 || array.columns > 1) {
        symbol->array = array;
        return STATUS_OK;
    }
    symbol->is_scalar = true;
    return assign_operand(parser, symbol, array.items[0]);
}

/* `*read` says whether an attempt has read the rest of the piece. Only a limit or an interruption is passed on. */
static Status attempt(const Parser *parser, Status status, bool *read) {
    *read = status == STATUS_OK && at_piece_end(parser);
    return status == STATUS_UNSUPPORTED_FEATURE ? STATUS_OK : status;
}

static Status assign_variable(Parser *parser, const Piece *piece) {
    const Word name = piece->start.token.word;
    bool read = false;
    Array array = {0};
    go_to(parser, &piece->right_side);
    TRY(attempt(parser, parse_array(parser, &array), &read));
    if (read)
        return assign_array(parser, name, array);
    Value value = {0};
    go_to(parser, &piece->right_side);
    TRY(attempt(parser, parse_value(parser, &value), &read));
    if (!read)
        return forget(parser, name);
    Symbol *symbol = NULL;
    TRY(find_target(parser, name, &symbol));
    symbol->is_scalar = true;
    return assign_value(parser, symbol->cell, NO_INDEX, symbol->name, value);
}

/* After `options_.`. */
static Status assign_option(Parser *parser, const Piece *piece) {
    const Word option = parser->lexer.token.word;
    if (!at_token(parser, TOKEN_NAME) || word_exactly_in(option, "order loglinear hp_filter periods linear"))
        return refuse_piece(parser, "this option would change the answer. Give it in the brackets of the solving "
                                    "command, or of `model`.");
    if (!word_exactly_in(option, "qz_criterium"))
        return skip_piece(parser);
    Value value = {0};
    bool read = false;
    go_to(parser, &piece->right_side);
    TRY(attempt(parser, parse_value(parser, &value), &read));
    if (read)
        return keep_value(parser, value, &parser->program->qz_criterium);
    const Cell slot = new_slot(parser);
    parser->program->qz_criterium = (Operand){0, slot.index, parser->statement};
    return forget_cell(parser, slot, "options_.qz_criterium");
}

/* targets = "[" (name selectors ","?)* "]" */
static Status forget_outputs(Parser *parser) {
    for (int before = 0; !at_token(parser, '=') || parser->lexer.token.depth; advance(parser)) {
        const Token token = parser->lexer.token;
        if (token.kind == TOKEN_NAME && token.depth <= 1 && before != '.')
            TRY(forget(parser, token.word));
        before = token.kind;
    }
    return skip_piece(parser);
}

/* Whether only fields and indices stand between here and the `=`. */
static bool only_selects(Parser *parser) {
    for (int before = 0; !at_token(parser, '=') || parser->lexer.token.depth; advance(parser)) {
        const int kind = parser->lexer.token.kind;
        const bool selects = kind == TOKEN_NAME ? before == '.' : kind < TOKEN_END && strchr(".(){}", kind) != NULL;
        if (!parser->lexer.token.depth && !selects)
            return false;
        before = kind;
    }
    return true;
}

static Status read_assignment(Parser *parser, const Piece *piece) {
    const Token name = piece->start.token;
    if (name.kind == '[')
        return forget_outputs(parser);
    if (!accept_token(parser, TOKEN_NAME))
        return refuse_command(parser, name.word);
    if (at_token(parser, '='))
        return assign_variable(parser, piece);
    if (word_exactly_in(name.word, "options_") && accept_token(parser, '.'))
        return assign_option(parser, piece);
    if (only_selects(parser))
        return forget(parser, name.word);
    return word_exactly_in(name.word, harmless_commands) ? skip_piece(parser) : refuse_command(parser, name.word);
}

/* call = "set_param_value" "(" string "," expression ")" */
static Status read_set_param_value(Parser *parser) {
    const bool opened = accept_token(parser, '(');
    Token name = parser->lexer.token;
    if (!opened || !accept_token(parser, TOKEN_STRING) || !accept_token(parser, ','))
        return refuse_piece(parser, "this call could set any parameter. Write set_param_value('name', value).");
    name.word = token_contents(name);
    const Symbol *parameter = symbol_find(&parser->symbols, name.word);
    if (!parameter)
        return refuse_unknown(parser, name, PARAMETERS);
    if (parameter->cell.store != OP_PARAMETER)
        return refuse_symbol(parser->reporter, "unknown_symbol", spot_of(parser, name), name.word,
                             "%s is %s, and set_param_value sets only parameters. Remove the call.", parameter->name,
                             symbol_kind(parameter));
    Value value = {0};
    bool read = false;
    const Status status = parse_value(parser, &value);
    TRY(attempt(parser, status == STATUS_OK ? expect_token(parser, ')') : status, &read));
    if (!read)
        TRY(skip_piece(parser));
    return assign_parameter(parser, parameter, name.word, read ? &value : NULL);
}

static Status read_load(Parser *parser, Token name) {
    Array array = {0};
    Word variable = {0};
    bool read = false;
    parser->last_table = NULL;
    TRY(attempt(parser, parse_load(parser, &variable, &array), &read));
    if (parser->last_table && !parser->last_table->array.rows)
        return refuse_feature(parser->reporter, "matlab", parser->statement,
                              "`load` reads only a table of plain numbers, with decimal points, in rows of one length. "
                              "Correct %s, at column %zu.",
                              source_line_words(parser->reporter->source, parser->last_table->fault, parser->scratch),
                              source_place(parser->reporter->source, parser->last_table->fault).column);
    return read ? assign_array(parser, variable, array) : refuse_command(parser, name.word);
}

/* An expression only prints its value, unless one of its names is a script or a function that is not known. */
static Status read_expression(Parser *parser) {
    double constant = 0;
    for (int before = 0; !at_piece_end(parser); advance(parser)) {
        const Token token = parser->lexer.token;
        const Symbol *variable = symbol_find(&parser->workspace, token.word);
        const bool known = token.kind != TOKEN_NAME || before == '.' || (variable && variable->assigned) ||
                           symbol_find(&parser->symbols, token.word) || function_find(token.word, true) ||
                           matlab_constant(token.word, &constant) || word_exactly_in(token.word, dynare_structures) ||
                           (token.depth && word_exactly_in(token.word, "end"));
        const bool increments = token.kind == before && (before == '+' || before == '-'); /* Octave's x++ */
        if (!known || increments)
            return refuse_command(parser, token.word);
        before = token.kind;
        TRY(tick(parser));
    }
    return skip_piece(parser);
}

static Status read_piece(Parser *parser, const Piece *piece) {
    const Token name = piece->start.token;
    if (piece->assigns)
        return read_assignment(parser, piece);
    if (word_exactly_in(name.word, harmless_commands))
        return skip_piece(parser);
    if (!word_exactly_in(name.word, "set_param_value load clear"))
        return read_expression(parser);
    advance(parser);
    if (word_exactly_in(name.word, "set_param_value"))
        return read_set_param_value(parser);
    if (word_exactly_in(name.word, "load"))
        return read_load(parser, name);
    accept_word(parser, "all");
    if (parser->symbols.list.count || !at_piece_end(parser))
        return refuse_piece(parser, "`clear` could remove values that the model needs. Remove it.");
    return skip_piece(parser);
}

static Status parse_piece(Parser *parser) {
    Piece piece;
    parser->statement = current_spot(parser);
    if (at_token(parser, '!'))
        return refuse_piece(parser, "neither is a command of the shell. Remove this line.");
    TRY(measure_piece(parser, &piece));
    go_to(parser, &piece.start);
    TRY(read_piece(parser, &piece));
    go_to(parser, &piece.end);
    return STATUS_OK;
}

static void change_language(Parser *parser, const char *start, bool matlab) {
    parser->scope = matlab ? SCOPE_MATLAB : SCOPE_STATEMENT;
    parser->lexer = lexer_start(start, parser->lexer.end, matlab);
}

Status parse_matlab_line(Parser *parser) {
    change_language(parser, parser->lexer.token.word.text, true);
    while (!at_token(parser, '\n') && !at_token(parser, TOKEN_END)) {
        if (!accept_token(parser, ';') && !accept_token(parser, ','))
            TRY(parse_piece(parser));
    }
    change_language(parser, parser->lexer.token.word.text, false);
    return STATUS_OK;
}

/* verbatim = "verbatim" ";" pieces "end" ";" */
Status parse_verbatim(Parser *parser) {
    const Spot spot = parser->statement;
    if (!at_token(parser, ';'))
        return refuse_token(parser, "`;`");
    change_language(parser, parser->lexer.at, true);
    while (!word_in(parser->lexer.token.word, "end") || lexer_peek(&parser->lexer).kind != ';') {
        if (at_token(parser, TOKEN_END))
            return refuse_syntax(parser->reporter, "syntax", spot,
                                 "this block is never closed. Add `end;` after its last line.");
        if (at_piece_end(parser))
            advance(parser);
        else
            TRY(parse_piece(parser));
    }
    change_language(parser, parser->lexer.at, false);
    return STATUS_OK;
}
