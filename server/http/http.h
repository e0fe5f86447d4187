/* HTTP and TLS, by libmicrohttpd, driven from our own loop. */
#ifndef SERVER_HTTP_HTTP_H
#define SERVER_HTTP_HTTP_H

#include "server/http/exchange.h"
#include "server/http/listener.h"

/* `route` sees each request's head. It replies, or sets the `handler`, which runs once the body is there. */
bool http_start(const Config *config, const Listener *listener, ExchangeStep *route);

/* Does what can be done without waiting; returns the most seconds until it must be called again. */
double http_run(void);

/* Drops the clients that stall, and notices those that have left. With INFINITY, drops all. */
void http_tick(double now);

/* Accepts no more connections, and closes each one after its next reply. */
void http_quiesce(void);
bool http_is_quiescing(void);

/* Requests that have begun and whose replies are not yet sent. */
size_t http_exchange_count(void);
size_t http_connection_count(void);

/* No exchange may be waiting. */
void http_stop(void);

#endif
