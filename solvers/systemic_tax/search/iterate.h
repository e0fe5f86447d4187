/* The state of the barrier method, which its files share: iterate.c evaluates a point, newton.c finds the direction,
 * bound.c proves the bound, and barrier.c follows the central path. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_ITERATE_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_ITERATE_H

#include "solvers/systemic_tax/search/barrier.h"

/* A constraint `slack > 0`, which adds `mu weight ln(slack)` to the objective. */
typedef struct {
    double weight, slack;
    double dual;   /* its multiplier */
    double pull;   /* what its gradient is multiplied by */
    double change; /* of the multiplier, in a full step */
} TaxWall;

/* A term `cost min(level, 0)`, smoothed to the most that `-cost n + mu weight ln(n (n + level))` can be. With no cost
 * it is absent, and its multiplier is 0. */
typedef struct {
    double cost, weight, level;
    double stiffness;   /* minus the second derivative in the level, as the multipliers have it */
    double shortfall;   /* n */
    double dual, spare; /* the multiplier, and the cost less it: either may be too small to take from the other */
    double pull, change;
} TaxHinge;

typedef struct {
    double payoff;
    TaxCurve worth; /* h at the margin */
    TaxCurve value; /* p times what stands for v(h(m)) */
    TaxWall ceiling;
} TaxPair;

/* Sums over the terms at a point. */
typedef struct {
    double smooth;     /* the objective without its hinges or its constant */
    double hinged;     /* the hinges */
    double shortfalls; /* cost times n */
    double logs;       /* what mu multiplies */
    double size;       /* absolute values */
    double assets;
} TaxTotals;

struct TaxBarrier {
    const TaxRelaxation *relaxation;
    const TaxSystem *system;
    Control *control;
    size_t players, width, size; /* N; J + 1; their product */
    double mu;
    double *point, *trial, *gradient, *step;
    TaxTotals totals;

    TaxPair *pairs;
    TaxWall *walls;   /* J + 3 for each player: x >= 0, f >= 0, f <= a, a <= X */
    TaxHinge *hinges; /* the K scenarios', then the pairs' if any player has them, then the cuts' */
    size_t first_cut, hinge_count;

    double *hessian, *factor, *units; /* minus the Hessian; its Cholesky factor, after scaling by the units */
    double *rows;                     /* terms that wait to be added to it */
    double *by_scenario, *sums;       /* scratch: K each */
};

/* A player's hinges at default, or NULL if it has none. */
TaxHinge *tax_default_hinges(const TaxBarrier *barrier, size_t player);

static inline TaxWall *tax_player_walls(const TaxBarrier *barrier, size_t player) {
    return barrier->walls + player * (barrier->width + 2);
}

/* Sets every slack, level and total. If the decisions are not strictly feasible, `totals.logs` is -infinity. */
Status tax_iterate_evaluate(TaxBarrier *barrier, const double *decisions);

/* The gradient of the smooth terms, and of each wall and hinge times its `pull`, in one player's decisions. Gives a
 * bound on the sum of the absolute terms in any one element. */
double tax_iterate_gradient(const TaxBarrier *barrier, size_t player);

/* Sets `step` and each multiplier's `change`. `decrement` is the step's product with the gradient, or NaN if there is
 * no step; `reach` is the share of it that would meet the first wall. */
Status tax_newton_direction(TaxBarrier *barrier, double *decrement, double *reach);
enum { TAX_NEWTON_ROWS = 256 }; /* the room in `rows` */

/* The bound that the point and the multipliers prove. */
Status tax_prove_bound(TaxBarrier *barrier, double *bound);

#endif
