#include "server/http/linger.h"

#include "server/base/loop.h"
#include "solvers/base/control.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

enum { LINGER_SECONDS = 10, READ_SIZE = 1 << 20 };

typedef struct {
    Task readable;
    int socket;
    double until; /* 0 for a free place */
} Lingerer;

static Lingerer lingerers[MAX_LINGERING];

static void let_go(Lingerer *lingerer) {
    loop_unwatch(lingerer->socket);
    close(lingerer->socket);
    lingerer->until = 0;
}

static void discard_input(Task *task) {
    Lingerer *lingerer = OWNER_OF(task, Lingerer, readable);
    /* With MSG_TRUNC, TCP drops the bytes without copying them. */
    static char unused[READ_SIZE];
    const ssize_t size = recv(lingerer->socket, unused, sizeof unused, MSG_DONTWAIT | MSG_TRUNC);
    if (size == 0 || (size < 0 && errno != EAGAIN && errno != EINTR))
        let_go(lingerer);
}

void linger_on(int socket) {
    Lingerer *lingerer = lingerers;
    while (lingerer < lingerers + MAX_LINGERING && lingerer->until > 0)
        lingerer++;
    const int copy = lingerer < lingerers + MAX_LINGERING ? fcntl(socket, F_DUPFD_CLOEXEC, 0) : -1;
    if (copy < 0)
        return;
    *lingerer = (Lingerer){{.run = discard_input}, copy, clock_seconds() + LINGER_SECONDS};
    shutdown(copy, SHUT_WR);
    if (!loop_watch(copy, &lingerer->readable))
        let_go(lingerer);
}

void linger_tick(double now) {
    for (Lingerer *lingerer = lingerers; lingerer < lingerers + MAX_LINGERING; lingerer++)
        if (lingerer->until > 0 && lingerer->until <= now)
            let_go(lingerer);
}
