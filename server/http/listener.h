/* The listening socket, and what TLS needs. */
#ifndef SERVER_HTTP_LISTENER_H
#define SERVER_HTTP_LISTENER_H

#include "server/config.h"

typedef struct {
    int socket;
    char url[128];
    char *certificate, *key; /* PEM; NULL without TLS */
} Listener;

/* False, after one line, if the address cannot be used, or is not loopback and nothing guards it. */
bool listener_open(Listener *listener, const Config *config);
void listener_close(Listener *listener);

#endif
