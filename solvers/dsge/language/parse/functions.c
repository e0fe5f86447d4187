/* The functions and constants that expressions may use. */
#include "solvers/dsge/language/parse/parser.h"

#include <float.h>
#include <math.h>

typedef enum { TAKES_ONE, TAKES_TWO, TAKES_ONE_OR_THREE } Arity;

struct Function {
    const char *names;
    Operator op; /* OP_CONSTANT gives the argument back */
    Arity arity;
    bool matlab_only;
};

static const Function functions[] = {
    {"exp", OP_EXP, TAKES_ONE, false},
    {"log ln", OP_LOG, TAKES_ONE, false},
    {"log10", OP_LOG10, TAKES_ONE, false},
    {"sqrt", OP_SQRT, TAKES_ONE, false},
    {"cbrt", OP_CBRT, TAKES_ONE, false},
    {"abs", OP_ABS, TAKES_ONE, false},
    {"sign", OP_SIGN, TAKES_ONE, false},
    {"sin", OP_SIN, TAKES_ONE, false},
    {"cos", OP_COS, TAKES_ONE, false},
    {"tan", OP_TAN, TAKES_ONE, false},
    {"asin", OP_ASIN, TAKES_ONE, false},
    {"acos", OP_ACOS, TAKES_ONE, false},
    {"atan", OP_ATAN, TAKES_ONE, false},
    {"erf", OP_ERF, TAKES_ONE, false},
    {"max", OP_MAX, TAKES_TWO, false},
    {"min", OP_MIN, TAKES_TWO, false},
    {"normcdf", OP_NORMCDF, TAKES_ONE_OR_THREE, false},
    {"normpdf", OP_NORMPDF, TAKES_ONE_OR_THREE, false},
    {"norminv", OP_NORMINV, TAKES_ONE_OR_THREE, true},
    {"erfc", OP_ERFC, TAKES_ONE, true},
    {"gamma", OP_GAMMA, TAKES_ONE, true},
    {"gammaln", OP_GAMMALN, TAKES_ONE, true},
    {"floor", OP_FLOOR, TAKES_ONE, true},
    {"ceil", OP_CEIL, TAKES_ONE, true},
    {"round", OP_ROUND, TAKES_ONE, true},
    {"mod", OP_MOD, TAKES_TWO, true},
    {"power", OP_POWER, TAKES_TWO, true},
    {"real", OP_CONSTANT, TAKES_ONE, true},
};

const Function *function_find(Word name, bool matlab_too) {
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++)
        if ((matlab_too || !functions[i].matlab_only) && word_in(name, functions[i].names))
            return &functions[i];
    return NULL;
}

/* call = name "(" expression ("," expression)* ")" */
Status parse_call(Parser *parser, Token name, const Function *function, NodeId *node) {
    static const char *const arities[] = {"one argument", "two arguments", "x, or x, a mean and a standard deviation"};
    NodeId arguments[3] = {0};
    size_t count = 0;
    bool outer = false;
    TRY(open_bracket(parser, &outer));
    do
        TRY(parse_expression(parser, &arguments[count++]));
    while (count < 3 && accept_token(parser, ','));
    const bool fits =
        function->arity == TAKES_TWO ? count == 2 : count == 1 || (count == 3 && function->arity != TAKES_ONE);
    if (!fits || at_token(parser, ','))
        return refuse_form(parser, name, "%.*s takes %s.", WORD_SHOWN(name.word), arities[function->arity]);
    if (count == 3)
        *node = graph_normal(parser->graph, function->op, arguments[0], arguments[1], arguments[2]);
    else if (count == 2)
        *node = graph_binary(parser->graph, function->op, arguments[0], arguments[1]);
    else
        *node = function->op == OP_CONSTANT ? arguments[0] : graph_unary(parser->graph, function->op, arguments[0]);
    return close_bracket(parser, outer);
}

bool matlab_constant(Word name, double *value) {
    static const struct {
        const char *names;
        double value;
    } constants[] = {{"pi", M_PI}, {"eps", DBL_EPSILON},      {"true", 1},
                     {"false", 0}, {"Inf inf INF", INFINITY}, {"NaN nan NAN", NAN}};
    for (size_t i = 0; i < sizeof constants / sizeof *constants; i++) {
        if (word_exactly_in(name, constants[i].names)) {
            *value = constants[i].value;
            return true;
        }
    }
    return false;
}
