#include "handlers/analysis.h"
#include "handlers/open_economy/analyses.h"
#include "handlers/open_economy/scenario.h"

static const Analysis analyses[] = {
    {.name = "simulate", .prepare = open_prepare_simulate, .solve = open_answer_simulate},
    {.name = "transition", .prepare = open_prepare, .solve = open_answer_transition},
    {.name = "moments", .prepare = open_prepare, .solve = open_answer_moments},
    {.name = "lending-curve", .prepare = open_prepare, .solve = open_answer_lending_curve},
    {.name = "steady-state", .prepare = open_prepare, .solve = open_answer_steady_state},
};

static Status source(Control *control, const char **text) {
    (void)control;
    *text = builtin_text(OPEN_TEXT);
    return STATUS_OK;
}

const Model open_economy_model = {"open-economy", analyses, COUNT_OF(analyses), source};
