/* `requirement` and `path`: one bank, now and over time. */
#include "handlers/capital_rule/analyses.h"
#include "handlers/capital_rule/points.h"
#include "handlers/common/shocks.h"
#include "handlers/fields.h"
#include "solvers/capital_rule/path.h"

/* The default bank has `leverage` times the target's leverage. */
static void default_capital_ratio(Call *call, double leverage) {
    if (!field_present(call->scenario, "capital_ratio"))
        field_set(call, call->scenario, "capital_ratio",
                  json_real(field_number(call->scenario, "target_ratio") / leverage));
}

Status capital_requirement_prepare(Call *call) {
    default_capital_ratio(call, 1);
    return STATUS_OK;
}

static void put_curve(Call *call, const CapitalRule *rule) {
    const size_t count = field_count(call->scenario, "points");
    CapitalPoint *curve = ARENA_NEW(call->arena, CapitalPoint, count);
    capital_curve(rule, count, curve);
    Value *table = put_object(call->result, "curve");
    PUT_COLUMN(table, "relative_leverage", curve, count, relative_leverage);
    PUT_COLUMN(table, "capital_ratio", curve, count, capital_ratio);
    PUT_COLUMN(table, "required_ratio", curve, count, required_ratio);
    PUT_COLUMN(table, "elasticity", curve, count, elasticity);
}

Status capital_requirement_solve(Call *call) {
    const CapitalRule rule = read_capital_rule(call->scenario);
    const CapitalPoint point = capital_point(&rule, field_number(call->scenario, "capital_ratio"));
    const CapitalLongRun long_run = capital_long_run(&rule);

    Value *columns = value_object(call->arena);
    put_capital_points(columns, (CapitalPoints){&point, 1});
    put_table_row(call->result, columns, 0);
    put_number(call->result, "gamma", capital_gamma());
    put_number(call->result, "minimum_ratio", rule.target_ratio / 2);
    put_number(call->result, "long_run_ratio", long_run.ratio);
    put_curve(call, &rule);
    put_number(call->diagnostics, "residual", long_run.residual);
    warn_of_capital_points(call, (CapitalPoints){&point, 1}, NULL, NULL);
    return STATUS_OK;
}

Status capital_path_prepare(Call *call) {
    default_capital_ratio(call, 1.1);
    check_shock_periods(call);
    return call_verdict(call);
}

Status capital_path_solve(Call *call) {
    const CapitalPathProblem problem = {
        .rule = read_capital_rule(call->scenario),
        .capital_ratio = field_number(call->scenario, "capital_ratio"),
        .periods = field_count(call->scenario, "periods"),
        .compliance = field_number(call->scenario, "compliance"),
        .shocks = read_shocks(call, "leverage_change", NULL),
        .shock_count = field_length(call->scenario, "shocks"),
        .tolerance = field_number(call->scenario, "tolerance"),
    };
    CapitalPath path;
    TRY(blame_shocks(call, capital_path(&problem, call->control, &path)));

    const CapitalPoints points = {path.points, problem.periods + 1};
    Value *table = put_object(call->result, "path");
    put_sequence(table, "period", 0, points.count);
    put_capital_points(table, points);
    put_number(call->result, "long_run_ratio", path.long_run.ratio);
    warn_of_capital_points(call, points, "period", NULL);
    put_periods_to_converge(call, path.periods_to_converge, "its long-run ratio");
    put_number(call->diagnostics, "residual", path.long_run.residual);
    return STATUS_OK;
}
