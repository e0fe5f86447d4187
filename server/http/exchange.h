/* One request and its reply, with nothing of the HTTP library in it.
 *
 * A route works in steps, each under the guard of the exchange's arena. A step ends by replying, by handing on with
 * `exchange_offload`, or by arranging that something later calls `exchange_continue`. Until then the connection is
 * suspended, and holds no thread. */
#ifndef SERVER_HTTP_EXCHANGE_H
#define SERVER_HTTP_EXCHANGE_H

#include "handlers/codec/query.h"
#include "server/access/tokens.h"
#include "server/base/blob.h"
#include "server/base/chores.h"
#include "server/config.h"

typedef struct {
    const char *name, *value;
} Header;

enum {
    MAX_REPLY_HEADERS = 20,
    MAX_REQUEST_ID = 64,
    CLIENT_LEFT = 499, /* in the log, as in that of nginx: the client left before its answer */
};

typedef struct Exchange Exchange;
typedef void ExchangeStep(Exchange *exchange);

struct Exchange {
    Arena arena;
    const Config *config;

    const char *method, *path; /* HEAD is given as GET */
    size_t target_length;      /* of the path and the query, as sent */
    size_t target_fields;      /* of the query, as sent */
    QueryField *query;
    Header *headers;
    size_t query_count, query_capacity, header_count, header_capacity;
    char request_id[MAX_REQUEST_ID + 1];
    char *body; /* followed by a zero byte, once whole; NULL if there is none */
    size_t body_size, body_capacity;

    /* Set by the router before the body is read. */
    ExchangeStep *handler;
    const struct Operation *operation;
    Account *account;
    Role role;
    void *state; /* the route's own */

    /* For the log and the metrics; each may be NULL. */
    const char *route, *model, *id, *cache, *code;

    unsigned status; /* 0 until there is a reply */
    Text reply;
    Header reply_headers[MAX_REPLY_HEADERS];
    size_t reply_header_count;

    ExchangeStep *on_hang_up; /* if set, run when the client leaves while the exchange waits */
    void (*resume)(Exchange *exchange);
    bool offloaded;
    Chore chore;
    ExchangeStep *work, *then;
};

/* The first header of this name, or NULL. */
const char *exchange_header(const Exchange *exchange, const char *name);

/* All the headers of this name, joined by commas; "" if there is none. */
const char *exchange_header_list(Exchange *exchange, const char *name);

/* The last query field of this name, or NULL. */
const char *exchange_query(const Exchange *exchange, const char *name);

void exchange_drop_body(Exchange *exchange);

/* Runs a step on the network thread, and sends the reply if it has made one. */
void exchange_continue(Exchange *exchange, ExchangeStep *step);

/* Runs `work` on this many bytes, on another thread unless they are few. Unless that replies, `then` follows on the
 * network thread. It must be the last thing that a step does. */
void exchange_offload(Exchange *exchange, size_t bytes, ExchangeStep *work, ExchangeStep *then);

/* Both strings must last for as long as the exchange. A second header of one name replaces the first. */
void reply_header(Exchange *exchange, const char *name, const char *value);

/* The body must last for as long as the exchange. `type` is NULL if there is no body. */
void reply_with(Exchange *exchange, unsigned status, const char *type, Text body);
void reply_buffer(Exchange *exchange, unsigned status, const char *type, Buffer *body);

void reply_problem(Exchange *exchange, const char *code, const char *format, ...) __attribute__((format(printf, 3, 4)));
void reply_problem_text(Exchange *exchange, const char *code, Text problem);

/* 503, for a store that cannot be read, or written for this reason. */
void reply_storage_failure(Exchange *exchange, const char *reason);

/* 503, for something large that the budget of `blob.h` does not admit. */
void reply_memory_spent(Exchange *exchange);

#define JSON_TYPE "application/json"

#endif
