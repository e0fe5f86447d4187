/* The regulator's problem, Wai (2014), equation 2.10: the decisions that maximise welfare within the banks' limits. */
#ifndef SOLVERS_SYSTEMIC_TAX_OPTIMUM_H
#define SOLVERS_SYSTEMIC_TAX_OPTIMUM_H

#include "solvers/systemic_tax/assess.h"
#include "solvers/systemic_tax/growth.h"
#include "solvers/systemic_tax/search/search.h"

typedef struct {
    double *decisions;
    TaxAssessment assessment;
    bool concave;       /* kappa >= u'(0) for every bank */
    double upper_bound; /* no feasible decisions have more welfare */
    bool certified;     /* it is within the tolerance of the welfare */
    size_t nodes, iterations;
    TaxGrowth growth; /* with STATUS_UNBOUNDED: the direction */
} TaxOptimum;

/* Also STATUS_INFEASIBLE, if a bank's limit is too small for it to exist. */
Status tax_optimum(const TaxSystem *system, TaxEffort effort, bool keep_worths, TaxProgress progress, Control *control,
                   TaxOptimum *optimum);

#endif
