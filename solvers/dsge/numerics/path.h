/* Perfect foresight: the nonlinear equations of periods 1 to T, solved together, between a given period 0 and a given
 * period T + 1. Arrays over time hold a row for each period. */
#ifndef SOLVERS_DSGE_NUMERICS_PATH_H
#define SOLVERS_DSGE_NUMERICS_PATH_H

#include "solvers/dsge/algebra/system.h"

/* The future as agents see it from some period on, until the next outlook surprises them. */
typedef struct {
    size_t known_from;             /* from 1 to T */
    const double *shocks;          /* their levels in periods 1 to T; those before `known_from` are not read */
    const double *terminal;        /* the variables after T, which are also what STEADY_STATE() reads */
    const double *terminal_shocks; /* the shocks after T */
} Outlook;

typedef struct {
    const System *system;
    const double *parameters;
    size_t periods;          /* T */
    const double *initial;   /* the variables in period 0, with the auxiliaries */
    const Outlook *outlooks; /* by rising `known_from`, which is 1 for the first */
    size_t outlook_count;
    bool with_bounds; /* honour the `mcp` tags */
    const double
        *guess; /* periods 1 to T, from which the first outlook's search starts; NULL for the terminal values */

    /* Where there may be several paths, ask for the one that is joined to the steady state: each outlook's news is
     * then scaled from 0 to 1, by at most a half at a step. Otherwise that is done only if the direct search fails. */
    bool stay_on_branch;

    /* Optional. A solution that it turns down counts as a failed step. It sees `count` periods' variables. */
    bool (*admissible)(void *context, const double *variables, size_t count);
    void *context;
} PathProblem;

typedef struct {
    double *variables; /* periods 0 to T + 1 */
    double *shocks;    /* periods 1 to T, as they came to pass */
    double residual;   /* the largest, in absolute value, over all the outlooks */
    size_t iterations, homotopy_steps;

    /* After STATUS_NOT_CONVERGED: */
    size_t failed_outlook;
    double share_solved; /* of that outlook's news */
    bool inadmissible;   /* the last step was solved, but turned down */
    const EquationLabel *worst_equation;
    size_t worst_period;
} Path;

Status path_solve(const PathProblem *problem, Control *control, Path *path);

#endif
