/* The open economy's first-order moments under independent normal shocks. */
#ifndef SOLVERS_OPEN_ECONOMY_VOLATILITY_H
#define SOLVERS_OPEN_ECONOMY_VOLATILITY_H

#include "solvers/open_economy/economy.h"

/* A series that does not move has a standard deviation of 0 and NaN for the rest; one with a unit root has all NaN. */
typedef struct {
    double std_dev;
    double autocorrelation;          /* at a lag of one quarter */
    double shares[OPEN_SHOCK_COUNT]; /* of the variance */
} SeriesMoments;

typedef struct {
    SeriesMoments series[OPEN_SERIES];
    double capital_return_std_dev; /* of a quarter's surprise in collateral, over its steady value */
    double residual;
} OpenVolatility;

Status open_volatility(const OpenEconomy *economy, const OpenShocks *std_devs, Control *control,
                       OpenVolatility *volatility);

#endif
