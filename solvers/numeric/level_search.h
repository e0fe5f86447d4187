/* Where a function of one variable first takes a given value. It may have gaps, jumps and several crossings. */
#ifndef SOLVERS_NUMERIC_LEVEL_SEARCH_H
#define SOLVERS_NUMERIC_LEVEL_SEARCH_H

#include "solvers/numeric/box_search.h"

typedef struct {
    BoxProblem box; /* of one variable */
    double level;
} LevelProblem;

typedef struct {
    double x, value;
} Sample;

typedef struct {
    bool found;
    double x;
    bool jumps;           /* if not found: it leaps over the level, */
    Sample before, after; /* between these two */
} Crossing;

/* Scans up from the low end, and follows the function to the edge of each gap. If no crossing shows, it climbs the
 * peak that comes nearest. Only the function's own failures are refusals. */
Status level_search(const LevelProblem *problem, Control *control, Crossing *crossing);

#endif
