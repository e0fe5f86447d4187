/* The economy of Araújo & Vicente (2006), as an analyst states it.
 *
 * There are two dates. Cash costs 1 and pays R. Assets cost q and pay d ~ Normal(mu, S), so their premia are
 * pi = mu - R q. A bank with wealth W and absolute risk aversion h buys y, may borrow and sell short, and has
 *
 *     certainty equivalent   R W + pi . y - h y'Sy / 2        (which it maximises)
 *     distance to default    (R W + pi . y) / sqrt(y'Sy)
 *
 * Matrices are stored by rows. */
#ifndef SOLVERS_RISK_CONSTRAINT_MARKET_H
#define SOLVERS_RISK_CONSTRAINT_MARKET_H

#include "solvers/base/control.h"

typedef struct {
    const char *name;       /* for refusals; NULL for a type of the continuum */
    double risk_aversion;   /* h */
    double limit_scale;     /* k: its VaR limit as a multiple of the common one */
    double cash;            /* before trade */
    const double *holdings; /* before trade, one for each asset */
} RiskBank;

/* The paper's population: risk aversions from l to 1 with density 1, all with the same endowment. */
typedef struct {
    double least_risk_aversion;   /* l, in (0, 1) */
    const double *supply;         /* theta */
    double cash;                  /* theta0 */
    double fixed_wealth;          /* stands for W in the distance to default; 0 to mark wealth to market */
    const double *risk_aversions; /* of the `bank_count` types that are reported */
} RiskContinuum;

typedef struct {
    size_t asset_count;
    const char *const *asset_names;
    const double *expected_payoffs; /* mu */
    const double *covariance;       /* S, which has passed `risk_accept_covariance` */
    double risk_free_rate;          /* R - 1 */
    double confidence;              /* of the value at risk */
    size_t bank_count;
    const RiskBank *roster; /* either this */
    const RiskContinuum *continuum;
} RiskMarket;

/* A history of net returns, a row for each period. */
typedef struct {
    const double *returns;
    size_t period_count, asset_count;
    double horizon; /* in periods */
} RiskHistory;

/* The payoffs over the horizon of what cost 1: the sample's mean and covariance, each times the horizon. */
Status risk_estimate_payoffs(const RiskHistory *history, Control *control, double *expected_payoffs,
                             double *covariance);

/* Makes a matrix that is symmetric to 1e-12 exactly so. STATUS_INVALID_SCENARIO if it is not, or if its correlations
 * have an eigenvalue of 1e-12 or less; the message then gives the reason as a clause. */
Status risk_accept_covariance(double *covariance, const char *const *names, size_t count, Control *control);

/* The sum of a roster's endowments of one asset, or of cash if `asset` is RISK_CASH. Amounts that cancel but for
 * rounding give exactly 0. */
#define RISK_CASH ((size_t)-1)
double risk_roster_total(const RiskBank *roster, size_t count, size_t asset);

#endif
