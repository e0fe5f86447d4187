#include "server/routes/guard.h"

#include "server/http/headers.h"

#include <arpa/inet.h>

static bool is_named_origin(const Config *config, const char *origin) {
    for (size_t i = 0; origin && i < config->cors_origin_count; i++)
        if (strcasecmp(origin, config->cors_origins[i]) == 0)
            return true;
    return false;
}

/* Any other name may be an attacker's own, pointed at 127.0.0.1 (DNS rebinding). */
static bool is_loopback_host(const char *host) {
    const size_t length = host[0] == '[' ? strcspn(host, "]") + (strchr(host, ']') != NULL) : strcspn(host, ":");
    const char *port = host + length + (host[length] == ':');
    char name[INET6_ADDRSTRLEN];
    if (length >= sizeof name || port[strspn(port, "0123456789")])
        return false;
    snprintf(name, length + 1, "%s", host);
    struct in_addr address;
    return strcasecmp(name, "localhost") == 0 || strcmp(name, "[::1]") == 0 ||
           (inet_pton(AF_INET, name, &address) == 1 && ntohl(address.s_addr) >> 24 == IN_LOOPBACKNET);
}

/* The scheme is not compared, since a proxy may have taken TLS off. */
static bool is_own_origin(const Exchange *exchange, const char *origin) {
    const char *host = exchange_header(exchange, "Host"), *authority = strstr(origin, "://");
    return host && authority && strcasecmp(authority + 3, host) == 0;
}

static void allow_origin(Exchange *exchange, const char *origin) {
    reply_header(exchange, "Access-Control-Allow-Origin", origin);
    if (strcmp(exchange->method, "OPTIONS") != 0 || !exchange_header(exchange, "Access-Control-Request-Method")) {
        reply_header(exchange, "Access-Control-Expose-Headers",
                     "Allow, Cache-Status, Content-Disposition, Content-Location, ETag, Location, Macroprud-Warnings, "
                     "Preference-Applied, Retry-After, WWW-Authenticate, X-Request-Id");
        return;
    }
    reply_header(exchange, "Access-Control-Allow-Methods", "GET, HEAD, POST, DELETE");
    reply_header(exchange, "Access-Control-Allow-Headers",
                 "Accept, Authorization, Cache-Control, Content-Type, If-None-Match, Prefer, X-Request-Id");
    reply_header(exchange, "Access-Control-Max-Age", "7200");
    if (exchange_header(exchange, "Access-Control-Request-Private-Network"))
        reply_header(exchange, "Access-Control-Allow-Private-Network", "true");
    reply_with(exchange, 204, NULL, (Text){0});
}

void guard_site(Exchange *exchange) {
    const Config *config = exchange->config;
    const char *host = exchange_header(exchange, "Host"), *origin = exchange_header(exchange, "Origin");
    reply_header(exchange, "Vary", config->cors_origin_count ? "Accept, Origin" : "Accept");
    if (!config->token_file && !config->no_auth && host && !is_loopback_host(host))
        reply_problem(exchange, "forbidden",
                      "Without tokens the service answers only to localhost, and this request's Host is \"%.100s\". "
                      "Start it with --token-file, or with --no-auth behind your own proxy.",
                      host);
    else if (is_named_origin(config, origin))
        allow_origin(exchange, origin);
    else if (!config->token_file && origin && !is_own_origin(exchange, origin))
        reply_problem(exchange, "forbidden", "Pages from %.100s may not call this service. Name it with --cors-origin.",
                      origin);
}

static void admit_anonymous(Exchange *exchange) {
    const char *site = exchange_header(exchange, "Sec-Fetch-Site");
    if (exchange->operation && site && strcasecmp(site, "cross-site") == 0 &&
        !is_named_origin(exchange->config, exchange_header(exchange, "Origin"))) {
        reply_problem(exchange, "forbidden",
                      "Another site's page may not start a solve. Open the address yourself, or name the site with "
                      "--cors-origin.");
        return;
    }
    exchange->role = ROLE_ADMIN;
    exchange->account = account_named(ANONYMOUS);
    if (!exchange->account)
        arena_fail(&exchange->arena);
}

static void identify(Exchange *exchange) {
    const char *credentials = exchange_header(exchange, "Authorization");
    const Text scheme = header_word(credentials ? credentials : "");
    if (!header_word_is(scheme, "Bearer")) {
        reply_header(exchange, "WWW-Authenticate", "Bearer realm=\"macroprud\"");
        reply_problem(exchange, "unauthorized", "Send a token, in the header Authorization: Bearer TOKEN.");
        return;
    }
    const char *token = scheme.bytes + scheme.size + strspn(scheme.bytes + scheme.size, " \t");
    size_t length = strlen(token);
    while (length > 0 && (token[length - 1] == ' ' || token[length - 1] == '\t'))
        length--;
    exchange->role = tokens_find(token, length, &exchange->account);
    if (exchange->role == ROLE_ANYONE) {
        reply_header(exchange, "WWW-Authenticate", "Bearer realm=\"macroprud\", error=\"invalid_token\"");
        reply_problem(exchange, "unauthorized", "The token is not known, or has been withdrawn.");
    }
}

void guard_route(Exchange *exchange, Role needed) {
    if (needed == ROLE_ANYONE)
        return;
    if (!exchange->config->token_file) {
        admit_anonymous(exchange);
        return;
    }
    identify(exchange);
    if (exchange->status)
        return;
    if (!account_admits(exchange->account, exchange->config->rate_limit, clock_seconds()))
        reply_problem(exchange, "rate_limited", "This token may make %zu requests a second (--rate-limit).",
                      exchange->config->rate_limit);
    else if (exchange->role < needed)
        reply_problem(exchange, "forbidden", "Only an admin's token may do this, and this one is an analyst's.");
}
