/* The analyses of `open-economy`, as steps of `Analysis`. */
#ifndef HANDLERS_OPEN_ECONOMY_ANALYSES_H
#define HANDLERS_OPEN_ECONOMY_ANALYSES_H

#include "handlers/call.h"

/* For every analysis. */
Status open_prepare(Call *call);

Status open_prepare_simulate(Call *call);

Status open_answer_steady_state(Call *call);
Status open_answer_lending_curve(Call *call);
Status open_answer_simulate(Call *call);
Status open_answer_transition(Call *call);
Status open_answer_moments(Call *call);

#endif
