/* Tokens of Dynare's language and of MATLAB, read on demand. The lexer never fails: what is wrong becomes a token,
 * which matters only if the parser gets that far. A copy of a lexer is a point to go back to. */
#ifndef SOLVERS_DSGE_LANGUAGE_PARSE_LEXER_H
#define SOLVERS_DSGE_LANGUAGE_PARSE_LEXER_H

#include "solvers/dsge/language/characters.h"

/* Any other kind is a sign of one character, and is that character. MATLAB has '\n' and the transpose '\'' too. */
enum {
    TOKEN_END = 256,
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_TEX,
    TOKEN_EQUAL,
    TOKEN_UNEQUAL,
    TOKEN_AT_MOST,
    TOKEN_AT_LEAST,
    TOKEN_FOREIGN,  /* a character that is not printable ASCII */
    TOKEN_UNCLOSED, /* a comment, string or TeX name without its end */
};

typedef struct {
    int kind;
    Word word; /* with its quotes, if it has any */
    double number;
    size_t depth; /* of the brackets around it */
    bool spaced;  /* blanks or a comment come before it */
    bool starts_line;
} Token;

typedef struct {
    Token token; /* the current one */
    const char *at, *end;
    bool matlab;
    size_t depth;
    bool in_matrix; /* the outermost open bracket is a square one */
} Lexer;

/* At the first token from `start` on. A zero byte must stand at `end` or after it. */
Lexer lexer_start(const char *start, const char *end, bool matlab);

void lexer_advance(Lexer *lexer);

/* The token after the current one. */
Token lexer_peek(const Lexer *lexer);

/* A string's text, without its quotes. */
Word token_contents(Token token);

#endif
