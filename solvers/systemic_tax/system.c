#include "solvers/systemic_tax/system.h"

#include <float.h>

double tax_default_slope(const TaxSystem *system, const TaxBank *bank) {
    return system->consumption_value * (1 - bank->insured_share) + bank->insured_share * system->bailout_cost;
}

/* Wright's omega, W(exp(q)): the root of x + ln x = q, by Newton's method, so that exp(q) is never formed. */
static double wright_omega(double q) {
    if (q < -40)
        return exp(q);
    double x = q > 1 ? q - log(q) : exp(q) / (1 + exp(q));
    for (int step = 0; step < 20; step++) {
        const double change = (q - x - log(x)) * (x / (1 + x));
        x += change;
        if (fabs(change) <= 16 * DBL_EPSILON * x)
            break;
    }
    return x;
}

double tax_margin_for(TaxDistress distress, double worth) {
    const double log_ratio = log(distress.level / distress.width);
    const double cost = wright_omega(log_ratio - worth / distress.width); /* in widths */
    /* Deep in distress, worth and cost cancel. */
    return cost > 1 ? distress.width * (log_ratio - log(cost)) : worth + distress.width * cost;
}

double tax_debt_ceiling(TaxDistress distress, double payoff) {
    return payoff + distress.width * log(payoff / distress.level);
}

double tax_payoff_for(TaxDistress distress, double debt) {
    return distress.width * wright_omega(debt / distress.width + log(distress.level / distress.width));
}

double tax_assets(const TaxSystem *system, const double *decisions) {
    double assets = 0;
    for (size_t j = 0; j < system->asset_count; j++)
        assets += decisions[j];
    return assets;
}

void tax_payoffs(const TaxSystem *system, const double *returns, const double *decisions, double *payoffs) {
    const size_t count = system->scenario_count;
    for (size_t k = 0; k < count; k++)
        payoffs[k] = 0;
    for (size_t j = 0; j < system->asset_count; j++) {
        const double amount = decisions[j], *row = returns + j * count;
        for (size_t k = 0; k < count; k++)
            payoffs[k] += amount * row[k];
    }
}

double tax_least(const double *numbers, size_t count) {
    double least = INFINITY;
    for (size_t i = 0; i < count; i++)
        least = numbers[i] < least ? numbers[i] : least;
    return least;
}

double tax_greatest(const double *numbers, size_t count) {
    double greatest = -INFINITY;
    for (size_t i = 0; i < count; i++)
        greatest = numbers[i] > greatest ? numbers[i] : greatest;
    return greatest;
}

double tax_most_debt(const TaxSystem *system, double assets, const double *payoffs) {
    return fmin(assets, tax_debt_ceiling(system->distress, tax_least(payoffs, system->scenario_count)));
}

Status tax_given_payoffs(const TaxSystem *system, const TaxBank *bank, const double *decisions, Control *control,
                         double *payoffs) {
    tax_payoffs(system, bank->returns, decisions, payoffs);
    const double assets = tax_assets(system, decisions), debt = decisions[system->asset_count];
    const double ceiling = tax_most_debt(system, assets, payoffs);
    if (debt - ceiling <= TAX_ROUNDING * assets)
        return control_check(control);
    if (ceiling == assets)
        return refuse(control, STATUS_INFEASIBLE,
                      "%s owes %.12g, above its ceiling of %.12g: debt may not exceed assets. Lower its debt, or "
                      "raise its investments.",
                      bank->name, debt, ceiling);
    const double least = tax_least(payoffs, system->scenario_count);
    size_t worst = 0;
    while (payoffs[worst] > least)
        worst++;
    if (ceiling < 0)
        return refuse(control, STATUS_INFEASIBLE,
                      "%s holds too little, so its debt ceiling is below 0: its assets pay %.12g in scenario %zu "
                      "(from 0), and even with no debt they must pay %.12g to cover the cost of distress. Raise its "
                      "investments, or lower distress.level.",
                      bank->name, least, worst, tax_margin_for(system->distress, 0));
    return refuse(control, STATUS_INFEASIBLE,
                  "%s owes %.12g, above its ceiling of %.12g: in scenario %zu (from 0) distress would cost more than "
                  "the %.12g that its assets pay. Lower its debt, or raise its investments.",
                  bank->name, debt, ceiling, worst, least);
}

Status tax_check_finite(double number, Control *control) {
    if (isfinite(number))
        return STATUS_OK;
    return refuse(control, STATUS_NOT_CONVERGED,
                  "The amounts are too far apart in size for floating-point numbers. State the distress and utility "
                  "parameters in the same unit of money as the balance sheets.");
}
