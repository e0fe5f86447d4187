/* Which jobs have crashed the daemon. A fatal signal that it raised itself adds the id of the thread's job to a file
 * beside the database; a signal from outside blames nobody. */
#ifndef SERVER_BASE_CRASH_H
#define SERVER_BASE_CRASH_H

#include <stdbool.h>

/* Reads the file of earlier crashes, if there is one, and sets the handlers. */
void crash_watch(const char *database);

/* Runs a thread's body with a second stack, on which the handler can run after an overflow of the first. */
void crash_guard_thread(void (*body)(void));

/* Names the job that this thread works on; NULL for none. */
void crash_blame(const char *id);

/* Whether the job has crashed the daemon twice. */
bool crash_is_repeated(const char *id);

#define CRASHED_DETAIL "This scenario has crashed the service twice, so it is not solved again. Please report it."

#endif
