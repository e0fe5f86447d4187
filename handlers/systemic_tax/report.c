#include "handlers/systemic_tax/report.h"

#include "handlers/common/tally.h"
#include "handlers/fields.h"

enum { MAX_DETAIL = 100000 };

bool tax_has_detail(const TaxSystem *system) {
    return system->bank_count * system->scenario_count <= MAX_DETAIL;
}

const char **tax_bank_names(const Call *call) {
    return record_texts(call->arena, json_object_get(call->scenario, "banks"), "name");
}

Value *tax_put_decisions(Call *call, Value *parent, const TaxSystem *system, const double *decisions) {
    const size_t count = system->bank_count, assets = system->asset_count;
    Value *banks = put_object(parent, "banks");
    put_strings(banks, "name", tax_bank_names(call), count);
    put_value(
        banks, "investments",
        (Value){.kind = VALUE_MATRIX, .count = count, .numbers = decisions, .stride = assets + 1, .width = assets});
    put_strided(banks, "debt", decisions + assets, count, assets + 1);
    return banks;
}

static void put_bills(Value *banks, const TaxBill *bills, size_t count) {
    PUT_COLUMN(banks, "assets", bills, count, assets);
    PUT_COLUMN(banks, "debt_raised", bills, count, debt_raised);
    PUT_COLUMN(banks, "equity_raised", bills, count, equity_raised);
    PUT_COLUMN(banks, "default_probability", bills, count, default_probability);
    PUT_COLUMN(banks, "undercapitalisation_probability", bills, count, undercapitalisation_probability);
    PUT_COLUMN(banks, "es", bills, count, expected_shortfall);
    PUT_COLUMN(banks, "ses", bills, count, systemic_shortfall);
    PUT_COLUMN(banks, "default_tax", bills, count, default_tax);
    PUT_COLUMN(banks, "systemic_tax", bills, count, systemic_tax);
    PUT_COLUMN(banks, "tax", bills, count, tax);
    PUT_COLUMN(banks, "total_tax", bills, count, total_tax);
    PUT_COLUMN(banks, "marginal_tax", bills, count, marginal_tax);
    PUT_COLUMN(banks, "payoff", bills, count, payoff);
}

static void put_detail(Call *call, Value *banks, const TaxSystem *system, const TaxAssessment *assessment) {
    const size_t count = system->scenario_count, pairs = system->bank_count * count;
    if (!assessment->bank_worths) {
        put_null(banks, "net_worth");
        put_null(banks, "capital_surplus");
        call_warn(call, "detail_omitted",
                  "Each bank's net_worth and capital_surplus by scenario are left out: banks x scenarios is above %d.",
                  MAX_DETAIL);
        return;
    }
    double *surpluses = ARENA_NEW(call->arena, double, pairs);
    for (size_t pair = 0; pair < pairs; pair++)
        surpluses[pair] =
            assessment->bank_worths[pair] - system->capital_threshold * assessment->bills[pair / count].assets;
    put_matrix(banks, "net_worth", assessment->bank_worths, system->bank_count, count);
    put_matrix(banks, "capital_surplus", surpluses, system->bank_count, count);
}

static void warn_of_events(Call *call, const TaxSystem *system, const TaxAssessment *assessment) {
    Tally safe = {0};
    for (size_t i = 0; i < system->bank_count; i++)
        if (isnan(assessment->bills[i].expected_shortfall))
            tally_add(&safe, i);
    if (assessment->crisis_probability == 0)
        call_warn(call, "no_crisis", "No scenario is a crisis, so every ses is null and no bank pays a systemic tax.");
    if (safe.count)
        call_warn(call, "no_default", "There is no default in any scenario, so es is null, for %s.",
                  tally_text(call->arena, &safe, "bank", tax_bank_names(call)));
    if (assessment->on_boundary)
        call_warn(call, "crisis_boundary",
                  "In some scenario the system is on the very edge of a crisis. The tax jumps here: the least change "
                  "in a decision can move it far, though marginal_tax and welfare move smoothly.");
}

Value *tax_put_assessment(Call *call, const TaxSystem *system, const double *decisions,
                          const TaxAssessment *assessment) {
    Value *result = call->result;
    put_number(result, "welfare", assessment->welfare);
    put_number(result, "average_objective", assessment->average_objective);
    put_number(result, "crisis_probability", assessment->crisis_probability);
    put_number(result, "lump_sum", assessment->lump_sum);
    Value *parts = put_object(result, "welfare_parts");
    put_number(parts, "consumption", assessment->consumption);
    put_number(parts, "equity_utility", assessment->equity_utility);
    put_number(parts, "bailout", assessment->bailout);
    put_number(parts, "crisis", assessment->crisis);

    Value *banks = tax_put_decisions(call, result, system, decisions);
    put_bills(banks, assessment->bills, system->bank_count);
    put_detail(call, banks, system, assessment);

    const size_t count = system->scenario_count;
    Value *scenarios = put_object(result, "scenarios");
    put_numbers(scenarios, "probability", system->probabilities, count);
    put_numbers(scenarios, "net_worth", assessment->worths, count);
    put_numbers(scenarios, "capital_surplus", assessment->surpluses, count);
    put_booleans(scenarios, "crisis", assessment->crises, count);
    put_numbers(scenarios, "defaults", assessment->defaults, count);
    put_number(call->diagnostics, "residual", assessment->residual);
    warn_of_events(call, system, assessment);
    return banks;
}
