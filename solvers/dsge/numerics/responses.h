/* What a first-order solution does after given shocks. */
#ifndef SOLVERS_DSGE_NUMERICS_RESPONSES_H
#define SOLVERS_DSGE_NUMERICS_RESPONSES_H

#include "solvers/dsge/numerics/dense.h"
#include "solvers/dsge/numerics/first_order.h"

/* A series to report: `weights[0]` times variable `variables[0]`, plus a second such term unless its weight is 0.
 * So `(Series){{output}, {100 / steady[output]}}` is in percent, and `(Series){{loan, deposit}, {1, -1}}` a spread. */
typedef struct {
    size_t variables[2];
    double weights[2];
} Series;

/* The same solution, with a row for each series in place of each variable: `x = C s(-1) + D e`, where the states follow
 * `s = A s(-1) + B e`. The shocks are combined into the given impulses. Matrices are stored by columns. */
typedef struct {
    size_t state_count, series_count, impulse_count;
    double *state_transition, *state_impact;   /* A and B */
    double *series_transition, *series_impact; /* C and D */
    double qz_criterium;
} StateSpace;

/* `impulses` has a column for each impulse, with a row for each shock. */
StateSpace state_space(const FirstOrder *solution, const Series *series, size_t series_count, const double *impulses,
                       size_t impulse_count, Arena *arena);

/* Independent impulses of one standard deviation: for uncorrelated shocks, and for a covariance matrix, of which they
 * are the columns of the lower Cholesky factor. Dynare's responses add a `ridge` of 1e-14 to its diagonal. */
double *impulses_of_std_devs(const double *std_devs, size_t count, Arena *arena);
double *impulses_of_covariance(const double *covariance, size_t count, double ridge, Arena *arena);

/* The responses to all the impulses, a period at a time from the impact on. */
typedef struct {
    const StateSpace *space;
    Matrix series, states; /* a column for each impulse */
    Matrix spare;
} ResponseWalk;

ResponseWalk response_walk(const StateSpace *space, Arena *arena);

/* Refuses responses that overflow. */
Status response_step(ResponseWalk *walk, Control *control);

/* The response of series `i` to impulse `j`, `t` periods after the impact, is `(*responses)[(j * series_count + i) *
 * periods + t]`. */
Status impulse_responses(const StateSpace *space, size_t periods, Control *control, double **responses);

/* Every variable's deviation from the steady state under a sequence of surprises. `shocks` has a row for each of
 * periods 1 to `periods`; `*deviations` has a row of all the variables for each of periods 0 to `periods`. */
Status first_order_path(const FirstOrder *solution, const double *shocks, size_t periods, Control *control,
                        double **deviations);

#endif
