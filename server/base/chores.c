#include "server/base/chores.h"

#include "server/base/threads.h"

#include <malloc.h>
#include <stdatomic.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Sleeper *sleepers;
static TAILQ_HEAD(, Chore) waiting = TAILQ_HEAD_INITIALIZER(waiting);
static size_t heavy_running;
static bool stopping;

static Chore *take(void) {
    Chore *chore = NULL;
    TAILQ_FOREACH(chore, &waiting, link) {
        if (chore->bytes <= HEAVY_BYTES || heavy_running < CHORE_THREADS - 1) {
            TAILQ_REMOVE(&waiting, chore, link);
            break;
        }
    }
    return chore;
}

static void serve(void) {
    pthread_mutex_lock(&lock);
    for (Chore *chore = take(); chore || !stopping; chore = take()) {
        if (!chore) {
            sleepers_wait(&sleepers, &lock);
            continue;
        }
        const bool heavy = chore->bytes > HEAVY_BYTES;
        heavy_running += heavy;
        pthread_mutex_unlock(&lock);
        chore->work(chore);
        pthread_mutex_lock(&lock);
        loop_post(&chore->done);
        heavy_running -= heavy;
    }
    pthread_mutex_unlock(&lock);
}

static Threads threads = {.name = "chores", .serve = serve};

bool chores_start(void) {
    return threads_start(&threads, CHORE_THREADS);
}

void chores_stop(void) {
    pthread_mutex_lock(&lock);
    stopping = true;
    sleepers_wake_all(&sleepers);
    pthread_mutex_unlock(&lock);
    threads_join(&threads);
}

void chores_add(Chore *chore) {
    pthread_mutex_lock(&lock);
    TAILQ_INSERT_TAIL(&waiting, chore, link);
    sleepers_wake_one(&sleepers);
    pthread_mutex_unlock(&lock);
}

static atomic_bool trim_wanted;

void chores_want_trim(void) {
    atomic_store(&trim_wanted, true);
}

static void trim(Chore *chore) {
    (void)chore;
    malloc_trim(0);
}

static void after_trim(Task *task) {
    task->run = NULL;
}

void chores_tick(void) {
    static Chore trimming = {.work = trim};
    static bool due;
    if (atomic_exchange(&trim_wanted, false)) {
        due = true;
    } else if (due && !trimming.done.run) {
        due = false;
        trimming.done.run = after_trim;
        chores_add(&trimming);
    }
}

typedef struct {
    Chore chore;
    json_t *json;
} Discard;

static void discard(Chore *chore) {
    json_decref(OWNER_OF(chore, Discard, chore)->json);
    if (chore->bytes > HEAVY_BYTES)
        chores_want_trim();
}

static void forget_discard(Task *task) {
    free(OWNER_OF(task, Discard, chore.done));
}

void chores_discard(json_t *json, size_t bytes) {
    Discard *later = json && bytes > LIGHT_BYTES && threads.count ? malloc(sizeof *later) : NULL;
    if (!later) {
        json_decref(json);
        return;
    }
    *later = (Discard){{.bytes = bytes, .work = discard, .done.run = forget_discard}, json};
    chores_add(&later->chore);
}
