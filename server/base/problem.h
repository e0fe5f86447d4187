/* Problem documents (RFC 9457). A problem's stable code decides its HTTP status and its title. */
#ifndef SERVER_BASE_PROBLEM_H
#define SERVER_BASE_PROBLEM_H

#include "handlers/call.h"
#include "handlers/codec/buffer.h"
#include "handlers/codec/text.h"

typedef struct {
    const char *code, *title;
    unsigned status;
} ProblemKind;

/* `code` must be one of the table's. */
const ProblemKind *problem_kind(const char *code);

/* Every kind, for the metrics. */
extern const ProblemKind problem_kinds[];
enum { PROBLEM_KIND_COUNT = 29 };

/* The document for want of memory, which takes none to make. */
extern const char out_of_memory_problem[];

void problem_write(Buffer *out, const char *code, const char *detail);

/* The problem of a call that ended with `status`, with its faults and the model's own members. */
void problem_write_refusal(Buffer *out, Status status, const Call *call);

/* The same problem, with each fault naming the line of the CSV file that its field came from. */
Text problem_locate(Arena *arena, Text problem, const LineOrigin *origins);

#endif
