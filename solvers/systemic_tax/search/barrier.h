/* Solves a relaxation by a primal-dual barrier method, and proves a bound on it. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_BARRIER_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_BARRIER_H

#include "solvers/systemic_tax/search/relaxation.h"

typedef struct TaxBarrier TaxBarrier;

/* A stage, and the stretch of the whole job's progress that it covers. */
typedef struct {
    const char *stage;
    double from, to;
} TaxProgress;

/* The stretch between two shares of another. */
TaxProgress tax_progress_part(TaxProgress whole, const char *stage, double from, double to);

typedef struct {
    double tolerance;   /* of the gap, relative to the scale */
    bool polishes;      /* go on to all the precision that doubles allow, which the events need */
    bool proves;        /* the bound is wanted, not only the point */
    double most_scale;  /* the scale is the lesser of this and the point's own */
    double cutoff;      /* stop once the bound is down to this */
    const double *near; /* feasible decisions close to the solution, or NULL */
    TaxProgress progress;
} TaxBarrierGoal;

typedef struct {
    const double *decisions; /* strictly feasible; valid until the next solve */
    double bound;            /* no feasible point does better, whether or not the method converged; or infinite */
    size_t iterations;
} TaxBarrierResult;

/* Memory for any number of solves of this relaxation, which may change between them. */
Status tax_barrier_new(const TaxRelaxation *relaxation, Control *control, TaxBarrier **barrier);

Status tax_barrier_solve(TaxBarrier *barrier, const TaxBarrierGoal *goal, TaxBarrierResult *result);

#endif
