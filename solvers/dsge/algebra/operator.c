#include "solvers/dsge/algebra/operator.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

static double truth(bool holds, double left, double right) {
    return isnan(left) || isnan(right) ? NAN : (double)holds;
}

static double log_gamma(double x) {
    int sign = 0;
    return x < 0 ? NAN : lgamma_r(x, &sign);
}

static double apply_unary(Operator op, double x) {
    switch (op) {
    case OP_NEGATE:
        return -x;
    case OP_EXP:
        return exp(x);
    case OP_LOG:
        return log(x);
    case OP_LOG10:
        return log10(x);
    case OP_SQRT:
        return sqrt(x);
    case OP_CBRT:
        return cbrt(x);
    case OP_ABS:
        return fabs(x);
    case OP_SIGN:
        return isnan(x) ? x : (double)((x > 0) - (x < 0));
    case OP_SIN:
        return sin(x);
    case OP_COS:
        return cos(x);
    case OP_TAN:
        return tan(x);
    case OP_ASIN:
        return asin(x);
    case OP_ACOS:
        return acos(x);
    case OP_ATAN:
        return atan(x);
    case OP_ERF:
        return erf(x);
    case OP_NORMCDF:
        return erfc(-x * M_SQRT1_2) / 2;
    case OP_NORMPDF:
        return exp(-x * x / 2) * (M_2_SQRTPI * M_SQRT1_2 / 2);
    case OP_NORMINV:
        return x >= 0 && x <= 1 ? gsl_cdf_ugaussian_Pinv(x) : NAN;
    case OP_ERFC:
        return erfc(x);
    case OP_GAMMA:
        return tgamma(x);
    case OP_GAMMALN:
        return log_gamma(x);
    case OP_FLOOR:
        return floor(x);
    case OP_CEIL:
        return ceil(x);
    case OP_ROUND:
        return round(x);
    default:
        return x;
    }
}

double operator_apply(Operator op, double left, double right) {
    switch (op) {
    case OP_ADD:
        return left + right;
    case OP_SUBTRACT:
        return left - right;
    case OP_MULTIPLY:
        return left * right;
    case OP_DIVIDE:
        return left / right;
    case OP_POWER:
        return right == 2 ? left * left : pow(left, right);
    case OP_MAX:
        return left > right || isnan(left) ? left : right;
    case OP_MIN:
        return left < right || isnan(left) ? left : right;
    case OP_LESS:
        return truth(left < right, left, right);
    case OP_GREATER:
    case OP_EXCEEDS:
        return truth(left > right, left, right);
    case OP_LESS_EQUAL:
        return truth(left <= right, left, right);
    case OP_GREATER_EQUAL:
        return truth(left >= right, left, right);
    case OP_EQUAL:
        return truth(left == right, left, right);
    case OP_NOT_EQUAL:
        return truth(left != right, left, right);
    case OP_MOD:
        return right == 0 ? left : left - floor(left / right) * right;
    case OP_GATE:
        return left == 0 ? 0 : left * right;
    default:
        return apply_unary(op, left);
    }
}

double operator_apply_smooth(Operator op, double left, double right, double width) {
    if (width == 0 || !operator_is_kinked(op) || !isfinite(left - right))
        return operator_apply(op, left, right);
    const double gap = hypot(left - right, 2 * width);
    if (op == OP_EXCEEDS)
        return (1 + (left - right) / gap) / 2;
    const double bulge = 2 * width * width / (gap + fabs(left - right));
    return op == OP_MAX ? fmax(left, right) + bulge : fmin(left, right) - bulge;
}

double wound_value(Wound number) {
    return fabs(number.turns) < 1e-12 ? number.real : NAN;
}

static double scaled_turns(double turns, double factor) {
    return turns == 0 ? 0 : turns * factor;
}

Wound operator_apply_wound(Operator op, Wound left, Wound right) {
    const double a = wound_value(left), b = wound_value(right);
    switch (op) {
    case OP_LOG:
        return (Wound){log(fabs(a)), a < 0};
    case OP_STEADY_STATE:
        return left;
    case OP_NEGATE:
        return (Wound){-left.real, -left.turns};
    case OP_ADD:
        return (Wound){left.real + right.real, left.turns + right.turns};
    case OP_SUBTRACT:
        return (Wound){left.real - right.real, left.turns - right.turns};
    case OP_MULTIPLY:
        if (isnan(a))
            return (Wound){left.real * b, scaled_turns(left.turns, b)};
        return (Wound){a * right.real, scaled_turns(right.turns, a)};
    case OP_DIVIDE:
        return (Wound){left.real / b, scaled_turns(left.turns, 1 / b)};
    default:
        return (Wound){operator_apply(op, a, b), 0};
    }
}
