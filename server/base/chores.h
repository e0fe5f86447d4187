/* Threads for work that is no solve, yet too long for the network thread: parsing a large body, reading a large
 * result, writing it as CSV. */
#ifndef SERVER_BASE_CHORES_H
#define SERVER_BASE_CHORES_H

#include "server/base/loop.h"

#include <jansson.h>
#include <sys/queue.h>

enum {
    CHORE_THREADS = 3,
    LIGHT_BYTES = 16 << 10, /* work on this much text or less stays on the network thread */
    HEAVY_BYTES = 1 << 20,  /* work on more leaves a thread free for lighter chores */
};

typedef struct Chore {
    size_t bytes;
    void (*work)(struct Chore *chore);
    Task done; /* posted to the loop afterwards */
    TAILQ_ENTRY(Chore) link;
} Chore;

bool chores_start(void);

/* Finishes the chores that are waiting. */
void chores_stop(void);

void chores_add(Chore *chore);

/* From any thread: much memory has been freed. It goes back to the system once a whole tick has passed without such a
 * call, since the next large request would only have to take it again. */
void chores_want_trim(void);
void chores_tick(void);

/* Drops a reference to JSON whose text has this size. Freeing a large tree takes as long as a solve. */
void chores_discard(json_t *json, size_t bytes);

#endif
