/* The linear equations of Newton's step on a path: `A-(t) x(t-1) + A0(t) x(t) + A+(t) x(t+1) = b(t)` in every period,
 * with x at 0 before the first and after the last. */
#ifndef SOLVERS_DSGE_NUMERICS_STACKED_H
#define SOLVERS_DSGE_NUMERICS_STACKED_H

#include "solvers/dsge/algebra/dynamic_model.h"

typedef struct Stacked Stacked;

/* `slopes` will hold a row of the three kinds for each period, with equations of like size. What the factors take from
 * the arena is given back by the next factorisation, so nothing else may be allocated in between. */
Stacked *stacked_new(const DynamicModel *model, size_t periods, const double *slopes, Arena *arena);

/* By elimination from the last period back, in time and memory linear in the periods. False if it breaks down. */
bool stacked_eliminate(Stacked *stacked, Control *control);

/* As one sparse matrix, whose pivots may come from any period. False if it is singular. */
bool stacked_factor_whole(Stacked *stacked, Control *control);

/* Replaces b by x. */
void stacked_solve(Stacked *stacked, double *x, Control *control);

/* The largest miss of `x` in the equations. */
double stacked_miss(const Stacked *stacked, const double *x, const double *b);

/* Of the determinant: 1 or -1 after elimination, and otherwise 0. */
int stacked_sign(const Stacked *stacked);

#endif
