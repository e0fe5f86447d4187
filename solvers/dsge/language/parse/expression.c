/* Expressions, of Dynare and of MATLAB. Only brackets and signs recurse, and both are counted. */
#include "solvers/dsge/language/parse/parser.h"

typedef enum { LEVEL_NONE, LEVEL_EQUALITY, LEVEL_ORDER, LEVEL_SUM, LEVEL_PRODUCT } Level;

typedef struct {
    Operator op;
    Level level;
} Infix;

static Status parse_unary(Parser *parser, NodeId *node);

static Status deepen(Parser *parser, size_t *depth, const char *what) {
    if (++*depth <= MOD_MAX_NESTING)
        return STATUS_OK;
    return refuse_size(parser->reporter, current_spot(parser), "%s are nested more than %d deep, which is the limit.",
                       what, MOD_MAX_NESTING);
}

Status open_bracket(Parser *parser, bool *outer) {
    *outer = parser->in_list;
    parser->in_list = false;
    TRY(deepen(parser, &parser->brackets, "brackets"));
    return expect_token(parser, '(');
}

Status close_bracket(Parser *parser, bool outer) {
    parser->in_list = outer;
    parser->brackets--;
    return accept_token(parser, ')') ? STATUS_OK : refuse_token(parser, "an operator or `)`");
}

bool at_arguments(const Parser *parser) {
    return at_token(parser, '(') && !(parser->in_list && parser->lexer.token.spaced);
}

Status parse_bracketed(Parser *parser, NodeId *node) {
    bool outer = false;
    TRY(open_bracket(parser, &outer));
    TRY(parse_expression(parser, node));
    return close_bracket(parser, outer);
}

/* primary = (number | "(" expression ")" | reference) "'"* */
static Status parse_primary(Parser *parser, NodeId *node) {
    TRY(tick(parser));
    if (at_token(parser, TOKEN_NUMBER)) {
        *node = graph_constant(parser->graph, parser->lexer.token.number);
        advance(parser);
    } else if (at_token(parser, '(')) {
        TRY(parse_bracketed(parser, node));
    } else if (at_token(parser, TOKEN_NAME)) {
        TRY(parser->scope == SCOPE_MODEL ? parse_model_name(parser, node) : parse_outer_name(parser, node));
    } else {
        return refuse_token(parser, "a number, a name or `(`");
    }
    while (accept_token(parser, '\'')) {
    }
    return STATUS_OK;
}

static bool at_sign(const Parser *parser) {
    return at_token(parser, '-') || at_token(parser, '+');
}

static Status parse_signed(Parser *parser, Status (*operand)(Parser *, NodeId *), NodeId *node) {
    const bool negative = at_token(parser, '-');
    TRY(deepen(parser, &parser->signs, "signs"));
    advance(parser);
    TRY(operand(parser, node));
    parser->signs--;
    *node = negative ? graph_unary(parser->graph, OP_NEGATE, *node) : *node;
    return STATUS_OK;
}

/* exponent = sign unary | primary; in MATLAB, sign exponent | primary */
static Status parse_exponent(Parser *parser, NodeId *node) {
    if (!at_sign(parser))
        return parse_primary(parser, node);
    return parse_signed(parser, parser->scope == SCOPE_MATLAB ? parse_exponent : parse_unary, node);
}

/* unary = sign unary | primary ("^" exponent)?; MATLAB may repeat the exponent */
static Status parse_unary(Parser *parser, NodeId *node) {
    if (at_sign(parser))
        return parse_signed(parser, parse_unary, node);
    TRY(parse_primary(parser, node));
    while (accept_token(parser, '^')) {
        NodeId exponent = 0;
        TRY(parse_exponent(parser, &exponent));
        *node = graph_binary(parser->graph, OP_POWER, *node, exponent);
        if (at_token(parser, '^') && parser->scope != SCOPE_MATLAB)
            return refuse_form(parser, parser->lexer.token, "a^b^c is ambiguous. Write (a^b)^c or a^(b^c).");
    }
    return STATUS_OK;
}

static Infix current_infix(const Parser *parser) {
    const Token *token = &parser->lexer.token;
    const Level equality = parser->scope == SCOPE_MATLAB ? LEVEL_ORDER : LEVEL_EQUALITY;
    switch (token->kind) {
    case '*':
        return (Infix){OP_MULTIPLY, LEVEL_PRODUCT};
    case '/':
        return (Infix){OP_DIVIDE, LEVEL_PRODUCT};
    case '+':
    case '-':
        if (parser->in_list && token->spaced && !is_blank(token->word.text[1]))
            return (Infix){0};
        return (Infix){token->kind == '+' ? OP_ADD : OP_SUBTRACT, LEVEL_SUM};
    case '<':
        return (Infix){OP_LESS, LEVEL_ORDER};
    case '>':
        return (Infix){OP_GREATER, LEVEL_ORDER};
    case TOKEN_AT_MOST:
        return (Infix){OP_LESS_EQUAL, LEVEL_ORDER};
    case TOKEN_AT_LEAST:
        return (Infix){OP_GREATER_EQUAL, LEVEL_ORDER};
    case TOKEN_EQUAL:
        return (Infix){OP_EQUAL, equality};
    case TOKEN_UNEQUAL:
        return (Infix){OP_NOT_EQUAL, equality};
    default:
        return (Infix){0};
    }
}

/* chain = unary (operator chain)*, for the operators that bind tighter than `looser` */
static Status parse_chain(Parser *parser, Level looser, NodeId *node) {
    TRY(parse_unary(parser, node));
    for (Infix infix = current_infix(parser); infix.level > looser; infix = current_infix(parser)) {
        NodeId right = 0;
        advance(parser);
        TRY(parse_chain(parser, infix.level, &right));
        *node = graph_binary(parser->graph, infix.op, *node, right);
    }
    return STATUS_OK;
}

Status parse_expression(Parser *parser, NodeId *node) {
    return parse_chain(parser, LEVEL_NONE, node);
}

Status end_expression(Parser *parser) {
    return accept_token(parser, ';') ? STATUS_OK : refuse_token(parser, "an operator or `;`");
}
