/* The jobs that are not finished, and the requests that wait for them. All of it runs on the network thread.
 *
 * A job is solved, then its end is written to the store, and only then are its waiters told. Before a request is told
 * to come back later, the job is written too. So whatever a client has heard survives a crash. */
#ifndef SERVER_JOBS_JOBS_H
#define SERVER_JOBS_JOBS_H

#include "server/access/accounts.h"
#include "server/jobs/run.h"
#include "server/store/store.h"

#include <sys/queue.h>

typedef struct Job Job;

typedef enum {
    JOB_ENDED,     /* its outcome is stored, or need not be */
    JOB_SAVED,     /* it is on disk, and the waiter's patience is over */
    JOB_UNSAVED,   /* the store failed */
    JOB_WITHDRAWN, /* the waiter's own account has cancelled it, or the daemon is stopping */
} JobEvent;

typedef struct Waiter {
    Account *account;
    double patience; /* until when it waits for the end, on the clock of `clock_seconds` */
    /* Called once, and never from within a function of this header that the waiter itself has called. */
    void (*wake)(struct Waiter *waiter, const Job *job, JobEvent event);
    Job *job;
    LIST_ENTRY(Waiter) link;
} Waiter;

typedef enum { ADMITTED, QUEUE_IS_FULL, SHARE_IS_SPENT, MEMORY_IS_SPENT, NO_MEMORY } Admission;

/* False if the workers cannot start. */
bool jobs_open(const Config *config);

/* Takes up the jobs that the store holds as pending. False, after one line, if the store cannot be read. */
bool jobs_restore(const char *database);

/* Joins the job with the order's id, or starts it; one that is not `kept` is nobody else's, and is never stored.
 * A new job takes a hold on the order's text, and may take its parsed scenario. */
Admission jobs_submit(Order *order, bool kept, Waiter *waiter);

/* Starts or joins a job that the store holds already, whatever the limits. False if there is no memory. */
bool jobs_resume(Order *order, Account *account, double created_at);

Job *jobs_find(const char *id);

/* Withdraws the waiter's account from the job, or every account; the job stops once none wants it. The waiter is woken
 * when that is on disk. False if there is nothing to change, and then it is not woken. */
bool jobs_withdraw(Job *job, Waiter *waiter, bool every_account);

/* The waiter's client has gone. A job that is not kept stops. */
void jobs_leave(Waiter *waiter);

/* Ends waits whose patience is over, and retries failed writes. Call it some fifty times a second, unless idle. */
void jobs_tick(double now);
bool jobs_are_idle(void);

/* The daemon is stopping: ends the patience of every waiter, now and later. */
void jobs_hurry(void);

/* Interrupts the solves, whose jobs stay pending in the store. Turn the loop until none is writing, then close. */
void jobs_stop(void);
bool jobs_are_writing(void);
void jobs_close(void);

/* What clients see of a job. */
typedef struct {
    Record record;
    double progress;
    const char *stage; /* NULL where the status says it all */
} JobView;

JobView job_view(const Job *job);
const Outcome *job_outcome(const Job *job);
const char *job_trouble(const Job *job); /* why the store failed */

typedef struct {
    size_t queued, running, waiters;
} JobCounts;

JobCounts jobs_count(void);

#endif
