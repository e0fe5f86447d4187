/* The steps of the model's five analyses. */
#ifndef HANDLERS_RISK_CONSTRAINT_ANALYSES_H
#define HANDLERS_RISK_CONSTRAINT_ANALYSES_H

#include "handlers/call.h"

Status risk_prepare_equilibrium(Call *call);
Status risk_answer_equilibrium(Call *call);

Status risk_prepare_preferences(Call *call);
Status risk_answer_preferences(Call *call);

Status risk_prepare_policy(Call *call);
Status risk_answer_policy(Call *call);

Status risk_prepare_contagion(Call *call);
Status risk_answer_contagion(Call *call);

Status risk_prepare_weights(Call *call);
Status risk_answer_weights(Call *call);

#endif
