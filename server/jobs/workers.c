#include "server/jobs/workers.h"

#include "server/base/chores.h"
#include "server/base/crash.h"
#include "server/base/threads.h"
#include "server/jobs/crew.h"

#include <time.h>

enum { SOLVES, SWEEPS, LANES };
enum {
    SWEEP_SLOTS = 2,
    SOLVE_TRIALS = 2,
    SWEEP_TRIALS = 1,
    TRIAL_BYTES = 16 << 20, /* a larger scenario gets no trial: merely reading it takes longer */
    TRIM_BYTES = 8 << 20,   /* after a solve of this size, free memory goes back to the system */
};
static const double trial_seconds = 0.2, sweep_trial_seconds = 1;

/* Waking a thread costs more than the smallest solves do, so a thread calls for help only once its own lasts this long.
 */
static const double brief_seconds = 1e-4;

typedef struct {
    size_t free_slots, free_trials;
    WorkQueue untried;
    WorkQueue long_work; /* waits for a slot */
    bool from_newest;
} Lane;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static Sleeper *sleepers;
static Lane lanes[LANES];
static atomic_bool stopping;

static Lane *lane_of(const Work *work) {
    return &lanes[work->order.operation->uses_crew ? SWEEPS : SOLVES];
}

static void enqueue(WorkQueue *queue, Work *work) {
    work->queue = queue;
    TAILQ_INSERT_TAIL(queue, work, link);
}

static Work *dequeue(Work *work) {
    TAILQ_REMOVE(work->queue, work, link);
    work->queue = NULL;
    return work;
}

static bool take_slot(Work *work) {
    if (lane_of(work)->free_slots == 0)
        return false;
    lane_of(work)->free_slots--;
    atomic_store(&work->has_slot, true);
    return true;
}

static bool can_start(const Lane *lane) {
    return TAILQ_EMPTY(&lane->untried) ? lane->free_slots > 0 && !TAILQ_EMPTY(&lane->long_work)
                                       : lane->free_slots + lane->free_trials > 0;
}

static bool any_can_start(void) {
    return can_start(&lanes[SOLVES]) || can_start(&lanes[SWEEPS]);
}

/* The oldest and the newest get trials by turns, so that a flood of long jobs holds up neither. */
static Work *take_work(void) {
    Lane *lane = &lanes[can_start(&lanes[SOLVES]) ? SOLVES : SWEEPS];
    if (!can_start(lane))
        return NULL;
    Work *oldest = TAILQ_FIRST(TAILQ_EMPTY(&lane->long_work) ? &lane->untried : &lane->long_work);
    if (take_slot(oldest))
        return dequeue(oldest);
    lane->free_trials--;
    lane->from_newest = !lane->from_newest;
    return dequeue(lane->from_newest ? TAILQ_LAST(&lane->untried, WorkQueue) : TAILQ_FIRST(&lane->untried));
}

typedef struct {
    Work *work;
    bool on_trial, failed_trial;
    bool leaves_work; /* that could start, and for which no thread has been woken */
    double began, began_on_thread;
} Attempt;

static double thread_seconds(void) {
    struct timespec used;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return (double)used.tv_sec + 1e-9 * (double)used.tv_nsec;
}

/* A trial is timed by the processor's time, so that a busy machine does not make a quick solve look long. A sweep's
 * own thread mostly sleeps, so its trial is timed by the clock. */
static bool trial_is_over(Attempt *attempt, double now) {
    if (attempt->work->order.operation->uses_crew)
        return now - attempt->began >= sweep_trial_seconds;
    if (now - attempt->began >= trial_seconds)
        attempt->began = now - (thread_seconds() - attempt->began_on_thread);
    return now - attempt->began >= trial_seconds;
}

static bool may_continue(void *context, double now) {
    Attempt *attempt = context;
    if (attempt->failed_trial || atomic_load_explicit(&stopping, memory_order_relaxed))
        return false;
    if (attempt->leaves_work && now - attempt->began > brief_seconds) {
        attempt->leaves_work = false;
        workers_tick();
    }
    if (!attempt->on_trial || !trial_is_over(attempt, now))
        return true;
    pthread_mutex_lock(&lock);
    if (take_slot(attempt->work)) {
        attempt->on_trial = false;
        lane_of(attempt->work)->free_trials++;
        sleepers_wake_one(&sleepers);
    }
    pthread_mutex_unlock(&lock);
    attempt->failed_trial = attempt->on_trial;
    return !attempt->failed_trial;
}

static void run(Attempt *attempt) {
    Work *work = attempt->work;
    attempt->began = clock_seconds();
    attempt->began_on_thread = attempt->on_trial ? thread_seconds() : 0;
    const JobCrew crew = crew_for(work->order.id);
    Control control = {.watch = &work->watch, .may_continue = may_continue, .context = attempt};
    crash_blame(work->order.id);
    work->outcome = run_order(&work->order, &control, work->order.operation->uses_crew ? &crew.crew : NULL);
    crash_blame(NULL);
    if (work->outcome.memory + 8 * work->order.scenario->text.size > TRIM_BYTES)
        chores_want_trim();
}

static void hand_back_unsolved(Work *work) {
    work->outcome = (Outcome){.code = status_code(STATUS_CANCELLED)};
    loop_post(&work->done);
}

static void settle(const Attempt *attempt) {
    Work *work = attempt->work;
    if (attempt->on_trial)
        lane_of(work)->free_trials++;
    else
        lane_of(work)->free_slots++;
    if (!attempt->failed_trial || atomic_load(&work->watch.cancelled)) {
        loop_post(&work->done);
        return;
    }
    outcome_release(&work->outcome);
    atomic_store(&work->watch.progress, 0);
    atomic_store(&work->watch.stage, NULL);
    enqueue(&lane_of(work)->long_work, work);
}

static void serve(void) {
    pthread_mutex_lock(&lock);
    while (!atomic_load(&stopping)) {
        Attempt attempt = {.work = take_work()};
        if (!attempt.work) {
            sleepers_wait(&sleepers, &lock);
            continue;
        }
        attempt.on_trial = !atomic_load(&attempt.work->has_slot);
        attempt.leaves_work = any_can_start();
        pthread_mutex_unlock(&lock);
        run(&attempt);
        pthread_mutex_lock(&lock);
        settle(&attempt);
    }
    pthread_mutex_unlock(&lock);
}

static Threads threads = {.name = "solves", .serve = serve};

bool workers_start(size_t slots) {
    lanes[SOLVES] = (Lane){.free_slots = slots, .free_trials = SOLVE_TRIALS};
    lanes[SWEEPS] = (Lane){.free_slots = SWEEP_SLOTS, .free_trials = SWEEP_TRIALS};
    for (Lane *lane = lanes; lane < lanes + LANES; lane++) {
        TAILQ_INIT(&lane->untried);
        TAILQ_INIT(&lane->long_work);
    }
    return crew_start(slots) && threads_start(&threads, slots + SOLVE_TRIALS + SWEEP_SLOTS + SWEEP_TRIALS);
}

static void hand_back_all(WorkQueue *queue) {
    while (!TAILQ_EMPTY(queue))
        hand_back_unsolved(dequeue(TAILQ_FIRST(queue)));
}

void workers_stop(void) {
    pthread_mutex_lock(&lock);
    atomic_store(&stopping, true);
    sleepers_wake_all(&sleepers);
    pthread_mutex_unlock(&lock);
    threads_join(&threads);
    crew_stop();
    for (Lane *lane = lanes; lane < lanes + LANES; lane++) {
        hand_back_all(&lane->untried);
        hand_back_all(&lane->long_work);
    }
}

static void wake_worker(Task *task) {
    (void)task;
    workers_tick();
}

void workers_add(Work *work) {
    static Task wake = {.run = wake_worker};
    pthread_mutex_lock(&lock);
    enqueue(work->order.scenario->text.size > TRIAL_BYTES ? &lane_of(work)->long_work : &lane_of(work)->untried, work);
    pthread_mutex_unlock(&lock);
    loop_defer(&wake);
}

void workers_tick(void) {
    pthread_mutex_lock(&lock);
    if (any_can_start())
        sleepers_wake_one(&sleepers);
    pthread_mutex_unlock(&lock);
}

void workers_cancel(Work *work) {
    pthread_mutex_lock(&lock);
    atomic_store(&work->watch.cancelled, true);
    if (work->queue)
        hand_back_unsolved(dequeue(work));
    pthread_mutex_unlock(&lock);
}
