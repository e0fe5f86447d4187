/* `history`: what the rule would have asked of one bank. */
#include "solvers/capital_rule/history.h"

#include "handlers/capital_rule/analyses.h"
#include "handlers/capital_rule/points.h"
#include "handlers/capital_rule/ratios.h"
#include "handlers/codec/date.h"
#include "handlers/fields.h"

Status capital_history_prepare(Call *call) {
    const char *first = NULL;
    const Status shape =
        check_ratio_series(call, &(RatioFields){"capital_ratio", "capital", "risk_weighted_assets"}, &first);
    date_check_rising(call, json_object_get(call->scenario, "dates"), "/dates");
    TRY(shape);

    const double *capital = field_numbers(call->arena, call->scenario, "capital");
    const double *assets = field_numbers(call->arena, call->scenario, "risk_weighted_assets");
    for (size_t t = 0, count = field_length(call->scenario, "capital"); t < count; t++) {
        const char *fault = capital_quotient_fault(call->arena, capital[t], assets[t]);
        if (fault)
            call_note_fault(call, arena_printf(call->arena, "/capital/%zu", t), "%s", fault);
    }
    return call_verdict(call);
}

static CapitalHistoryProblem read_problem(Call *call) {
    const char *first = field_present(call->scenario, "capital") ? "capital" : "capital_ratio";
    double *ratios = field_numbers(call->arena, call->scenario, first);
    const double *assets = field_numbers(call->arena, call->scenario, "risk_weighted_assets");
    for (size_t t = 0, count = field_length(call->scenario, "risk_weighted_assets"); t < count; t++)
        ratios[t] /= assets[t];
    return (CapitalHistoryProblem){.rule = read_capital_rule(call->scenario),
                                   .capital_ratios = ratios,
                                   .count = field_length(call->scenario, first),
                                   .lag = field_count(call->scenario, "lag")};
}

Status capital_history_solve(Call *call) {
    const CapitalHistoryProblem problem = read_problem(call);
    const CapitalHistory history = capital_history(&problem, call->arena);
    const CapitalPoints points = {history.points, problem.count};
    const char **dates =
        field_present(call->scenario, "dates") ? field_texts(call->arena, call->scenario, "dates") : NULL;

    Value *table = put_object(call->result, "history");
    put_sequence(table, "period", 0, points.count);
    if (dates)
        put_strings(table, "date", dates, points.count);
    PUT_COLUMN(table, "capital_ratio", points.at, points.count, capital_ratio);
    PUT_COLUMN(table, "required_ratio", points.at, points.count, required_ratio);
    PUT_COLUMN(table, "gap", points.at, points.count, gap);
    put_numbers(table, "fixed_gap", history.fixed_gaps, points.count);
    put_capital_standings(table, points);
    put_number(call->result, "next_required_ratio", history.next_required_ratio);
    put_count(call->result, "breaches", history.breaches);
    put_count(call->result, "fixed_breaches", history.fixed_breaches);
    put_number(call->diagnostics, "residual", capital_long_run(&problem.rule).residual);

    warn_of_capital_points(call, points, dates ? "date" : "period", dates);
    if (problem.lag == 0)
        return STATUS_OK;
    if (history.next_required_ratio > 1)
        call_warn(call, "above_full_funding", "The next requirement is for more capital than risk-weighted assets.");
    call_warn(call, "no_earlier_ratio",
              "The first row has no earlier ratio to set its requirement, so its required_ratio and gap are null.");
    return STATUS_OK;
}
