/* The progressive capital requirement of Badarau & Roussel (2021), equation 1, written in capital ratios c:
 *
 *     x = T / (2c)        required(c) = T exp(m^2 (1 - x)^2 - 1/4)
 *
 * The paper has no formula below the minimum ratio T/2. There x is held at 1, where the requirement is lowest. */
#ifndef SOLVERS_CAPITAL_RULE_RULE_H
#define SOLVERS_CAPITAL_RULE_RULE_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double target_ratio;    /* T: twice the minimum ratio */
    double risk_multiplier; /* m: 1 in the paper; from 0 to 1.5 */
} CapitalRule;

typedef enum {
    CAPITAL_BELOW_MINIMUM,
    CAPITAL_SHORT,
    CAPITAL_COMPLIANT,
    CAPITAL_UNJUDGED, /* above the minimum, with no requirement to meet */
} CapitalStanding;

/* What the rule makes of one capital ratio. */
typedef struct {
    double capital_ratio;     /* c */
    double relative_leverage; /* x, not held at 1; NaN without positive capital */
    double required_ratio;
    double required_leverage; /* its inverse: the paper's ACR' */
    double elasticity;        /* of the requirement to c */
    double gap;               /* required_ratio - c */
    CapitalStanding standing;
} CapitalPoint;

/* Where the rule leads a bank: the ratio that is its own requirement. */
typedef struct {
    double ratio;
    double residual; /* |required(ratio) / ratio - 1| */
} CapitalLongRun;

/* The paper's gamma (footnote 7): the one scale at which x = 1/2 is a resting point. */
double capital_gamma(void);

CapitalPoint capital_point(const CapitalRule *rule, double capital_ratio);

/* Whether a gap is more than rounding. */
bool capital_falls_short(double gap);

/* The standing of a bank whose requirement exceeds its ratio by `gap`, which is NaN if it has no requirement. */
CapitalStanding capital_standing(const CapitalRule *rule, double capital_ratio, double gap);

CapitalLongRun capital_long_run(const CapitalRule *rule);

/* Figure 1: fills `curve` with the points at x = 1/count, 2/count, ..., 1. */
void capital_curve(const CapitalRule *rule, size_t count, CapitalPoint *curve);

#endif
