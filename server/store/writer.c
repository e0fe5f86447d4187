/* The one thread that writes. What arrives during a commit shares the next one, and so its wait for the disk. */
#include "server/base/complain.h"
#include "server/base/threads.h"
#include "server/store/database.h"

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static Write *waiting, **last = &waiting;
static Uses uses;
static StoreHealth health;
static bool tick_due, stopping;

static void record(Commit commit, bool proves_health) {
    pthread_mutex_lock(&lock);
    if (proves_health)
        health.trouble = commit.trouble;
    if (!commit.trouble) {
        health.bytes = commit.bytes;
        health.evictions += commit.evictions;
    }
    pthread_mutex_unlock(&lock);
}

static void report(Write *first, const Write *end, const char *trouble) {
    for (Write *write = first, *next = NULL; write != end; write = next) {
        next = write->next;
        write->status = trouble ? STORE_FAILED : write->status;
        write->reason = trouble;
        loop_post(&write->done);
    }
}

static void commit_group(const Uses *used, Write *first) {
    const Commit group = changes_commit(used, first, NULL, false);
    record(group, true);
    if (!group.for_space || !first->next) {
        report(first, NULL, group.trouble);
        return;
    }
    /* So that one write that does not fit fails alone. */
    for (Write *write = first, *next = NULL; write; write = next) {
        next = write->next;
        const Commit single = changes_commit(used, write, next, false);
        record(single, single.trouble != NULL);
        report(write, next, single.trouble);
    }
}

static void serve(void) {
    static Uses used;
    pthread_mutex_lock(&lock);
    while (waiting || tick_due || !stopping) {
        if (!waiting && !tick_due) {
            pthread_cond_wait(&changed, &lock);
            continue;
        }
        Write *first = waiting;
        const bool probe = health.trouble != NULL;
        waiting = NULL;
        last = &waiting;
        tick_due = false;
        used.count = uses.count;
        memcpy(used.numbers, uses.numbers, uses.count * sizeof *uses.numbers);
        uses.count = 0;
        pthread_mutex_unlock(&lock);
        if (first)
            commit_group(&used, first);
        else
            record(changes_commit(&used, NULL, NULL, probe), probe);
        pthread_mutex_lock(&lock);
    }
    pthread_mutex_unlock(&lock);
}

static Threads threads = {.name = "store", .serve = serve};

bool store_start_writer(void) {
    health.bytes = changes_measure();
    return threads_start(&threads, 1) || complain("cannot start a thread");
}

void store_stop_writer(void) {
    pthread_mutex_lock(&lock);
    stopping = true;
    tick_due = uses.count > 0;
    pthread_mutex_unlock(&lock);
    pthread_cond_signal(&changed);
    threads_join(&threads);
}

static void wake_writer(Task *task) {
    (void)task;
    pthread_cond_signal(&changed);
}

void store_write(Write *write) {
    static Task wake = {.run = wake_writer};
    if (changes_exceed_store(write)) {
        write->status = STORE_LARGE;
        write->reason = "it is smaller than what it was given";
        loop_post(&write->done);
        return;
    }
    write->next = NULL;
    pthread_mutex_lock(&lock);
    *last = write;
    last = &write->next;
    pthread_mutex_unlock(&lock);
    loop_defer(&wake);
}

void writer_note_use(int64_t number) {
    pthread_mutex_lock(&lock);
    if (uses.count < MAX_USES && (uses.count == 0 || uses.numbers[uses.count - 1] != number))
        uses.numbers[uses.count++] = number;
    pthread_mutex_unlock(&lock);
}

void store_tick(void) {
    pthread_mutex_lock(&lock);
    tick_due = uses.count > 0 || health.trouble;
    if (tick_due)
        pthread_cond_signal(&changed);
    pthread_mutex_unlock(&lock);
}

StoreHealth store_health(void) {
    pthread_mutex_lock(&lock);
    const StoreHealth copy = health;
    pthread_mutex_unlock(&lock);
    return copy;
}
