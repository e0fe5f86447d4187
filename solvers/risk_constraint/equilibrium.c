#include "solvers/risk_constraint/equilibrium.h"

#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/audit.h"

#include <math.h>

static Status audit(const RiskEconomy *economy, RiskState state, Control *control, RiskEquilibrium *equilibrium) {
    const RiskAllocation *allocation = &equilibrium->allocation;
    RiskPortfolio *portfolios = NULL;
    TRY(risk_audit_portfolios(economy, allocation->prices, allocation->holdings, control, &portfolios));
    double worst = economy->market->continuum ? risk_audit_state(economy, state)
                                              : risk_audit_clearing(economy, allocation->holdings, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++) {
        const RiskBank *bank = &economy->banks[i];
        const double aversion = state.price_of_risk / equilibrium->shares[i];
        const double limit = bank->limit_scale * bank->limit_scale * equilibrium->limit.variance;
        worst = risk_worse(
            worst, risk_audit_limit(&portfolios[i], limit, allocation->constrained[i], aversion / bank->risk_aversion));
        for (size_t j = 0; j < economy->asset_count; j++)
            worst = risk_worse(worst, fabs(risk_margin_error(risk_audit_margin(&portfolios[i], aversion, j))));
    }
    equilibrium->evidence.residual = worst;
    return risk_audit_verdict(worst, control);
}

Status risk_equilibrium_solve(const RiskEconomy *economy, RiskLimit stated, Control *control,
                              RiskEquilibrium *equilibrium) {
    const RiskLimit limit = risk_limit_complete(economy, economy->range.least, stated);
    TRY(risk_limit_check(economy, economy->range.least, limit, control));
    size_t iterations = 0;
    const RiskState state = risk_state_at_tightness(economy, limit.tightness, &iterations);
    double *shares = ARENA_NEW(control->arena, double, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++)
        shares[i] = risk_share(&economy->banks[i], state);
    const bool slack = state.cutoff == economy->loosest.cutoff;
    *equilibrium = (RiskEquilibrium){
        .limit = limit,
        .totals = risk_totals(economy, state),
        .unregulated = risk_totals(economy, economy->loosest),
        .cutoff = slack ? limit.tightness * economy->tightest.kappa * state.price_of_risk : state.cutoff,
        .constrained_fraction = risk_constrained_fraction(economy, state),
        .allocation = risk_allocate(economy, state, control->arena),
        .shares = shares,
        .evidence.iterations = iterations,
    };
    return audit(economy, state, control, equilibrium);
}
