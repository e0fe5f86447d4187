/* A job's state, for the files of this folder. */
#ifndef SERVER_JOBS_JOB_H
#define SERVER_JOBS_JOB_H

#include "server/jobs/jobs.h"
#include "server/jobs/workers.h"

struct Job {
    Work work;
    bool kept;           /* it goes into the store, and others can join it */
    bool at_work;        /* the workers have it */
    bool had_large_tree; /* and were given its large scenario parsed */
    bool listed;         /* it is in the table */
    bool findable;       /* and can be found by its id: no newer job has replaced it */
    JobStatus end;       /* JOB_QUEUED until it has one */
    Outcome outcome;
    double began; /* on the clock of `clock_seconds` */
    double created_at, finished_at;

    Account **accounts; /* that want it */
    size_t account_count;
    LIST_HEAD(, Waiter) waiters;

    Write write;
    bool writing;
    bool on_disk;    /* the store has it as pending */
    bool up_to_date; /* and with the present accounts, or will when the write is done */
    bool promised;   /* a client has been told to come back for it */
    char *wanted_by; /* the accounts' names, for the write */
    const char *trouble;
    double retry_at, retry_seconds;

    LIST_ENTRY(Job) in_table, in_bucket;
};

/* table.c */
void table_add(Job *job);
void table_hide(Job *job);
void table_remove(Job *job);
Job *table_first(void);
size_t table_count(void);

bool job_is_wanted_by(const Job *job, const Account *account);
bool job_add_account(Job *job, Account *account);

/* With a NULL account, all. */
void job_drop_account(Job *job, const Account *account);

/* records.c: fill `job->write` with the job as it is now. False if there is no memory. */
bool job_prepare_write(Job *job);

#endif
