/* The best portfolio for every amount of capital under risk weights.
 *
 * A bank maximises pi . y - h y'Sy / 2 subject to b . |y| <= W, where b is the capital that a unit of each asset
 * needs. So it holds v / h, where v maximises pi . v - v'Sv / 2 subject to b . |v| <= h W: one function of the budget
 * h W serves all banks. It is piecewise linear, as the lasso's path is (Osborne, Presnell & Turlach 2000). On the
 * assets held, with signs e, pi - S v = rho b e, for the shadow price of capital rho.
 *
 * A frontier is walked one piece at a time, from the largest budgets down to 0. */
#ifndef SOLVERS_RISK_CONSTRAINT_FRONTIER_H
#define SOLVERS_RISK_CONSTRAINT_FRONTIER_H

#include "solvers/risk_constraint/economy.h"

typedef struct {
    /* The current piece: v = base + (budget - floor) slope, and rho = shadow_price - (budget - floor) shadow_slope. */
    size_t index; /* on piece 0 the rule does not bind */
    double floor, ceiling;
    double *base, *slope;
    double shadow_price, shadow_slope;
    double *signs;   /* e; 0 for an asset that is not held */
    double *inverse; /* of S on the assets held, and 0 elsewhere */

    double inflation; /* the largest variance inflation factor among all the assets: how nearly some copy others */

    /* The walk's own. */
    size_t count;
    const double *covariance, *full_inverse, *charges;
    double *margins; /* pi - S v at the floor */
    double *drift;   /* how fast the margins grow with rho */
    double *scratch;
    size_t turning;  /* the asset that enters or leaves at the floor */
    double new_sign; /* and its sign after that */
} RiskFrontier;

Status risk_frontier_set_up(const RiskEconomy *economy, Control *control, RiskFrontier *frontier);

/* Goes to piece 0. `wish` is S^-1 pi, and `charges` is b, which must last through the walk. */
void risk_frontier_start(RiskFrontier *frontier, const double *wish, const double *charges);

/* Goes to the next piece, for a floor above 0. False if rounding has made the walk lose its way. */
bool risk_frontier_descend(RiskFrontier *frontier);

#endif
