/* GET /v1/jobs and /v1/results: pages, the newest first. A page's cursor is its last record's number. */
#include "server/base/calendar.h"
#include "server/routes/job_document.h"
#include "server/routes/routes.h"

#include <stdlib.h>

enum { DEFAULT_LIMIT = 100, MAX_LIMIT = 1000 };

typedef struct {
    bool of_results;
    Selection selection; /* as the client asked */
    Record *records;
    size_t count;
} Listing;

static int64_t read_count(Exchange *exchange, QueryField field, int64_t most) {
    const bool is_digits = field.value.size <= 18 && strspn(field.value.bytes, "0123456789") == field.value.size;
    const int64_t count = is_digits ? strtoll(field.value.bytes, NULL, 10) : 0;
    if (count < 1 || count > most)
        reply_problem(exchange, "invalid_query", "%s must be a whole number from 1 to %lld; got \"%.40s\".",
                      field.key.bytes, (long long)most, field.value.bytes);
    return count;
}

static JobStatus read_status(Exchange *exchange, const char *name) {
    for (JobStatus status = JOB_QUEUED; status < JOB_SUPERSEDED; status++)
        if (strcmp(name, job_status_names[status]) == 0)
            return status;
    reply_problem(exchange, "invalid_query",
                  "status must be queued, running, succeeded, failed or cancelled; got \"%.40s\".", name);
    return JOB_STATUS_COUNT;
}

static void read_field(Exchange *exchange, Listing *listing, QueryField field) {
    Selection *selection = &listing->selection;
    const char *key = field.key.bytes, *value = field.value.bytes;
    if (strcmp(key, "limit") == 0) {
        selection->limit = (size_t)read_count(exchange, field, MAX_LIMIT);
    } else if (strcmp(key, "after") == 0) {
        selection->before = read_count(exchange, field, (int64_t)1 << 53);
    } else if (strcmp(key, "status") == 0 && !listing->of_results) {
        selection->status = read_status(exchange, value);
    } else if (strcmp(key, "model") != 0) {
        reply_problem(exchange, "invalid_query", "\"%.40s\" is not known here; a list takes limit, after, %smodel.",
                      key, listing->of_results ? "" : "status, ");
    } else if (contract_model(value) || contract_operation(value, "run")) {
        selection->model = value;
    } else {
        reply_problem(exchange, "invalid_query", "model must be a model's id, sweeps or searches; got \"%.40s\".",
                      value);
    }
}

/* The store does not know which pending jobs are running, so all of them are read. */
static void read_records(Exchange *exchange) {
    Listing *listing = exchange->state;
    Selection selection = listing->selection;
    const bool pending = selection.status == JOB_QUEUED || selection.status == JOB_RUNNING;
    selection.status = pending ? JOB_QUEUED : selection.status;
    selection.limit = pending ? SIZE_MAX : selection.limit + 1;
    if (store_list(&exchange->arena, selection, &listing->records, &listing->count) != STORE_OK)
        reply_storage_failure(exchange, NULL);
}

static void describe_result(Arena *arena, Value *document, const Record *record) {
    put_string(document, "id", record->id);
    put_string(document, "model", record->model);
    put_string(document, "analysis", record->analysis);
    put_string(document, "solver_version", record->solver_version);
    put_string(document, "solved_at", calendar_text(record->finished_at, ARENA_NEW(arena, char, CALENDAR_TEXT_SIZE)));
    put_count(document, "bytes", record->answer_size);
    put_result_links(arena, document, record->id);
}

static const char *link_after(Exchange *exchange, const Listing *listing, int64_t number) {
    const Selection *selection = &listing->selection;
    Buffer *link = buffer_new(&exchange->arena);
    buffer_printf(link, "%s?limit=%zu&after=%lld", exchange->route, selection->limit, (long long)number);
    if (selection->model)
        buffer_printf(link, "&model=%s", selection->model);
    if (!listing->of_results && selection->status != JOB_STATUS_COUNT)
        buffer_printf(link, "&status=%s", job_status_names[selection->status]);
    return buffer_text(link);
}

static void reply_page(Exchange *exchange) {
    const Listing *listing = exchange->state;
    Arena *arena = &exchange->arena;
    Value *page = value_object(arena), *items = put_array(page, listing->of_results ? "results" : "jobs");
    Value *links = put_object(page, "links");
    int64_t last = 0;
    for (const Record *record = listing->records; record < listing->records + listing->count; record++) {
        const JobView view = job_view_of_record(record);
        if (listing->selection.status != JOB_STATUS_COUNT && view.record.status != listing->selection.status)
            continue;
        if (items->count == listing->selection.limit) {
            put_string(links, "next", link_after(exchange, listing, last));
            break;
        }
        if (listing->of_results)
            describe_result(arena, put_object(items, NULL), record);
        else
            job_describe(arena, put_object(items, NULL), &view, record->id);
        last = record->number;
    }
    reply_value(exchange, 200, page);
}

static void list(Exchange *exchange, bool of_results) {
    Listing *listing = exchange->state = ARENA_NEW(&exchange->arena, Listing, 1);
    listing->of_results = of_results;
    listing->selection = (Selection){.status = of_results ? JOB_SUCCEEDED : JOB_STATUS_COUNT, .limit = DEFAULT_LIMIT};
    for (size_t i = 0; i < exchange->query_count && !exchange->status; i++)
        read_field(exchange, listing, exchange->query[i]);
    /* A filter may have to pass over the whole store. */
    if (!exchange->status)
        exchange_offload(exchange, HEAVY_BYTES + (listing->selection.model != NULL), read_records, reply_page);
}

void list_jobs(Exchange *exchange) {
    list(exchange, false);
}

void list_results(Exchange *exchange) {
    list(exchange, true);
}
