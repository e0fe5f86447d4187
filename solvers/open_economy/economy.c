#include "solvers/open_economy/economy.h"

#define SERIES(name, suffix, unit) \
    { #name suffix, unit, OPEN_VARIABLE(name), OPEN_VARIABLE(name) }
#define PERCENT(name) SERIES(name, "_percent", REPORT_PERCENT)
#define LEVEL(name) SERIES(name, "", REPORT_LEVEL)

static const ReportedSeries series[OPEN_SERIES] = {
    PERCENT(gdp),
    PERCENT(consumption),
    PERCENT(investment),
    PERCENT(exports),
    PERCENT(hours),
    PERCENT(loans),
    PERCENT(bank_capital),
    PERCENT(asset_price),
    PERCENT(real_exchange_rate),
    {"trade_balance_percent", REPORT_PERCENT, OPEN_VARIABLE(trade_balance), OPEN_VARIABLE(gdp)},
    SERIES(inflation, "_bp", REPORT_ANNUAL_BP),
    SERIES(policy_rate, "_bp", REPORT_ANNUAL_BP),
    {"lending_spread_bp", REPORT_SPREAD_BP, OPEN_VARIABLE(lending_rate), OPEN_VARIABLE(funding_rate)},
    {"wholesale_spread_bp", REPORT_SPREAD_BP, OPEN_VARIABLE(required_return), OPEN_VARIABLE(funding_rate)},
    LEVEL(capital_ratio),
    LEVEL(requirement),
    LEVEL(default_rate),
    LEVEL(breach_share),
};

const Report open_report = {series, OPEN_SERIES};

static const char *likely_remedy(const OpenParameters *parameters) {
    if (parameters->peg == 0 && parameters->inflation_response <= 1)
        return "Raise inflation_response above 1, so that the real rate rises with inflation.";
    if (parameters->countercyclical_response != 0)
        return "Bring countercyclical_response nearer to 0.";
    return "Move the changed parameters towards their defaults, first those of the monetary rule and of the banks.";
}

Status open_linearise(const OpenEconomy *economy, Control *control, Equilibrium *equilibrium) {
    return builtin_linearise(economy->system, economy->parameters.values, economy->steady.values,
                             economy->parameters.peg != 0 ? "Under a peg" : "Under the inflation target",
                             likely_remedy(&economy->parameters), control, equilibrium);
}
