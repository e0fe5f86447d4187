/* The euro-area economy over time, under one rule: after a shock to first order, and through a change of requirement
 * without linearising. Both start from a calibrated economy, and report deviations from its steady state. */
#ifndef SOLVERS_EURO_BANKING_PATHS_H
#define SOLVERS_EURO_BANKING_PATHS_H

#include "solvers/euro_banking/economy.h"

/* Where a path leaves the ground on which the model stands. */
typedef enum {
    EURO_LIMIT_SLACK,   /* a borrowing limit that the model forces to bind would not */
    EURO_NEGATIVE_RATE, /* the policy rate is below 0 */
    EURO_BELOW_MINIMUM, /* under a progressive rule, the capital ratio is below half of its aim */
    EURO_CAUTIONS
} EuroCaution;

typedef struct {
    size_t periods;
    double *columns;                    /* series `i` in period `t` is at `i * periods + t` */
    size_t first_period[EURO_CAUTIONS]; /* in which each caution applies; `periods` if it never does */
    double residual;
} EuroPath;

/* Period 0 is the impact. */
Status euro_impulse_response(const EuroEconomy *economy, const EuroRule *rule, const EuroShocks *shock, size_t periods,
                             Control *control, EuroPath *path);

typedef struct {
    double requirement;     /* the new one */
    size_t delay, phase_in; /* quarters before it starts to move, and for which it moves */
    bool payout_adjusts;    /* banks retain what they need to meet it; else their payout stays */
    EuroShocks shock;       /* in period 1 */
    size_t horizon;         /* quarters solved */
    size_t periods;         /* quarters reported, after period 0 */
} EuroReform;

typedef struct {
    EuroPath path;
    double long_run[EURO_SERIES];
    double final_capital_ratio;
    double terminal_gap; /* the largest relative distance from the final steady state, at the horizon */
    size_t iterations;
    double share_solved; /* of the change and the shock, if no path was found; otherwise NaN */
} EuroTransition;

/* Period 0 is the old steady state; in period 1 all learn the whole future. */
Status euro_transition(const EuroEconomy *economy, const EuroRule *rule, const EuroReform *reform, Control *control,
                       EuroTransition *transition);

typedef struct {
    double peak; /* the first value of greatest absolute size */
    size_t peak_period;
    double sum;
} EuroSummary;

EuroSummary euro_summarise(const double *column, size_t periods);

#endif
