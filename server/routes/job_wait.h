/* A request that waits for a job. */
#ifndef SERVER_ROUTES_JOB_WAIT_H
#define SERVER_ROUTES_JOB_WAIT_H

#include "server/http/exchange.h"
#include "server/jobs/jobs.h"

typedef struct {
    Waiter waiter;
    Exchange *exchange;
    ExchangeStep *then;
    const Job *job; /* these two are set for `then`, and last no longer */
    JobEvent event;
} JobWait;

/* A wait for the exchange's account. Once its `waiter` has been given to a job, waking that runs `then`. */
JobWait job_wait(Exchange *exchange, double patience, ExchangeStep *then);

#endif
