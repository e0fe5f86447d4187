/* `compare-rules` and `optimal-rule`: rules judged by a loss. */
#include "handlers/euro_banking/analyses.h"
#include "handlers/euro_banking/scenario.h"
#include "handlers/fields.h"
#include "solvers/euro_banking/optimal_rule.h"

#include <math.h>
#include <string.h>

static const char *const coefficients[EURO_COEFFICIENTS] = {
    [EURO_RESPONSE] = "response", [EURO_SMOOTHING] = "smoothing"};

static double weight_of(const Call *call, size_t series) {
    const json_t *weights = json_object_get(call->scenario, "weights");
    const char *name = euro_report.series[series].name;
    return field_present(weights, name) ? field_number(weights, name) : 0;
}

static void check_weights(Call *call) {
    for (size_t i = 0; i < EURO_SERIES; i++)
        if (weight_of(call, i) > 0)
            return;
    call_note_fault(call, "/weights", "must give at least one series a weight above 0");
}

static EuroMandate read_mandate(Call *call, const EuroScenario *scenario) {
    const json_t *shocks = json_object_get(call->scenario, "shocks");
    const char **chosen = field_texts(call->arena, call->scenario, "only_shocks");
    EuroMandate mandate = {0};
    for (size_t i = 0; i < EURO_SERIES; i++)
        mandate.weights[i] = weight_of(call, i);
    for (size_t k = 0; k < field_length(call->scenario, "only_shocks"); k++)
        for (size_t j = 0; j < EURO_RANDOM_SHOCKS; j++)
            if (strcmp(chosen[k], euro_shock_name(scenario, j)) == 0)
                mandate.std_devs[j] = field_number(json_object_get(shocks, chosen[k]), "std_dev");
    return mandate;
}

static void put_breakdown(Value *parent, const EuroScenario *scenario, const EuroVolatility *volatility) {
    put_by_series(parent, "std_dev", euro_report, volatility->std_devs);
    Value *by_shock = put_object(parent, "loss_by_shock");
    for (size_t j = 0; j < EURO_RANDOM_SHOCKS; j++)
        put_number(by_shock, euro_shock_name(scenario, j), volatility->loss_by_shock[j]);
}

/* ---- compare-rules */

/* Relative. With a root of 0.994, rounding moves a variance by up to 1e-12. */
static const double TIE_WITHIN = 1e-11;

typedef struct {
    const char *name;
    Status status;
    const char *refusal; /* unless the status is STATUS_OK */
    EuroVolatility volatility;
} Contender;

Status euro_prepare_compare_rules(Call *call) {
    euro_prepare_rules(call);
    check_weights(call);
    return call_verdict(call);
}

/* The loss by which a rule is ranked: that of the first rule from which only rounding parts it. */
static double ranked_loss(const Contender *contenders, size_t index) {
    const double loss = contenders[index].volatility.loss;
    for (size_t i = 0; i < index; i++)
        if (contenders[i].status == STATUS_OK && fabs(contenders[i].volatility.loss - loss) <= TIE_WITHIN * loss)
            return contenders[i].volatility.loss;
    return loss;
}

/* From 1; ties go by order. */
static size_t rank_of(const Contender *contenders, size_t count, size_t index) {
    const double loss = ranked_loss(contenders, index);
    size_t rank = 1;
    for (size_t i = 0; i < count; i++) {
        const double other = ranked_loss(contenders, i);
        rank += contenders[i].status == STATUS_OK && (other < loss || (other == loss && i < index));
    }
    return rank;
}

static void put_contender(Call *call, Value *rules, const EuroScenario *scenario, const Contender *contender,
                          size_t rank) {
    Value *rule = put_object(rules, NULL);
    put_string(rule, "name", contender->name);
    put_string(rule, "status", contender->status == STATUS_OK ? "determinate" : status_code(contender->status));
    if (contender->status == STATUS_OK) {
        put_number(rule, "loss", contender->volatility.loss);
        put_count(rule, "rank", rank);
        put_breakdown(rule, scenario, &contender->volatility);
        return;
    }
    put_null(rule, "loss");
    put_null(rule, "rank");
    put_null(rule, "std_dev");
    put_null(rule, "loss_by_shock");
    call_warn(call, "rule_unsolvable", "%s", contender->refusal);
}

static Status put_ranking(Call *call, const EuroScenario *scenario, const Contender *contenders, size_t count) {
    const char *best = NULL;
    double residual = 0;
    for (size_t i = 0; i < count; i++) {
        if (contenders[i].status == STATUS_OK && rank_of(contenders, count, i) == 1)
            best = contenders[i].name;
        residual = contenders[i].status == STATUS_OK ? fmax(residual, contenders[i].volatility.residual) : residual;
    }
    if (!best)
        return refuse(call->control, contenders[0].status, "%s", contenders[0].refusal);
    put_string(call->result, "best", best);
    Value *rules = put_array(call->result, "rules");
    for (size_t i = 0; i < count; i++)
        put_contender(call, rules, scenario, &contenders[i], rank_of(contenders, count, i));
    put_number(call->diagnostics, "residual", residual);
    return STATUS_OK;
}

Status euro_answer_compare_rules(Call *call) {
    EuroScenario scenario;
    TRY(euro_read_scenario(call, "requirement", &scenario));
    const EuroMandate mandate = read_mandate(call, &scenario);
    const json_t *rules = json_object_get(call->scenario, "rules");
    const size_t count = json_array_size(rules);
    Contender *contenders = ARENA_NEW(call->arena, Contender, count);
    for (size_t i = 0; i < count; i++) {
        const EuroRule rule = euro_read_rule(json_array_get(rules, i));
        Contender *contender = &contenders[i];
        contender->name = rule.name;
        contender->status = euro_volatility(&scenario.economy, &rule, &mandate, call->control, &contender->volatility);
        if (status_interrupts(contender->status))
            return contender->status;
        if (contender->status != STATUS_OK)
            contender->refusal = arena_printf(call->arena, "%s", call->control->message);
    }
    return put_ranking(call, &scenario, contenders, count);
}

/* ---- optimal-rule */

static EuroRuleBox read_box(const Call *call) {
    EuroRuleBox box = {.lagged = field_count(call->scenario, "lag") == 1};
    for (size_t i = 0; i < EURO_COEFFICIENTS; i++) {
        box.low[i] = field_number(json_object_get(call->scenario, coefficients[i]), "min");
        box.high[i] = field_number(json_object_get(call->scenario, coefficients[i]), "max");
    }
    return box;
}

Status euro_prepare_optimal_rule(Call *call) {
    const EuroRuleBox box = read_box(call);
    check_weights(call);
    for (size_t i = 0; i < EURO_COEFFICIENTS; i++)
        if (box.low[i] > box.high[i])
            call_note_fault(call, arena_printf(call->arena, "/%s/max", coefficients[i]),
                            "must be at least the min of %g; got %g", box.low[i], box.high[i]);
    return call_verdict(call);
}

static Status put_benchmarks(Call *call, const EuroEconomy *economy, const EuroMandate *mandate) {
    const EuroRule rules[] = {{.name = "fixed"}, {.name = "progressive", .progressive = true}};
    Value *benchmarks = put_object(call->result, "benchmarks");
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        double loss = 0;
        const Status status = euro_loss(economy, &rules[i], mandate, call->control, &loss);
        if (status_interrupts(status))
            return status;
        if (status != STATUS_OK)
            call_warn(call, "rule_unsolvable", "%s", call->control->message);
        put_number(benchmarks, rules[i].name, status == STATUS_OK ? loss : NAN);
    }
    return STATUS_OK;
}

static void put_optimum(Call *call, const EuroOptimum *optimum) {
    const double values[] = {[EURO_RESPONSE] = optimum->rule.response, [EURO_SMOOTHING] = optimum->rule.smoothing};
    Value *rule = put_object(call->result, "rule");
    put_string(rule, "type", "countercyclical");
    put_string(rule, "name", optimum->rule.name);
    for (size_t i = 0; i < EURO_COEFFICIENTS; i++) {
        put_number(rule, coefficients[i], values[i]);
        if (optimum->at_bound[i])
            call_warn(call, "bound_binds", "The best %s, %g, is at an end of the range searched.", coefficients[i],
                      values[i]);
    }
    put_count(rule, "lag", optimum->rule.lagged);
    if (optimum->at_edge)
        call_warn(call, "determinacy_boundary",
                  "The best rule is next to rules under which the economy has no unique stable path.");
}

Status euro_answer_optimal_rule(Call *call) {
    EuroScenario scenario;
    TRY(euro_read_scenario(call, "requirement", &scenario));
    const EuroMandate mandate = read_mandate(call, &scenario);
    const EuroRuleBox box = read_box(call);
    EuroOptimum optimum;
    TRY(euro_optimal_rule(&scenario.economy, &mandate, &box, call->control, &optimum));
    EuroVolatility volatility;
    TRY(euro_volatility(&scenario.economy, &optimum.rule, &mandate, call->control, &volatility));

    put_optimum(call, &optimum);
    put_number(call->result, "loss", volatility.loss);
    put_breakdown(call->result, &scenario, &volatility);
    put_number(call->diagnostics, "residual", volatility.residual);
    put_count(call->diagnostics, "evaluations", optimum.evaluations);
    return put_benchmarks(call, &scenario.economy, &mandate);
}
