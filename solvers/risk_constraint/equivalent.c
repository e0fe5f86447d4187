#include "solvers/risk_constraint/equivalent.h"

#include "solvers/numeric/normal.h"
#include "solvers/numeric/roots.h"
#include "solvers/risk_constraint/audit.h"
#include "solvers/risk_constraint/outcome.h"

#include <math.h>

typedef struct {
    const RiskEconomy *economy;
    double loss;
} Target;

/* The sum of h (s - s0)^2 V / 2, where s0 is a bank's unregulated share. */
static double welfare_loss(const RiskEconomy *economy, RiskState state) {
    const double free_price = economy->loosest.price_of_risk;
    double sum = 0;
    if (economy->market->continuum) {
        const double least = economy->loosest.cutoff, span = state.cutoff - least;
        const double rise = state.price_of_risk - free_price;
        sum = span / state.kappa * ((state.cutoff + least) / (2 * state.kappa) - 2 * free_price) +
              free_price * free_price * log1p(span / least) - rise * rise * log(state.cutoff);
    } else {
        for (size_t i = 0; i < economy->bank_count; i++) {
            const RiskBank *bank = &economy->banks[i];
            const double shift = risk_share(bank, state) - risk_share(bank, economy->loosest);
            sum += bank->risk_aversion * shift * shift;
        }
    }
    return economy->range.market_variance * sum / 2;
}

static double loss_gap(double cutoff, void *context) {
    const Target *target = context;
    return welfare_loss(target->economy, risk_state_at_cutoff(target->economy, cutoff)) - target->loss;
}

Status risk_equivalent_limit(const RiskEconomy *economy, double loss, Control *control, RiskEquivalent *equivalent) {
    const double largest = welfare_loss(economy, economy->tightest);
    *equivalent =
        (RiskEquivalent){.exists = loss <= largest + RISK_TIE * risk_totals(economy, economy->tightest).risk_cost};
    if (!equivalent->exists)
        return STATUS_OK;
    RiskState state = economy->tightest;
    if (loss < largest) {
        Target target = {economy, loss};
        const RootProblem problem = {loss_gap,
                                     &target,
                                     economy->loosest.cutoff,
                                     economy->tightest.cutoff,
                                     0,
                                     "the cut-off of the equivalent VaR limit"};
        Root root;
        TRY(root_find(&problem, control, &root));
        state = risk_state_at_cutoff(economy, root.x);
    }
    equivalent->limit = risk_limit_at(economy, state);
    equivalent->prices = risk_prices(economy, state, control->arena);
    equivalent->total_failure_probability = risk_totals(economy, state).failure_probability;
    equivalent->failure_probabilities = ARENA_NEW(control->arena, double, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++)
        equivalent->failure_probabilities[i] = normal_tail(risk_distance(economy, i, state));
    return risk_audit_verdict(risk_audit_state(economy, state), control);
}
