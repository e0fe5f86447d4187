/* Whether each bank would keep to its reference decisions, while the others keep to theirs. With U its payoff before
 * tax, D = g alpha E min(w, 0) and O the others' surplus, it maximises
 *
 *     none        U
 *     ses         U + D + e E[S_i 1(crisis)]              Wai (2014), equation 2.13
 *     ses_fixed   the same, in the reference's crises
 *     marginal    U + D + e E[min(S, 0) - min(O, 0)]      which is F plus a constant */
#ifndef SOLVERS_SYSTEMIC_TAX_INCENTIVES_H
#define SOLVERS_SYSTEMIC_TAX_INCENTIVES_H

#include "solvers/systemic_tax/optimum.h"

/* In the order of solving: each rule's answer is a candidate for the next. */
typedef enum { TAX_RULE_NONE, TAX_RULE_MARGINAL, TAX_RULE_SES_FIXED, TAX_RULE_SES, TAX_RULE_COUNT } TaxRule;

typedef enum { TAX_HOLDS, TAX_FAILS, TAX_UNDECIDED } TaxVerdict;

typedef struct {
    double reference_payoff, payoff, gain;
    double gain_bound;    /* proven */
    double welfare_after; /* F if this bank alone moves */
} TaxResponse;

typedef struct {
    double *decisions;      /* each bank's best response */
    TaxResponse *responses; /* by bank */
    bool *certified;
    double max_gain;
    TaxVerdict verdict; /* on whether the reference is an equilibrium */
} TaxRuleOutcome;

typedef struct {
    const double *reference_decisions;
    TaxAssessment reference;
    TaxAssessment untaxed; /* all play their response to no tax */
    TaxRuleOutcome rules[TAX_RULE_COUNT];
    size_t uncertified;  /* searches, that for the optimum among them */
    double relative_gap; /* the largest */
    size_t nodes;
} TaxIncentives;

/* Every bank has a limit. `given` is NULL to take the optimum as the reference. */
Status tax_incentives(const TaxSystem *system, const double *given, TaxEffort effort, Control *control,
                      TaxIncentives *incentives);

#endif
