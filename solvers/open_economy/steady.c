/* Two nested roots give the loan market, and the rest is in closed form.
 *
 * At a trial default threshold, households' Euler equation gives the return that they will pay, and a bank's best
 * capital ratio gives the return that it needs. The first falls as the threshold rises and the second rises, so the
 * outer root is where they meet. The inner one is the bank's condition for its capital, the paper's equation 12. */
#include "solvers/open_economy/steady.h"

#include "solvers/numeric/normal.h"
#include "solvers/numeric/roots.h"
#include "solvers/open_economy/loans.h"

#include <math.h>

/* The breach threshold is sought from 12 standard deviations of the portfolio's return above the default threshold to
 * 4 below it. */
enum { SCAN_ABOVE = 12, SCAN_BELOW = 4, SCAN_STEPS_PER_DEVIATION = 10 };

/* Normal tails stay within the range of a double up to this score. */
static const double FURTHEST_SCORE = 37;

typedef struct {
    const OpenParameters *parameters;
    Control *control;
    Status status; /* of the inner search */
    OpenState *state;
    LoanBook book;
    bool has_best_capital; /* the bank's condition has a root, which is in the state */
} LoanMarket;

/* What households will pay banks on average, over the cost of funds. */
static double offered_spread(double threshold, void *context) {
    const OpenParameters *p = ((const LoanMarket *)context)->parameters;
    const double risk = open_total_risk(p);
    const double cost_of_default = p->liquidation_cost * normal_hazard(default_score(threshold, risk)) / risk;
    return (1 - cost_of_default) / p->discount_factor - open_base_rate(p);
}

/* The log of what one more unit of capital saves in penalties, over what it costs. */
static double log_gain_from_capital(double breach_threshold, void *context) {
    const LoanMarket *market = context;
    const OpenParameters *p = market->parameters;
    const double premium = 1 / (p->discount_factor * open_base_rate(p)) - 1;
    return book_log_density(&market->book, breach_threshold) - log(premium * (1 - p->capital_requirement) / p->penalty);
}

/* Takes the highest root: the next one down is the bank's worst choice. */
static Status choose_capital(LoanMarket *market) {
    const OpenParameters *p = market->parameters;
    OpenState *s = market->state;
    const double step = p->portfolio_risk / SCAN_STEPS_PER_DEVIATION;
    int steps = SCAN_ABOVE * SCAN_STEPS_PER_DEVIATION;
    market->has_best_capital = false;
    if (log_gain_from_capital(s->threshold + steps * step, market) >= 0)
        return STATUS_OK;
    while (log_gain_from_capital(s->threshold + --steps * step, market) < 0)
        if (steps <= -SCAN_BELOW * SCAN_STEPS_PER_DEVIATION)
            return STATUS_OK;
    const RootProblem problem = {.function = log_gain_from_capital,
                                 .context = market,
                                 .low = s->threshold + steps * step,
                                 .high = s->threshold + (steps + 1) * step,
                                 .unknown = "the banks' breach threshold"};
    Root root;
    TRY(root_find(&problem, market->control, &root));
    market->has_best_capital = true;
    s->breach_threshold = root.x;
    s->breach_probability = book_probability_below(&market->book, root.x);
    s->breach_density = exp(book_log_density(&market->book, root.x));
    s->capital_ratio = 1 - (1 - p->capital_requirement) * book_return(&market->book, root.x) / open_base_rate(p);
    return STATUS_OK;
}

/* A bank can always hold no capital and pay the penalty, so it never needs more than that. */
static double needed_spread(const LoanMarket *market) {
    const OpenParameters *p = market->parameters;
    const OpenState *s = market->state;
    const double cost =
        p->penalty * s->breach_probability + s->capital_ratio * (1 / p->discount_factor - open_base_rate(p));
    return market->has_best_capital ? fmin(cost, p->penalty) : p->penalty;
}

/* Sets the loan market's variables at a trial threshold. */
static double excess_spread(double threshold, void *context) {
    LoanMarket *market = context;
    const OpenParameters *p = market->parameters;
    OpenState *s = market->state;
    const double offered = offered_spread(threshold, market);
    s->threshold = threshold;
    s->required_return = open_base_rate(p) + offered;
    s->lending_rate = s->required_return / loan_receipts(threshold, open_total_risk(p), p->liquidation_cost);
    market->book = (LoanBook){p, s->lending_rate, threshold};
    market->status = choose_capital(market);
    return market->status == STATUS_OK ? offered - needed_spread(market) : NAN;
}

static Status refuse_for_penalty(const OpenParameters *p, Control *control) {
    return refuse(control, STATUS_NO_STEADY_STATE,
                  "The economy has no steady state at a requirement of %g: banks would rather pay the penalty of %g "
                  "than hold capital. Raise penalty, or lower the requirement or portfolio_risk.",
                  p->capital_requirement, p->penalty);
}

static Status refuse_for_capital(const OpenParameters *p, Control *control) {
    return refuse(control, STATUS_NO_STEADY_STATE,
                  "The economy has no steady state at a requirement of %g: the capital ratio that banks would choose "
                  "is not between 0 and 1. Raise the requirement or penalty.",
                  p->capital_requirement);
}

/* From the threshold at which households offer no spread, steps down until they offer more than banks need. */
static Status bracket_threshold(LoanMarket *market, RootProblem *problem) {
    const double risk = open_total_risk(market->parameters), furthest = FURTHEST_SCORE * risk;
    Root top;
    TRY(root_find(&(RootProblem){offered_spread, market, -furthest, furthest, 0, problem->unknown}, market->control,
                  &top));
    for (int step = 0; top.x - step * risk / 2 > -furthest; step++) {
        problem->high = problem->low;
        problem->low = top.x - step * risk / 2;
        const double excess = excess_spread(problem->low, market);
        TRY(market->status);
        if (excess > 0)
            return step > 0 ? STATUS_OK : refuse_for_capital(market->parameters, market->control);
    }
    return refuse_for_penalty(market->parameters, market->control);
}

static Status clear_loan_market(const OpenParameters *p, Control *control, OpenState *s) {
    if (p->discount_factor * open_base_rate(p) >= 1)
        return refuse(control, STATUS_NO_STEADY_STATE,
                      "The economy has no steady state: households are so patient that they would lend abroad, not "
                      "borrow. Lower world_real_rate below %.4g, or lower discount_factor.",
                      4 * (1 / p->discount_factor - 1));
    LoanMarket market = {.parameters = p, .control = control, .state = s};
    RootProblem problem = {.function = excess_spread, .context = &market, .unknown = "the default threshold"};
    TRY(bracket_threshold(&market, &problem));
    Root root;
    const Status status = root_find(&problem, control, &root);
    TRY(status_interrupts(market.status) ? control_check(control) : STATUS_OK);
    TRY(status);
    if (needed_spread(&market) >= p->penalty || root.residual > BUILTIN_TOLERANCE)
        return refuse_for_penalty(p, control);
    return s->capital_ratio > 0 && s->capital_ratio < 1 ? STATUS_OK : refuse_for_capital(p, control);
}

static void find_prices(const OpenParameters *p, OpenState *s) {
    const double risk = open_total_risk(p), beta = p->discount_factor;
    s->inflation = s->wage_inflation = s->depreciation = s->valuation = s->terms_of_trade = s->productivity = 1;
    s->world_rate = s->policy_rate = s->funding_rate = open_base_rate(p);
    s->sdf = beta;
    s->equity_return = 1 / beta;
    s->requirement = p->capital_requirement;
    s->producer_price = s->real_exchange_rate = 1 / p->markup;
    s->investment_price = 1 - p->direct_import_share + p->direct_import_share / p->markup;
    s->capital_price = s->asset_price = s->investment_price;
    s->planned_threshold = s->threshold;
    s->default_rate = normal_tail(-default_score(s->threshold, risk));
    s->breach_share = s->breach_probability;
    s->loan_return = s->required_return;
    s->repaid = s->lending_rate * loan_receipts(s->threshold, risk, 0);
    s->collateral =
        s->capital_price / (beta + p->collateral_share * exp(s->threshold) * (1 - beta * s->repaid) / s->lending_rate);
    s->rental = s->collateral - (1 - p->depreciation_rate) * s->capital_price;
}

/* Names in `_y` are ratios to output. Gives NULL, or the reason that there is no steady state. */
static const char *find_quantities(const OpenParameters *p, OpenState *s) {
    if (!(s->rental > 0))
        return "capital is worth so much as collateral that its rent would not be above 0. Lower collateral_share, or "
               "raise depreciation_rate or world_real_rate";
    const double capital_share = 1 - p->labour_share - p->import_share, local_share = 1 - p->direct_import_share;
    const double capital_y = capital_share / (p->markup * s->rental), investment_y = p->depreciation_rate * capital_y;
    const double hours_y =
        pow(pow(capital_y, capital_share) * pow(p->import_share, p->import_share), -1 / p->labour_share);
    const double loans_y = exp(s->threshold) * p->collateral_share * s->collateral * capital_y / s->lending_rate;
    const double balance_y = loans_y * (s->repaid - 1 - p->local_ownership * s->capital_ratio * (s->equity_return - 1));
    const double exports_y =
        (p->markup * balance_y + p->import_share + p->direct_import_share * investment_y) / local_share;
    const double consumption_y = 1 - local_share * (investment_y + exports_y);
    if (!(exports_y > 0))
        return "exports would not be above 0. Raise import_share or world_real_rate";
    if (!(consumption_y > 0))
        return "investment and the service of debt would leave nothing to consume. Lower collateral_share, or raise "
               "labour_share";
    s->wage = p->labour_share / (p->markup * hours_y);
    s->output = pow(s->wage / (p->markup * (1 - p->habit) * consumption_y * pow(hours_y, p->inverse_frisch)),
                    1 / (1 + p->inverse_frisch));
    s->capital = capital_y * s->output;
    s->investment = investment_y * s->output;
    s->hours = hours_y * s->output;
    s->inputs = p->import_share * s->output;
    s->loans = loans_y * s->output;
    s->bank_capital = s->capital_ratio * s->loans;
    s->trade_balance = balance_y * s->output;
    s->exports = exports_y * s->output;
    s->consumption = consumption_y * s->output;
    s->marginal_utility = 1 / ((1 - p->habit) * s->consumption);
    s->gdp = s->consumption + local_share * s->investment + (local_share * s->exports - s->inputs) / p->markup;
    return NULL;
}

Status open_find_steady_state(OpenEconomy *economy, Control *control) {
    const OpenParameters *p = &economy->parameters;
    OpenState *s = &economy->steady;
    *s = (OpenState){0};
    TRY(clear_loan_market(p, control, s));
    find_prices(p, s);
    const char *obstacle = find_quantities(p, s);
    if (obstacle)
        return refuse(control, STATUS_NO_STEADY_STATE, "The economy has no steady state at a requirement of %g: %s.",
                      p->capital_requirement, obstacle);
    return STATUS_OK;
}

OpenIndicators open_indicators(const OpenEconomy *economy) {
    const OpenState *s = &economy->steady;
    return (OpenIndicators){
        .capital_requirement = s->requirement,
        .capital_ratio = s->capital_ratio,
        .capital_buffer = s->capital_ratio - s->requirement,
        .breach_probability = s->breach_probability,
        .default_rate = s->default_rate,
        .lending_spread_bp = 40000 * (s->lending_rate - s->funding_rate),
        .wholesale_spread_bp = 40000 * (s->required_return - s->funding_rate),
        .loan_to_value = s->loans / (economy->parameters.collateral_share * s->capital_price * s->capital),
        .loans_to_gdp = s->loans / (4 * s->gdp),
        .gdp = s->gdp,
        .consumption = s->consumption,
        .capital = s->capital,
        .loans = s->loans,
    };
}
