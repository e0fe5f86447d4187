/* The GJR-GARCH and DCC recursions of Brownlees & Engle (2017), fitted by Gaussian quasi-likelihood to log returns r
 * with no mean:
 *
 *     var' = omega + (a + g 1(r < 0)) r^2 + b var        z = r / sqrt(var)
 *     Q' = (1 - a - b) Qbar + a z z^T + b Q              rho = Q_12 / sqrt(Q_11 Q_22) */
#ifndef SOLVERS_SYSTEMIC_TAX_MARKET_VOLATILITY_H
#define SOLVERS_SYSTEMIC_TAX_MARKET_VOLATILITY_H

#include "solvers/base/control.h"

typedef struct {
    double omega, a, g, b; /* omega >= 1e-6 mean r^2; the rest >= 0, with a + g/2 + b <= 0.999 */
    double variance;       /* of the day after the sample */
} Garch;

/* Q, of a bank and the market. */
typedef struct {
    double bank, market, cross;
} Comoments;

typedef struct {
    double a, b;    /* >= 0, with a + b <= 0.999 */
    double mean;    /* Qbar's off-diagonal */
    Comoments next; /* of the day after the sample */
} Dcc;

static inline double garch_step(const Garch *garch, double variance, double change) {
    const double fall = change < 0 ? change : 0;
    return garch->omega + garch->a * change * change + garch->g * fall * fall + garch->b * variance;
}

static inline Comoments dcc_step(const Dcc *dcc, Comoments q, double bank, double market) {
    const double rest = 1 - dcc->a - dcc->b;
    return (Comoments){rest + dcc->a * bank * bank + dcc->b * q.bank,
                       rest + dcc->a * market * market + dcc->b * q.market,
                       rest * dcc->mean + dcc->a * bank * market + dcc->b * q.cross};
}

/* Fills `shocks` with each day's z. */
Status garch_fit(const double *changes, size_t days, Control *control, Garch *garch, double *shocks);

/* From both series of z. Fills `own` with the part of the bank's that is not the market's,
 * (z_i - rho z_m) / sqrt(1 - rho^2). */
Status dcc_fit(const double *bank, const double *market, size_t days, Control *control, Dcc *dcc, double *own);

#endif
