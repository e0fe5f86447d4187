/* A banking system as in Wai (2014), after Acharya, Pedersen, Philippon & Richardson (2017).
 *
 * Bank i invests x_ij >= 0 in assets with gross returns r_ijk in scenario k, and promises to repay f_i >= 0.
 *
 *     assets a_i = sum_j x_ij      payoff y_ik = sum_j x_ij r_ijk      margin m_ik = y_ik - f_i
 *     net worth w_ik = h(m_ik),    h(m) = m - L exp(-m/s)              surplus S_ik = w_ik - z a_i
 *
 * Its decisions are J + 1 numbers, the investments and then the debt; a system's are a row of those for each bank. */
#ifndef SOLVERS_SYSTEMIC_TAX_SYSTEM_H
#define SOLVERS_SYSTEMIC_TAX_SYSTEM_H

#include "solvers/base/control.h"

#include <math.h>

typedef struct {
    const char *name;
    const double *returns; /* r: a row of K for each asset */
    double endowment;      /* the owners' wealth */
    double insured_share;  /* alpha: of its debt */
    double max_assets;     /* X; infinite for no limit */
} TaxBank;

/* Distress costs L exp(-m/s). */
typedef struct {
    double level, width;
} TaxDistress;

/* u(w) = lambda w + B (1 - exp(-w/t)), for w >= 0. */
typedef struct {
    double slope, bonus, width;
} TaxUtility;

typedef struct {
    size_t bank_count, asset_count, scenario_count; /* N, J, K */
    const TaxBank *banks;
    const double *probabilities; /* p: they add up to 1 */
    double consumption_value;    /* c */
    double crisis_cost;          /* e */
    double bailout_cost;         /* g */
    double capital_threshold;    /* z */
    double tax_revenue;          /* T */
    double event_tolerance;      /* eps: a shortfall within this share of assets is no event */
    TaxDistress distress;
    TaxUtility utility;
} TaxSystem;

/* A function at a point. */
typedef struct {
    double value, slope;
    double bend; /* minus the second derivative */
} TaxCurve;

/* exp(-x), cut to 0 before its products become subnormal, and slow. */
static inline double tax_decay(double x) {
    return x > 500 ? 0 : exp(-x);
}

static inline double tax_negative_part(double x) {
    return x < 0 ? x : 0;
}

/* h, at a margin that the debt ceiling allows: the cost is then at most y, and cannot overflow. */
static inline TaxCurve tax_net_worth(TaxDistress distress, double margin) {
    const double rate = 1 / distress.width, cost = distress.level * tax_decay(margin * rate);
    return (TaxCurve){margin - cost, 1 + cost * rate, cost * rate * rate};
}

/* V: u, continued below 0 by its tangent. */
static inline TaxCurve tax_utility(TaxUtility utility, double worth) {
    const double rate = 1 / utility.width, x = worth * rate;
    if (worth < 0)
        return (TaxCurve){(utility.slope + utility.bonus * rate) * worth, utility.slope + utility.bonus * rate, 0};
    const double left = tax_decay(x), earned = x < 0.25 ? -expm1(-x) : 1 - left;
    const double extra = utility.bonus * left * rate;
    return (TaxCurve){utility.slope * worth + utility.bonus * earned, utility.slope + extra, extra * rate};
}

/* u'(0). */
static inline double tax_first_utility(TaxUtility utility) {
    return tax_utility(utility, -1).slope;
}

/* v: what net worth is worth to whoever loses `default_slope` (kappa) on each unit below 0. */
static inline double tax_worth_value(TaxUtility utility, double default_slope, double worth) {
    return worth < 0 ? default_slope * worth : tax_utility(utility, worth).value;
}

/* kappa = c (1 - alpha) + alpha g: society's loss on a unit of default. */
double tax_default_slope(const TaxSystem *system, const TaxBank *bank);

/* The margin m at which h(m) = worth. That of 0 is m0, below which a bank defaults. */
double tax_margin_for(TaxDistress distress, double worth);

/* Equation 2.6, that distress costs at most the assets: the most debt that a payoff can carry, y + s ln(y/L). */
double tax_debt_ceiling(TaxDistress distress, double payoff);

/* Its inverse: the least payoff that carries this debt. */
double tax_payoff_for(TaxDistress distress, double debt);

/* Of one bank's decisions: a; and y in every scenario. */
double tax_assets(const TaxSystem *system, const double *decisions);
void tax_payoffs(const TaxSystem *system, const double *returns, const double *decisions, double *payoffs);

/* The least and the greatest of some numbers. */
double tax_least(const double *numbers, size_t count);
double tax_greatest(const double *numbers, size_t count);

/* The most that a bank with these assets and payoffs may owe; below 0 if it holds too little to exist. */
double tax_most_debt(const TaxSystem *system, double assets, const double *payoffs);

/* The share of its assets by which given decisions may pass a ceiling or a limit. */
#define TAX_ROUNDING 1e-9

/* Fills `payoffs` for one bank's given decisions. STATUS_INFEASIBLE if its debt is above the ceiling. */
Status tax_given_payoffs(const TaxSystem *system, const TaxBank *bank, const double *decisions, Control *control,
                         double *payoffs);

/* STATUS_NOT_CONVERGED unless the number is finite. */
Status tax_check_finite(double number, Control *control);

#endif
