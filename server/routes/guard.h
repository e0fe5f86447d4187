/* Who may ask: tokens and their rate, or, without tokens, the checks that keep web pages away; and CORS. */
#ifndef SERVER_ROUTES_GUARD_H
#define SERVER_ROUTES_GUARD_H

#include "server/http/exchange.h"

/* For every request. It replies if the host or the origin is foreign, and to a CORS preflight. */
void guard_site(Exchange *exchange);

/* Sets the account and its role, or replies. */
void guard_route(Exchange *exchange, Role needed);

#endif
