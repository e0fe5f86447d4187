/* One solve, from a stored scenario to the text of its answer or its problem. It runs on a worker. */
#ifndef SERVER_JOBS_RUN_H
#define SERVER_JOBS_RUN_H

#include "handlers/contract.h"
#include "server/base/blob.h"

/* The result of another analysis that a solve worked out on its way, and links to. */
typedef struct {
    const Operation *operation; /* NULL if there is none */
    char id[ID_LENGTH + 1];
    Blob *scenario, *answer;
} Companion;

typedef struct {
    const char *code; /* "succeeded", or the problem's; a literal */
    Blob *document;   /* the answer or the problem; NULL if there was no memory for either */
    Companion companion;
    double seconds;
    size_t memory; /* bytes that the solve's arena held at its end */
} Outcome;

typedef struct {
    const Operation *operation;
    char id[ID_LENGTH + 1];
    Blob *scenario; /* canonical text */
    json_t *parsed; /* the same, if it is still at hand; the run takes it */
    double timeout; /* seconds */
    size_t memory_limit;
} Order;

/* `control` brings the watch and the means to stop the solve; the run gives it an arena and a deadline. */
Outcome run_order(Order *order, Control *control, const Crew *crew);

/* The `links` of an answer, and of its entry in a list. */
void put_result_links(Arena *arena, Value *document, const char *id);

bool outcome_succeeded(const Outcome *outcome);
void outcome_release(Outcome *outcome);

/* An outcome that is a problem in these words. */
Outcome outcome_of_problem(const char *code, const char *detail);

#endif
