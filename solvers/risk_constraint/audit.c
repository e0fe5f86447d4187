#include "solvers/risk_constraint/audit.h"

#include "solvers/risk_constraint/algebra.h"

#include <cblas.h>
#include <math.h>

static const double LARGEST_RESIDUAL = 1e-9;

enum { BANKS_AT_ONCE = 128 };

static RiskPortfolio measure(const RiskEconomy *economy, const double *prices, const double *amounts,
                             const double *covariances) {
    double gross_variance = 0;
    for (size_t i = 0; i < economy->asset_count; i++) {
        const double deviation = amounts[i] * economy->volatilities[i];
        gross_variance += deviation * deviation;
    }
    const double variance = risk_dot(amounts, covariances, economy->asset_count);
    return (RiskPortfolio){economy, prices, amounts, covariances, variance, sqrt(gross_variance)};
}

Status risk_audit_portfolios(const RiskEconomy *economy, const double *prices, const double *amounts, Control *control,
                             RiskPortfolio **portfolios) {
    const size_t banks = economy->bank_count, assets = economy->asset_count;
    double *covariances = ARENA_NEW(control->arena, double, banks *assets);
    *portfolios = ARENA_NEW(control->arena, RiskPortfolio, banks);
    for (size_t first = 0; first < banks; first += BANKS_AT_ONCE) {
        TRY(control_check(control));
        const size_t rows = banks - first < BANKS_AT_ONCE ? banks - first : BANKS_AT_ONCE;
        cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, (int)rows, (int)assets, (int)assets, 1,
                    amounts + first * assets, (int)assets, economy->market->covariance, (int)assets, 0,
                    covariances + first * assets, (int)assets);
        for (size_t i = first; i < first + rows; i++)
            (*portfolios)[i] = measure(economy, prices, amounts + i * assets, covariances + i * assets);
    }
    return STATUS_OK;
}

RiskMargin risk_audit_margin(const RiskPortfolio *portfolio, double effective_aversion, size_t asset) {
    const RiskEconomy *economy = portfolio->economy;
    const double payoff = economy->market->expected_payoffs[asset];
    const double cost = economy->gross_rate * portfolio->prices[asset];
    const double risk_scale = effective_aversion * portfolio->gross_deviation * economy->volatilities[asset];
    return (RiskMargin){payoff - cost - effective_aversion * portfolio->covariances[asset],
                        fabs(payoff) + fabs(cost) + risk_scale};
}

double risk_margin_error(RiskMargin margin) {
    return margin.value == 0 ? 0 : margin.value / margin.scale;
}

double risk_audit_limit(const RiskPortfolio *portfolio, double limit, bool constrained, double aversion_ratio) {
    const double scale = fmax(limit, portfolio->gross_deviation * portfolio->gross_deviation);
    const double excess = isfinite(limit) ? (portfolio->variance - limit) / scale : -1;
    return constrained ? risk_worse(fabs(excess), 1 - aversion_ratio) : risk_worse(excess, fabs(1 - aversion_ratio));
}

double risk_audit_clearing(const RiskEconomy *economy, const double *holdings, size_t count) {
    double largest_gap = 0, largest_gross = 0;
    for (size_t j = 0; j < economy->asset_count; j++) {
        double demand = 0, gross = 0;
        for (size_t i = 0; i < count; i++) {
            demand += holdings[i * economy->asset_count + j];
            gross += fabs(holdings[i * economy->asset_count + j]);
        }
        largest_gap = risk_worse(largest_gap, fabs(demand - economy->supply[j]) * economy->volatilities[j]);
        largest_gross = fmax(largest_gross, gross * economy->volatilities[j]);
    }
    return largest_gap / largest_gross;
}

double risk_audit_state(const RiskEconomy *economy, RiskState state) {
    const double price = state.price_of_risk;
    const double most = sqrt(risk_variance_limit(economy, state)) / economy->volatility;
    if (economy->market->continuum) {
        const double least = economy->market->continuum->least_risk_aversion;
        const double cutoff = fmin(1, fmax(least, price / most));
        return fabs((cutoff - least) * most - price * log(cutoff) - 1);
    }
    double demand = 0;
    for (size_t i = 0; i < economy->bank_count; i++)
        demand += fmin(price / economy->banks[i].risk_aversion, economy->banks[i].limit_scale * most);
    return fabs(demand - 1);
}

Status risk_audit_verdict(double residual, Control *control) {
    if (residual < LARGEST_RESIDUAL)
        return STATUS_OK;
    return refuse(control, STATUS_NOT_CONVERGED,
                  "The equilibrium conditions could not be met to 1e-9, so no answer is given. Some assets are nearly "
                  "copies of others, or the amounts differ by too many orders of magnitude: leave such assets out, or "
                  "bring the amounts closer together.");
}
