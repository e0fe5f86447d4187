/* The start and the end of an exchange, and the body in between: what needs no HTTP library. */
#ifndef SERVER_HTTP_RECEIVE_H
#define SERVER_HTTP_RECEIVE_H

#include "server/http/exchange.h"

enum { MAX_TARGET = 16 << 10, MAX_QUERY_FIELDS = 200 };

/* Gives the exchange its request id: the client's own `X-Request-Id` if that is plain, else a new one. */
void receive_identify(Exchange *exchange);

/* The body's `Content-Length`; 0 without one. */
size_t receive_declared_size(const Exchange *exchange);

/* Replies if the target or the declared body is past its limit. */
void receive_check_head(Exchange *exchange);

/* Adds to the body, or replies with why it cannot. Call it from a step. */
void receive_body(Exchange *exchange, Text piece);

/* Writes the request's line of the log, and counts it. */
void receive_report(const Exchange *exchange, const char *method, const char *peer, double seconds);

#endif
