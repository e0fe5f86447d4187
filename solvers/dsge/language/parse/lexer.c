#include "solvers/dsge/language/parse/lexer.h"

#include <string.h>

/* In MATLAB the end of a line ends a statement, or a row of a matrix. */
static bool line_end_counts(const Lexer *lexer) {
    return lexer->matlab && lexer->depth <= (lexer->in_matrix ? 1U : 0U);
}

static const char *find_closer(const char *at, const char *end) {
    for (; at + 1 < end; at++)
        if (at[0] == '*' && at[1] == '/')
            return at;
    return NULL;
}

/* Stops at a comment that is never closed. */
static const char *skip_space(const Lexer *lexer, bool *new_line) {
    for (const char *at = lexer->at;;) {
        at = skip_blanks(at);
        if (at >= lexer->end)
            return lexer->end;
        const bool opens = at[0] == '/' && at[1] == '*' && at + 2 < lexer->end;
        const char *closer = opens ? find_closer(at + 2, lexer->end) : NULL;
        if (closer) {
            at = closer + 2;
        } else if (at[0] == '%' || (at[0] == '/' && at[1] == '/')) {
            at = strchrnul(at, '\n');
        } else if (lexer->matlab && strncmp(at, "...", 3) == 0) {
            at = strchrnul(at, '\n');
            at += *at == '\n';
        } else if (*at == '\n' && !line_end_counts(lexer)) {
            *new_line = true;
            at++;
        } else {
            return at;
        }
    }
}

static void take(Token *token, int kind, size_t length) {
    token->kind = kind;
    token->word.length = length;
}

/* Dynare's strings may span lines. MATLAB's may not, and hold their quote by doubling it. */
static void scan_quoted(const Lexer *lexer, Token *token) {
    const char *start = token->word.text;
    for (const char *at = start + 1; at < lexer->end && !(lexer->matlab && *at == '\n'); at++) {
        if (*at != *start)
            continue;
        if (!lexer->matlab || at[1] != *start) {
            take(token, *start == '$' ? TOKEN_TEX : TOKEN_STRING, (size_t)(at + 1 - start));
            return;
        }
        at++;
    }
    take(token, TOKEN_UNCLOSED, 1);
}

static bool transposes(const Lexer *lexer, const Token *token) {
    const int before = lexer->token.kind;
    const bool closer = before == ')' || before == ']' || before == '}';
    if (token->spaced)
        return closer && lexer->depth == 0;
    return closer || before == TOKEN_NAME || before == TOKEN_NUMBER || before == '\'' || before == '.';
}

static void scan_sign(const Lexer *lexer, Token *token) {
    const char *at = token->word.text;
    if (at[1] == '=' && (at[0] == '!' || (at[0] == '~' && lexer->matlab)))
        take(token, TOKEN_UNEQUAL, 2);
    else if (at[1] == '=' && (at[0] == '=' || at[0] == '<' || at[0] == '>'))
        take(token, at[0] == '=' ? TOKEN_EQUAL : at[0] == '<' ? TOKEN_AT_MOST : TOKEN_AT_LEAST, 2);
    else if (lexer->matlab && at[0] == '.' && (at[1] == '*' || at[1] == '/' || at[1] == '^' || at[1] == '\''))
        take(token, at[1], 2);
    else
        take(token, at[0], 1);
}

static void scan(const Lexer *lexer, Token *token) {
    const char *at = token->word.text;
    const unsigned char first = (unsigned char)*at;
    size_t length = 0;
    uint32_t code_point = 0;
    if (at >= lexer->end) {
        take(token, TOKEN_END, 0);
    } else if (starts_name(*at)) {
        take(token, TOKEN_NAME, scan_name(at).length);
    } else if ((length = scan_number(at, &token->number)) != 0) {
        take(token, TOKEN_NUMBER, length);
    } else if (first == '"' ||
               (lexer->matlab ? first == '\'' && !transposes(lexer, token) : first == '\'' || first == '$')) {
        scan_quoted(lexer, token);
    } else if (first == '/' && at[1] == '*') {
        take(token, TOKEN_UNCLOSED, 2);
    } else if (first > '~' || (first < ' ' && first != '\n')) {
        length = scan_character(at, (size_t)(lexer->end - at), &code_point);
        take(token, TOKEN_FOREIGN, length ? length : 1);
    } else {
        scan_sign(lexer, token);
    }
}

void lexer_advance(Lexer *lexer) {
    Token token = {0};
    token.word.text = skip_space(lexer, &token.starts_line);
    token.spaced = token.word.text != lexer->at;
    scan(lexer, &token);
    if (lexer->depth && (token.kind == ')' || token.kind == ']' || token.kind == '}'))
        lexer->depth--;
    token.depth = lexer->depth;
    if (!lexer->depth)
        lexer->in_matrix = token.kind == '[';
    lexer->depth += token.kind == '(' || token.kind == '[' || token.kind == '{';
    lexer->at = token.word.text + token.word.length;
    lexer->token = token;
}

Lexer lexer_start(const char *start, const char *end, bool matlab) {
    Lexer lexer = {.at = start, .end = end, .matlab = matlab};
    lexer_advance(&lexer);
    return lexer;
}

Token lexer_peek(const Lexer *lexer) {
    Lexer ahead = *lexer;
    lexer_advance(&ahead);
    return ahead.token;
}

Word token_contents(Token token) {
    return (Word){token.word.text + 1, token.word.length - 2};
}
