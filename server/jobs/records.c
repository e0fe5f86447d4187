/* A job as the store and as clients see it. */
#include "server/base/problem.h"
#include "server/jobs/job.h"
#include "solvers/base/embedded.h"

#include <stdlib.h>

static Record record_of(const Job *job, const Operation *operation, const char *id) {
    return (Record){.id = id,
                    .model = operation->model,
                    .analysis = operation->analysis->name,
                    .solver_version = solver_version,
                    .status = job->end,
                    .created_at = job->created_at,
                    .finished_at = job->finished_at};
}

static const char *error_of(const Job *job) {
    return job->outcome.document ? job->outcome.document->text.bytes : out_of_memory_problem;
}

/* Until its end is on disk a job is running, since a crash would make it run again. */
JobView job_view(const Job *job) {
    JobView view = {.record = record_of(job, job->work.order.operation, job->work.order.id)};
    if (job->listed && job->end != JOB_CANCELLED) {
        const bool solved = job->end != JOB_QUEUED, running = solved || atomic_load(&job->work.has_slot);
        const char *stage = solved ? "storing the outcome" : atomic_load(&job->work.watch.stage);
        view.record.status = running ? JOB_RUNNING : JOB_QUEUED;
        view.record.finished_at = 0;
        view.stage = running ? stage : NULL;
        view.progress = solved ? 1 : (running ? atomic_load(&job->work.watch.progress) : 0);
    } else if (job->end == JOB_FAILED) {
        view.record.error = error_of(job);
    }
    return view;
}

const Outcome *job_outcome(const Job *job) {
    return &job->outcome;
}

const char *job_trouble(const Job *job) {
    return job->trouble;
}

static bool name_accounts(Job *job) {
    free(job->wanted_by);
    char *end = job->wanted_by = calloc(job->account_count + 1, MAX_ACCOUNT_NAME + 1);
    for (size_t i = 0; end && i < job->account_count; i++)
        end = stpcpy(stpcpy(end, i ? " " : ""), job->accounts[i]->name);
    return job->wanted_by != NULL;
}

bool job_prepare_write(Job *job) {
    const Order *order = &job->work.order;
    const Companion *companion = &job->outcome.companion;
    job->write = (Write){.entries[0].record = record_of(job, order->operation, order->id), .entry_count = 1};
    Entry *entry = job->write.entries;
    if (job->end == JOB_QUEUED) {
        if (!name_accounts(job))
            return false;
        entry->record.wanted_by = job->wanted_by;
        entry->scenario = order->scenario;
    } else if (job->end == JOB_FAILED) {
        entry->record.error = error_of(job);
    } else if (job->end == JOB_SUCCEEDED) {
        entry->scenario = order->scenario;
        entry->answer = job->outcome.document;
        if (companion->operation)
            job->write.entries[job->write.entry_count++] =
                (Entry){record_of(job, companion->operation, companion->id), companion->scenario, companion->answer};
    }
    return true;
}
