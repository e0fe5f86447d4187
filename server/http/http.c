/* The library calls `on_request` for a request's head, for each piece of its body, at its end, and again whenever its
 * connection is resumed. A reply can be queued at the head, which closes the connection, or at the end. */
#include "server/http/http.h"

#include "server/base/complain.h"
#include "server/http/linger.h"
#include "server/http/receive.h"

#include <math.h>
#include <microhttpd.h>
#include <netdb.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

enum {
    MAX_CONNECTIONS = 4096,
    HEAD_MEMORY = 32 << 10, /* for a request's line and headers, and the reply's; it is cleared after each */
    SLOWEST_RATE = 8 << 10, /* bytes a second at which a body or a reply must move, after --client-timeout */
};

typedef struct Connection {
    struct MHD_Connection *handle;
    int socket;
    char peer[64];
    double deadline; /* by which the client must have done its part; infinite while it waits for us */
    double seen_deadline;
    size_t target_length, target_fields; /* of the latest request, as it was sent */
    struct Request *request;
    LIST_ENTRY(Connection) link;
} Connection;

typedef struct Request {
    Exchange exchange;
    Connection *connection;
    const char *method;
    double began;
    Text piece;
    size_t received;
    bool handled, suspended, reported, refused_early;
} Request;

static struct MHD_Daemon *server;
static const Config *config;
static ExchangeStep *router;
static LIST_HEAD(, Connection) connections;
static size_t connection_count, request_count;
static bool quiescing;

static void on_connection(void *unused, struct MHD_Connection *handle, void **context,
                          enum MHD_ConnectionNotificationCode event) {
    (void)unused;
    Connection *connection = *context;
    if (event == MHD_CONNECTION_NOTIFY_STARTED && (connection = *context = calloc(1, sizeof *connection))) {
        connection->handle = handle;
        connection->socket = MHD_get_connection_info(handle, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd;
        connection->deadline = clock_seconds() + config->client_timeout;
        const struct sockaddr *peer = MHD_get_connection_info(handle, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr;
        getnameinfo(peer, peer->sa_family == AF_INET ? sizeof(struct sockaddr_in) : sizeof(struct sockaddr_in6),
                    connection->peer, sizeof connection->peer, NULL, 0, NI_NUMERICHOST);
        LIST_INSERT_HEAD(&connections, connection, link);
        connection_count++;
    } else if (event == MHD_CONNECTION_NOTIFY_CLOSED && connection) {
        LIST_REMOVE(connection, link);
        connection_count--;
        free(connection);
    }
}

/* The library keeps a record for each field of a query, and hangs up without a word if they outgrow HEAD_MEMORY. So a
 * query that will be refused is emptied here, in the library's own buffer, just before it splits that. */
static void *on_target(void *unused, const char *target, struct MHD_Connection *handle) {
    (void)unused;
    Connection *connection = MHD_get_connection_info(handle, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
    if (!connection || !target)
        return NULL;
    char *query = strchr(target, '?');
    connection->target_length = strlen(target);
    connection->target_fields = 0;
    for (const char *mark = query; mark; mark = strchr(mark + 1, '&'))
        connection->target_fields++;
    if (query && (connection->target_length > MAX_TARGET || connection->target_fields > MAX_QUERY_FIELDS))
        query[1] = '\0';
    return NULL;
}

static enum MHD_Result add_field(void *context, enum MHD_ValueKind kind, const char *key, size_t key_size,
                                 const char *value, size_t value_size) {
    Exchange *exchange = context;
    value = value ? value : "";
    if (kind == MHD_HEADER_KIND && exchange->header_count < exchange->header_capacity) {
        exchange->headers[exchange->header_count++] = (Header){key, value};
    } else if (kind == MHD_GET_ARGUMENT_KIND && exchange->query_count < exchange->query_capacity && key_size > 0) {
        exchange->query[exchange->query_count++] = (QueryField){{key, key_size}, {value, value_size}};
    }
    return MHD_YES;
}

static void read_head(Exchange *exchange) {
    struct MHD_Connection *handle = OWNER_OF(exchange, Request, exchange)->connection->handle;
    exchange->header_capacity = (size_t)MHD_get_connection_values_n(handle, MHD_HEADER_KIND, NULL, NULL);
    exchange->query_capacity = (size_t)MHD_get_connection_values_n(handle, MHD_GET_ARGUMENT_KIND, NULL, NULL);
    exchange->headers = ARENA_NEW(&exchange->arena, Header, exchange->header_capacity);
    exchange->query = ARENA_NEW(&exchange->arena, QueryField, exchange->query_capacity);
    MHD_get_connection_values_n(handle, MHD_HEADER_KIND, add_field, exchange);
    MHD_get_connection_values_n(handle, MHD_GET_ARGUMENT_KIND, add_field, exchange);
    receive_identify(exchange);
    reply_header(exchange, "X-Request-Id", exchange->request_id);
    reply_header(exchange, "X-Content-Type-Options", "nosniff");
    reply_header(exchange, "Cache-Control", "no-store");
    router(exchange);
    if (!exchange->status)
        receive_check_head(exchange);
}

static void resume(Exchange *exchange) {
    Request *request = OWNER_OF(exchange, Request, exchange);
    if (request->suspended) {
        request->suspended = false;
        MHD_resume_connection(request->connection->handle);
    }
}

static void report(Request *request, double now) {
    if (!request->reported)
        receive_report(&request->exchange, request->method, request->connection->peer, now - request->began);
    request->reported = true;
}

static enum MHD_Result send_reply(Request *request) {
    Exchange *exchange = &request->exchange;
    const double now = clock_seconds();
    report(request, now);
    exchange_drop_body(exchange);
    request->connection->deadline = now + config->client_timeout + (double)exchange->reply.size / SLOWEST_RATE;
    struct MHD_Response *response =
        MHD_create_response_from_buffer(exchange->reply.size, (void *)exchange->reply.bytes, MHD_RESPMEM_PERSISTENT);
    if (!response)
        return MHD_NO;
    for (size_t i = 0; i < exchange->reply_header_count; i++)
        MHD_add_response_header(response, exchange->reply_headers[i].name, exchange->reply_headers[i].value);
    if (quiescing)
        MHD_add_response_header(response, "Connection", "close");
    const enum MHD_Result queued = MHD_queue_response(request->connection->handle, exchange->status, response);
    MHD_destroy_response(response);
    return queued;
}

static enum MHD_Result begin_request(Connection *connection, const char *path, const char *method, void **context) {
    Request *request = *context = connection ? calloc(1, sizeof *request) : NULL;
    if (!request)
        return MHD_NO;
    request_count++;
    connection->request = request;
    request->connection = connection;
    request->method = method;
    request->began = clock_seconds();
    connection->deadline = request->began + config->client_timeout;
    Exchange *exchange = &request->exchange;
    exchange->config = config;
    exchange->method = strcmp(method, "HEAD") == 0 ? "GET" : method;
    exchange->path = path;
    exchange->target_length = connection->target_length;
    exchange->target_fields = connection->target_fields;
    exchange->resume = resume;
    exchange_continue(exchange, read_head);
    /* A small body is read even so, which keeps the connection. */
    request->refused_early =
        exchange->status && (receive_declared_size(exchange) > BUDGET_EXEMPT ||
                             exchange_header(exchange, "Transfer-Encoding") || exchange_header(exchange, "Expect"));
    return request->refused_early ? send_reply(request) : MHD_YES;
}

static void take_piece(Exchange *exchange) {
    receive_body(exchange, OWNER_OF(exchange, Request, exchange)->piece);
}

/* No reply can be queued in the middle of a body, so the rest of a refused one is dropped, up to a point. */
static enum MHD_Result continue_body(Request *request, Text piece) {
    request->piece = piece;
    request->received += piece.size;
    request->connection->deadline += (double)piece.size / SLOWEST_RATE;
    if (!request->exchange.status)
        exchange_continue(&request->exchange, take_piece);
    return request->received / 4 <= config->max_body + HEAVY_BYTES ? MHD_YES : MHD_NO;
}

static enum MHD_Result on_request(void *unused, struct MHD_Connection *handle, const char *path, const char *method,
                                  const char *version, const char *piece, size_t *piece_size, void **context) {
    (void)unused;
    (void)version;
    Request *request = *context;
    if (!request)
        return begin_request(MHD_get_connection_info(handle, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context, path,
                             method, context);
    if (*piece_size > 0) {
        const Text text = {piece, *piece_size};
        *piece_size = 0;
        return continue_body(request, text);
    }
    Exchange *exchange = &request->exchange;
    if (!request->handled && !exchange->status)
        exchange_continue(exchange, exchange->handler);
    request->handled = true;
    if (!exchange->offloaded && exchange->status)
        return send_reply(request);
    request->suspended = true;
    request->connection->deadline = INFINITY;
    MHD_suspend_connection(handle);
    return MHD_YES;
}

static void on_completed(void *unused, struct MHD_Connection *handle, void **context,
                         enum MHD_RequestTerminationCode how) {
    (void)unused;
    (void)handle;
    Request *request = *context;
    if (!request)
        return;
    const double now = clock_seconds();
    report(request, now);
    if (request->refused_early && how == MHD_REQUEST_TERMINATED_COMPLETED_OK)
        linger_on(request->connection->socket);
    request->connection->request = NULL;
    request->connection->deadline = now + config->client_timeout;
    exchange_drop_body(&request->exchange);
    arena_free(&request->exchange.arena);
    free(request);
    *context = NULL;
    request_count--;
}

/* As many as the limit on open files leaves room for, once that is raised as far as it goes. */
static unsigned connection_limit(void) {
    enum { RESERVED = MAX_LINGERING + 64, FEWEST = 16 };
    struct rlimit files = {0};
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = files.rlim_max < MAX_CONNECTIONS + RESERVED ? files.rlim_max : MAX_CONNECTIONS + RESERVED;
    setrlimit(RLIMIT_NOFILE, &files);
    return files.rlim_cur > RESERVED + FEWEST ? (unsigned)files.rlim_cur - RESERVED : FEWEST;
}

bool http_start(const Config *settings, const Listener *listener, ExchangeStep *route) {
    config = settings;
    router = route;
    const bool secure = listener->certificate != NULL;
    struct MHD_OptionItem tls[] = {
        {secure ? MHD_OPTION_HTTPS_MEM_CERT : MHD_OPTION_END, 0, listener->certificate},
        {MHD_OPTION_HTTPS_MEM_KEY, 0, listener->key},
        {MHD_OPTION_HTTPS_PRIORITIES, 0, "NORMAL:-VERS-ALL:+VERS-TLS1.3:+VERS-TLS1.2"},
        {MHD_OPTION_END, 0, NULL},
    };
    /* The library closes the descriptor that it is given. */
    server =
        MHD_start_daemon(MHD_USE_EPOLL | MHD_ALLOW_SUSPEND_RESUME | (secure ? MHD_USE_TLS : 0), 0, NULL, NULL,
                         on_request, NULL, MHD_OPTION_LISTEN_SOCKET, dup(listener->socket), MHD_OPTION_CONNECTION_LIMIT,
                         connection_limit(), MHD_OPTION_CONNECTION_MEMORY_LIMIT, (size_t)HEAD_MEMORY,
                         MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)ceil(config->client_timeout),
                         MHD_OPTION_NOTIFY_CONNECTION, on_connection, NULL, MHD_OPTION_URI_LOG_CALLBACK, on_target,
                         NULL, MHD_OPTION_NOTIFY_COMPLETED, on_completed, NULL, MHD_OPTION_ARRAY, tls, MHD_OPTION_END);
    if (server && loop_watch(MHD_get_daemon_info(server, MHD_DAEMON_INFO_EPOLL_FD)->epoll_fd, NULL))
        return true;
    return secure ? complain("cannot serve TLS: %s and %s are not a certificate and its unencrypted key",
                             config->tls_cert, config->tls_key)
                  : complain("cannot start serving on %s", config->listen);
}

double http_run(void) {
    MHD_run(server);
    MHD_UNSIGNED_LONG_LONG milliseconds = 0;
    return MHD_get_timeout(server, &milliseconds) == MHD_YES ? (double)milliseconds / 1000 : INFINITY;
}

static bool has_hung_up(const Connection *connection) {
    return poll(&(struct pollfd){connection->socket, POLLRDHUP, 0}, 1, 0) > 0;
}

/* The library does not watch a suspended connection. A client may close its sending half as soon as it has asked, so
 * a quick answer is sent whatever the socket says. */
static bool has_left_waiting(const Connection *connection, double now) {
    const Request *request = connection->request;
    if (!request || !request->suspended || request->exchange.offloaded || !request->exchange.on_hang_up)
        return false;
    return now - request->began > 1 && has_hung_up(connection);
}

/* The library misses a hang-up that arrives together with the last data. One look after each activity finds it. */
static bool has_left_unseen(Connection *connection) {
    if ((connection->request && connection->request->handled) || connection->seen_deadline == connection->deadline)
        return false;
    connection->seen_deadline = connection->deadline;
    return has_hung_up(connection) && recv(connection->socket, &(char){0}, 1, MSG_PEEK | MSG_DONTWAIT) <= 0;
}

void http_tick(double now) {
    Connection *connection = NULL;
    LIST_FOREACH(connection, &connections, link) {
        if (now >= connection->deadline || has_left_unseen(connection))
            shutdown(connection->socket, SHUT_RDWR);
        if (has_left_waiting(connection, now))
            exchange_continue(&connection->request->exchange, connection->request->exchange.on_hang_up);
    }
    linger_tick(now);
}

void http_quiesce(void) {
    quiescing = true;
    const int listening = MHD_quiesce_daemon(server);
    if (listening >= 0) {
        shutdown(listening, SHUT_RDWR);
        close(listening);
    }
}

bool http_is_quiescing(void) {
    return quiescing;
}

size_t http_exchange_count(void) {
    return request_count;
}

size_t http_connection_count(void) {
    return connection_count;
}

void http_stop(void) {
    if (server)
        MHD_stop_daemon(server);
    linger_tick(INFINITY);
}
