/* The rules across the fields that the analyses share, and the defaults that depend on them. */
#ifndef HANDLERS_RISK_CONSTRAINT_SCENARIO_H
#define HANDLERS_RISK_CONSTRAINT_SCENARIO_H

#include "handlers/call.h"

/* Risk weights cost the cube of the number of assets at every step, and so take fewer. */
enum { RISK_MOST_ASSETS = 500, RISK_MOST_WEIGHTED_ASSETS = 100 };

/* Checks and completes the assets, and the roster or the continuum. `lists_types` says whether the analysis reports on
 * single types of the continuum. It only notes faults, so that the caller can add its own: it fails for a scenario
 * that is too large, or whose number of assets cannot be told. */
Status risk_prepare_market(Call *call, size_t most_assets, bool lists_types);

/* Leaves one of the three ways of stating the limit. */
void risk_prepare_limit(Call *call);

/* For a field with a number for each asset. Its default is the paper's in the paper's market, and otherwise ones. */
void risk_prepare_per_asset(Call *call, const char *field);

#endif
