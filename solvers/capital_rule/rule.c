#include "solvers/capital_rule/rule.h"

#include <math.h>

double capital_gamma(void) {
    return exp(0.25) / 2;
}

static bool is_below_minimum(const CapitalRule *rule, double capital_ratio) {
    return 2 * capital_ratio < rule->target_ratio;
}

bool capital_falls_short(double gap) {
    return gap > 1e-9;
}

CapitalStanding capital_standing(const CapitalRule *rule, double capital_ratio, double gap) {
    if (is_below_minimum(rule, capital_ratio))
        return CAPITAL_BELOW_MINIMUM;
    if (isnan(gap))
        return CAPITAL_UNJUDGED;
    return capital_falls_short(gap) ? CAPITAL_SHORT : CAPITAL_COMPLIANT;
}

CapitalPoint capital_point(const CapitalRule *rule, double capital_ratio) {
    const double leverage = capital_ratio > 0 ? rule->target_ratio / (2 * capital_ratio) : NAN;
    const double x = is_below_minimum(rule, capital_ratio) ? 1 : leverage;
    const double risk = rule->risk_multiplier * rule->risk_multiplier;
    const double required = rule->target_ratio * exp(risk * (1 - x) * (1 - x) - 0.25);
    return (CapitalPoint){
        .capital_ratio = capital_ratio,
        .relative_leverage = isfinite(leverage) ? leverage : NAN,
        .required_ratio = required,
        .required_leverage = 1 / required,
        .elasticity = 2 * risk * x * (1 - x),
        .gap = required - capital_ratio,
        .standing = capital_standing(rule, capital_ratio, required - capital_ratio),
    };
}

/* The root of f(x) = ln(2x) + m^2 (1 - x)^2 - 1/4. For m up to 1.5, f rises and is concave as far as its root, so
 * Newton's steps from a point on the left climb to it without passing it. Each doubles the digits. */
static double long_run_leverage(double risk_multiplier) {
    if (risk_multiplier == 1)
        return 0.5;
    const double risk = risk_multiplier * risk_multiplier;
    double x = exp(0.25 - risk) / 2;
    for (;;) {
        const double step = (0.25 - log(2 * x) - risk * (1 - x) * (1 - x)) / (1 / x - 2 * risk * (1 - x));
        x += step;
        if (!(step > 1e-10))
            return x;
    }
}

CapitalLongRun capital_long_run(const CapitalRule *rule) {
    const double ratio = rule->target_ratio / (2 * long_run_leverage(rule->risk_multiplier));
    return (CapitalLongRun){.ratio = ratio, .residual = fabs(capital_point(rule, ratio).required_ratio / ratio - 1)};
}

void capital_curve(const CapitalRule *rule, size_t count, CapitalPoint *curve) {
    for (size_t i = 0; i < count; i++) {
        const double x = (double)(i + 1) / (double)count;
        curve[i] = capital_point(rule, rule->target_ratio / (2 * x));
        curve[i].relative_leverage = x;
    }
}
