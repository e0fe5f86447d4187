/* The small open economy of Beneš, Kumhof & Vávra (2011), as we close it. The equations, and the meaning of each
 * symbol, are in solvers/models/open-economy.mod. */
#ifndef SOLVERS_OPEN_ECONOMY_ECONOMY_H
#define SOLVERS_OPEN_ECONOMY_ECONOMY_H

#include "solvers/models/builtin.h"
#include "solvers/models/report.h"

/* The text's three declarations. */
#define OPEN_VARIABLES                                                                                                \
    consumption, marginal_utility, sdf, hours, wage, wage_inflation, wage_step, capital, investment, investment_step, \
        investment_price, capital_price, output, inputs, mix_step, rental, producer_price, inflation, price_step,     \
        exports, export_step, loans, funding_rate, valuation, asset_price, collateral, planned_threshold,             \
        required_return, lending_rate, threshold, default_rate, repaid, loan_return, bank_capital, capital_ratio,     \
        breach_threshold, breach_probability, breach_density, breach_share, equity_return, injection, gdp,            \
        trade_balance, real_exchange_rate, depreciation, policy_rate, requirement, world_rate, terms_of_trade,        \
        productivity, requirement_shift, bubble
#define OPEN_SHOCKS e_bank_capital, e_spread, e_terms_of_trade, e_productivity, e_policy, e_requirement, e_bubble
#define OPEN_PARAMETERS                                                                                              \
    import_share, labour_share, discount_factor, world_real_rate, depreciation_rate, inverse_frisch, habit, markup,  \
        direct_import_share, collateral_share, liquidation_cost, borrower_risk, portfolio_risk, capital_requirement, \
        penalty, local_ownership, dollarisation, equity_flexibility, investment_adjustment, capital_adjustment,      \
        price_adjustment, wage_adjustment, export_adjustment, mix_adjustment, inflation_response, rate_smoothing,    \
        countercyclical_response, spread_persistence, terms_of_trade_persistence, productivity_persistence,          \
        requirement_persistence, bubble_survival, peg, banks

typedef SYMBOLS(OPEN_VARIABLES) OpenState;
typedef SYMBOLS(OPEN_SHOCKS) OpenShocks;
typedef SYMBOLS(OPEN_PARAMETERS) OpenParameters;

#define OPEN_VARIABLE(name) SYMBOL_INDEX(OpenState, name)

enum { OPEN_SHOCK_COUNT = SYMBOL_COUNT(OpenShocks), OPEN_SERIES = 18 };

extern const Report open_report;

typedef struct {
    const System *system; /* of the text with the chosen `policy_horizon` */
    OpenParameters parameters;
    OpenState steady; /* see steady.h */
} OpenEconomy;

/* The first-order solution. The economy must outlive it. */
Status open_linearise(const OpenEconomy *economy, Control *control, Equilibrium *equilibrium);

#endif
