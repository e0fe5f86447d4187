#include "handlers/fields.h"
#include "handlers/open_economy/analyses.h"
#include "handlers/open_economy/scenario.h"
#include "solvers/open_economy/lending.h"

#include <math.h>

static Status put_supply(Call *call, const Lender *lender) {
    const size_t count = field_length(call->scenario, "capital_ratios");
    const double *ratios = field_numbers(call->arena, call->scenario, "capital_ratios");
    SupplyPoint *points = ARENA_NEW(call->arena, SupplyPoint, count);
    double residual = 0, highest_certain = NAN;
    for (size_t i = 0; i < count; i++) {
        bool certain = false;
        TRY(lender_supply(lender, ratios[i], call->control, &points[i], &certain));
        residual = fmax(residual, points[i].residual);
        highest_certain = certain ? fmax(highest_certain, ratios[i]) : highest_certain;
    }
    Value *table = put_object(call->result, "supply");
    PUT_COLUMN(table, "capital_ratio", points, count, capital_ratio);
    PUT_COLUMN(table, "breach_probability", points, count, breach_probability);
    PUT_COLUMN(table, "wholesale_spread_bp", points, count, wholesale_spread_bp);
    put_number(call->diagnostics, "residual", residual);
    if (!isnan(highest_certain))
        call_warn(call, "breach_certain",
                  "At a capital ratio of %g or less the bank misses the requirement even if every loan is repaid, so "
                  "its spread is just the penalty.",
                  highest_certain);
    return STATUS_OK;
}

static void put_distribution(Call *call, const Lender *lender) {
    const size_t count = field_length(call->scenario, "capital_returns");
    const double *returns = field_numbers(call->arena, call->scenario, "capital_returns");
    ReturnPoint *points = ARENA_NEW(call->arena, ReturnPoint, count);
    for (size_t i = 0; i < count; i++) {
        points[i] = lender_return(lender, returns[i]);
        if (isnan(points[i].loan_return_density))
            call_warn(call, "density_too_large",
                      "Where no borrower defaults, the loan return is so nearly certain that its density is too large "
                      "for a number. It is null there.");
    }
    Value *table = put_object(call->result, "distribution");
    PUT_COLUMN(table, "capital_return", points, count, capital_return);
    PUT_COLUMN(table, "capital_return_density", points, count, capital_return_density);
    PUT_COLUMN(table, "loan_return", points, count, loan_return);
    PUT_COLUMN(table, "loan_return_density", points, count, loan_return_density);
    PUT_COLUMN(table, "probability_below", points, count, probability_below);
}

static double field_or(const Call *call, const char *key, double fallback) {
    return field_present(call->scenario, key) ? field_number(call->scenario, key) : fallback;
}

Status open_answer_lending_curve(Call *call) {
    OpenScenario scenario;
    TRY(open_read_scenario(call, &scenario));
    const OpenEconomy *economy = &scenario.economy;
    const double annual_rate = field_or(call, "lending_rate", 4 * (economy->steady.lending_rate - 1));
    const double loan_to_value = field_or(call, "loan_to_value", open_indicators(economy).loan_to_value);
    const Lender lender = lender_new(economy, 1 + annual_rate / 4, loan_to_value);
    put_number(call->result, "lending_rate", annual_rate);
    put_number(call->result, "loan_to_value", loan_to_value);
    put_number(call->result, "expected_capital_return", lender.expected_capital_return);
    put_number(call->result, "expected_loan_return", lender.expected_loan_return);
    TRY(put_supply(call, &lender));
    put_distribution(call, &lender);
    return STATUS_OK;
}
