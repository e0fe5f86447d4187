/* Taking tokens, passing over them, and refusing them. */
#include "solvers/dsge/language/parse/parser.h"

#include <math.h>

enum { TICKS_BETWEEN_CHECKS = 4096, LARGEST_COUNT = 1000000000 };

Spot spot_of(Parser *parser, Token token) {
    return expansion_spot(parser->expansion, token.word.text, &parser->segment_hint);
}

Spot current_spot(Parser *parser) {
    return spot_of(parser, parser->lexer.token);
}

bool accept_token(Parser *parser, int kind) {
    if (!at_token(parser, kind))
        return false;
    advance(parser);
    return true;
}

bool accept_word(Parser *parser, const char *words) {
    return word_in(parser->lexer.token.word, words) && accept_token(parser, TOKEN_NAME);
}

static const char *remedy_for_character(uint32_t code) {
    if (code == 0x2212 || (code >= 0x2010 && code <= 0x2015) || code == 0x96)
        return "Type a plain minus sign, `-`.";
    if (code == 0xa0 || (code >= 0x2000 && code <= 0x200b) || code == 0x202f || code == 0x3000 || code == 0xfeff)
        return "It is an unusual kind of space: type a plain one.";
    if ((code >= 0x2018 && code <= 0x201d) || code == 0xb4)
        return "Type a plain quote, `'`.";
    if (code == 0xd7 || code == 0xb7 || code == 0x2217)
        return "Type `*`.";
    if (code == 0xff || code == 0xfe || code == 1)
        return "If the file is saved as UTF-16, save it as UTF-8.";
    return "Outside comments, strings and TeX names, write only ASCII.";
}

static Status refuse_character(Parser *parser, Token token) {
    uint32_t code = 0;
    scan_character(token.word.text, token.word.length, &code);
    const bool visible = code > 0xa0;
    return refuse_form(parser, token, "the character %.*s%sU+%04X%s cannot stand here. %s",
                       visible ? (int)token.word.length : 0, token.word.text, visible ? " (" : "", code,
                       visible ? ")" : "", remedy_for_character(code));
}

Status refuse_token(Parser *parser, const char *wanted) {
    const Token token = parser->lexer.token;
    if (token.kind == TOKEN_FOREIGN)
        return refuse_character(parser, token);
    if (token.kind == TOKEN_UNCLOSED)
        return refuse_form(parser, token, "this `%.*s` is never closed. Add the closing `%.*s`.",
                           WORD_SHOWN(token.word), (int)token.word.length,
                           token.word.length == 2 ? "*/" : token.word.text);
    if (token.kind == TOKEN_END)
        return refuse_form(parser, token, "the text ends where %s should stand. Complete the statement.", wanted);
    if (token.kind == '[' && parser->reporter->source->text[spot_of(parser, token)] == '@')
        return refuse_form(parser, token,
                           "this macro gives a whole array. Since Dynare 4.6, [1:n] is an array that holds "
                           "one range: to loop over the numbers, write 1:n.");
    const bool follows_statement = token.kind == TOKEN_NAME && (token.starts_line || is_keyword(token.word));
    return refuse_form(parser, token, "%s should stand here, not `%.*s`.%s", wanted, WORD_SHOWN(token.word),
                       follows_statement ? " Is a `;` missing before it?" : "");
}

Status expect_token(Parser *parser, int kind) {
    const char wanted[] = {'`', (char)kind, '`', '\0'};
    return accept_token(parser, kind) ? STATUS_OK : refuse_token(parser, wanted);
}

Status expect_count(Parser *parser, size_t *count) {
    const double number = parser->lexer.token.number;
    if (!at_token(parser, TOKEN_NUMBER) || number != floor(number))
        return refuse_token(parser, "a whole number");
    *count = (size_t)fmin(number, LARGEST_COUNT);
    advance(parser);
    return STATUS_OK;
}

Status check_nodes(Parser *parser, Spot spot) {
    if (!parser->graph->overflowed && parser->kept_nodes <= MOD_MAX_NODES)
        return STATUS_OK;
    return refuse_size(parser->reporter, spot,
                       "the expressions have more than %d nodes, which is the limit. Make the model smaller.",
                       MOD_MAX_NODES);
}

Status tick(Parser *parser) {
    if (++parser->ticks % TICKS_BETWEEN_CHECKS)
        return STATUS_OK;
    TRY(check_nodes(parser, current_spot(parser)));
    return control_check(parser->reporter->control);
}

/* Passes over any token but those that no statement can hold. */
static Status skip_token(Parser *parser, const char *wanted) {
    if (at_token(parser, TOKEN_END) || at_token(parser, TOKEN_UNCLOSED) || at_token(parser, TOKEN_FOREIGN))
        return refuse_token(parser, wanted);
    advance(parser);
    return tick(parser);
}

Status skip_brackets(Parser *parser) {
    const Token opener = parser->lexer.token;
    do {
        TRY(skip_token(parser, "a closing bracket"));
        if (at_token(parser, ';') && !parser->lexer.matlab && parser->lexer.token.depth == opener.depth + 1)
            return refuse_form(parser, opener, "this bracket is not closed before the next `;`. Close it.");
    } while (parser->lexer.token.depth > opener.depth);
    advance(parser);
    return STATUS_OK;
}

Status skip_statement(Parser *parser) {
    while (!accept_token(parser, ';'))
        TRY(skip_token(parser, "`;`"));
    return STATUS_OK;
}

Status parse_entries(Parser *parser, Status (*entry)(Parser *parser, void *context), void *context) {
    TRY(expect_token(parser, ';'));
    while (!accept_word(parser, "end")) {
        if (at_token(parser, TOKEN_END))
            return refuse_syntax(parser->reporter, "syntax", parser->statement,
                                 "this block is never closed. Add `end;` after its last line.");
        if (!accept_token(parser, ';'))
            TRY(entry(parser, context));
        TRY(tick(parser));
    }
    return expect_token(parser, ';');
}
