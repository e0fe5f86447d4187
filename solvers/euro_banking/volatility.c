#include "solvers/euro_banking/volatility.h"

#include "solvers/dsge/numerics/moments.h"

#include <math.h>

static Status measure(const EuroEconomy *economy, const EuroRule *rule, const EuroMandate *mandate, bool by_shock,
                      Control *control, EuroVolatility *volatility) {
    const EuroEconomy ruled = euro_under_rule(economy, rule);
    Equilibrium equilibrium;
    TRY(euro_linearise(&ruled, rule->name, control, &equilibrium));

    EuroShocks impulses[EURO_RANDOM_SHOCKS] = {0};
    for (size_t j = 0; j < EURO_RANDOM_SHOCKS; j++)
        impulses[j].values[j] = mandate->std_devs[j];
    /* Series with no weight are measured too, so that a search never settles on a rule that leaves one adrift. */
    const Series *series = report_weights(euro_report, economy->steady.values, control->arena);
    const StateSpace space = state_space(&equilibrium.solution, series, EURO_SERIES, (const double *)impulses,
                                         EURO_RANDOM_SHOCKS, control->arena);
    Moments moments;
    TRY(moments_solve(&space, (MomentSettings){.by_impulse = by_shock}, control, &moments));

    *volatility = (EuroVolatility){.residual = equilibrium.residual};
    for (size_t i = 0; i < EURO_SERIES; i++) {
        if (moments.nonstationary[i])
            return refuse(control, STATUS_NO_STABLE_SOLUTION,
                          "Under the rule \"%s\" the economy has a unit root: a shock never dies away, so there is no "
                          "variance to measure. Move the rule, or the changed parameters, towards the defaults.",
                          rule->name);
        volatility->loss += mandate->weights[i] * moments.variances[i];
        volatility->std_devs[i] = sqrt(moments.variances[i]);
        for (size_t j = 0; by_shock && j < EURO_RANDOM_SHOCKS; j++)
            volatility->loss_by_shock[j] += mandate->weights[i] * moments.parts[i * EURO_RANDOM_SHOCKS + j];
    }
    return STATUS_OK;
}

Status euro_volatility(const EuroEconomy *economy, const EuroRule *rule, const EuroMandate *mandate, Control *control,
                       EuroVolatility *volatility) {
    const ArenaMark mark = arena_mark(control->arena);
    const Status status = measure(economy, rule, mandate, true, control, volatility);
    arena_rewind(control->arena, mark);
    return status;
}

Status euro_loss(const EuroEconomy *economy, const EuroRule *rule, const EuroMandate *mandate, Control *control,
                 double *loss) {
    const ArenaMark mark = arena_mark(control->arena);
    EuroVolatility volatility = {0};
    const Status status = measure(economy, rule, mandate, false, control, &volatility);
    arena_rewind(control->arena, mark);
    *loss = status == STATUS_OK ? volatility.loss : INFINITY;
    return status;
}
