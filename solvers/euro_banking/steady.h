/* The euro-area economy's steady states. Given the banks' capital ratio and the requirement, all else is in closed
 * form. Both functions refuse with STATUS_NO_STEADY_STATE, and name the cause. */
#ifndef SOLVERS_EURO_BANKING_STEADY_H
#define SOLVERS_EURO_BANKING_STEADY_H

#include "solvers/euro_banking/economy.h"

/* The steady state in which banks just meet `requirement`, which is the same under every rule. It sets the parameters
 * that make it so: the target, the neutral rate, the cost of utilisation, the payout and the trend of credit. */
Status euro_calibrate(EuroEconomy *economy, double requirement, Control *control);

/* Moves a calibrated economy to its long run under a new requirement, with the payout and the cost of utilisation as
 * they were. The capital ratio settles between the old requirement and the new; if it can do so at several points, the
 * nearest to the new is taken. */
Status euro_change_requirement(EuroEconomy *economy, double requirement, Control *control);

#endif
