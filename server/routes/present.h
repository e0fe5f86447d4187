/* A stored answer, in the form that the client asks for: JSON, or one of its tables as CSV. */
#ifndef SERVER_ROUTES_PRESENT_H
#define SERVER_ROUTES_PRESENT_H

#include "handlers/contract.h"
#include "server/http/exchange.h"

/* The start of the `state` of a route that presents an answer. */
typedef struct {
    const char *table_name; /* NULL for JSON */
    const json_t *table;
    Blob *answer;        /* held by the exchange's arena */
    bool unreadable;     /* there is no answer because the store failed */
    Text extra_warnings; /* of this request alone, as the elements of a JSON array */
} Presentation;

/* Whether the client asks for CSV. It replies if the client asks for neither format. */
bool present_wants_csv(Exchange *exchange);

/* Picks the table that the query names, or replies. */
void present_choose_table(Exchange *exchange, const Operation *operation);

/* Replies with the answer under `exchange->id`, or with 304. */
ExchangeStep present_answer;

/* Sets the presentation's answer from the store, or leaves it NULL; `then` follows. */
void present_recall(Exchange *exchange, ExchangeStep *then);

/* Sets the `ETag`, and replies with 304 if the client has it. */
bool present_is_unchanged(Exchange *exchange, const char *tag);

#endif
