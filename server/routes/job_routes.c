/* GET and DELETE /v1/jobs/{id}. */
#include "server/routes/job_document.h"
#include "server/routes/job_wait.h"
#include "server/routes/routes.h"

/* Follows the job through upgrades. It replies, and gives false, if there is none. `*live` is NULL once it has ended.
 */
static bool find_job(Exchange *exchange, Job **live, JobView *view) {
    enum { MAX_UPGRADES = 100 };
    Record record = {.status = JOB_SUPERSEDED, .successor = exchange->id};
    StoreStatus status = STORE_OK;
    for (int step = 0; status == STORE_OK && record.status == JOB_SUPERSEDED; step++) {
        const char *id = record.successor;
        const bool is_id = id && strlen(id) == ID_LENGTH && step < MAX_UPGRADES;
        *live = is_id ? jobs_find(id) : NULL;
        if (*live) {
            *view = job_view(*live);
            return true;
        }
        status = is_id ? store_find(&exchange->arena, id, &record) : STORE_FAILED;
    }
    if (status == STORE_ABSENT)
        reply_problem(exchange, "not_found", "There is no job with this id. It may have been deleted or evicted.");
    else if (status != STORE_OK)
        reply_storage_failure(exchange, NULL);
    *view = (JobView){.record = record};
    return status == STORE_OK;
}

void get_job(Exchange *exchange) {
    Job *live = NULL;
    JobView view;
    if (find_job(exchange, &live, &view))
        reply_job(exchange, 200, &view, (Text){0});
}

static void reply_cancelled(Exchange *exchange) {
    const JobWait *cancel = exchange->state;
    const JobView view = job_view(cancel->job);
    if (cancel->event == JOB_UNSAVED)
        reply_storage_failure(exchange, job_trouble(cancel->job));
    else
        reply_job(exchange, 200, &view, (Text){0});
}

void cancel_job(Exchange *exchange) {
    const char *force = exchange_query(exchange, "force");
    const bool forced = force && strcmp(force, "true") == 0;
    if (force && !forced && strcmp(force, "false") != 0) {
        reply_problem(exchange, "invalid_query", "force must be true or false; got \"%.40s\".", force);
        return;
    }
    if (forced && exchange->role != ROLE_ADMIN) {
        reply_problem(exchange, "forbidden", "Only an admin's token may cancel a job for every token.");
        return;
    }
    Job *live = NULL;
    JobView view;
    if (!find_job(exchange, &live, &view))
        return;
    JobWait *cancel = exchange->state = ARENA_NEW(&exchange->arena, JobWait, 1);
    *cancel = job_wait(exchange, 0, reply_cancelled);
    /* Without tokens everyone is one account, even towards a job left from a run that had them. */
    if (!live || !jobs_withdraw(live, &cancel->waiter, forced || !exchange->config->token_file))
        reply_job(exchange, 200, &view, (Text){0});
}
