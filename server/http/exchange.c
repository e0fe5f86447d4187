#include "server/http/exchange.h"

#include "server/base/problem.h"

#include <stdlib.h>

const char *exchange_header(const Exchange *exchange, const char *name) {
    for (size_t i = 0; i < exchange->header_count; i++)
        if (strcasecmp(exchange->headers[i].name, name) == 0)
            return exchange->headers[i].value;
    return NULL;
}

const char *exchange_header_list(Exchange *exchange, const char *name) {
    Buffer *list = NULL;
    for (size_t i = 0; i < exchange->header_count; i++) {
        if (strcasecmp(exchange->headers[i].name, name) != 0)
            continue;
        if (list)
            buffer_add_char(list, ',');
        list = list ? list : buffer_new(&exchange->arena);
        buffer_add_text(list, exchange->headers[i].value);
    }
    return list ? buffer_text(list) : "";
}

const char *exchange_query(const Exchange *exchange, const char *name) {
    for (size_t i = exchange->query_count; i-- > 0;)
        if (strcmp(exchange->query[i].key.bytes, name) == 0)
            return exchange->query[i].value.bytes;
    return NULL;
}

void exchange_drop_body(Exchange *exchange) {
    budget_return(exchange->body_size);
    free(exchange->body);
    exchange->body = NULL;
    exchange->body_size = exchange->body_capacity = 0;
}

typedef struct {
    Exchange *exchange;
    ExchangeStep *step;
} Guarded;

static void run_step(void *context) {
    const Guarded *guarded = context;
    guarded->step(guarded->exchange);
}

static void guard(Exchange *exchange, ExchangeStep *step) {
    if (!arena_guard(&exchange->arena, run_step, &(Guarded){exchange, step}))
        reply_problem_text(exchange, "out_of_memory", (Text){out_of_memory_problem, strlen(out_of_memory_problem)});
}

static void do_work(Chore *chore) {
    Exchange *exchange = OWNER_OF(chore, Exchange, chore);
    guard(exchange, exchange->work);
}

static void follow_work(Exchange *exchange) {
    if (!exchange->status)
        exchange->then(exchange);
}

static void after_work(Task *task) {
    Exchange *exchange = OWNER_OF(task, Exchange, chore.done);
    exchange->offloaded = false;
    exchange_continue(exchange, follow_work);
}

void exchange_offload(Exchange *exchange, size_t bytes, ExchangeStep *work, ExchangeStep *then) {
    exchange->chore = (Chore){.bytes = bytes, .work = do_work, .done.run = after_work};
    exchange->work = work;
    exchange->then = then;
    if (bytes <= LIGHT_BYTES) {
        work(exchange);
        follow_work(exchange);
        return;
    }
    exchange->offloaded = true;
}

/* A chore starts only when the step has left the arena, which is one thread's at a time. */
void exchange_continue(Exchange *exchange, ExchangeStep *step) {
    guard(exchange, step);
    if (exchange->offloaded)
        chores_add(&exchange->chore);
    else if (exchange->status)
        exchange->resume(exchange);
}

void reply_header(Exchange *exchange, const char *name, const char *value) {
    size_t at = 0;
    while (at < exchange->reply_header_count && strcmp(exchange->reply_headers[at].name, name) != 0)
        at++;
    if (at == MAX_REPLY_HEADERS)
        abort();
    exchange->reply_headers[at] = (Header){name, value};
    exchange->reply_header_count += at == exchange->reply_header_count;
}

void reply_with(Exchange *exchange, unsigned status, const char *type, Text body) {
    if (type)
        reply_header(exchange, "Content-Type", type);
    exchange->status = status;
    exchange->reply = body;
}

void reply_buffer(Exchange *exchange, unsigned status, const char *type, Buffer *body) {
    reply_with(exchange, status, type, blob_give(&exchange->arena, blob_from_buffer(body))->text);
}

void reply_problem_text(Exchange *exchange, const char *code, Text problem) {
    const ProblemKind *kind = problem_kind(code);
    exchange->code = kind->code;
    reply_header(exchange, "Cache-Control", "no-store");
    if (kind->status == 429 || kind->status == 503)
        reply_header(exchange, "Retry-After", kind->status == 429 ? "1" : "5");
    reply_with(exchange, kind->status, "application/problem+json", problem);
}

void reply_problem(Exchange *exchange, const char *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *detail = arena_vprintf(&exchange->arena, format, arguments);
    va_end(arguments);
    Buffer *out = buffer_new(&exchange->arena);
    problem_write(out, code, detail);
    reply_problem_text(exchange, code, (Text){buffer_text(out), out->size});
}

void reply_storage_failure(Exchange *exchange, const char *reason) {
    if (reason)
        reply_problem(exchange, "storage_unavailable",
                      "The store cannot be written: %s. Stored results can still be read, and a scenario sent with "
                      "Cache-Control: no-store is still solved.",
                      reason);
    else
        reply_problem(exchange, "storage_unavailable",
                      "The store cannot be read, or what it holds is damaged. POST the scenario to solve it again.");
}

void reply_memory_spent(Exchange *exchange) {
    reply_problem(exchange, "queue_full",
                  "Other large requests take all the memory set aside for them (--max-buffered). Try again shortly.");
}
