#include "server/routes/job_wait.h"

static void wake(Waiter *waiter, const Job *job, JobEvent event) {
    JobWait *wait = OWNER_OF(waiter, JobWait, waiter);
    wait->job = job;
    wait->event = event;
    exchange_continue(wait->exchange, wait->then);
}

JobWait job_wait(Exchange *exchange, double patience, ExchangeStep *then) {
    return (JobWait){.waiter = {.account = exchange->account, .patience = patience, .wake = wake},
                     .exchange = exchange,
                     .then = then};
}
