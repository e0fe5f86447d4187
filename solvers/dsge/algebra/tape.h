/* Many expressions as one flat list of steps, each of which is run once.
 *
 * The steps are cut into sections. Section 0, the prologue, has all that does not vary during a solve. Each other has
 * what its outputs need beyond the sections before it, so that a solver reruns only those that it has disturbed. */
#ifndef SOLVERS_DSGE_ALGEBRA_TAPE_H
#define SOLVERS_DSGE_ALGEBRA_TAPE_H

#include "solvers/dsge/algebra/graph.h"

typedef struct {
    const Node *steps; /* operands first, and numbered by their place here */
    size_t step_count;
    const size_t *starts;    /* by section, and one more */
    const uint32_t *outputs; /* the step of each */
} Tape;

typedef struct {
    const NodeId *roots;
    const uint32_t *sections; /* by root; from 1 */
    size_t count;
    size_t section_count; /* with the prologue */
    uint32_t varying;     /* the kinds of leaf that stay out of the prologue */
} TapeSource;

Tape tape_compile(Graph *graph, const TapeSource *source, Arena *home, Arena *scratch);

/* A tape at one point. Variable `i` with a lead of `k` is `variables[i + k * stride]`. */
typedef struct {
    const Tape *tape;
    const double *parameters, *shocks, *variables;
    ptrdiff_t stride;
    double smoothing; /* the width over which kinks are rounded */
    Wound *values;    /* by step */
    double *sizes;    /* optional, by step: what its value would be if no terms cancelled, which scales its rounding */
} TapeRun;

/* Runs sections `first` to `last`. */
void tape_run(const TapeRun *run, size_t first, size_t last);

static inline double tape_output(const TapeRun *run, size_t output) {
    const Wound value = run->values[run->tape->outputs[output]];
    return value.turns == 0 ? value.real : wound_value(value);
}

/* A tape at several consecutive periods at once, which spreads the cost of reading it. */
typedef struct {
    TapeRun run;         /* at the first of them */
    size_t shock_stride; /* from one period's shocks to the next's */
    size_t width;        /* the most periods */
    double *lanes;       /* by step, then period */
} TapeBatch;

TapeBatch tape_batch_new(const Tape *tape, size_t stride, size_t shock_stride, Arena *arena);

/* Runs the prologue. */
void tape_batch_prepare(TapeBatch *batch, const double *parameters);

/* Runs sections 1 to `last` in `periods` periods, and writes a row of outputs `first` to `first + count - 1` for each.
 * False as soon as one is not finite, after its period's row has been written. */
bool tape_batch_run(const TapeBatch *batch, size_t periods, size_t last, size_t first, size_t count, double *rows);

#endif
