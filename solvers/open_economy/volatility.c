#include "solvers/open_economy/volatility.h"

#include "solvers/dsge/numerics/moments.h"

#include <math.h>

/* A smaller variance is rounding error. */
static const double LEAST_VARIANCE = 1e-18;

static SeriesMoments moments_of(const Moments *moments, size_t series) {
    const bool constant = moments->variances[series] < LEAST_VARIANCE;
    const double variance = constant ? NAN : moments->variances[series];
    SeriesMoments found = {.std_dev = constant ? 0 : sqrt(variance),
                           .autocorrelation = moments->autocovariances[series] / variance};
    for (size_t j = 0; j < OPEN_SHOCK_COUNT; j++)
        found.shares[j] = moments->parts[series * OPEN_SHOCK_COUNT + j] / variance;
    return found;
}

Status open_volatility(const OpenEconomy *economy, const OpenShocks *std_devs, Control *control,
                       OpenVolatility *volatility) {
    Arena *arena = control->arena;
    Equilibrium equilibrium;
    TRY(open_linearise(economy, control, &equilibrium));
    const FirstOrder *solution = &equilibrium.solution;
    const StateSpace space =
        state_space(solution, report_weights(open_report, economy->steady.values, arena), OPEN_SERIES,
                    impulses_of_std_devs(std_devs->values, OPEN_SHOCK_COUNT, arena), OPEN_SHOCK_COUNT, arena);
    Moments moments;
    TRY(moments_solve(&space, (MomentSettings){.by_impulse = true, .lags = 1}, control, &moments));

    *volatility = (OpenVolatility){.residual = equilibrium.residual};
    for (size_t i = 0; i < OPEN_SERIES; i++)
        volatility->series[i] = moments_of(&moments, i);
    for (size_t j = 0; j < OPEN_SHOCK_COUNT; j++) {
        const double impact = solution->impact[j * solution->variable_count + OPEN_VARIABLE(collateral)];
        volatility->capital_return_std_dev =
            hypot(volatility->capital_return_std_dev, impact * std_devs->values[j] / economy->steady.collateral);
    }
    return STATUS_OK;
}
