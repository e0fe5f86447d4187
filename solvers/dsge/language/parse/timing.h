/* Rewrites the equations so that no lead or lag is longer than one period, and no shock has either.
 *
 * `x(-3)` becomes `b(-1)`, with auxiliary variables `a = x(-1)` and `b = a(-1)`; leads likewise. A shock with a lead or
 * a lag is first copied into an auxiliary. `EXPECTATION(-k)(x)` becomes `a(-k)` with `a = x(+k)`. Predetermined
 * variables move back a period on the way. */
#ifndef SOLVERS_DSGE_LANGUAGE_PARSE_TIMING_H
#define SOLVERS_DSGE_LANGUAGE_PARSE_TIMING_H

#include "solvers/dsge/language/parse/parser.h"

/* How the equations use a node. */
typedef struct {
    bool used;
    bool dated;        /* in a dynamic equation, and outside STEADY_STATE() */
    uint16_t equation; /* the first that holds it */
} NodeRole;

/* `roles` is by node. It changes `equations`, and gives `source` its auxiliaries and the program its carriers. */
Status shorten_timing(Parser *parser, const NodeRole *roles, Equation *equations, SystemSource *source);

#endif
