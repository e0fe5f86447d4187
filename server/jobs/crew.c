#include "server/jobs/crew.h"

#include "server/base/crash.h"
#include "server/base/threads.h"
#include "solvers/base/blas_buffer.h"

#include <sys/queue.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

enum { NICENESS = 10, CHECK_NANOSECONDS = 20000000 };

typedef struct Batch {
    Control pattern; /* of each piece's control */
    size_t memory_limit;
    const char *job_id;
    Status (*piece)(void *context, size_t index, Control *control);
    void *context;
    size_t count, taken, running;
    atomic_bool stopped;
    Status status; /* of the first piece that failed, with its message in `failure` */
    Control failure;
    pthread_cond_t ended;
    TAILQ_ENTRY(Batch) link;
} Batch;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t changed = PTHREAD_COND_INITIALIZER;
static TAILQ_HEAD(, Batch) batches = TAILQ_HEAD_INITIALIZER(batches); /* those with pieces left to take */
static bool stopping;

static bool batch_goes_on(void *batch, double now) {
    (void)now;
    return !atomic_load_explicit(&((Batch *)batch)->stopped, memory_order_relaxed);
}

static void stop_batch(Batch *batch, Status status, const Control *control) {
    if (atomic_exchange(&batch->stopped, true))
        return;
    batch->status = status;
    batch->failure = *control;
    if (batch->taken < batch->count)
        TAILQ_REMOVE(&batches, batch, link);
    batch->taken = batch->count;
}

typedef struct {
    const Batch *batch;
    size_t index;
    Control control;
    Status status;
} Piece;

static void run_guarded(void *context) {
    Piece *piece = context;
    piece->status = piece->batch->piece(piece->batch->context, piece->index, &piece->control);
}

static void run_piece(Piece *piece) {
    Arena arena = {.limit = piece->batch->memory_limit};
    piece->control.arena = &arena;
    crash_blame(piece->batch->job_id);
    if (!arena_guard(&arena, run_guarded, piece))
        piece->status = arena.limit_reached
                            ? refuse(&piece->control, STATUS_TOO_LARGE,
                                     "A point needs more than its limit of %zu MB of memory.", arena.limit >> 20)
                            : refuse(&piece->control, STATUS_OUT_OF_MEMORY,
                                     "There was no memory left for a point. Try again later.");
    crash_blame(NULL);
    arena_free(&arena);
    piece->control.arena = NULL;
}

static void serve(void) {
    /* On Linux a thread has a priority of its own. */
    setpriority(PRIO_PROCESS, (id_t)gettid(), getpriority(PRIO_PROCESS, 0) + NICENESS);
    blas_keep_buffer();
    pthread_mutex_lock(&lock);
    while (!stopping) {
        Batch *batch = TAILQ_FIRST(&batches);
        if (!batch) {
            pthread_cond_wait(&changed, &lock);
            continue;
        }
        Piece piece = {.batch = batch, .index = batch->taken++, .control = batch->pattern};
        batch->running++;
        TAILQ_REMOVE(&batches, batch, link);
        if (batch->taken < batch->count)
            TAILQ_INSERT_TAIL(&batches, batch, link);
        pthread_mutex_unlock(&lock);
        run_piece(&piece);
        pthread_mutex_lock(&lock);
        if (piece.status != STATUS_OK)
            stop_batch(batch, piece.status, &piece.control);
        if (--batch->running == 0 && batch->taken == batch->count)
            pthread_cond_signal(&batch->ended);
    }
    pthread_mutex_unlock(&lock);
}

/* The caller's own control may stop it in ways that the pieces cannot see, so it is asked every 20 ms. */
static void await(Batch *batch, Control *control) {
    while (batch->running > 0 || batch->taken < batch->count) {
        struct timespec until;
        clock_gettime(CLOCK_REALTIME, &until);
        until.tv_nsec += CHECK_NANOSECONDS;
        until.tv_sec += until.tv_nsec / 1000000000;
        until.tv_nsec %= 1000000000;
        if (pthread_cond_timedwait(&batch->ended, &lock, &until) == 0)
            continue;
        pthread_mutex_unlock(&lock);
        const Status status = control_check(control);
        pthread_mutex_lock(&lock);
        if (status != STATUS_OK)
            stop_batch(batch, status, control);
    }
}

static Status run_batch(const Crew *crew, Control *control, size_t count,
                        Status (*piece)(void *context, size_t index, Control *control), void *context) {
    Batch batch = {.memory_limit = control->arena->limit,
                   .job_id = ((const JobCrew *)crew)->job_id,
                   .piece = piece,
                   .context = context,
                   .count = count,
                   .ended = PTHREAD_COND_INITIALIZER};
    batch.pattern = (Control){.watch = control->watch,
                              .quiet = true,
                              .deadline = control->deadline,
                              .may_continue = batch_goes_on,
                              .context = &batch};
    pthread_mutex_lock(&lock);
    if (count > 0)
        TAILQ_INSERT_HEAD(&batches, &batch, link);
    pthread_cond_broadcast(&changed);
    await(&batch, control);
    pthread_mutex_unlock(&lock);
    pthread_cond_destroy(&batch.ended);
    // NOLINTNEXTLINE(clang-analyzer-core.StackAddressEscape): the batch leaves the list with its last piece
    return batch.status == STATUS_OK ? STATUS_OK : refuse(control, batch.status, "%s", batch.failure.message);
}

static Threads threads = {.name = "sweeps", .serve = serve};

bool crew_start(size_t count) {
    return threads_start(&threads, count);
}

void crew_stop(void) {
    pthread_mutex_lock(&lock);
    stopping = true;
    pthread_cond_broadcast(&changed);
    pthread_mutex_unlock(&lock);
    threads_join(&threads);
}

JobCrew crew_for(const char *job_id) {
    return (JobCrew){{run_batch}, job_id};
}
