#include "server/http/receive.h"

#include "server/base/log.h"
#include "server/metrics.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <sys/random.h>

void receive_identify(Exchange *exchange) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-";
    static uint64_t next;
    const char *given = exchange_header(exchange, "X-Request-Id");
    const size_t length = given ? strlen(given) : 0;
    if (length > 0 && length <= MAX_REQUEST_ID && strspn(given, plain) == length) {
        memcpy(exchange->request_id, given, length + 1);
        return;
    }
    if (next == 0 && getrandom(&next, sizeof next, GRND_NONBLOCK) != sizeof next)
        next = (uint64_t)(1e6 * clock_seconds());
    snprintf(exchange->request_id, sizeof exchange->request_id, "%016" PRIx64, next++);
}

size_t receive_declared_size(const Exchange *exchange) {
    const char *length = exchange_header(exchange, "Content-Length");
    return length ? strtoull(length, NULL, 10) : 0;
}

static void refuse_size(Exchange *exchange) {
    reply_problem(exchange, "too_large", "The body is larger than the limit of %zu bytes (--max-body).",
                  exchange->config->max_body);
}

void receive_check_head(Exchange *exchange) {
    if (exchange->target_length > MAX_TARGET)
        reply_problem(exchange, "too_large",
                      "The path and query are longer than the limit of %d bytes. POST the scenario as JSON.",
                      MAX_TARGET);
    else if (exchange->target_fields > MAX_QUERY_FIELDS)
        reply_problem(exchange, "too_large", "The query has %zu fields; the limit is %d. POST the scenario as JSON.",
                      exchange->target_fields, MAX_QUERY_FIELDS);
    else if (receive_declared_size(exchange) > exchange->config->max_body)
        refuse_size(exchange);
}

/* Memory is taken as the bytes arrive, so that a length that is only declared costs nothing. */
void receive_body(Exchange *exchange, Text piece) {
    const size_t size = exchange->body_size + piece.size;
    if (size > exchange->config->max_body || !budget_admits(size)) {
        exchange_drop_body(exchange);
        if (size > exchange->config->max_body)
            refuse_size(exchange);
        else
            reply_memory_spent(exchange);
        return;
    }
    if (size >= exchange->body_capacity) {
        const size_t capacity = exchange->body ? 2 * size : size + 1;
        char *body = realloc(exchange->body, capacity);
        if (!body)
            arena_fail(&exchange->arena);
        prefer_huge_pages(body, capacity);
        exchange->body = body;
        exchange->body_capacity = capacity;
    }
    memcpy(exchange->body + exchange->body_size, piece.bytes, piece.size);
    exchange->body[size] = '\0';
    exchange->body_size = size;
    budget_take(piece.size);
}

void receive_report(const Exchange *exchange, const char *method, const char *peer, double seconds) {
    const unsigned status = exchange->status ? exchange->status : CLIENT_LEFT;
    metrics_note_request(exchange->route ? exchange->route : "none", status, seconds);
    if (exchange->code)
        metrics_note_refusal(exchange->model, exchange->code);
    log_begin("request");
    log_text("request_id", exchange->request_id);
    log_text("peer", peer);
    log_text("who", exchange->account && exchange->config->token_file ? exchange->account->name : NULL);
    log_text("method", method);
    /* A path that is no route may hold anything, such as a query whose `?` was lost. */
    log_text("path", exchange->route ? exchange->path : NULL);
    log_number("status", status);
    log_text("code", exchange->code);
    log_text("id", exchange->id);
    log_text("cache", exchange->cache);
    log_number("bytes", (double)exchange->reply.size);
    log_number("ms", round(1e6 * seconds) / 1e3);
    log_end();
}
