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

#endif
