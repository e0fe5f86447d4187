/* The options in brackets after a keyword. */
#include "solvers/dsge/language/parse/parser.h"

/* value = anything up to the next "," or ")" outside brackets */
static Status skip_value(Parser *parser) {
    while (!at_token(parser, ',') && !at_token(parser, ')')) {
        const int kind = parser->lexer.token.kind;
        if (kind == ';' || kind == TOKEN_END || kind == TOKEN_UNCLOSED || kind == TOKEN_FOREIGN)
            return refuse_token(parser, "`,` or `)`");
        if (kind == '(' || kind == '[')
            TRY(skip_brackets(parser));
        else
            advance(parser);
        TRY(tick(parser));
    }
    return STATUS_OK;
}

static Status parse_option(Parser *parser, const char *harmless, OptionReader reader, void *context) {
    const Token name = parser->lexer.token;
    bool known = false;
    if (!accept_token(parser, TOKEN_NAME))
        return refuse_token(parser, "the name of an option");
    if (reader)
        TRY(reader(parser, name, &known, context));
    if (!known && harmless && !word_in(name.word, harmless))
        remark_at(parser, &parser->ignored_options, name.word, spot_of(parser, name));
    if (!known && accept_token(parser, '='))
        TRY(skip_value(parser));
    return at_token(parser, ',') || at_token(parser, ')') ? STATUS_OK : refuse_token(parser, "`,` or `)`");
}

Status parse_options(Parser *parser, const char *harmless, OptionReader reader, void *context) {
    if (!accept_token(parser, '('))
        return STATUS_OK;
    while (!accept_token(parser, ')')) {
        if (!accept_token(parser, ','))
            TRY(parse_option(parser, harmless, reader, context));
        TRY(tick(parser));
    }
    return STATUS_OK;
}
