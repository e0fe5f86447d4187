/* The threads that solve, and their queue.
 *
 * There is a slot for each of `--workers` solves, and two more for sweeps. Nobody can tell beforehand whether a solve
 * is quick, so one that finds no free slot is tried at once on a spare thread. If it has not ended after a fifth of a
 * second, it takes a slot that has come free, or is stopped and waits for one. So a quick solve never waits behind a
 * long one, and a long one loses at most that fifth. Sweeps have queues and a spare thread of their own, so that no
 * solve waits for one. */
#ifndef SERVER_JOBS_WORKERS_H
#define SERVER_JOBS_WORKERS_H

#include "server/base/loop.h"
#include "server/jobs/run.h"

#include <sys/queue.h>

typedef TAILQ_HEAD(WorkQueue, Work) WorkQueue;

typedef struct Work {
    Order order;
    Watch watch;
    atomic_bool has_slot; /* it counts as running */
    Outcome outcome;
    Task done; /* posted to the loop, with the outcome set */
    WorkQueue *queue;
    TAILQ_ENTRY(Work) link;
} Work;

bool workers_start(size_t slots);

/* Interrupts every solve. Each piece of work, waiting or not, is posted as done. */
void workers_stop(void);

void workers_add(Work *work);

/* Wakes a thread if any work could start, as it could behind a solve that has not called for help. */
void workers_tick(void);

/* Stops the work. It is posted as done all the same, at once if it had not begun. */
void workers_cancel(Work *work);

#endif
