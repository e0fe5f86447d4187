/* Risk, taxes and welfare at given decisions: Wai (2014), equations 2.10 to 2.13. */
#ifndef SOLVERS_SYSTEMIC_TAX_ASSESS_H
#define SOLVERS_SYSTEMIC_TAX_ASSESS_H

#include "solvers/systemic_tax/system.h"

typedef struct {
    double assets;
    double debt_raised, equity_raised; /* b, a - b */
    double default_probability, undercapitalisation_probability;
    double expected_shortfall; /* ES = -E[w | default]; NaN if it never defaults */
    double systemic_shortfall; /* SES = -E[S_i | crisis]; NaN if there is no crisis */
    double default_tax, systemic_tax, tax;
    double total_tax;    /* with the lump sum */
    double marginal_tax; /* the default tax, and the cost of what the bank adds to the system's shortfall */
    double payoff;       /* U - c tax */
} TaxBill;

typedef struct {
    double welfare;                                      /* F */
    double consumption, equity_utility, bailout, crisis; /* its parts */
    double average_objective;                            /* Psi */
    double crisis_probability, lump_sum;
    double scale;                          /* c sum (endowment + a): what tolerances are relative to */
    double residual;                       /* |F - (sum payoff - c T)| / scale */
    bool on_boundary;                      /* some |S_k| <= eps A, where the tax jumps */
    TaxBill *bills;                        /* by bank */
    double *bank_worths;                   /* w: a row of K for each bank; NULL unless asked for */
    double *worths, *surpluses, *defaults; /* by scenario: sums over the banks, and a count */
    bool *crises;
} TaxAssessment;

Status tax_assess(const TaxSystem *system, const double *decisions, bool keep_worths, Control *control,
                  TaxAssessment *assessment);

/* One bank's w in every scenario, at given decisions. */
Status tax_bank_worths(const TaxSystem *system, size_t bank, const double *decisions, Control *control, double *worths);

#endif
