/* A group of threads that run one function. */
#ifndef SERVER_BASE_THREADS_H
#define SERVER_BASE_THREADS_H

#include <pthread.h>
#include <stdbool.h>

enum { MAX_THREADS = 80 };

typedef struct {
    const char *name; /* as `top` shows it */
    void (*serve)(void);
    pthread_t threads[MAX_THREADS];
    size_t count;
} Threads;

/* False if not all could start; those that did must still be joined. */
bool threads_start(Threads *group, size_t count);
void threads_join(Threads *group);

/* Idle threads, under their group's lock. The last to fall asleep is woken first: its memory is still warm, and the
 * others' need never be touched. */
typedef struct Sleeper Sleeper;

void sleepers_wait(Sleeper **sleepers, pthread_mutex_t *lock);
void sleepers_wake_one(Sleeper **sleepers);
void sleepers_wake_all(Sleeper **sleepers);

#endif
