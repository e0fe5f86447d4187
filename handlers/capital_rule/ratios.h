/* A ratio that a scenario gives either directly or as two amounts. */
#ifndef HANDLERS_CAPITAL_RULE_RATIOS_H
#define HANDLERS_CAPITAL_RULE_RATIOS_H

#include "handlers/call.h"

/* The names of the three fields. */
typedef struct {
    const char *ratio, *numerator, *denominator;
} RatioFields;

/* Checks that the scenario has the ratio or both amounts, and that those arrays and `dates` are equally long. Gives
 * the name of the first of them. */
Status check_ratio_series(Call *call, const RatioFields *fields, const char **first);

/* NULL if capital over assets is from -1 to 1; else the words of a fault at the capital. */
const char *capital_quotient_fault(Arena *arena, double capital, double assets);

#endif
