/* The embedded `openapi.yaml`, joined to the table of models: every operation that solves a scenario. It is read
 * once, at the start, and never changes, so any thread may use it. */
#ifndef HANDLERS_CONTRACT_H
#define HANDLERS_CONTRACT_H

#include "handlers/analysis.h"
#include "handlers/codec/schema.h"

enum { ID_LENGTH = 64 };

typedef struct Operation {
    const char *path;  /* to which a scenario is POSTed */
    const char *model; /* "sweeps" and "searches" count as models with the one analysis "run" */
    const Analysis *analysis;
    const Schema *schema;      /* of the scenario */
    const json_t *description; /* the OpenAPI operation */
    bool is_study;             /* a sweep or a search */
    bool uses_crew;            /* it runs below interactive work, and shares its pieces out */
} Operation;

/* False, with the reason, if the document and the table of models do not agree. */
bool contract_load(char *reason, size_t size);
void contract_unload(void);

const json_t *contract_document(void);

/* These give NULL if there is none. */
const Operation *contract_operation_at(const char *path);
const Operation *contract_operation(const char *model, const char *analysis);
const Model *contract_model(const char *name);

size_t contract_model_count(void);
const Model *contract_model_at(size_t index);

/* Checks `call->scenario` against the schema, fills in its defaults and runs the analysis's `prepare`. */
Status operation_check(const Operation *operation, Call *call);

/* Solves a checked scenario. An infinite number in the answer becomes a refusal. */
Status operation_solve(const Operation *operation, Call *call);

/* The content id of a checked scenario, in the arena. */
const char *operation_id(const Operation *operation, Arena *arena, const json_t *scenario);

/* The same, from the scenario's canonical text. */
void operation_hash(const Operation *operation, const char *canonical, size_t size, char id[ID_LENGTH + 1]);

#endif
