/*
 * Bank capital in a small open economy.
 *
 * After Benes, Kumhof & Vavra (2011), "Aggregate risk and bank capital". That draft is unfinished, so this is our
 * closure of it and not the authors' program. The comment on an equation says whether it is printed in the draft
 * (with its number there, if it has one), derived from a problem that the draft states, or ours. Others are
 * definitions.
 *
 * Banks borrow abroad and lend to households against capital, at a rate agreed in advance, and so take the loss when
 * collateral falls or the currency weakens. They pay a penalty for ending a quarter below the requirement, which
 * makes them hold a buffer and charge more as it shrinks.
 *
 * A period is a quarter. Rates are gross and quarterly. Prices and stocks are in units of the consumption good, and
 * a higher real_exchange_rate or depreciation is a weaker currency.
 */

// How many quarters ahead the central bank looks, from 0 to 4.
@#ifndef policy_horizon
    @#define policy_horizon = 3
@#endif

var
    // Households
    consumption marginal_utility sdf hours wage wage_inflation wage_step capital investment investment_step
    investment_price capital_price
    // Firms
    output inputs mix_step rental producer_price inflation price_step exports export_step
    // The loan contract
    loans funding_rate valuation asset_price collateral planned_threshold required_return lending_rate threshold
    default_rate repaid loan_return
    // Banks
    bank_capital capital_ratio breach_threshold breach_probability breach_density breach_share equity_return injection
    // Markets and policy
    gdp trade_balance real_exchange_rate depreciation policy_rate requirement
    // Shock processes
    world_rate terms_of_trade productivity requirement_shift bubble;

varexo e_bank_capital e_spread e_terms_of_trade e_productivity e_policy e_requirement e_bubble;

parameters
    import_share labour_share discount_factor world_real_rate depreciation_rate inverse_frisch habit markup
    direct_import_share collateral_share liquidation_cost borrower_risk portfolio_risk capital_requirement penalty
    local_ownership dollarisation equity_flexibility investment_adjustment capital_adjustment price_adjustment
    wage_adjustment export_adjustment mix_adjustment inflation_response rate_smoothing countercyclical_response
    spread_persistence terms_of_trade_persistence productivity_persistence requirement_persistence bubble_survival
    peg banks;

peg   = 0;   // 1: a fixed exchange rate in place of the inflation target
banks = 1;   // 0: the wholesale spread and the capital ratio never leave their steady state

// From the draft's tables 1 and 2, and its section 5
import_share             = 0.2;
labour_share             = 0.4;
discount_factor          = 0.976;
depreciation_rate        = 0.01;
inverse_frisch           = 0;
habit                    = 0.8;
markup                   = 1.1;
direct_import_share      = 0.6;    // of investment and of exports
collateral_share         = 0.25;   // of capital
liquidation_cost         = 0.04;
borrower_risk            = 0.35;   // standard deviations of log returns
portfolio_risk           = 0.15;
capital_requirement      = 0.08;
penalty                  = 0.02;   // per unit of loans
local_ownership          = 0;      // of bank equity
dollarisation            = 1;      // of loans and of funding alike
equity_flexibility       = 0;      // 0: banks can only retain earnings
investment_adjustment    = 0.5;
capital_adjustment       = 0.5;
price_adjustment         = 18;
wage_adjustment          = 18;
export_adjustment        = 100;
mix_adjustment           = 3;
inflation_response       = 2;
countercyclical_response = 0;      // 5 in figure 7
spread_persistence       = 0.9;
bubble_survival          = 0.96;

// Ours. The first two were chosen with figure 4 in view.
world_real_rate            = 0.03;   // a year
rate_smoothing             = 0.8;
terms_of_trade_persistence = 0.9;
productivity_persistence   = 0.9;
requirement_persistence    = 0.9;

model;
    # local_share = 1 - direct_import_share;
    # capital_share = 1 - labour_share - import_share;
    # base_rate = 1 + world_real_rate/4;
    # steady_wholesale_spread = STEADY_STATE(required_return) - base_rate;
    # steady_lending_spread = STEADY_STATE(lending_rate) - base_rate;
    # steady_capital_ratio = STEADY_STATE(capital_ratio);

    // ---- Households. A step is the log change on which a cost of adjustment is paid.
    [name = 'marginal utility']   // derived
    marginal_utility*(consumption - habit*consumption(-1)) = 1;

    [name = 'discount factor']   // derived
    sdf = discount_factor*marginal_utility(+1)/marginal_utility;

    [name = 'wage inflation']
    wage_inflation = inflation*wage/wage(-1);

    [name = 'wage step']
    wage_step = log(wage_inflation/wage_inflation(-1));

    [name = 'wage setting']   // derived, with a cost of our own
    (markup - 1)*wage_adjustment*(wage_step - sdf*wage(+1)*hours(+1)/(wage*hours)*wage_step(+1))
        = markup*hours^inverse_frisch/(marginal_utility*wage) - 1 + wage_adjustment*wage_step^2/2;

    [name = 'capital accumulation']   // printed
    capital = (1 - depreciation_rate)*capital(-1) + investment;

    [name = 'price of investment']   // printed
    investment_price = local_share + direct_import_share*real_exchange_rate;

    [name = 'investment step']
    investment_step = log(investment/investment(-1));

    [name = 'supply of capital']   // ours
    capital_price = investment_price*(1 + investment_adjustment*(investment_step + investment_step^2/2)
            + capital_adjustment*log(investment/(depreciation_rate*capital(-1))))
        - investment_adjustment*sdf*investment_price(+1)*investment(+1)/investment*investment_step(+1);

    // ---- Firms. The mix is the ratio of hours to imported inputs.
    # mix_cost = mix_adjustment*(producer_price*output*mix_step - sdf*producer_price(+1)*output(+1)*mix_step(+1));
    # home_sales = consumption + local_share*investment;
    # next_home_sales = consumption(+1) + local_share*investment(+1);
    # export_price = terms_of_trade*real_exchange_rate;

    [name = 'production']   // printed
    output = capital(-1)^capital_share*(productivity*hours)^labour_share*inputs^import_share;

    [name = 'rent of capital']   // derived
    rental*capital(-1) = capital_share*producer_price*output;

    [name = 'mix step']
    mix_step = log(hours/inputs) - log(hours(-1)/inputs(-1));

    [name = 'demand for hours']   // derived, with a cost of our own
    wage*hours = labour_share*producer_price*output - mix_cost;

    [name = 'demand for imported inputs']   // likewise
    real_exchange_rate*inputs = import_share*producer_price*output + mix_cost;

    [name = 'price step']
    price_step = log(inflation/inflation(-1));

    [name = 'price setting']   // derived
    (markup - 1)*price_adjustment*(price_step - sdf*next_home_sales/home_sales*price_step(+1))
        = markup*producer_price - 1 + price_adjustment*price_step^2/2;

    [name = 'export step']
    export_step = log(exports/exports(-1));

    [name = 'supply of exports']   // derived
    export_adjustment*(export_step + export_step^2/2
            - sdf*terms_of_trade(+1)*real_exchange_rate(+1)*exports(+1)/(export_price*exports)*export_step(+1))
        = 1 - (local_share*producer_price + direct_import_share*real_exchange_rate)/export_price;

    // ---- The loan contract. Loans and funding are in the same basket of the two currencies, and valuation turns a
    // unit of it owed from last quarter into today's goods. A threshold is the log of debt due over collateral: a
    // borrower whose own lognormal return falls below it defaults. A surprise parts the threshold from the planned
    // one, and that is how banks lose money.
    # risk = sqrt(borrower_risk^2 + portfolio_risk^2);
    # z = threshold/risk + risk/2;
    # planned_z = planned_threshold/risk + risk/2;
    # seized = normcdf(z - risk)/exp(threshold);   // per unit due
    # planned_seized = normcdf(planned_z - risk)/exp(planned_threshold);
    # next_valuation = policy_rate/(funding_rate*inflation(+1));

    [name = 'funding rate']   // ours
    funding_rate = (1 - dollarisation)*policy_rate + dollarisation*world_rate;

    [name = 'valuation']   // ours
    valuation = ((1 - dollarisation)*policy_rate(-1) + dollarisation*world_rate(-1)*depreciation)
        /(funding_rate(-1)*inflation);

    [name = 'market price of capital']   // ours
    asset_price = capital_price*exp(bubble);

    [name = 'collateral']   // printed
    collateral = rental + (1 - depreciation_rate)*asset_price;

    [name = 'planned threshold']   // printed, 1
    planned_threshold = log(lending_rate*next_valuation*loans/(collateral_share*collateral(+1)*capital));

    // Printed, 5. Written as loan_return(+1) = required_return, it would leave the last lending rate of a path free.
    [name = 'lending rate']
    required_return = lending_rate*(normcdf(-planned_z) + (1 - liquidation_cost)*planned_seized);

    [name = 'demand for loans']   // printed, 6
    sdf*next_valuation*required_return = 1 - liquidation_cost*normpdf(planned_z)/(risk*normcdf(-planned_z));

    [name = 'demand for capital']   // printed, 7, with its sign corrected
    capital_price = sdf*(rental(+1) + (1 - depreciation_rate)*capital_price(+1))
        + loans/capital*(1 - sdf*next_valuation*lending_rate*(normcdf(-planned_z) + planned_seized));

    [name = 'threshold']   // printed, 1
    threshold = log(lending_rate(-1)*valuation*loans(-1)/(collateral_share*collateral*capital(-1)));

    [name = 'default rate']   // printed
    default_rate = normcdf(z);

    [name = 'what borrowers give up']   // printed, 2
    repaid = lending_rate(-1)*(normcdf(-z) + seized);

    [name = 'what banks receive']   // printed, 3 and 9
    loan_return = lending_rate(-1)*(normcdf(-z) + (1 - liquidation_cost)*seized);

    // ---- Banks. At the breach threshold one bank's book returns just enough to meet the requirement.
    # breach_z = breach_threshold/borrower_risk + borrower_risk/2;
    # breach_recovery = (1 - liquidation_cost)*normcdf(breach_z - borrower_risk)/exp(breach_threshold);
    # u = (planned_threshold - breach_threshold)/portfolio_risk + portfolio_risk/2;
    # penalty_cost = penalty*(breach_probability + breach_density*funding_rate*capital_ratio/(1 - requirement));

    [name = 'capital ratio']   // printed
    capital_ratio = bank_capital/loans;

    [name = 'breach threshold']   // printed, 8
    lending_rate*(normcdf(-breach_z) + breach_recovery) = funding_rate*(1 - capital_ratio)/(1 - requirement);

    [name = 'breach probability']   // printed
    breach_probability = normcdf(u);

    [name = 'breach density']   // printed
    breach_density
        = normpdf(u)/(portfolio_risk*lending_rate*(breach_recovery + liquidation_cost*normpdf(breach_z)/borrower_risk));

    // Printed, 11. This and the supply of equity have a static twin: the steady state is always the one with banks.
    [dynamic, name = 'supply of loans']
    required_return = funding_rate + banks*penalty_cost + (1 - banks)*steady_wholesale_spread;
    [static, name = 'steady supply of loans']
    required_return = funding_rate + penalty_cost;

    [name = 'share of banks in breach']   // ours
    breach_share = normcdf((threshold - breach_threshold(-1))/portfolio_risk + portfolio_risk/2);

    [name = 'return on equity']   // derived; the write-off is ours
    equity_return*capital_ratio(-1) = (1 - e_bank_capital)*valuation
        *(loan_return - funding_rate(-1)*(1 - capital_ratio(-1)) - penalty*breach_share);

    [name = 'bank capital']   // printed
    bank_capital = discount_factor*equity_return*bank_capital(-1)*exp(injection);

    [dynamic, name = 'supply of equity']   // printed, 15
    banks*(injection - discount_factor*injection(+1) - equity_flexibility*(sdf*equity_return(+1) - 1))
        + (1 - banks)*(capital_ratio - steady_capital_ratio) = 0;
    [static, name = 'steady supply of equity']
    (1 - discount_factor)*injection = equity_flexibility*(sdf*equity_return - 1);

    // ---- Markets and policy
    # expected_inflation = log(inflation(@{policy_horizon})*inflation(@{policy_horizon - 1})
        *inflation(@{policy_horizon - 2})*inflation(@{policy_horizon - 3}));

    [name = 'goods market']   // printed
    output = consumption + local_share*(investment + exports);

    [name = 'trade balance']   // printed, corrected for the terms of trade
    trade_balance = export_price*exports - real_exchange_rate*(inputs + direct_import_share*(investment + exports));

    [name = 'balance of payments']   // printed
    loans - local_ownership*bank_capital
        = repaid*valuation*loans(-1) - local_ownership*equity_return*bank_capital(-1) - trade_balance;

    [name = 'GDP at steady prices']   // ours
    gdp = consumption + local_share*investment + (local_share*exports - inputs)/markup;

    [name = 'real exchange rate']
    real_exchange_rate = real_exchange_rate(-1)*depreciation/inflation;

    [name = 'interest parity']   // ours
    policy_rate = world_rate*inflation(+1)*real_exchange_rate(+1)/real_exchange_rate;

    [name = 'monetary policy']   // printed; we read its rate as annual
    peg*(log(depreciation) - e_policy) + (1 - peg)*(policy_rate - rate_smoothing*policy_rate(-1) - e_policy/4
        - (1 - rate_smoothing)*(base_rate + inflation_response/4*expected_inflation)) = 0;

    [name = 'capital rule']   // printed, with its sign reversed: a wide spread releases the requirement
    requirement = capital_requirement + requirement_shift
        - countercyclical_response*(lending_rate - funding_rate - steady_lending_spread);

    // ---- Shock processes. The first is printed; the others are ours.
    world_rate = base_rate + spread_persistence*(world_rate(-1) - base_rate) + e_spread/4;
    log(terms_of_trade) = terms_of_trade_persistence*log(terms_of_trade(-1)) + e_terms_of_trade;
    log(productivity) = productivity_persistence*log(productivity(-1)) + e_productivity;
    requirement_shift = requirement_persistence*requirement_shift(-1) + e_requirement;
    bubble = bubble_survival*bubble(-1) + e_bubble;
end;

// Where the search for the steady state starts. A bank's condition has a second root, with a low breach_threshold
// and a breach more likely than not, which is its worst choice: after a large edit, check breach_probability.
initval;
    inflation = 1; wage_inflation = 1; depreciation = 1; valuation = 1; terms_of_trade = 1; productivity = 1;
    sdf = discount_factor;
    equity_return = 1/discount_factor;
    world_rate = 1 + world_real_rate/4;
    policy_rate = world_rate;
    funding_rate = world_rate;
    requirement = capital_requirement;
    producer_price = 1/markup;
    real_exchange_rate = 1/markup;
    investment_price = 1 - direct_import_share + direct_import_share/markup;
    capital_price = investment_price;
    asset_price = investment_price;

    threshold = -0.645;
    planned_threshold = threshold;
    default_rate = 0.0664;
    required_return = funding_rate + 0.0022;
    loan_return = required_return;
    repaid = funding_rate + 0.0045;
    lending_rate = funding_rate + 0.0144;
    capital_ratio = requirement + 0.0376;
    breach_threshold = -0.289;
    breach_probability = 0.0109;
    breach_share = breach_probability;
    breach_density = 0.78;

    output = 13; gdp = 10.3; consumption = 8.63; exports = 9.4; inputs = 2.6; trade_balance = 0.227;
    hours = 2.49; wage = 1.9; capital = 152; rental = 0.0311; loans = 18.8;
    marginal_utility = 1/((1 - habit)*consumption);
    investment = depreciation_rate*capital;
    collateral = rental + (1 - depreciation_rate)*asset_price;
    bank_capital = capital_ratio*loans;
end;

// The draft gives no variances: these only illustrate.
shocks;
    var e_bank_capital;   stderr 0.02;
    var e_spread;         stderr 0.005;
    var e_terms_of_trade; stderr 0.01;
    var e_productivity;   stderr 0.005;
    var e_policy;         stderr 0.0025;
    var e_requirement;    stderr 0;
    var e_bubble;         stderr 0.01;
end;

steady(tolf = 1e-12);
stoch_simul(order = 1, irf = 20, nograph);
