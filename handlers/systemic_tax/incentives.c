#include "solvers/systemic_tax/incentives.h"

#include "handlers/systemic_tax/analyses.h"
#include "handlers/systemic_tax/report.h"
#include "handlers/systemic_tax/scenario.h"

Status tax_incentives_prepare(Call *call) {
    TaxShape shape;
    TRY(tax_prepare_system(call, field_is(call->scenario, "reference", "given"), &shape));
    TRY(tax_prepare_search(call, shape));
    for (size_t i = 0; i < shape.banks; i++) {
        const json_t *bank = json_array_get(json_object_get(call->scenario, "banks"), i);
        if (!field_present(bank, "max_assets"))
            call_note_fault(call, arena_printf(call->arena, "/banks/%zu/max_assets", i),
                            "is required: without a limit %s may have no best response", field_text(bank, "name"));
    }
    return call_verdict(call);
}

static void put_rule(Call *call, Value *rule, const TaxSystem *system, const TaxRuleOutcome *outcome) {
    const size_t count = system->bank_count;
    if (outcome->verdict == TAX_UNDECIDED)
        put_null(rule, "is_equilibrium");
    else
        put_boolean(rule, "is_equilibrium", outcome->verdict == TAX_HOLDS);
    put_number(rule, "max_gain", outcome->max_gain);
    Value *banks = tax_put_decisions(call, rule, system, outcome->decisions);
    PUT_COLUMN(banks, "reference_payoff", outcome->responses, count, reference_payoff);
    PUT_COLUMN(banks, "payoff", outcome->responses, count, payoff);
    PUT_COLUMN(banks, "gain", outcome->responses, count, gain);
    PUT_COLUMN(banks, "gain_bound", outcome->responses, count, gain_bound);
    put_booleans(banks, "certified", outcome->certified, count);
    PUT_COLUMN(banks, "welfare_after", outcome->responses, count, welfare_after);
}

static void put_state(Call *call, const char *key, const TaxSystem *system, const double *decisions,
                      const TaxAssessment *assessment) {
    Value *state = put_object(call->result, key);
    put_number(state, "welfare", assessment->welfare);
    put_number(state, "crisis_probability", assessment->crisis_probability);
    tax_put_decisions(call, state, system, decisions);
}

Status tax_incentives_solve(Call *call) {
    static const struct {
        const char *name;
        TaxRule rule;
    } listed[] = {{"none", TAX_RULE_NONE},
                  {"ses", TAX_RULE_SES},
                  {"ses_fixed", TAX_RULE_SES_FIXED},
                  {"marginal", TAX_RULE_MARGINAL}};
    TaxSystem system;
    TaxIncentives found;
    TRY(tax_read_system(call, &system));
    const double *given = field_is(call->scenario, "reference", "given") ? tax_read_decisions(call, &system) : NULL;
    TRY(tax_incentives(&system, given, tax_read_effort(call), call->control, &found));

    Value *rules = put_object(call->result, "rules");
    bool undecided = false;
    for (size_t n = 0; n < COUNT_OF(listed); n++) {
        put_rule(call, put_object(rules, listed[n].name), &system, &found.rules[listed[n].rule]);
        undecided |= found.rules[listed[n].rule].verdict == TAX_UNDECIDED;
    }
    put_state(call, "reference", &system, found.reference_decisions, &found.reference);
    put_state(call, "untaxed", &system, found.rules[TAX_RULE_NONE].decisions, &found.untaxed);
    put_number(call->result, "welfare_gap", found.reference.welfare - found.untaxed.welfare);
    put_number(call->diagnostics, "relative_gap", found.relative_gap);
    put_count(call->diagnostics, "nodes", found.nodes);
    if (found.uncertified || undecided)
        call_warn(call, "not_certified",
                  "%zu of the %zu searches ended without a proof of their best point; the largest relative gap is "
                  "%.3g.%s Raise max_nodes or gap_tolerance.",
                  found.uncertified, TAX_RULE_COUNT * system.bank_count + !given, found.relative_gap,
                  undecided ? " Where is_equilibrium is null, no gain was found but none is ruled out." : "");
    return STATUS_OK;
}
