#include "handlers/analysis.h"
#include "handlers/euro_banking/analyses.h"
#include "handlers/euro_banking/scenario.h"

static const Analysis analyses[] = {
    {.name = "impulse-response", .prepare = euro_prepare_impulse_response, .solve = euro_answer_impulse_response},
    {.name = "transition", .prepare = euro_prepare_transition, .solve = euro_answer_transition},
    {.name = "compare-rules", .prepare = euro_prepare_compare_rules, .solve = euro_answer_compare_rules},
    {.name = "optimal-rule", .prepare = euro_prepare_optimal_rule, .solve = euro_answer_optimal_rule},
    {.name = "steady-state", .prepare = euro_prepare_steady_state, .solve = euro_answer_steady_state},
};

static Status source(Control *control, const char **text) {
    (void)control;
    *text = builtin_text(EURO_TEXT);
    return STATUS_OK;
}

const Model euro_banking_model = {"euro-banking", analyses, COUNT_OF(analyses), source};
