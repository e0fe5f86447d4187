/* What the rule would have asked of a bank whose capital ratios are known. */
#ifndef SOLVERS_CAPITAL_RULE_HISTORY_H
#define SOLVERS_CAPITAL_RULE_HISTORY_H

#include "solvers/base/arena.h"
#include "solvers/capital_rule/rule.h"

typedef struct {
    CapitalRule rule;
    const double *capital_ratios;
    size_t count; /* at least 1 */
    size_t lag;   /* rows from a ratio to the requirement that it sets: 1 in the paper's equation 1, 0 in its 4 */
} CapitalHistoryProblem;

typedef struct {
    CapitalPoint *points; /* each row's ratio, requirement, gap and standing. The first `lag` have no requirement */
    double *fixed_gaps;   /* T - c */
    double next_required_ratio;
    size_t breaches, fixed_breaches; /* from row `lag` on */
} CapitalHistory;

CapitalHistory capital_history(const CapitalHistoryProblem *problem, Arena *arena);

#endif
