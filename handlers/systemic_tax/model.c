#include "handlers/systemic_tax/analyses.h"

static const Analysis analyses[] = {
    {.name = "assess", .prepare = tax_assess_prepare, .solve = tax_assess_solve},
    {.name = "optimum", .prepare = tax_optimum_prepare, .solve = tax_optimum_solve},
    {.name = "incentives", .prepare = tax_incentives_prepare, .solve = tax_incentives_solve},
    {.name = "slice", .prepare = tax_slice_prepare, .solve = tax_slice_solve},
    {.name = "srisk", .from_csv = srisk_from_csv, .prepare = srisk_prepare, .solve = srisk_solve},
};

const Model systemic_tax_model = {.name = "systemic-tax", .analyses = analyses, .analysis_count = COUNT_OF(analyses)};
