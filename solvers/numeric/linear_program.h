/* A linear program to maximise, by GLPK's simplex method. It may grow between solves, each of which starts from the
 * last one's basis.
 *
 * GLPK keeps its state by thread, prints, and aborts on an error. So a program lives only within
 * `linear_program_run`, which silences it, turns its errors into a status, and frees the thread's state at the end,
 * or when the arena is unwound. Runs do not nest. */
#ifndef SOLVERS_NUMERIC_LINEAR_PROGRAM_H
#define SOLVERS_NUMERIC_LINEAR_PROGRAM_H

#include "solvers/base/control.h"

typedef struct LinearProgram LinearProgram;

typedef struct {
    size_t column;
    double coefficient;
} LinearTerm;

/* Calls `body` with an empty program. An error or a cancellation within GLPK ends `body` where it stands, so whatever
 * it must release belongs in the arena; what it takes from the arena is given back on return. */
Status linear_program_run(Control *control, Status (*body)(LinearProgram *program, void *context), void *context);

/* These give the new column's or row's index, from 0. A bound may be infinite. */
size_t linear_program_add_column(LinearProgram *program, double gain, double low, double high);
size_t linear_program_add_row(LinearProgram *program, const LinearTerm *terms, size_t count, double low, double high);

/* A column's coefficient in the objective. */
void linear_program_set_gain(LinearProgram *program, size_t column, double gain);

/* STATUS_NOT_CONVERGED unless it finds an optimum, to a tolerance of about 1e-10. */
Status linear_program_solve(LinearProgram *program);

/* Of the last solve. A row's price is the objective's rise with its binding bound. */
double linear_program_objective(const LinearProgram *program);
double linear_program_value(const LinearProgram *program, size_t column);
double linear_program_price(const LinearProgram *program, size_t row);

#endif
