#include "solvers/risk_constraint/network_audit.h"

#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/audit.h"

#include <math.h>

/* A stake buys the issuer's exposure. One more unit must add nothing, unless a bound stands in the way. */
static double stake_error(const RiskPortfolio *buyer, double aversion, const RiskPortfolio *issuer, double stake,
                          double cap) {
    RiskMargin total = {0, 0};
    for (size_t j = 0; j < buyer->economy->asset_count; j++) {
        const RiskMargin margin = risk_audit_margin(buyer, aversion, j);
        total.value += margin.value * issuer->amounts[j];
        total.scale += margin.scale * fabs(issuer->amounts[j]);
    }
    const double error = risk_margin_error(total);
    return risk_worse(stake >= cap ? -error : stake <= 0 ? error : fabs(error), risk_worse(stake - cap, -stake));
}

/* An exposure must be the bank's own holdings plus what its stakes carry. */
static double exposure_error(const RiskNetwork *network, const RiskContagion *reported, const RiskPortfolio *portfolios,
                             size_t bank) {
    const RiskEconomy *economy = network->economy;
    const size_t issuers[] = {network->core, network->structure.links[bank].via};
    double gap = 0;
    for (size_t j = 0; j < economy->asset_count; j++) {
        double amount = reported->allocation.holdings[bank * economy->asset_count + j];
        for (size_t k = 0; k < 2 && issuers[k] != RISK_NO_BANK; k++)
            amount += reported->stakes[bank * economy->bank_count + issuers[k]] * portfolios[issuers[k]].amounts[j];
        gap = risk_worse(gap, fabs(amount - portfolios[bank].amounts[j]) * economy->volatilities[j]);
    }
    return gap / portfolios[bank].gross_deviation;
}

static double bank_error(const RiskNetwork *network, const RiskContagion *reported, const RiskPortfolio *portfolios,
                         size_t bank, double aversion) {
    const RiskEconomy *economy = network->economy;
    const RiskLink link = network->structure.links[bank];
    const RiskPortfolio *own = &portfolios[bank];
    const double *stakes = reported->stakes + bank * economy->bank_count, cap = network->structure.max_stake;
    double worst = risk_worse(exposure_error(network, reported, portfolios, bank),
                              risk_audit_limit(own, reported->limit.variance, reported->allocation.constrained[bank],
                                               aversion / economy->banks[bank].risk_aversion));
    for (size_t j = 0; j < economy->asset_count; j++)
        if (link.tier == RISK_CORE || (link.tier == RISK_MIDDLE && network->structure.open[j]))
            worst = risk_worse(worst, fabs(risk_margin_error(risk_audit_margin(own, aversion, j))));
    if (link.tier != RISK_CORE)
        worst = risk_worse(worst, stake_error(own, aversion, &portfolios[network->core], stakes[network->core], cap));
    if (link.via != RISK_NO_BANK)
        worst = risk_worse(worst, stake_error(own, aversion, &portfolios[link.via], stakes[link.via], cap));
    return worst;
}

Status risk_audit_network(const RiskNetwork *network, const RiskNode *nodes, const RiskContagion *reported,
                          Control *control, double *residual) {
    const RiskEconomy *economy = network->economy;
    RiskPortfolio *portfolios = NULL;
    TRY(risk_audit_portfolios(economy, reported->allocation.prices, reported->exposures, control, &portfolios));
    *residual = risk_audit_clearing(economy, reported->allocation.holdings, economy->bank_count);
    for (size_t i = 0; i < economy->bank_count; i++)
        *residual = risk_worse(*residual, bank_error(network, reported, portfolios, i, nodes[i].effective_aversion));
    return risk_audit_verdict(*residual, control);
}
