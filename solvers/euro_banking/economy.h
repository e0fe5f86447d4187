/* The euro-area economy of Gerali, Neri, Sessa & Signoretti (2010) under the capital rules of Badarau & Roussel (2021).
 * The equations, and the meaning of each symbol, are in solvers/models/euro-banking.mod. */
#ifndef SOLVERS_EURO_BANKING_ECONOMY_H
#define SOLVERS_EURO_BANKING_ECONOMY_H

#include "solvers/models/builtin.h"
#include "solvers/models/report.h"

/* The text's three declarations. */
#define EURO_VARIABLES                                                                                              \
    saver_mu, saver_cons, saver_housing, saver_hours, saver_wage, saver_winf, deposits, borrower_mu, borrower_cons, \
        borrower_housing, borrower_hours, borrower_wage, borrower_winf, borrower_shadow, household_loans, firm_mu,  \
        firm_cons, firm_shadow, firm_loans, production, hours, wage, capital, utilisation, rental_rate, investment, \
        capital_price, markup, retail_profit, credit, bank_capital, capital_ratio, requirement, bank_profit,        \
        wholesale_rate, deposit_rate, household_rate, firm_rate, output, consumption, house_price, credit_to_gdp,   \
        inflation, policy_rate, capital_loss, technology, taste, housing_taste, household_ltv, firm_ltv,            \
        deposit_markdown, household_markup, firm_markup, investment_friction, goods_elast, labour_elast, surcharge
#define EURO_SHOCKS                                                                                              \
    e_bank_capital, e_technology, e_consumption, e_housing, e_household_ltv, e_firm_ltv, e_deposit_markdown,     \
        e_household_markup, e_firm_markup, e_investment, e_goods_elasticity, e_labour_elasticity, e_requirement, \
        e_monetary, target_shift, payout_shift, trend_shift
#define EURO_PARAMETERS                                                                                                \
    saver_discount, borrower_discount, firm_discount, habit, housing_weight, inverse_frisch, mean_household_ltv,       \
        mean_firm_ltv, capital_share, saver_wage_share, depreciation, utilisation_curvature, investment_cost,          \
        goods_elasticity, labour_elasticity, price_stickiness, wage_stickiness, price_indexation, wage_indexation,     \
        deposit_elasticity, household_loan_elasticity, firm_loan_elasticity, deposit_rate_stickiness,                  \
        household_rate_stickiness, firm_rate_stickiness, capital_penalty, policy_smoothing, policy_inflation_response, \
        policy_growth_response, target_ratio, rule_progressive, rule_response, rule_smoothing, rule_lag,               \
        rho_bank_capital, rho_technology, rho_consumption, rho_housing, rho_household_ltv, rho_firm_ltv,               \
        rho_deposit_markdown, rho_household_markup, rho_firm_markup, rho_investment, rho_goods_elasticity,             \
        rho_labour_elasticity, rho_requirement, neutral_rate, wear_slope, wear_curvature, bank_payout, credit_trend

typedef SYMBOLS(EURO_VARIABLES) EuroState;
typedef SYMBOLS(EURO_SHOCKS) EuroShocks;
typedef SYMBOLS(EURO_PARAMETERS) EuroParameters;

#define EURO_VARIABLE(name) SYMBOL_INDEX(EuroState, name)

enum {
    EURO_RANDOM_SHOCKS = SYMBOL_INDEX(EuroShocks, target_shift), /* they come first */
    EURO_SERIES = 24,
};

extern const Report euro_report;

typedef struct {
    const System *system;
    EuroParameters parameters;
    EuroState steady; /* see steady.h */
} EuroEconomy;

/* A fixed rule is all zeros, but for its name. */
typedef struct {
    const char *name;
    bool progressive;
    double response;  /* of the requirement to the gap in credit to annual GDP */
    double smoothing; /* the weight on last quarter's requirement */
    bool lagged;      /* the rule sees last quarter's figures */
} EuroRule;

/* A copy of the economy, under another rule. */
EuroEconomy euro_under_rule(const EuroEconomy *economy, const EuroRule *rule);

/* The first-order solution of an economy that is under the rule of this name. The economy must outlive it. */
Status euro_linearise(const EuroEconomy *economy, const char *rule_name, Control *control, Equilibrium *equilibrium);

#endif
