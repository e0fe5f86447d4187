/* The open economy's steady state. It depends on no adjustment cost, rule or regime. */
#ifndef SOLVERS_OPEN_ECONOMY_STEADY_H
#define SOLVERS_OPEN_ECONOMY_STEADY_H

#include "solvers/open_economy/economy.h"

/* Fills `economy->steady` from its parameters, or refuses with STATUS_NO_STEADY_STATE and the cause. */
Status open_find_steady_state(OpenEconomy *economy, Control *control);

typedef struct {
    double capital_requirement, capital_ratio, capital_buffer;
    double breach_probability, default_rate;       /* a quarter */
    double lending_spread_bp, wholesale_spread_bp; /* over the cost of funds, a year */
    double loan_to_value;                          /* of the capital that is pledged */
    double loans_to_gdp;                           /* of a year */
    double gdp, consumption, capital, loans;
} OpenIndicators;

OpenIndicators open_indicators(const OpenEconomy *economy);

#endif
