/* A job, as JSON. */
#ifndef SERVER_ROUTES_JOB_DOCUMENT_H
#define SERVER_ROUTES_JOB_DOCUMENT_H

#include "server/http/exchange.h"
#include "server/jobs/jobs.h"

/* A stored job as it is now: one that is pending may be running. */
JobView job_view_of_record(const Record *record);

/* Adds the job's members to `document`. `id` is the one that the client asked for, which an upgrade may have changed.
 */
void job_describe(Arena *arena, Value *document, const JobView *view, const char *id);

/* `warnings` are the elements of a JSON array, or empty: those of an upload, which no later reply will have. */
void reply_job(Exchange *exchange, unsigned status, const JobView *view, Text warnings);

void reply_value(Exchange *exchange, unsigned status, const Value *document);

#endif
