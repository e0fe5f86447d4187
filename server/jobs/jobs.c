/* A job's life. It has at most one write under way; `advance` starts the next one that its state calls for. */
#include "server/base/calendar.h"
#include "server/base/chores.h"
#include "server/base/log.h"
#include "server/jobs/job.h"
#include "server/metrics.h"

#include <math.h>
#include <stdlib.h>

static const Config *config;
static bool hurried, stopping;
static size_t large_trees; /* parsed scenarios that wait for a worker */

bool jobs_open(const Config *settings) {
    config = settings;
    return workers_start(config->workers);
}

static bool is_large(const Order *order) {
    return order->scenario->text.size > LIGHT_BYTES;
}

static void free_if_unused(Job *job) {
    if (job->listed || job->at_work || job->writing)
        return;
    blob_release(job->work.order.scenario);
    outcome_release(&job->outcome);
    free(job->accounts);
    free(job->wanted_by);
    free(job);
}

/* Wakes the waiters whose patience is over by `time`; of one account, if it is given. */
static void wake(Job *job, JobEvent event, double time, const Account *account) {
    for (Waiter *waiter = LIST_FIRST(&job->waiters), *next = NULL; waiter; waiter = next) {
        next = LIST_NEXT(waiter, link);
        if (waiter->patience > time || (account && waiter->account != account))
            continue;
        LIST_REMOVE(waiter, link);
        waiter->job = NULL;
        job->promised |= event == JOB_SAVED;
        waiter->wake(waiter, job, event);
    }
}

static void retire(Job *job, JobEvent event) {
    table_remove(job);
    job_drop_account(job, NULL);
    wake(job, event, INFINITY, NULL);
    free_if_unused(job);
}

static void set_end(Job *job, JobStatus end, Outcome outcome) {
    outcome_release(&job->outcome);
    job->outcome = outcome;
    job->end = end;
    job->finished_at = calendar_now();
    job->retry_at = 0;
}

static void cancel(Job *job) {
    set_end(job, JOB_CANCELLED, outcome_of_problem("cancelled", "The job was cancelled. POST it again to restart it."));
    job_drop_account(job, NULL);
    if (job->at_work)
        workers_cancel(&job->work);
}

static bool has_impatient_waiter(const Job *job, double now) {
    for (const Waiter *waiter = LIST_FIRST(&job->waiters); waiter; waiter = LIST_NEXT(waiter, link))
        if (waiter->patience <= now)
            return true;
    return false;
}

/* A job that takes its time is written even if nobody has asked, so that it shows in the list of jobs. */
static bool is_due_on_disk(const Job *job, double now) {
    const double age = job->work.order.scenario->text.size > HEAVY_BYTES ? 3 : 0.25;
    return now - job->began > age && now >= job->retry_at;
}

static void on_written(Task *task);

static void start_write(Job *job) {
    const bool ready = job_prepare_write(job);
    job->writing = job->up_to_date = true;
    job->write.done.run = on_written;
    if (ready) {
        store_write(&job->write);
        return;
    }
    job->write.status = STORE_FAILED;
    job->write.reason = "there is no memory left";
    loop_post(&job->write.done);
}

/* It wakes nobody, and frees nothing. */
static void advance(Job *job, double now) {
    if (job->writing || !job->findable)
        return;
    if (job->end != JOB_QUEUED ? now >= job->retry_at
                               : !job->up_to_date && (is_due_on_disk(job, now) || has_impatient_waiter(job, now)))
        start_write(job);
}

static void put_off(Job *job, double now) {
    job->retry_seconds = fmin(2 * job->retry_seconds + 0.5, 10);
    job->retry_at = now + job->retry_seconds;
}

static void fail_for_size(Job *job) {
    cancel(job);
    set_end(job, JOB_FAILED,
            outcome_of_problem("too_large", "The scenario and its answer are larger than the store can hold "
                                            "(--max-store, and at most 990 MB for one result). Ask for less, or send "
                                            "Cache-Control: no-store."));
}

static void after_pending_write(Job *job, bool written, double now) {
    job->on_disk |= written;
    job->up_to_date &= written;
    if (!written)
        put_off(job, now);
    if (job->end != JOB_QUEUED) {
        job->retry_at = 0;
    } else if (!written) {
        wake(job, JOB_UNSAVED, now, NULL);
        if (LIST_EMPTY(&job->waiters) && !job->on_disk) {
            cancel(job);
            retire(job, JOB_UNSAVED);
            return;
        }
    }
    if (written && job->up_to_date)
        wake(job, JOB_SAVED, now, NULL);
    advance(job, now);
}

/* A refusal can be passed on even if it could not be stored. A job that the store holds as pending stays until its end
 * is written, however long that takes. */
static void after_final_write(Job *job, bool written, double now) {
    const JobEvent event = written || job->end == JOB_FAILED ? JOB_ENDED : JOB_UNSAVED;
    if (written || !job->on_disk) {
        retire(job, event);
        return;
    }
    wake(job, event, INFINITY, NULL);
    put_off(job, now);
}

static void on_written(Task *task) {
    Job *job = OWNER_OF(task, Job, write.done);
    const JobStatus status = job->write.entries[0].record.status;
    const bool written = job->write.status == STORE_OK;
    job->writing = false;
    job->trouble = job->write.reason;
    if (!job->findable) {
        retire(job, JOB_ENDED);
    } else if (job->write.status == STORE_LARGE && status != JOB_FAILED) {
        fail_for_size(job);
        advance(job, clock_seconds());
    } else if (status == JOB_QUEUED) {
        after_pending_write(job, written, clock_seconds());
    } else {
        after_final_write(job, written, clock_seconds());
    }
}

static void report_solve(const Job *job, const Outcome *outcome) {
    metrics_note_solve(job->work.order.operation, outcome->code, outcome->seconds);
    if (!job->promised)
        return;
    log_begin("job");
    log_text("id", job->work.order.id);
    log_text("outcome", outcome->code);
    log_number("seconds", round(1e6 * outcome->seconds) / 1e6);
    log_end();
}

static void on_solved(Task *task) {
    Job *job = OWNER_OF(task, Job, work.done);
    Order *order = &job->work.order;
    Outcome outcome = job->work.outcome;
    job->at_work = false;
    large_trees -= job->had_large_tree;
    chores_discard(order->parsed, order->scenario->text.size);
    order->parsed = NULL;
    report_solve(job, &outcome);
    if (job->end != JOB_QUEUED || (stopping && strcmp(outcome.code, status_code(STATUS_CANCELLED)) == 0)) {
        outcome_release(&outcome);
        free_if_unused(job);
        return;
    }
    set_end(job, outcome_succeeded(&outcome) ? JOB_SUCCEEDED : JOB_FAILED, outcome);
    if (job->kept)
        advance(job, clock_seconds());
    else
        retire(job, JOB_ENDED);
}

static Job *start_job(Order *order, bool kept, Account *account) {
    Job *job = calloc(1, sizeof *job);
    if (!job || !job_add_account(job, account)) {
        free(job);
        return NULL;
    }
    job->kept = kept;
    job->at_work = true;
    job->began = clock_seconds();
    job->created_at = calendar_now();
    job->work.done.run = on_solved;
    job->work.order = *order;
    job->work.order.timeout = order->operation->uses_crew ? config->sweep_timeout : config->solve_timeout;
    job->work.order.memory_limit = config->solve_memory;
    blob_hold(order->scenario);
    /* Parsed JSON takes many times the memory of its text, so only a few large trees may wait. */
    job->had_large_tree = order->parsed && is_large(order) && large_trees < config->workers;
    large_trees += job->had_large_tree;
    if (is_large(order) && !job->had_large_tree)
        job->work.order.parsed = NULL;
    else
        order->parsed = NULL;
    table_add(job);
    workers_add(&job->work);
    return job;
}

/* A job that was cancelled gives way to the new one, whose writes follow its own. */
static Job *find_joinable(const char *id) {
    Job *job = jobs_find(id);
    if (!job || job->end != JOB_CANCELLED)
        return job;
    if (job->writing)
        table_hide(job);
    else
        retire(job, JOB_ENDED);
    return NULL;
}

static void add_waiter(Job *job, Waiter *waiter) {
    waiter->job = job;
    waiter->patience = hurried ? 0 : waiter->patience;
    LIST_INSERT_HEAD(&job->waiters, waiter, link);
    if (job->end != JOB_QUEUED)
        job->retry_at = 0;
    advance(job, clock_seconds());
}

Admission jobs_submit(Order *order, bool kept, Waiter *waiter) {
    Account *account = waiter->account;
    Job *job = kept ? find_joinable(order->id) : NULL;
    if (config->token_file && account->jobs >= config->queue_share && !(job && job_is_wanted_by(job, account)))
        return SHARE_IS_SPENT;
    if (!job && table_count() >= config->queue + config->workers)
        return QUEUE_IS_FULL;
    if (!job && !budget_admits(order->scenario->text.size))
        return MEMORY_IS_SPENT;
    job = job ? job : start_job(order, kept, account);
    if (!job || !job_add_account(job, account))
        return NO_MEMORY;
    if (!kept)
        waiter->patience = INFINITY;
    add_waiter(job, waiter);
    return ADMITTED;
}

bool jobs_resume(Order *order, Account *account, double created_at) {
    Job *job = jobs_find(order->id);
    job = job ? job : start_job(order, true, account);
    if (!job || !job_add_account(job, account))
        return false;
    job->created_at = created_at;
    job->on_disk = job->up_to_date = job->promised = true;
    return true;
}

bool jobs_withdraw(Job *job, Waiter *waiter, bool every_account) {
    if (job->end != JOB_QUEUED || !(every_account || job_is_wanted_by(job, waiter->account)))
        return false;
    job_drop_account(job, every_account ? NULL : waiter->account);
    if (job->account_count == 0)
        cancel(job);
    else
        wake(job, JOB_WITHDRAWN, INFINITY, waiter->account);
    waiter->patience = job->end == JOB_CANCELLED ? INFINITY : 0;
    add_waiter(job, waiter);
    return true;
}

void jobs_leave(Waiter *waiter) {
    Job *job = waiter->job;
    LIST_REMOVE(waiter, link);
    waiter->job = NULL;
    if (!job->kept) {
        cancel(job);
        retire(job, JOB_ENDED);
    }
}

void jobs_tick(double now) {
    workers_tick();
    for (Job *job = table_first(), *next = NULL; job; job = next) {
        next = LIST_NEXT(job, in_table);
        if (hurried && !job->kept) {
            cancel(job);
            retire(job, JOB_WITHDRAWN);
            continue;
        }
        if (job->end == JOB_QUEUED && job->on_disk && job->up_to_date && !job->writing)
            wake(job, JOB_SAVED, now, NULL);
        advance(job, now);
    }
}

bool jobs_are_idle(void) {
    return table_count() == 0;
}

void jobs_hurry(void) {
    hurried = true;
    for (Job *job = table_first(); job; job = LIST_NEXT(job, in_table))
        for (Waiter *waiter = LIST_FIRST(&job->waiters); waiter; waiter = LIST_NEXT(waiter, link))
            waiter->patience = 0;
}

void jobs_stop(void) {
    stopping = true;
    workers_stop();
}

bool jobs_are_writing(void) {
    for (const Job *job = table_first(); job; job = LIST_NEXT(job, in_table))
        if (job->writing)
            return true;
    return false;
}

void jobs_close(void) {
    while (table_first())
        retire(table_first(), JOB_WITHDRAWN);
}
