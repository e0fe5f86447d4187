/* A market, set up once for many solves, and the states in which a VaR limit can leave it.
 *
 * Under the limit y'Sy <= k^2 nu every bank holds a share s = min(Psi / h, k / kappa) of the supply, where
 * kappa = sqrt(V / nu), and prices are q = (mu - Psi S theta) / R (Araújo & Vicente 2006, proposition 1). A bank is
 * constrained when h k is below the cut-off H = kappa Psi. The shares sum to 1 when kappa = sum min(H / h, k), so H
 * indexes the binding limits, and all that follows from it is scalar. */
#ifndef SOLVERS_RISK_CONSTRAINT_ECONOMY_H
#define SOLVERS_RISK_CONSTRAINT_ECONOMY_H

#include "solvers/risk_constraint/market.h"

/* Two values of an objective within this of each other, relatively, are equal; so are a tightness and 1. */
#define RISK_TIE 1e-12

typedef struct {
    double cutoff;        /* H */
    double kappa;         /* sqrt(V / nu) */
    double price_of_risk; /* Psi */
} RiskState;

/* An endowment is worth (mean - Psi covariance) / R. */
typedef struct {
    double mean;       /* M: its expected payoff */
    double covariance; /* c: of its payoff with the whole supply's */
} RiskEndowment;

/* The state in which one more bank of a roster reaches its limit. Up to the next, kappa = capacity + H tolerance. */
typedef struct {
    RiskState state;
    double capacity;  /* the sum of k over the banks at their limits */
    double tolerance; /* the sum of 1 / h over the others */
} RiskKink;

typedef struct {
    double market_variance; /* V = theta' S theta */
    double least;           /* nu_min: no lower limit leaves an equilibrium */
    double binding;         /* nu_bind: no higher limit constrains anybody */
} RiskRange;

typedef struct {
    const RiskMarket *market;
    size_t asset_count, bank_count;
    const RiskBank *banks;            /* the roster, or the continuum's reported types */
    const RiskEndowment *endowments;  /* of each of those */
    const RiskKink *kinks;            /* of a roster, one for each bank, by rising cut-off */
    const double *supply;             /* theta */
    const double *supply_covariances; /* S theta */
    const double *volatilities;       /* of each asset's payoff */
    double cash;                      /* theta0 */
    double expected_wealth;           /* R theta0 + mu . theta */
    double gross_rate;                /* R */
    double quantile;                  /* z: a value at risk is z standard deviations */
    double volatility;                /* sqrt(V) */
    RiskRange range;
    RiskState loosest, tightest; /* at nu_bind, which is as good as no limit, and at nu_min */
} RiskEconomy;

/* One limit, stated in three ways. No limit has tightness 0, and NaN for the others. */
typedef struct {
    double tightness;     /* sqrt(nu_min / nu) */
    double variance;      /* nu */
    double value_at_risk; /* z sqrt(nu) */
} RiskLimit;

/* The evidence for an answer. */
typedef struct {
    size_t iterations;
    double residual; /* see audit.h */
} RiskEvidence;

/* STATUS_NOT_CONVERGED for a positive quantity outside 1e-50 to 1e50. `what` starts the sentence. */
Status risk_check_scale(Control *control, const char *what, double scale);

/* Refuses a market whose magnitudes would overflow. */
Status risk_economy_set_up(const RiskMarket *market, Control *control, RiskEconomy *economy);

/* Completes a limit that is stated in one way, the others being NaN, from `least`, which is nu_min. What is too
 * large for a double stays NaN. */
RiskLimit risk_limit_complete(const RiskEconomy *economy, double least, RiskLimit stated);

/* STATUS_NO_EQUILIBRIUM, naming the tightest limit that has one, if this one is tighter than `least`. */
Status risk_limit_check(const RiskEconomy *economy, double least, RiskLimit limit, Control *control);

/* Whether it is the tightest possible, at which any higher price of risk clears the market too. */
bool risk_is_tightest(double tightness);

/* The limit that leads to a state; no limit for the loosest. */
RiskLimit risk_limit_at(const RiskEconomy *economy, RiskState state);

/* The tightness and the variance limit of a state, the loosest included. */
double risk_tightness(const RiskEconomy *economy, RiskState state);
double risk_variance_limit(const RiskEconomy *economy, RiskState state);

/* These give the loosest or the tightest state for an argument beyond them. */
RiskState risk_state_at_cutoff(const RiskEconomy *economy, double cutoff);
RiskState risk_state_at_tightness(const RiskEconomy *economy, double tightness, size_t *iterations);

/* The state at a cut-off between a roster's kink and the next. */
RiskState risk_state_past_kink(const RiskKink *kink, double cutoff);

/* The `index`-th of `count` states whose cut-offs rise in equal ratios from the loosest to the tightest. */
RiskState risk_state_on_grid(const RiskEconomy *economy, size_t index, size_t count);

#endif
