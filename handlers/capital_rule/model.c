#include "handlers/capital_rule/analyses.h"

static const Analysis analyses[] = {
    {.name = "requirement", .prepare = capital_requirement_prepare, .solve = capital_requirement_solve},
    {.name = "path", .prepare = capital_path_prepare, .solve = capital_path_solve},
    {.name = "roster",
     .from_csv = capital_roster_from_csv,
     .prepare = capital_roster_prepare,
     .solve = capital_roster_solve},
    {.name = "history",
     .from_csv = capital_history_from_csv,
     .prepare = capital_history_prepare,
     .solve = capital_history_solve},
    {.name = "buffer-guide",
     .from_csv = buffer_guide_from_csv,
     .prepare = buffer_guide_prepare,
     .solve = buffer_guide_solve},
};

const Model capital_rule_model = {.name = "capital-rule", .analyses = analyses, .analysis_count = COUNT_OF(analyses)};
