#include "server/http/listener.h"

#include "server/base/complain.h"

#include <errno.h>
#include <netdb.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_PEM = 1 << 20 };

static bool read_pem(const char *path, const char *what, char **text) {
    FILE *file = fopen(path, "re");
    *text = file ? calloc(MAX_PEM + 1, 1) : NULL;
    const bool read = *text && (fread(*text, 1, MAX_PEM, file) > 0 || !ferror(file));
    const int cause = errno;
    if (file)
        fclose(file);
    if (!read)
        return complain("cannot read the TLS %s %s: %s", what, path, strerror(cause));
    return strstr(*text, "-----BEGIN") || complain("the TLS %s %s is not a PEM file", what, path);
}

static bool resolve(const char *listen, struct addrinfo **found) {
    const char *colon = strrchr(listen, ':'), *port = colon ? colon + 1 : "";
    const size_t digits = strspn(port, "0123456789");
    if (!colon || digits == 0 || digits > 5 || port[digits] || strtol(port, NULL, 10) > 65535)
        return complain("--listen must be HOST:PORT, such as 127.0.0.1:8080; got \"%s\"", listen);
    const int brackets = listen[0] == '[' && colon[-1] == ']';
    char host[NI_MAXHOST];
    snprintf(host, sizeof host, "%.*s", (int)(colon - listen) - 2 * brackets, listen + brackets);
    /* Clients try both of localhost's addresses, and every machine has this one. */
    const char *name = strcasecmp(host, "localhost") == 0 ? "127.0.0.1" : (host[0] ? host : "0.0.0.0");
    const int fault =
        getaddrinfo(name, port, &(struct addrinfo){.ai_flags = AI_NUMERICSERV, .ai_socktype = SOCK_STREAM}, found);
    return fault == 0 || complain("cannot listen on %s: %s", listen, gai_strerror(fault));
}

static bool is_loopback(const struct addrinfo *address) {
    if (address->ai_family == AF_INET6)
        return IN6_IS_ADDR_LOOPBACK(&((const struct sockaddr_in6 *)(const void *)address->ai_addr)->sin6_addr);
    return ntohl(((const struct sockaddr_in *)(const void *)address->ai_addr)->sin_addr.s_addr) >> 24 == IN_LOOPBACKNET;
}

static bool bind_socket(Listener *listener, const Config *config, const struct addrinfo *address) {
    if (!is_loopback(address) && !config->token_file && !config->no_auth)
        return complain("%s is not loopback: give --token-file, or --no-auth if your own proxy checks who calls",
                        config->listen);
    listener->socket = socket(address->ai_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    struct sockaddr_storage bound;
    socklen_t size = sizeof bound;
    if (listener->socket < 0 || setsockopt(listener->socket, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) != 0 ||
        bind(listener->socket, address->ai_addr, address->ai_addrlen) != 0 ||
        listen(listener->socket, SOMAXCONN) != 0 ||
        getsockname(listener->socket, (struct sockaddr *)&bound, &size) != 0)
        return complain("cannot listen on %s: %s", config->listen, strerror(errno));
    char host[64] = "", port[8] = "";
    getnameinfo((struct sockaddr *)&bound, size, host, sizeof host, port, sizeof port, NI_NUMERICHOST | NI_NUMERICSERV);
    const bool six = address->ai_family == AF_INET6;
    snprintf(listener->url, sizeof listener->url, "http%s://%s%s%s:%s", config->tls_cert ? "s" : "", six ? "[" : "",
             host, six ? "]" : "", port);
    return true;
}

bool listener_open(Listener *listener, const Config *config) {
    *listener = (Listener){.socket = -1};
    struct addrinfo *address = NULL;
    if (config->tls_cert && !(read_pem(config->tls_cert, "certificate", &listener->certificate) &&
                              read_pem(config->tls_key, "key", &listener->key)))
        return false;
    if (!resolve(config->listen, &address))
        return false;
    const bool bound = bind_socket(listener, config, address);
    freeaddrinfo(address);
    return bound;
}

void listener_close(Listener *listener) {
    if (listener->socket >= 0)
        close(listener->socket);
    free(listener->certificate);
    free(listener->key);
    *listener = (Listener){.socket = -1};
}
