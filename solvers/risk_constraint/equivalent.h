/* The VaR limit that costs as much welfare as some other rule, so that their failures can be compared. */
#ifndef SOLVERS_RISK_CONSTRAINT_EQUIVALENT_H
#define SOLVERS_RISK_CONSTRAINT_EQUIVALENT_H

#include "solvers/risk_constraint/economy.h"

typedef struct {
    bool exists; /* false if even the tightest limit costs less */
    RiskLimit limit;
    const double *prices;
    double total_failure_probability;
    double *failure_probabilities; /* of each bank */
} RiskEquivalent;

/* `loss` is the welfare given up, against no regulation. */
Status risk_equivalent_limit(const RiskEconomy *economy, double loss, Control *control, RiskEquivalent *equivalent);

#endif
