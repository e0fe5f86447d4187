/* Which limit each bank would choose, and which makes it likeliest and least likely to fail (Araújo & Vicente 2006,
 * propositions 5 to 8). The optima are global over all the limits that have an equilibrium. No limit wins a tie. */
#ifndef SOLVERS_RISK_CONSTRAINT_PREFERENCES_H
#define SOLVERS_RISK_CONSTRAINT_PREFERENCES_H

#include "solvers/risk_constraint/economy.h"

typedef struct {
    double binding_variance_limit; /* below which this bank is constrained */
    double preferred_tightness, preferred_variance_limit, gain;
    double riskiest_tightness, max_failure_probability;
    double safest_tightness, min_failure_probability;
} RiskPreference;

typedef struct {
    double tightness, variance_limit, cutoff;
    double peak_risk_aversion;   /* g1: the continuum's type that likes this limit better than its neighbours */
    double trough_risk_aversion; /* g3: the type that likes it less than its neighbours */
} RiskPreferenceRow;

typedef struct {
    double indifferent_risk_aversion; /* h*: the continuum's types above it prefer no limit */
    RiskPreference *banks;
    RiskPreferenceRow *curve;
    double *gains, *distances; /* a row for each point of the curve, a column for each bank */
    RiskEvidence evidence;
} RiskPreferences;

Status risk_preferences_solve(const RiskEconomy *economy, size_t points, Control *control,
                              RiskPreferences *preferences);

#endif
