#include "handlers/size_ceiling/analyses.h"

static const Analysis analyses[] = {
    {.name = "ceiling", .prepare = size_ceiling_prepare, .solve = size_ceiling_solve},
    {.name = "path", .prepare = size_path_prepare, .solve = size_path_solve},
    {.name = "roster", .from_csv = size_roster_from_csv, .prepare = size_roster_prepare, .solve = size_roster_solve},
    {.name = "multipliers", .prepare = size_multipliers_prepare, .solve = size_multipliers_solve},
    {.name = "estimate",
     .from_csv = size_estimate_from_csv,
     .prepare = size_estimate_prepare,
     .solve = size_estimate_solve},
};

const Model size_ceiling_model = {.name = "size-ceiling", .analyses = analyses, .analysis_count = COUNT_OF(analyses)};
