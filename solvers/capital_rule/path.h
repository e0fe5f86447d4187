/* A bank that follows the rule, quarter by quarter: Badarau & Roussel (2021), figure 2. */
#ifndef SOLVERS_CAPITAL_RULE_PATH_H
#define SOLVERS_CAPITAL_RULE_PATH_H

#include "solvers/base/control.h"
#include "solvers/capital_rule/rule.h"
#include "solvers/numeric/shocks.h"

typedef struct {
    CapitalRule rule;
    double capital_ratio; /* in period 0, before its shocks */
    size_t periods;
    double compliance;   /* the share of its gap that the bank closes each quarter */
    const Shock *shocks; /* to leverage: each divides the capital ratio by 1 + its change */
    size_t shock_count;
    double tolerance; /* how near the long-run ratio counts as there */
} CapitalPathProblem;

typedef struct {
    CapitalPoint *points; /* periods + 1 of them */
    CapitalLongRun long_run;
    double periods_to_converge; /* from the last shock; NaN if the path ends first */
} CapitalPath;

/* STATUS_INVALID_SCENARIO if the shocks take the ratio beyond 100 in size; the message continues "shocks ...". */
Status capital_path(const CapitalPathProblem *problem, Control *control, CapitalPath *path);

#endif
