/* The unfinished jobs, by id, and the accounts that want each. */
#include "server/jobs/job.h"

#include <stdlib.h>

enum { BUCKETS = 4096 };

typedef LIST_HEAD(, Job) JobList;
static JobList all, buckets[BUCKETS];
static size_t count;

static JobList *bucket_of(const char *id) {
    return &buckets[strtoul((char[]){id[0], id[1], id[2], '\0'}, NULL, 16) % BUCKETS];
}

Job *jobs_find(const char *id) {
    Job *job = NULL;
    LIST_FOREACH(job, bucket_of(id), in_bucket) {
        if (strcmp(job->work.order.id, id) == 0)
            break;
    }
    return job;
}

void table_add(Job *job) {
    LIST_INSERT_HEAD(&all, job, in_table);
    job->listed = true;
    job->findable = job->kept;
    if (job->findable)
        LIST_INSERT_HEAD(bucket_of(job->work.order.id), job, in_bucket);
    count++;
}

void table_hide(Job *job) {
    if (job->findable)
        LIST_REMOVE(job, in_bucket);
    job->findable = false;
}

void table_remove(Job *job) {
    table_hide(job);
    LIST_REMOVE(job, in_table);
    job->listed = false;
    count--;
}

Job *table_first(void) {
    return LIST_FIRST(&all);
}

size_t table_count(void) {
    return count;
}

JobCounts jobs_count(void) {
    JobCounts counts = {0};
    const Job *job = NULL;
    LIST_FOREACH(job, &all, in_table) {
        const JobStatus status = job_view(job).record.status;
        counts.queued += status == JOB_QUEUED;
        counts.running += status == JOB_RUNNING;
        for (const Waiter *waiter = LIST_FIRST(&job->waiters); waiter; waiter = LIST_NEXT(waiter, link))
            counts.waiters++;
    }
    return counts;
}

bool job_is_wanted_by(const Job *job, const Account *account) {
    for (size_t i = 0; i < job->account_count; i++)
        if (job->accounts[i] == account)
            return true;
    return false;
}

bool job_add_account(Job *job, Account *account) {
    if (job_is_wanted_by(job, account))
        return true;
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an array of pointers
    Account **accounts = reallocarray(job->accounts, job->account_count + 1, sizeof *accounts);
    if (!accounts)
        return false;
    job->accounts = accounts;
    job->accounts[job->account_count++] = account;
    job->up_to_date = false;
    account->jobs++;
    return true;
}

void job_drop_account(Job *job, const Account *account) {
    for (size_t i = job->account_count; i-- > 0;) {
        if (!account || job->accounts[i] == account) {
            job->accounts[i]->jobs--;
            job->accounts[i] = job->accounts[--job->account_count];
            job->up_to_date = false;
        }
    }
}
