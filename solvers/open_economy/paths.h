/* The open economy over time: after shocks, and through a lasting change of the requirement.
 *
 * Losses widen spreads, which weaken the currency and asset prices, which add to losses. So past some size of shock
 * there is no path, and just short of it there are two. We give the one that is joined to the steady state. */
#ifndef SOLVERS_OPEN_ECONOMY_PATHS_H
#define SOLVERS_OPEN_ECONOMY_PATHS_H

#include "solvers/open_economy/economy.h"

/* The quarters that are solved: four times the most that are reported, since the slowest root is 0.994. */
enum { OPEN_HORIZON = 400 };

typedef struct {
    size_t shock;     /* its place among OPEN_SHOCKS */
    double size;      /* for a bubble, its growth a quarter */
    size_t period;    /* from 1 */
    bool anticipated; /* it is known from period 1; never for a bubble, nor at first order */
    size_t duration;  /* the quarters for which a bubble grows before it bursts */
} OpenEvent;

typedef enum {
    OPEN_BELOW_REQUIREMENT,
    OPEN_NEGATIVE_REQUIREMENT,
    OPEN_OUTSIDE_LINEAR_RANGE, /* at first order, a share or the capital ratio is negative */
    OPEN_CAUTIONS
} OpenCaution;

typedef struct {
    size_t periods;                     /* with period 0, the steady state from which it starts */
    double *columns;                    /* series `i` in period `t` is at `i * periods + t` */
    double *exchange_rate_percent;      /* nominal */
    size_t first_period[OPEN_CAUTIONS]; /* in which each caution applies; `periods` if it never does */
    double lowest_capital_ratio, lowest_gdp_percent, highest_lending_spread_bp, highest_default_rate;
    double residual;

    /* Of a nonlinear path. */
    size_t iterations;
    double walras_residual; /* the largest gap in households' budget, which the model leaves out */
    double share_solved;    /* past the tipping point, of the news that arrives in `failed_period`; otherwise NaN */
    size_t failed_period;
} OpenPath;

/* These take economies at their steady states, and report `periods` quarters after period 0. */

Status open_simulate(const OpenEconomy *economy, const OpenEvent *events, size_t event_count, size_t periods,
                     Control *control, OpenPath *path);

Status open_simulate_first_order(const OpenEconomy *economy, const OpenEvent *events, size_t event_count,
                                 size_t periods, Control *control, OpenPath *path);

/* `end` differs from `start` in its requirement, which moves in `phase_in` equal steps after `delay` quarters. */
Status open_transition(const OpenEconomy *start, const OpenEconomy *end, size_t delay, size_t phase_in, size_t periods,
                       Control *control, OpenPath *path);

#endif
