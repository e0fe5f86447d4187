/* Sparse LU for a long run of small, similar matrices. The pivots and the fill are planned once, and each matrix then
 * costs only its arithmetic. KLU can refactor too, but it neither says when old pivots have gone bad, nor keeps many
 * factors of one plan, nor solves for many right sides at once. */
#ifndef SOLVERS_DSGE_NUMERICS_PIVOTS_H
#define SOLVERS_DSGE_NUMERICS_PIVOTS_H

#include "solvers/base/control.h"
#include "solvers/dsge/algebra/pattern.h"

typedef struct {
    const Pattern *matrix;
    int *rows, *columns; /* by step: its pivot's */
    int *steps;          /* by column: the step that eliminates it */
    Pattern factors;     /* of L and U together, by step, with rising columns that are steps too */
    int *diagonals;      /* by step: its pivot's entry, which holds the inverse */
    int sign;            /* of the two permutations */
} PivotPlan;

/* Room in which plans for matrices of one size are made. */
typedef struct Planner Planner;
Planner *planner_new(size_t size, Arena *arena);

/* Markowitz's rule with a threshold, for rows of like size. NULL if the matrix is singular, or after an interruption.
 */
const PivotPlan *pivots_plan(Planner *planner, const Pattern *matrix, const double *values, Control *control);

/* Gives the sign of the determinant, or 0 if the pivots do not suit these values. `work` has a place for each row. */
int pivots_factor(const PivotPlan *plan, const double *values, double *factors, double *work);

void pivots_solve(const PivotPlan *plan, const double *factors, double *x, double *work);

enum { BUNDLE = 8 };

/* Solves for BUNDLE right sides at once. `x` has a row of them for each step: the right sides of its pivot's row going
 * in, and the unknowns of its pivot's column coming out. */
void pivots_solve_bundle(const PivotPlan *plan, const double *factors, double *x);

#endif
