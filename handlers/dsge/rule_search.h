/* What an optimal rule is sought over: its parameters with their bounds, and the weights of the loss. */
#ifndef HANDLERS_DSGE_RULE_SEARCH_H
#define HANDLERS_DSGE_RULE_SEARCH_H

#include "handlers/dsge/study.h"

typedef struct {
    size_t count;
    size_t inputs[MINIMISE_LIMIT]; /* rising */
    double start[MINIMISE_LIMIT], low[MINIMISE_LIMIT], high[MINIMISE_LIMIT];
    const ModWeight *weights; /* none is 0 */
    size_t weight_count;
    bool weights_given; /* by the request */
} RuleSearch;

/* From the request, or else the file. It replays the study, to learn the calibration and the file's blocks. */
Status rule_search_read(Study *study, RuleSearch *search);

/* The study's changes, with the rule's parameters at `point`, where that is not NaN. */
ModChanges rule_search_changes(const Study *study, const RuleSearch *search, const double *point, Arena *arena);

#endif
