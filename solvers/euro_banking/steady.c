/* The closed form runs from interest rates to ratios to production (names in `_y`), and from those to levels. Each
 * stage gives NULL, or the reason that there is no steady state. */
#include "solvers/euro_banking/steady.h"

#include "solvers/numeric/roots.h"

#include <math.h>

enum { SCAN_STEPS = 256, EDGE_HALVINGS = 50 };

/* A gap between the return on bank capital and the payout that rounding alone can make. */
static const double ROUNDING = 1e-14;

typedef struct {
    double household_tightness, firm_tightness; /* a borrowing limit's multiplier over marginal utility */
    double hurdle;                              /* the return that firms need from capital, net of wear */
    double saver_home, borrower_home;           /* the value of a household's housing over its consumption */
    double capital_y, firm_loans_y, household_loans_y;
    double saver_pay_y, borrower_pay_y, saver_cons_y, borrower_cons_y, firm_cons_y;
} Ratios;

static EuroState processes_at_rest(const EuroParameters *p) {
    EuroState s = {0};
    s.capital_loss = s.technology = s.taste = s.housing_taste = s.investment_friction = 1;
    s.inflation = s.saver_winf = s.borrower_winf = s.capital_price = 1;
    s.household_ltv = p->mean_household_ltv;
    s.firm_ltv = p->mean_firm_ltv;
    s.goods_elast = p->goods_elasticity;
    s.labour_elast = p->labour_elasticity;
    s.markup = p->goods_elasticity / (p->goods_elasticity - 1);
    s.deposit_markdown = p->deposit_elasticity / (p->deposit_elasticity + 1);
    s.household_markup = p->household_loan_elasticity / (p->household_loan_elasticity - 1);
    s.firm_markup = p->firm_loan_elasticity / (p->firm_loan_elasticity - 1);
    return s;
}

static const char *find_rates(const EuroParameters *p, EuroState *s, Ratios *r) {
    const double surplus = s->capital_ratio - s->requirement;
    s->deposit_rate = 1 / p->saver_discount - 1;
    s->policy_rate = s->deposit_rate / s->deposit_markdown;
    s->wholesale_rate = s->policy_rate - p->capital_penalty * surplus * s->capital_ratio * s->capital_ratio;
    s->household_rate = s->household_markup * s->wholesale_rate;
    s->firm_rate = s->firm_markup * s->wholesale_rate;
    r->household_tightness = 1 / (1 + s->household_rate) - p->borrower_discount;
    r->firm_tightness = 1 / (1 + s->firm_rate) - p->firm_discount;
    r->hurdle =
        (1 - r->firm_tightness * s->firm_ltv * (1 - p->depreciation)) / p->firm_discount - (1 - p->depreciation);
    if (!(s->wholesale_rate > 0))
        return "loan rates would not be above 0. Lower capital_penalty or saver_discount";
    if (!(r->household_tightness > 0))
        return "the mortgage rate is too high for households to want to borrow up to their limit. Lower "
               "borrower_discount, or raise saver_discount, deposit_elasticity or household_loan_elasticity";
    if (!(r->firm_tightness > 0))
        return "the loan rate is too high for firms to want to borrow up to their limit. Lower firm_discount, or "
               "raise saver_discount, deposit_elasticity or firm_loan_elasticity";
    return NULL;
}

static const char *find_firms(const EuroParameters *p, EuroState *s, Ratios *r) {
    s->utilisation = sqrt(1 + 2 * (r->hurdle - p->wear_slope) / p->wear_curvature);
    s->rental_rate = p->wear_slope + p->wear_curvature * (s->utilisation - 1);
    if (!(s->utilisation > 0 && s->rental_rate > 0))
        return "loans would be so cheap that no rate of utilisation gives capital a rent above 0. Bring "
               "utilisation_curvature nearer to its default";
    r->capital_y = p->capital_share / (s->markup * s->rental_rate * s->utilisation);
    r->firm_loans_y = s->firm_ltv * (1 - p->depreciation) * r->capital_y / (1 + s->firm_rate);
    r->firm_cons_y = (r->hurdle - p->depreciation) * r->capital_y - s->firm_rate * r->firm_loans_y;
    if (!(r->firm_cons_y > 0))
        return "interest would leave the owners of firms nothing to consume. Lower firm_ltv or firm_discount";
    return NULL;
}

static const char *find_households(const EuroParameters *p, const EuroState *s, Ratios *r) {
    r->saver_pay_y = p->saver_wage_share * (1 - p->capital_share) / s->markup;
    r->borrower_pay_y = (1 - p->saver_wage_share) * (1 - p->capital_share) / s->markup;
    r->saver_home = p->housing_weight / (1 - p->saver_discount);
    r->borrower_home = p->housing_weight / (1 - p->borrower_discount - s->household_ltv * r->household_tightness);
    if (!(r->borrower_home > 0))
        return "borrowers would want houses without limit, as collateral. Lower household_ltv";
    const double debt_to_cons = s->household_ltv * r->borrower_home / (1 + s->household_rate);
    r->borrower_cons_y = r->borrower_pay_y / (1 + s->household_rate * debt_to_cons);
    r->household_loans_y = debt_to_cons * r->borrower_cons_y;
    r->saver_cons_y = r->saver_pay_y + 1 - 1 / s->markup +
                      s->deposit_rate * (1 - s->capital_ratio) * (r->household_loans_y + r->firm_loans_y);
    if (!(r->borrower_cons_y > 0 && r->saver_cons_y > 0))
        return "some households would have nothing to consume. Move saver_wage_share and capital_share towards "
               "their defaults";
    return NULL;
}

static void find_levels(const EuroParameters *p, const Ratios *r, EuroState *s) {
    const double wage_markdown = 1 - 1 / p->labour_elasticity, power = 1 / (1 + p->inverse_frisch);
    s->saver_hours = pow(wage_markdown * r->saver_pay_y / r->saver_cons_y, power);
    s->borrower_hours = pow(wage_markdown * r->borrower_pay_y / r->borrower_cons_y, power);
    s->hours = pow(s->saver_hours, p->saver_wage_share) * pow(s->borrower_hours, 1 - p->saver_wage_share);
    s->production = pow(s->utilisation * r->capital_y, p->capital_share / (1 - p->capital_share)) * s->hours;
    s->saver_cons = r->saver_cons_y * s->production;
    s->borrower_cons = r->borrower_cons_y * s->production;
    s->firm_cons = r->firm_cons_y * s->production;
    s->saver_mu = 1 / s->saver_cons;
    s->borrower_mu = 1 / s->borrower_cons;
    s->firm_mu = 1 / s->firm_cons;
    s->borrower_shadow = r->household_tightness * s->borrower_mu;
    s->firm_shadow = r->firm_tightness * s->firm_mu;
    s->saver_wage = r->saver_pay_y * s->production / s->saver_hours;
    s->borrower_wage = r->borrower_pay_y * s->production / s->borrower_hours;
    s->wage = (r->saver_pay_y + r->borrower_pay_y) * s->production / s->hours;
    s->house_price = r->saver_home * s->saver_cons + r->borrower_home * s->borrower_cons;
    s->saver_housing = r->saver_home * s->saver_cons / s->house_price;
    s->borrower_housing = r->borrower_home * s->borrower_cons / s->house_price;
    s->capital = r->capital_y * s->production;
    s->investment = p->depreciation * s->capital;
    s->retail_profit = (1 - 1 / s->markup) * s->production;
    s->consumption = s->saver_cons + s->borrower_cons + s->firm_cons;
    s->output = s->consumption + s->investment;
}

static const char *find_banks(const EuroParameters *p, const Ratios *r, EuroState *s) {
    const double surplus = s->capital_ratio - s->requirement;
    s->household_loans = r->household_loans_y * s->production;
    s->firm_loans = r->firm_loans_y * s->production;
    s->credit = s->household_loans + s->firm_loans;
    s->credit_to_gdp = s->credit / (4 * s->output);
    s->bank_capital = s->capital_ratio * s->credit;
    s->deposits = s->credit - s->bank_capital;
    s->bank_profit = s->household_rate * s->household_loans + s->firm_rate * s->firm_loans -
                     s->deposit_rate * s->deposits - p->capital_penalty / 2 * surplus * surplus * s->bank_capital;
    if (!isfinite(s->bank_profit / s->bank_capital))
        return "its quantities would be beyond the range of floating point. Move capital_share, and any other "
               "extreme parameter, towards its default";
    return NULL;
}

/* All that follows from the rates. */
static const char *find_quantities(const EuroParameters *p, EuroState *s, Ratios *r) {
    const char *obstacle = find_firms(p, s, r);
    obstacle = obstacle ? obstacle : find_households(p, s, r);
    if (obstacle)
        return obstacle;
    find_levels(p, r, s);
    return find_banks(p, r, s);
}

Status euro_calibrate(EuroEconomy *economy, double requirement, Control *control) {
    EuroParameters *p = &economy->parameters;
    EuroState *s = &economy->steady;
    Ratios ratios = {0};
    *s = processes_at_rest(p);
    s->capital_ratio = s->requirement = p->target_ratio = requirement;
    const char *obstacle = find_rates(p, s, &ratios);
    p->neutral_rate = s->policy_rate;
    p->wear_slope = ratios.hurdle;
    p->wear_curvature = p->utilisation_curvature * ratios.hurdle;
    obstacle = obstacle ? obstacle : find_quantities(p, s, &ratios);
    if (obstacle)
        return refuse(control, STATUS_NO_STEADY_STATE, "The economy has no steady state: %s.", obstacle);
    p->credit_trend = s->credit_to_gdp;
    p->bank_payout = s->bank_profit / s->bank_capital;
    if (p->bank_payout < 1)
        return STATUS_OK;
    return refuse(control, STATUS_NO_STEADY_STATE,
                  "The economy has no steady state at a requirement of %g: each quarter banks would earn %.3g times "
                  "their capital, and their payout must be below 1. Raise the requirement or the loan elasticities.",
                  requirement, p->bank_payout);
}

/* ---- The long run after a change of requirement */

typedef struct {
    const EuroParameters *parameters;
    EuroState state;      /* at the last ratio tried */
    const char *obstacle; /* the first one met */
} LongRun;

/* The growth of bank capital at a trial capital ratio; NaN if the rest of the economy has no steady state there. */
static double capital_growth(double ratio, void *context) {
    LongRun *run = context;
    const EuroParameters *p = run->parameters;
    EuroState *s = &run->state;
    const double distance = 1 - p->target_ratio / (2 * ratio);
    Ratios ratios = {0};
    s->capital_ratio = ratio;
    s->requirement = p->target_ratio * exp(p->rule_progressive * (distance * distance - 0.25));
    const char *obstacle = find_rates(p, s, &ratios);
    obstacle = obstacle ? obstacle : find_quantities(p, s, &ratios);
    run->obstacle = run->obstacle ? run->obstacle : obstacle;
    return obstacle ? NAN : s->bank_profit / s->bank_capital - p->bank_payout;
}

/* The point nearest to `outside` at which the growth is defined, as it is at `inside`. */
static double defined_edge(LongRun *run, double inside, double outside) {
    for (int halving = 0; halving < EDGE_HALVINGS; halving++) {
        const double middle = (inside + outside) / 2;
        *(isnan(capital_growth(middle, run)) ? &outside : &inside) = middle;
    }
    return inside;
}

/* Looks for a root between two neighbouring ratios, and leaves the state there if it finds one. */
static Status search_step(LongRun *run, double near, double far, Control *control, bool *found) {
    const bool near_defined = !isnan(capital_growth(near, run)), far_defined = !isnan(capital_growth(far, run));
    if (near_defined && !far_defined)
        far = defined_edge(run, near, far);
    if (far_defined && !near_defined)
        near = defined_edge(run, far, near);
    const double at_near = capital_growth(near, run);
    const double at_far = fabs(at_near) <= ROUNDING ? 0 : capital_growth(far, run);
    *found = fabs(at_far) <= ROUNDING;
    if (*found || !(at_near * at_far < 0))
        return STATUS_OK;
    const RootProblem problem = {capital_growth,  run, fmin(near, far),
                                 fmax(near, far), 0,   "the long-run capital ratio"};
    Root root;
    *found = true;
    return root_find(&problem, control, &root);
}

Status euro_change_requirement(EuroEconomy *economy, double requirement, Control *control) {
    const double old = economy->parameters.target_ratio, step = (old - requirement) / SCAN_STEPS;
    economy->parameters.target_ratio = requirement;
    LongRun run = {.parameters = &economy->parameters, .state = economy->steady};
    bool found = false;
    for (int i = 0; i < SCAN_STEPS && !found; i++)
        TRY(search_step(&run, requirement + i * step, i + 1 < SCAN_STEPS ? requirement + (i + 1) * step : old, control,
                        &found));
    if (!found)
        return refuse(
            control, STATUS_NO_STEADY_STATE,
            "With their payout unchanged, banks can sustain no capital ratio between %g and %g%s%s. A smaller "
            "change of requirement may have a steady state.",
            old, requirement, run.obstacle ? ": on the way, " : "", run.obstacle ? run.obstacle : "");
    economy->steady = run.state;
    economy->parameters.credit_trend = run.state.credit_to_gdp;
    return STATUS_OK;
}
