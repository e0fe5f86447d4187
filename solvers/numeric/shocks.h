/* Proportional shocks to a few variables, gathered by period. */
#ifndef SOLVERS_NUMERIC_SHOCKS_H
#define SOLVERS_NUMERIC_SHOCKS_H

#include "solvers/base/arena.h"

typedef struct {
    size_t period;
    size_t variable; /* from 0 */
    double change;   /* 0.1 is a rise of 10% */
} Shock;

typedef struct {
    /* By period and then variable: the product of 1 + change over its shocks. The type is wide so that a thousand
     * shocks can offset each other, in any order, without overflow on the way. */
    const long double *factors;
    size_t last_period; /* of any shock; 0 if there is none */
} ShockSchedule;

/* The schedule for periods 0 to `periods`, within which every shock must fall. */
ShockSchedule shock_schedule(Arena *arena, const Shock *shocks, size_t count, size_t periods, size_t variables);

#endif
