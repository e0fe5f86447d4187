/* `impulse-response` and `transition`: a path for each rule. */
#include "solvers/euro_banking/paths.h"
#include "handlers/euro_banking/analyses.h"
#include "handlers/euro_banking/scenario.h"
#include "handlers/fields.h"

#include <math.h>

static void prepare_shock(Call *call) {
    json_t *shock = json_object_get(call->scenario, "shock");
    if (!json_is_object(shock) || field_present(shock, "size"))
        return;
    const json_t *process = json_object_get(json_object_get(call->scenario, "shocks"), field_text(shock, "name"));
    field_set(call, shock, "size", json_real(field_number(process, "std_dev")));
}

static EuroShocks read_shock(Call *call, const EuroScenario *scenario) {
    const json_t *given = json_object_get(call->scenario, "shock");
    EuroShocks shock = {0};
    for (size_t i = 0; i < EURO_RANDOM_SHOCKS; i++)
        if (field_is(given, "name", euro_shock_name(scenario, i)))
            shock.values[i] = field_number(given, "size");
    return shock;
}

static void warn_of_path(Call *call, const char *rule_name, const EuroPath *path) {
    static const struct {
        const char *code, *event, *meaning;
    } cautions[EURO_CAUTIONS] = {
        [EURO_LIMIT_SLACK] = {"limit_slack", "a borrowing limit would stop binding",
                              "The model forces it to bind, so the path is less reliable from then on."},
        [EURO_NEGATIVE_RATE] = {"negative_rate", "the policy rate falls below 0", "The model has no floor on it."},
        [EURO_BELOW_MINIMUM] = {"below_minimum", "the capital ratio falls below half of its target",
                                "The paper's rule for a sound bank ends there, and the model carries it on."},
    };
    for (size_t i = 0; i < EURO_CAUTIONS; i++)
        if (path->first_period[i] < path->periods)
            call_warn(call, cautions[i].code, "Under the rule \"%s\" %s in quarter %zu. %s", rule_name,
                      cautions[i].event, path->first_period[i], cautions[i].meaning);
}

/* Adds an element to `rules`, and gives it. */
static Value *put_path(Call *call, Value *rules, const char *rule_name, const EuroPath *path) {
    Value *rule = put_object(rules, NULL);
    put_string(rule, "name", rule_name);
    put_series(put_object(rule, "series"), euro_report, path->columns, path->periods);
    Value *summaries = put_object(rule, "summary");
    for (size_t i = 0; i < EURO_SERIES; i++) {
        const EuroSummary found = euro_summarise(path->columns + i * path->periods, path->periods);
        Value *summary = put_object(summaries, euro_report.series[i].name);
        put_number(summary, "peak", found.peak);
        put_count(summary, "peak_period", found.peak_period);
        put_number(summary, "sum", found.sum);
    }
    warn_of_path(call, rule_name, path);
    return rule;
}

Status euro_prepare_impulse_response(Call *call) {
    euro_prepare_rules(call);
    prepare_shock(call);
    return call_verdict(call);
}

Status euro_answer_impulse_response(Call *call) {
    EuroScenario scenario;
    TRY(euro_read_scenario(call, "requirement", &scenario));
    const EuroShocks shock = read_shock(call, &scenario);
    const size_t periods = field_count(call->scenario, "periods");
    const json_t *rules = json_object_get(call->scenario, "rules");
    put_sequence(call->result, "period", 0, periods);
    Value *answers = put_array(call->result, "rules");
    double residual = 0;
    for (size_t i = 0; i < json_array_size(rules); i++) {
        const EuroRule rule = euro_read_rule(json_array_get(rules, i));
        EuroPath path;
        TRY(euro_impulse_response(&scenario.economy, &rule, &shock, periods, call->control, &path));
        put_path(call, answers, rule.name, &path);
        residual = fmax(residual, path.residual);
    }
    put_number(call->diagnostics, "residual", residual);
    if (field_number(json_object_get(call->scenario, "shock"), "size") == 0)
        call_warn(call, "no_shocks", "The shock's size is 0, so nothing moves. Give shock.size.");
    return STATUS_OK;
}

Status euro_prepare_transition(Call *call) {
    const size_t periods = field_count(call->scenario, "periods"), horizon = field_count(call->scenario, "horizon");
    euro_prepare_rules(call);
    prepare_shock(call);
    euro_check_initial_requirement(call);
    if (2 * periods > horizon)
        call_note_fault(call, "/periods",
                        "must be at most %zu, half of the horizon, whose end bends the later quarters; got %zu. Raise "
                        "horizon to see more",
                        horizon / 2, periods);
    return call_verdict(call);
}

static EuroReform read_reform(Call *call, const EuroScenario *scenario) {
    return (EuroReform){.requirement = field_number(call->scenario, "requirement"),
                        .delay = field_count(call->scenario, "delay"),
                        .phase_in = field_count(call->scenario, "phase_in"),
                        .payout_adjusts = field_is(call->scenario, "bank_payout", "adjusts"),
                        .shock = read_shock(call, scenario),
                        .horizon = field_count(call->scenario, "horizon"),
                        .periods = field_count(call->scenario, "periods")};
}

/* Progress is by rule if there are several, and otherwise the one path's own. */
static Status solve_transition(Call *call, const EuroEconomy *economy, const EuroReform *reform, const EuroRule *rule,
                               size_t index, EuroTransition *transition) {
    const size_t count = field_length(call->scenario, "rules");
    TRY(control_progress(call->control, "solving each rule's path", (double)index / (double)count));
    const bool was_quiet = call->control->quiet;
    call->control->quiet = was_quiet || count > 1;
    const Status status = euro_transition(economy, rule, reform, call->control, transition);
    call->control->quiet = was_quiet;
    if (!isnan(transition->share_solved))
        put_number(call->problem, "share_solved", transition->share_solved);
    return status;
}

Status euro_answer_transition(Call *call) {
    EuroScenario scenario;
    TRY(euro_read_scenario(call, "initial_requirement", &scenario));
    const EuroReform reform = read_reform(call, &scenario);
    const json_t *rules = json_object_get(call->scenario, "rules");
    put_sequence(call->result, "period", 0, reform.periods + 1);
    Value *answers = put_array(call->result, "rules");
    double residual = 0, terminal_gap = 0;
    size_t iterations = 0;
    for (size_t i = 0; i < json_array_size(rules); i++) {
        const EuroRule rule = euro_read_rule(json_array_get(rules, i));
        EuroTransition transition;
        TRY(solve_transition(call, &scenario.economy, &reform, &rule, i, &transition));
        put_by_series(put_path(call, answers, rule.name, &transition.path), "long_run", euro_report,
                      transition.long_run);
        euro_warn_if_unmet(call, rule.name, transition.final_capital_ratio);
        residual = fmax(residual, transition.path.residual);
        terminal_gap = fmax(terminal_gap, transition.terminal_gap);
        iterations += transition.iterations;
    }
    if (reform.horizon < 400)
        call_warn(
            call, "short_horizon",
            "This economy settles slowly, so a short horizon bends the later figures: at 200 quarters, by as much "
            "as a tenth. Raise horizon to 400 or more before citing them.");
    put_number(call->diagnostics, "residual", residual);
    put_count(call->diagnostics, "iterations", iterations);
    put_number(call->diagnostics, "terminal_gap", terminal_gap);
    return STATUS_OK;
}
