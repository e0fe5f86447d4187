/* The analyses of `euro-banking`, as steps of `Analysis`. */
#ifndef HANDLERS_EURO_BANKING_ANALYSES_H
#define HANDLERS_EURO_BANKING_ANALYSES_H

#include "handlers/call.h"

Status euro_prepare_steady_state(Call *call);
Status euro_answer_steady_state(Call *call);

Status euro_prepare_impulse_response(Call *call);
Status euro_answer_impulse_response(Call *call);

Status euro_prepare_transition(Call *call);
Status euro_answer_transition(Call *call);

Status euro_prepare_compare_rules(Call *call);
Status euro_answer_compare_rules(Call *call);

Status euro_prepare_optimal_rule(Call *call);
Status euro_answer_optimal_rule(Call *call);

#endif
