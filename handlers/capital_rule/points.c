#include "handlers/capital_rule/points.h"

#include "handlers/common/tally.h"
#include "handlers/fields.h"

CapitalRule read_capital_rule(const json_t *scenario) {
    return (CapitalRule){.target_ratio = field_number(scenario, "target_ratio"),
                         .risk_multiplier = field_number(scenario, "risk_multiplier")};
}

const char *capital_standing_name(CapitalStanding standing) {
    static const char *const names[] = {[CAPITAL_BELOW_MINIMUM] = "below_minimum",
                                        [CAPITAL_SHORT] = "short",
                                        [CAPITAL_COMPLIANT] = "compliant",
                                        [CAPITAL_UNJUDGED] = NULL};
    return names[standing];
}

void put_capital_standings(Value *table, CapitalPoints points) {
    const char **names = ARENA_NEW(table->arena, const char *, points.count);
    for (size_t i = 0; i < points.count; i++)
        names[i] = capital_standing_name(points.at[i].standing);
    put_strings(table, "status", names, points.count);
}

void put_capital_points(Value *table, CapitalPoints points) {
    PUT_COLUMN(table, "capital_ratio", points.at, points.count, capital_ratio);
    PUT_COLUMN(table, "relative_leverage", points.at, points.count, relative_leverage);
    PUT_COLUMN(table, "required_ratio", points.at, points.count, required_ratio);
    PUT_COLUMN(table, "required_leverage", points.at, points.count, required_leverage);
    PUT_COLUMN(table, "elasticity", points.at, points.count, elasticity);
    PUT_COLUMN(table, "gap", points.at, points.count, gap);
    put_capital_standings(table, points);
}

void put_table_row(Value *object, const Value *table, size_t row) {
    for (size_t i = 0; i < table->count; i++)
        put_value(object, table->members[i].key, value_at(table->members[i].value, row));
}

static const char *rows_text(Arena *arena, const Tally *rows, const char *noun, const char *const *names) {
    return noun ? arena_printf(arena, " for %s", tally_text(arena, rows, noun, names)) : "";
}

void warn_of_capital_points(Call *call, CapitalPoints points, const char *noun, const char *const *names) {
    Tally below = {0}, overfunded = {0};
    for (size_t i = 0; i < points.count; i++) {
        if (points.at[i].standing == CAPITAL_BELOW_MINIMUM)
            tally_add(&below, i);
        if (points.at[i].required_ratio > 1)
            tally_add(&overfunded, i);
    }
    if (below.count)
        call_warn(call, "below_minimum",
                  "The capital ratio is below the minimum of %g%s. The paper calls for other sanctions there, so the "
                  "requirement is held at its lowest value. Without positive capital, relative leverage is null.",
                  field_number(call->scenario, "target_ratio") / 2, rows_text(call->arena, &below, noun, names));
    if (overfunded.count)
        call_warn(call, "above_full_funding",
                  "The rule asks for more capital than risk-weighted assets%s. Lower target_ratio or risk_multiplier.",
                  rows_text(call->arena, &overfunded, noun, names));
}
