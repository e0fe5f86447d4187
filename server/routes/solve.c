/* A scenario's way: read and check it, name it, look it up, else queue it and wait. */
#include "handlers/codec/json_write.h"
#include "handlers/intake.h"
#include "server/base/crash.h"
#include "server/base/json_pool.h"
#include "server/base/problem.h"
#include "server/http/headers.h"
#include "server/metrics.h"
#include "server/routes/job_document.h"
#include "server/routes/job_wait.h"
#include "server/routes/present.h"
#include "server/routes/routes.h"

#include <math.h>

enum { DEFAULT_WAIT = 30, MAX_WAIT = 3600 };

typedef struct {
    Presentation presentation;
    Exchange *exchange;
    BodyKind kind;
    bool kept, fresh, asynchronous; /* not no-store; no-cache; respond-async */
    double wait;
    Arena reading; /* of the check, which is freed before the wait */
    Order order;
    const LineOrigin *origins;
    JobWait waiting;
} Solve;

/* False if the type is none that any analysis takes. */
static bool read_kind(const char *content_type, BodyKind *kind) {
    static const struct {
        const char *type;
        BodyKind kind;
    } kinds[] = {{"", BODY_JSON},
                 {JSON_TYPE, BODY_JSON},
                 {"application/x-www-form-urlencoded", BODY_JSON},
                 {"text/csv", BODY_CSV},
                 {"application/csv", BODY_CSV},
                 {"text/tab-separated-values", BODY_CSV},
                 {"application/vnd.ms-excel", BODY_CSV}, /* what browsers on Windows call a .csv file */
                 {"text/plain", BODY_TEXT}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        *kind = kinds[i].kind;
        if (header_word_is(header_word(content_type ? content_type : ""), kinds[i].type))
            return true;
    }
    return false;
}

static void check_body_type(Exchange *exchange, Solve *solve) {
    const Operation *operation = exchange->operation;
    const char *type = exchange_header(exchange, "Content-Type"),
               *coding = exchange_header(exchange, "Content-Encoding");
    if (coding && strcasecmp(coding, "identity") != 0)
        reply_problem(exchange, "unsupported_media_type", "The body must not be compressed; got \"%.40s\".", coding);
    else if (!read_kind(type, &solve->kind) || !intake_accepts(operation, solve->kind))
        reply_problem(exchange, "unsupported_media_type",
                      "This analysis takes application/json%s%s, as the whole body; got \"%.80s\".",
                      intake_accepts(operation, BODY_CSV) ? " or text/csv" : "",
                      intake_accepts(operation, BODY_TEXT) ? " or text/plain" : "", type);
}

static void release_solve(void *state) {
    Solve *solve = state;
    arena_free(&solve->reading);
    if (solve->order.scenario)
        chores_discard(solve->order.parsed, solve->order.scenario->text.size);
    blob_release(solve->order.scenario);
}

void solve_check_head(Exchange *exchange) {
    Solve *solve = exchange->state =
        arena_defer(&exchange->arena, ARENA_NEW(&exchange->arena, Solve, 1), release_solve);
    const char *caching = exchange_header_list(exchange, "Cache-Control"),
               *prefer = exchange_header_list(exchange, "Prefer");
    solve->exchange = exchange;
    solve->order.operation = exchange->operation;
    solve->kept = !header_has(caching, "no-store");
    solve->fresh = !solve->kept || header_has(caching, "no-cache");
    solve->asynchronous = header_has(prefer, "respond-async");
    solve->wait = fmin(header_number(prefer, "wait", solve->asynchronous ? 0 : DEFAULT_WAIT), MAX_WAIT);
    if (strcmp(exchange->method, "POST") == 0)
        check_body_type(exchange, solve);
    if (!exchange->status && present_wants_csv(exchange))
        present_choose_table(exchange, exchange->operation);
}

static void reply_refusal(Exchange *exchange, const char *code, Text problem) {
    const Solve *solve = exchange->state;
    reply_problem_text(exchange, code,
                       solve->origins ? problem_locate(&exchange->arena, problem, solve->origins) : problem);
}

static void keep_origins(Solve *solve, Arena *arena, const LineOrigin *origin) {
    for (; origin; origin = origin->next) {
        const LineOrigin copy = {solve->origins, arena_text(arena, origin->pointer, strlen(origin->pointer)),
                                 arena_copy(arena, origin->lines, origin->count, sizeof(size_t)), origin->count};
        solve->origins = arena_copy(arena, &copy, 1, sizeof copy);
    }
}

static void keep_order(Solve *solve, Arena *arena, const Call *call) {
    Buffer *out = buffer_new(arena);
    write_canonical(out, call->scenario);
    operation_hash(solve->order.operation, out->bytes, out->size, solve->order.id);
    solve->order.scenario = blob_from_buffer(out);
    solve->order.parsed = json_incref(call->scenario);
    if (call->warnings->count > 0) {
        write_value(out, call->warnings);
        solve->presentation.extra_warnings = (Text){out->bytes + 1, out->size - 2};
    }
}

/* No body stands for `{}`; but one that is labelled and empty, with no query, is more likely an export that failed. */
static Text body_of(const Exchange *exchange, BodyKind kind) {
    const bool posted = strcmp(exchange->method, "POST") == 0;
    if (posted && exchange->body)
        return (Text){exchange->body, exchange->body_size};
    const bool expected = posted && exchange_header(exchange, "Content-Type") && exchange->query_count == 0;
    return kind != BODY_JSON || expected ? (Text){"", 0} : (Text){"{}", 2};
}

static void check_scenario(void *state) {
    Solve *solve = state;
    Exchange *exchange = solve->exchange;
    Control control = {.arena = &solve->reading};
    Call *call = call_new(&control, NULL);
    const Submission submission = {solve->kind, body_of(exchange, solve->kind), exchange->query, exchange->query_count};
    const Status status = intake_read(exchange->operation, &submission, call);
    keep_origins(solve, &exchange->arena, call->origins);
    if (status == STATUS_OK) {
        keep_order(solve, &exchange->arena, call);
        return;
    }
    Buffer *problem = buffer_new(&exchange->arena);
    problem_write_refusal(problem, status, call);
    reply_refusal(exchange, status_code(status), (Text){buffer_text(problem), problem->size});
}

static void read_scenario(Exchange *exchange) {
    Solve *solve = exchange->state;
    const size_t size = exchange->body_size;
    solve->reading.limit = exchange->config->solve_memory;
    if (size > HEAVY_BYTES)
        json_pool_enter();
    const bool whole = arena_guard(&solve->reading, check_scenario, solve);
    json_pool_leave();
    arena_free(&solve->reading);
    exchange_drop_body(exchange);
    if (size > HEAVY_BYTES)
        chores_want_trim();
    if (!whole && !solve->reading.limit_reached)
        arena_fail(&exchange->arena);
    if (!whole)
        reply_problem(exchange, "too_large", "Reading the scenario needs more than %zu MB of memory (--solve-memory).",
                      solve->reading.limit >> 20);
}

static void reply_outcome(Exchange *exchange, const Outcome *outcome) {
    Solve *solve = exchange->state;
    if (!outcome->document)
        arena_fail(&exchange->arena);
    Blob *document = blob_give(&exchange->arena, blob_hold(outcome->document));
    if (!outcome_succeeded(outcome)) {
        reply_refusal(exchange, outcome->code, document->text);
        return;
    }
    reply_header(exchange, "Cache-Status", solve->kept ? "macroprud; fwd=miss; stored" : "macroprud; fwd=miss");
    solve->presentation.answer = document;
    present_answer(exchange);
}

static void reply_accepted(Exchange *exchange, const Job *job) {
    const Solve *solve = exchange->state;
    const JobView view = job_view(job);
    reply_header(exchange, "Location", arena_printf(&exchange->arena, "/v1/jobs/%s", exchange->id));
    if (solve->asynchronous)
        reply_header(exchange, "Preference-Applied", "respond-async");
    reply_job(exchange, 202, &view, solve->presentation.extra_warnings);
}

static void answer(Exchange *exchange) {
    const Solve *solve = exchange->state;
    exchange->on_hang_up = NULL;
    if (solve->waiting.event == JOB_ENDED)
        reply_outcome(exchange, job_outcome(solve->waiting.job));
    else if (solve->waiting.event == JOB_SAVED)
        reply_accepted(exchange, solve->waiting.job);
    else if (solve->waiting.event == JOB_UNSAVED)
        reply_storage_failure(exchange, job_trouble(solve->waiting.job));
    else if (solve->kept)
        reply_problem(exchange, "cancelled", "This token has cancelled the job. POST it again to restart it.");
    else
        reply_problem(exchange, "shutting_down", "The service stopped before the solve ended. Try again shortly.");
}

static void leave(Exchange *exchange) {
    Solve *solve = exchange->state;
    exchange->on_hang_up = NULL;
    jobs_leave(&solve->waiting.waiter);
    reply_with(exchange, CLIENT_LEFT, NULL, (Text){0});
}

static void submit(Exchange *exchange) {
    Solve *solve = exchange->state;
    const Config *config = exchange->config;
    solve->waiting = job_wait(exchange, clock_seconds() + solve->wait, answer);
    const Admission admission = jobs_submit(&solve->order, solve->kept, &solve->waiting.waiter);
    chores_discard(solve->order.parsed, solve->order.scenario->text.size);
    solve->order.parsed = NULL;
    if (admission == ADMITTED)
        exchange->on_hang_up = leave;
    else if (admission == SHARE_IS_SPENT)
        reply_problem(exchange, "rate_limited",
                      "This token has %zu unfinished jobs, which is its share (--queue-share).", config->queue_share);
    else if (admission == QUEUE_IS_FULL)
        reply_problem(exchange, "queue_full", "The queue holds %zu jobs (--queue), and is full. Try again shortly.",
                      config->queue);
    else if (admission == MEMORY_IS_SPENT && solve->order.scenario->text.size > config->max_buffered)
        reply_problem(exchange, "too_large",
                      "As JSON with its defaults the scenario has %zu bytes; the limit is %zu (--max-buffered).",
                      solve->order.scenario->text.size, config->max_buffered);
    else if (admission == MEMORY_IS_SPENT)
        reply_memory_spent(exchange);
    else
        arena_fail(&exchange->arena);
}

/* A result that cannot be read is solved again, which replaces it. */
static void answer_or_submit(Exchange *exchange) {
    const Solve *solve = exchange->state;
    const bool hit = solve->presentation.answer != NULL;
    exchange->cache = hit ? "hit" : "miss";
    if (!solve->fresh)
        metrics_note_lookup(exchange->operation, hit);
    if (hit) {
        reply_header(exchange, "Cache-Status", "macroprud; hit");
        present_answer(exchange);
    } else if (crash_is_repeated(exchange->id)) {
        reply_problem(exchange, "crashed", CRASHED_DETAIL);
    } else {
        submit(exchange);
    }
}

static void look_up(Exchange *exchange) {
    const Solve *solve = exchange->state;
    exchange->id = solve->order.id;
    if (solve->fresh)
        answer_or_submit(exchange);
    else
        present_recall(exchange, answer_or_submit);
}

void solve_scenario(Exchange *exchange) {
    exchange_offload(exchange, exchange->body_size, read_scenario, look_up);
}
