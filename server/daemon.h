/* The daemon's life: start the parts, turn the loop until a signal, drain, and stop the parts. */
#ifndef SERVER_DAEMON_H
#define SERVER_DAEMON_H

#include "server/config.h"

/* False, after one line on standard error, if it cannot start. */
bool daemon_run(const Config *config);

#endif
