/* The analyses of a client's own model. */
#ifndef HANDLERS_DSGE_ANALYSES_H
#define HANDLERS_DSGE_ANALYSES_H

#include "handlers/analysis.h"

Status dsge_check(Call *call);
Status dsge_steady_state(Call *call);
Status dsge_impulse_response(Call *call);
Status dsge_moments(Call *call);
Status dsge_simulate_prepare(Call *call);
Status dsge_simulate(Call *call);
Status dsge_optimal_rule_prepare(Call *call);
Status dsge_optimal_rule(Call *call);

#endif
