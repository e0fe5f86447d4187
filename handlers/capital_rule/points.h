/* What the analyses of the progressive rule share: its two fields, its columns and its warnings. */
#ifndef HANDLERS_CAPITAL_RULE_POINTS_H
#define HANDLERS_CAPITAL_RULE_POINTS_H

#include "handlers/call.h"
#include "solvers/capital_rule/rule.h"

typedef struct {
    const CapitalPoint *at;
    size_t count;
} CapitalPoints;

CapitalRule read_capital_rule(const json_t *scenario);

/* NULL for CAPITAL_UNJUDGED. */
const char *capital_standing_name(CapitalStanding standing);

/* The column `status`. */
void put_capital_standings(Value *table, CapitalPoints points);

/* Every member of the points, as columns. */
void put_capital_points(Value *table, CapitalPoints points);

/* One row of a table of columns, as single values. */
void put_table_row(Value *object, const Value *table, size_t row);

/* `below_minimum` and `above_full_funding`. The rows are named as by `tally_text`, or not at all without a `noun`. */
void warn_of_capital_points(Call *call, CapitalPoints points, const char *noun, const char *const *names);

#endif
