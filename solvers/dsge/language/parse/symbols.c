/* Names: their tables, their declarations, and lists of them. */
#include "solvers/dsge/language/parse/parser.h"

static const char *const kind_names[STORE_COUNT] = {
    [OP_CONSTANT] = "a model-local variable",
    [OP_PARAMETER] = "a parameter",
    [OP_VARIABLE] = "a variable",
    [OP_SHOCK] = "a shock",
    [OP_LOCAL] = "a MATLAB variable",
};

Symbol *symbol_find(const SymbolTable *table, Word name) {
    const size_t place = names_find(&table->index, name.text, name.length);
    return place == NAME_ABSENT ? NULL : table->list.items[place];
}

Status symbol_add(Parser *parser, SymbolTable *table, Word name, Spot spot, Cell cell, Symbol **symbol) {
    if (name.length > MOD_MAX_NAME_BYTES)
        return refuse_size(parser->reporter, spot, "this name is longer than %d characters, which is the limit.",
                           MOD_MAX_NAME_BYTES);
    if (table->list.count >= MOD_MAX_NAMES)
        return refuse_size(parser->reporter, spot, "the text has more than %d names, which is the limit.",
                           MOD_MAX_NAMES);
    *symbol = ARENA_NEW(parser->scratch, Symbol, 1);
    **symbol = (Symbol){.name = arena_text(parser->home, name.text, name.length), .cell = cell, .spot = spot};
    names_add(&table->index, parser->scratch, (*symbol)->name, name.length, table->list.count);
    LIST_ADD(parser->scratch, table->list, (Symbol *){*symbol});
    return STATUS_OK;
}

Cell new_slot(Parser *parser) {
    return (Cell){OP_LOCAL, (uint32_t)parser->program->slot_count++};
}

Status symbol_local(Parser *parser, SymbolTable *table, Word name, Symbol **symbol) {
    *symbol = symbol_find(table, name);
    return *symbol ? STATUS_OK : symbol_add(parser, table, name, parser->statement, new_slot(parser), symbol);
}

const char *symbol_kind(const Symbol *symbol) {
    return kind_names[symbol->cell.store];
}

static const char *kinds_in_words(unsigned kinds) {
    if (kinds == (VARIABLES | SHOCKS))
        return "a variable or a shock";
    if (kinds == (PARAMETERS | SHOCKS))
        return "a parameter or a shock";
    return kinds == VARIABLES || kinds == SHOCKS || kinds == PARAMETERS ? kind_names[__builtin_ctz(kinds)] : "a name";
}

static const char *nearest_symbol(Parser *parser, Word name, unsigned kinds) {
    const char **candidates = ARENA_NEW(parser->scratch, const char *, parser->symbols.list.count);
    size_t count = 0;
    for (size_t i = 0; i < parser->symbols.list.count; i++)
        if (kinds & (1U << parser->symbols.list.items[i]->cell.store))
            candidates[count++] = parser->symbols.list.items[i]->name;
    return names_nearest(arena_text(parser->scratch, name.text, name.length), candidates, count);
}

Status refuse_unknown(Parser *parser, Token name, unsigned kinds) {
    const Spot spot = spot_of(parser, name);
    if (is_keyword(name.word) || word_in(name.word, "end"))
        return refuse_syntax(parser->reporter, "syntax", spot,
                             "the keyword `%.*s` cannot stand here. Is a `;` or an `end;` missing before it?",
                             WORD_SHOWN(name.word));
    const Symbol *in_workspace = symbol_find(&parser->workspace, name.word);
    if (in_workspace && in_workspace->assigned && parser->scope == SCOPE_MODEL)
        return refuse_symbol(parser->reporter, "unknown_symbol", spot, name.word,
                             "%s is a MATLAB variable, which the model cannot read. Add it to `parameters`, above the "
                             "line that gives it its value.",
                             in_workspace->name);
    const char *nearest = nearest_symbol(parser, name.word, kinds);
    return refuse_symbol(parser->reporter, "unknown_symbol", spot, name.word,
                         "%.*s is not declared. Declare it above this line, or correct it%s%s.", WORD_SHOWN(name.word),
                         nearest ? ": the nearest name is " : "", nearest ? nearest : "");
}

Status expect_symbol(Parser *parser, unsigned kinds, Symbol **symbol) {
    const Token name = parser->lexer.token;
    if (name.kind != TOKEN_NAME) {
        refuse_token(parser, kinds_in_words(kinds));
        return STATUS_MODEL_SYNTAX;
    }
    *symbol = symbol_find(&parser->symbols, name.word);
    if (!*symbol)
        return refuse_unknown(parser, name, kinds);
    if (!(kinds & (1U << (*symbol)->cell.store)))
        return refuse_symbol(parser->reporter, "syntax", spot_of(parser, name), name.word,
                             "%s is %s, and only %s can stand here. Remove it, or change its declaration.",
                             (*symbol)->name, symbol_kind(*symbol), kinds_in_words(kinds));
    advance(parser);
    return STATUS_OK;
}

Status check_new_name(Parser *parser) {
    const Token name = parser->lexer.token;
    if (name.kind != TOKEN_NAME || word_in(name.word, "var varexo parameters model end"))
        return refuse_token(parser, "a name");
    if (function_find(name.word, false) || word_in(name.word, "steady_state expectation"))
        return refuse_symbol(parser->reporter, "syntax", spot_of(parser, name), name.word,
                             "%.*s is a function, in any case, and cannot be declared. Choose another name.",
                             WORD_SHOWN(name.word));
    return STATUS_OK;
}

static Status declare(Parser *parser, Token name, Operator kind) {
    Symbol *symbol = symbol_find(&parser->symbols, name.word);
    if (symbol && symbol->cell.store != kind)
        return refuse_symbol(parser->reporter, "redeclared", spot_of(parser, name), name.word,
                             "%s is already %s (%s). Rename one of the two, or add a missing `;` above.", symbol->name,
                             symbol_kind(symbol),
                             source_line_words(parser->reporter->source, symbol->spot, parser->scratch));
    if (symbol)
        return STATUS_OK;
    SymbolList *list = &parser->declared[kind];
    if (kind == OP_VARIABLE && list->count >= MOD_MAX_VARIABLES)
        return refuse_size(parser->reporter, spot_of(parser, name),
                           "the model has more than %d variables, which is the limit.", MOD_MAX_VARIABLES);
    if (kind == OP_SHOCK && list->count >= MOD_MAX_SHOCKS)
        return refuse_size(parser->reporter, spot_of(parser, name),
                           "the model has more than %d shocks, which is the limit.", MOD_MAX_SHOCKS);
    TRY(symbol_add(parser, &parser->symbols, name.word, spot_of(parser, name), (Cell){kind, (uint32_t)list->count},
                   &symbol));
    LIST_ADD(parser->scratch, *list, (Symbol *){symbol});
    return STATUS_OK;
}

/* labels = "(" name "=" string ("," name "=" string)* ")" */
static Status parse_labels(Parser *parser) {
    do {
        if (!accept_token(parser, TOKEN_NAME))
            return refuse_token(parser, "a label such as long_name='...'");
        TRY(expect_token(parser, '='));
        if (!accept_token(parser, TOKEN_STRING))
            return refuse_token(parser, "a text in quotes");
    } while (accept_token(parser, ','));
    return expect_token(parser, ')');
}

/* declaration = (name tex? labels? ","?)* ";" */
Status parse_declaration(Parser *parser, Operator kind) {
    if (at_token(parser, '('))
        return refuse_feature(parser->reporter, "statement", parser->statement,
                              "options of a declaration, such as `deflator` and `log`, are not supported. Write the "
                              "model in stationary variables.");
    while (!accept_token(parser, ';')) {
        TRY(tick(parser));
        if (accept_token(parser, ','))
            continue;
        const Token name = parser->lexer.token;
        TRY(check_new_name(parser));
        advance(parser);
        if (at_token(parser, '='))
            return refuse_form(parser, name, "a declaration gives no values. Is a `;` missing before `%.*s`?",
                               WORD_SHOWN(name.word));
        TRY(declare(parser, name, kind));
        accept_token(parser, TOKEN_TEX);
        if (accept_token(parser, '('))
            TRY(parse_labels(parser));
    }
    return STATUS_OK;
}

Status parse_names(Parser *parser, unsigned kinds, int closer, ModList *list) {
    LIST_OF(size_t) indices = {0};
    const size_t stamp = ++parser->stamp_count;
    while (!accept_token(parser, closer)) {
        Symbol *symbol = NULL;
        TRY(tick(parser));
        if (accept_token(parser, ','))
            continue;
        TRY(expect_symbol(parser, kinds, &symbol));
        if (symbol->stamp != stamp)
            LIST_ADD(parser->home, indices, (size_t){symbol->cell.index});
        symbol->stamp = stamp;
    }
    *list = (ModList){indices.items, indices.count};
    return STATUS_OK;
}
