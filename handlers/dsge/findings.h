/* What the engine found amiss, as the members of a refusal or as warnings. */
#ifndef HANDLERS_DSGE_FINDINGS_H
#define HANDLERS_DSGE_FINDINGS_H

#include "handlers/call.h"
#include "solvers/dsge/dsge.h"

/* Each gives `status` back, after adding its evidence to the problem if the status is of its kind. */
Status explain_fault(Call *call, Status status, const ModFault *fault);
Status explain_diagnosis(Call *call, Status status, const Diagnosis *diagnosis);

/* Whether a status comes with a diagnosis. */
bool is_diagnosed(Status status);

/* The members `reason` and `suspects`. */
void put_diagnosis(Value *parent, const Diagnosis *diagnosis, Arena *arena);

void warn_of_text(Call *call, const ModModel *model, ModWarningScope scope);
void warn_of_steady_state(Call *call, const SteadyState *steady, bool unchecked);

/* Names that one warning is about. */
typedef struct {
    const char *names[SUSPECT_LIMIT];
    size_t count;
} Mentions;

void mention(Mentions *mentions, const char *name);

/* If there are any names: "{words}: a, b and c." */
void warn_of_names(Call *call, const char *code, const Mentions *mentions, const char *words);

#endif
