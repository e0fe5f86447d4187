/* The rule applied to a supervisor's banks, as a floor: what each must raise or shed. */
#ifndef SOLVERS_CAPITAL_RULE_ROSTER_H
#define SOLVERS_CAPITAL_RULE_ROSTER_H

#include "solvers/base/control.h"
#include "solvers/capital_rule/rule.h"

typedef struct {
    CapitalRule rule;
    double capital_ratio;
    double assets; /* A, risk-weighted; NaN if not known */
} CapitalBank;

/* In the unit of the assets, and NaN without them. */
typedef struct {
    double capital_shortfall; /* the capital to raise */
    double asset_reduction;   /* the assets to shed instead */
    double fixed_shortfall;   /* the capital that a fixed requirement of T would ask for */
} CapitalNeeds;

typedef struct {
    CapitalPoint *points; /* these three have an element for each bank */
    double *long_run_ratios;
    CapitalNeeds *needs;
    CapitalNeeds total;                             /* this and the means are NaN if any bank's assets are */
    double mean_capital_ratio, mean_required_ratio; /* weighted by assets */
    size_t standings[CAPITAL_UNJUDGED];             /* how many banks have each */
    double residual;                                /* the largest, of the long-run ratios */
} CapitalRoster;

Status capital_roster(const CapitalBank *banks, size_t count, Control *control, CapitalRoster *roster);

#endif
