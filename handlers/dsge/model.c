#include "handlers/dsge/analyses.h"

static const Analysis analyses[] = {
    {.name = "impulse-response", .solve = dsge_impulse_response, .text_field = "model"},
    {.name = "check", .solve = dsge_check, .text_field = "model"},
    {.name = "steady-state", .solve = dsge_steady_state, .text_field = "model"},
    {.name = "moments", .solve = dsge_moments, .text_field = "model"},
    {.name = "simulate", .prepare = dsge_simulate_prepare, .solve = dsge_simulate, .text_field = "model"},
    {.name = "optimal-rule", .prepare = dsge_optimal_rule_prepare, .solve = dsge_optimal_rule, .text_field = "model"},
};

const Model dsge_model = {.name = "dsge", .analyses = analyses, .analysis_count = COUNT_OF(analyses)};
