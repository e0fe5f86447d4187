/* The operators of expressions, and their values. */
#ifndef SOLVERS_DSGE_ALGEBRA_OPERATOR_H
#define SOLVERS_DSGE_ALGEBRA_OPERATOR_H

#include <stdbool.h>

typedef enum {
    /* Leaves. */
    OP_CONSTANT,
    OP_PARAMETER,
    OP_VARIABLE,
    OP_SHOCK,
    OP_LOCAL, /* outside the model: a MATLAB variable, or a temporary of `steady_state_model` */

    /* Of one operand. */
    OP_NEGATE,
    OP_STEADY_STATE,
    OP_EXP,
    OP_LOG,
    OP_LOG10,
    OP_SQRT,
    OP_CBRT,
    OP_ABS,
    OP_SIGN,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_ERF,
    OP_NORMCDF, /* of the standard normal, like OP_NORMPDF and OP_NORMINV */
    OP_NORMPDF,

    /* MATLAB's, of one operand. With OP_MOD they may not stand in the model: they have no derivative here. */
    OP_NORMINV,
    OP_ERFC,
    OP_GAMMA,
    OP_GAMMALN,
    OP_FLOOR,
    OP_CEIL,
    OP_ROUND,

    /* Of two operands. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_MAX,
    OP_MIN,
    OP_LESS,
    OP_GREATER,
    OP_LESS_EQUAL,
    OP_GREATER_EQUAL,
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_MOD,
    OP_GATE,    /* for derivatives: a product that is 0 where its left factor is, even if the right one is not finite */
    OP_EXCEEDS, /* for derivatives: the weight of the left operand in `max`, which smoothing puts between 0 and 1 */
} Operator;

static inline bool operator_is_leaf(Operator op) {
    return op < OP_NEGATE;
}

static inline bool operator_is_binary(Operator op) {
    return op >= OP_ADD;
}

/* NaN where there is no real value; a NaN operand spreads, through `max` and comparisons too. An operator of one
 * operand ignores `right`. */
double operator_apply(Operator op, double left, double right);

/* The same with the kinks of `max` and `min` rounded off over `width` (Chen & Harker, 1993). */
double operator_apply_smooth(Operator op, double left, double right, double width);

static inline bool operator_is_kinked(Operator op) {
    return op == OP_MAX || op == OP_MIN || op == OP_EXCEEDS;
}

static inline bool operator_jumps(Operator op) {
    return op == OP_SIGN || (op >= OP_LESS && op <= OP_NOT_EQUAL);
}

/* The number `real + i pi turns`. The logarithm of a negative number has one turn. Turns pass through sums and
 * multiples, where they may cancel, as in `log(a) - log(b)`; any other use of them gives NaN. */
typedef struct {
    double real, turns;
} Wound;

Wound operator_apply_wound(Operator op, Wound left, Wound right);

/* The real number, or NaN if turns are left. */
double wound_value(Wound number);

#endif
