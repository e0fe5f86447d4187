/* The declared equations without their leads and lags, ordered in blocks that can be solved one after another. */
#ifndef SOLVERS_DSGE_ALGEBRA_STATIC_MODEL_H
#define SOLVERS_DSGE_ALGEBRA_STATIC_MODEL_H

#include "solvers/dsge/algebra/pattern.h"
#include "solvers/dsge/algebra/system.h"
#include "solvers/dsge/algebra/tape.h"

/* As many equations as unknowns. */
typedef struct {
    Pattern pattern;                    /* of the slopes, by place in the block */
    const int *equations, *variables;   /* by place in the block */
    const uint32_t *slopes;             /* by entry: its output. An equation's output is its index */
    size_t first_section, last_section; /* what must be rerun when the unknowns move */
} Block;

struct StaticModel {
    Tape tape;
    const Block *blocks; /* none uses the unknowns of a later one */
    size_t block_count;
    Block whole;      /* all the equations and variables, as declared */
    Tape auxiliaries; /* the value of each, from the declared variables */
};

Status static_model_compile(const SystemSource *source, Arena *home, Control *control, const StaticModel **model);

#endif
