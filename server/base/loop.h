/* The network thread's event loop. That thread owns the connections, the table of jobs, the accounts, the metrics and
 * the log, so none of them needs a lock. Other threads reach it only by posting a task. */
#ifndef SERVER_BASE_LOOP_H
#define SERVER_BASE_LOOP_H

#include <stdbool.h>
#include <stddef.h>

/* The struct that has `pointer` as its `member`. */
#define OWNER_OF(pointer, type, member) ((type *)(void *)((char *)(pointer)-offsetof(type, member)))

typedef struct Task {
    struct Task *next;
    void (*run)(struct Task *task);
} Task;

bool loop_open(void);
void loop_close(void);

/* From any thread. Tasks run in the order in which they were posted. */
void loop_post(Task *task);

/* From the network thread: runs the task once before the loop next sleeps, however often it is asked. Waking another
 * thread that way hands it a batch, which costs a fraction of waking it for each item. */
void loop_defer(Task *task);

/* Ends the loop's sleep. It is safe in a signal handler. */
void loop_wake(void);

/* Runs `task` whenever `descriptor` can be read; with a NULL task it only ends the sleep. */
bool loop_watch(int descriptor, Task *task);
void loop_unwatch(int descriptor);

/* Sleeps until there is something to do, for at most `seconds`, then runs the tasks that are due. */
void loop_turn(double seconds);

#endif
