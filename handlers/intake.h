/* From what a client sent to a checked scenario. */
#ifndef HANDLERS_INTAKE_H
#define HANDLERS_INTAKE_H

#include "handlers/codec/query.h"
#include "handlers/contract.h"

typedef enum { BODY_JSON, BODY_CSV, BODY_TEXT } BodyKind;

typedef struct {
    BodyKind kind;
    Text body;
    const QueryField *query;
    size_t query_count;
} Submission;

/* Whether the operation takes such a body. */
bool intake_accepts(const Operation *operation, BodyKind kind);

/* Sets `call->scenario`, which lives as long as the call's arena, and checks it. The query's `format` and `table`
 * concern the reply, and are passed over. */
Status intake_read(const Operation *operation, const Submission *submission, Call *call);

#endif
