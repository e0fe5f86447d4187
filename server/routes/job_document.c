#include "server/routes/job_document.h"

#include "handlers/codec/json_parse.h"
#include "handlers/codec/json_write.h"
#include "handlers/codec/value_read.h"
#include "server/base/calendar.h"

JobView job_view_of_record(const Record *record) {
    const Job *job = record->status == JOB_QUEUED ? jobs_find(record->id) : NULL;
    JobView view = job ? job_view(job) : (JobView){.record = *record};
    view.record.number = record->number;
    return view;
}

static void put_time(Arena *arena, Value *document, const char *key, double time) {
    if (time > 0)
        put_string(document, key, calendar_text(time, ARENA_NEW(arena, char, CALENDAR_TEXT_SIZE)));
}

/* `value_read` trusts its text, and a stored error has no checksum. */
static void put_error(Arena *arena, Value *document, const char *error) {
    json_t *parsed = error ? json_parse(arena, (Text){error, strlen(error)}, &(JsonFault){0}) : NULL;
    if (!parsed)
        return;
    Buffer *sound = buffer_new(arena);
    write_json(sound, parsed);
    const char *text = buffer_text(sound);
    put_value(document, "error", value_read(arena, text, sound->size));
}

void job_describe(Arena *arena, Value *document, const JobView *view, const char *id) {
    static const char *const stages[JOB_STATUS_COUNT] = {
        [JOB_QUEUED] = "waiting for a worker", [JOB_RUNNING] = "solving",
        [JOB_SUCCEEDED] = "finished",          [JOB_FAILED] = "failed",
        [JOB_CANCELLED] = "cancelled",         [JOB_SUPERSEDED] = "superseded"};
    const Record *record = &view->record;
    put_string(document, "id", id);
    put_string(document, "model", record->model);
    put_string(document, "analysis", record->analysis);
    put_string(document, "status", job_status_names[record->status]);
    put_number(document, "progress", record->status == JOB_SUCCEEDED ? 1 : view->progress);
    put_string(document, "stage", view->stage ? view->stage : stages[record->status]);
    put_time(arena, document, "created_at", record->created_at);
    put_time(arena, document, "finished_at", record->finished_at);
    put_error(arena, document, record->error);
    Value *links = put_object(document, "links");
    put_string(links, "self", arena_printf(arena, "/v1/jobs/%s", id));
    if (record->status == JOB_SUCCEEDED)
        put_string(links, "result", arena_printf(arena, "/v1/results/%s", record->id));
}

void reply_value(Exchange *exchange, unsigned status, const Value *document) {
    Buffer *out = buffer_new(&exchange->arena);
    write_value(out, document);
    buffer_add_char(out, '\n');
    reply_buffer(exchange, status, JSON_TYPE, out);
}

void reply_job(Exchange *exchange, unsigned status, const JobView *view, Text warnings) {
    Value *document = value_object(&exchange->arena);
    job_describe(&exchange->arena, document, view, exchange->id);
    if (warnings.size) {
        const char *array = arena_printf(&exchange->arena, "[%.*s]", (int)warnings.size, warnings.bytes);
        put_value(document, "warnings", value_read(&exchange->arena, array, strlen(array)));
    }
    if (view->record.status == JOB_QUEUED || view->record.status == JOB_RUNNING)
        reply_header(exchange, "Retry-After", "1");
    reply_value(exchange, status, document);
}
