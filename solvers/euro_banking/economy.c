#include "solvers/euro_banking/economy.h"

#define SERIES(name, suffix, unit) \
    { #name suffix, unit, EURO_VARIABLE(name), EURO_VARIABLE(name) }
#define PERCENT(name) SERIES(name, "_percent", REPORT_PERCENT)
#define RATE(name) SERIES(name, "_bp", REPORT_ANNUAL_BP)

static const ReportedSeries series[EURO_SERIES] = {
    PERCENT(output),
    PERCENT(consumption),
    PERCENT(investment),
    PERCENT(credit),
    PERCENT(household_loans),
    PERCENT(firm_loans),
    PERCENT(deposits),
    PERCENT(bank_capital),
    PERCENT(bank_profit),
    PERCENT(house_price),
    PERCENT(borrower_housing),
    PERCENT(capital_price),
    PERCENT(utilisation),
    PERCENT(hours),
    PERCENT(wage),
    RATE(inflation),
    RATE(policy_rate),
    RATE(deposit_rate),
    RATE(wholesale_rate),
    RATE(household_rate),
    RATE(firm_rate),
    SERIES(capital_ratio, "_bp", REPORT_BP),
    SERIES(requirement, "_bp", REPORT_BP),
    {.name = "credit_gap_percent", .unit = REPORT_POINTS, .variable = EURO_VARIABLE(credit_to_gdp)},
};

const Report euro_report = {series, EURO_SERIES};

EuroEconomy euro_under_rule(const EuroEconomy *economy, const EuroRule *rule) {
    EuroEconomy ruled = *economy;
    ruled.parameters.rule_progressive = rule->progressive;
    ruled.parameters.rule_response = rule->response;
    ruled.parameters.rule_smoothing = rule->smoothing;
    ruled.parameters.rule_lag = rule->lagged;
    return ruled;
}

static const char *likely_remedy(const EuroParameters *parameters) {
    if (parameters->policy_inflation_response <= 1)
        return "Raise policy_inflation_response above 1, so that the real rate rises with inflation.";
    if (parameters->rule_response != 0)
        return "Bring the rule's response nearer to 0, or change its smoothing or lag.";
    return "Move the monetary rule's coefficients, or the other changed parameters, towards their defaults.";
}

Status euro_linearise(const EuroEconomy *economy, const char *rule_name, Control *control, Equilibrium *equilibrium) {
    return builtin_linearise(economy->system, economy->parameters.values, economy->steady.values,
                             arena_printf(control->arena, "Under the rule \"%s\"", rule_name),
                             likely_remedy(&economy->parameters), control, equilibrium);
}
