/* The global maximum of a program, with a proven bound on it. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_SEARCH_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_SEARCH_H

#include "solvers/systemic_tax/search/barrier.h"

typedef struct {
    double gap_tolerance; /* relative to the scale */
    size_t max_nodes;     /* the most relaxations that the tree may solve */
} TaxEffort;

typedef struct {
    const TaxProgram *program;
    bool moves_event;         /* the objective is the payoff of event.h, for which the program stands */
    const double *candidates; /* rows of feasible decisions to beat */
    size_t candidate_count;
    TaxEffort effort;
    TaxProgress progress; /* without a stage, the search names its own */
} TaxSearch;

typedef struct {
    double value, bound;
    double scale; /* at the best point */
    size_t nodes, iterations;
} TaxFinding;

/* Writes the best point to `decisions`; of equally good ones, that with the smallest balance sheet. It keeps none of
 * the arena's memory. */
Status tax_search(const TaxSearch *search, Control *control, double *decisions, TaxFinding *finding);

/* Fills a point, with the search's own objective as its value. */
Status tax_search_value(const TaxSearch *search, const double *decisions, Control *control, TaxPoint *point);

#endif
