#include "server/base/threads.h"

#include "server/base/crash.h"

/* The solvers' limits on nesting assume this much, whatever `ulimit -s` says. */
enum { STACK_SIZE = 16 << 20 };

static void *begin(void *context) {
    const Threads *group = context;
    pthread_setname_np(pthread_self(), group->name);
    crash_guard_thread(group->serve);
    return NULL;
}

bool threads_start(Threads *group, size_t count) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    while (group->count < count && group->count < MAX_THREADS &&
           pthread_create(&group->threads[group->count], &attributes, begin, group) == 0)
        group->count++;
    pthread_attr_destroy(&attributes);
    return group->count == count;
}

void threads_join(Threads *group) {
    while (group->count > 0)
        pthread_join(group->threads[--group->count], NULL);
}

struct Sleeper {
    pthread_cond_t alarm;
    bool woken;
    Sleeper *earlier;
};

void sleepers_wait(Sleeper **sleepers, pthread_mutex_t *lock) {
    static _Thread_local Sleeper sleeper = {.alarm = PTHREAD_COND_INITIALIZER};
    sleeper.woken = false;
    sleeper.earlier = *sleepers;
    *sleepers = &sleeper;
    while (!sleeper.woken)
        pthread_cond_wait(&sleeper.alarm, lock);
}

void sleepers_wake_one(Sleeper **sleepers) {
    Sleeper *sleeper = *sleepers;
    if (!sleeper)
        return;
    *sleepers = sleeper->earlier;
    sleeper->woken = true;
    pthread_cond_signal(&sleeper->alarm);
}

void sleepers_wake_all(Sleeper **sleepers) {
    while (*sleepers)
        sleepers_wake_one(sleepers);
}
