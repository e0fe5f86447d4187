/* Rules judged by volatility: the loss is a weighted sum of the series' unconditional first-order variances. */
#ifndef SOLVERS_EURO_BANKING_VOLATILITY_H
#define SOLVERS_EURO_BANKING_VOLATILITY_H

#include "solvers/euro_banking/economy.h"

typedef struct {
    double weights[EURO_SERIES];
    double std_devs[EURO_RANDOM_SHOCKS]; /* 0 for a shock that is left out */
} EuroMandate;

typedef struct {
    double loss;
    double std_devs[EURO_SERIES];
    double loss_by_shock[EURO_RANDOM_SHOCKS];
    double residual;
} EuroVolatility;

/* These take a calibrated economy, and leave the control's arena as they found it. */

Status euro_volatility(const EuroEconomy *economy, const EuroRule *rule, const EuroMandate *mandate, Control *control,
                       EuroVolatility *volatility);

/* The loss alone, which is quicker. After a refusal it is infinite. */
Status euro_loss(const EuroEconomy *economy, const EuroRule *rule, const EuroMandate *mandate, Control *control,
                 double *loss);

#endif
