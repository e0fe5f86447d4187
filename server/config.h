/* The daemon's settings. Each comes from its flag, else from its `MACROPRUD_*` variable, else from its default. */
#ifndef SERVER_CONFIG_H
#define SERVER_CONFIG_H

#include <stdbool.h>
#include <stdio.h>

enum { MAX_ORIGINS = 32, MAX_WORKERS = 64 };

typedef struct {
    const char *listen, *database, *token_file, *tls_cert, *tls_key;
    bool no_auth;
    char cors_origins[MAX_ORIGINS][256];
    size_t cors_origin_count;
    size_t workers, queue, queue_share, rate_limit;
    size_t max_body, max_buffered, max_store, solve_memory;           /* bytes */
    double keep, solve_timeout, sweep_timeout, client_timeout, drain; /* seconds */
    bool help, version;
    char **words; /* what is no flag: the command and its arguments */
    size_t word_count;
} Config;

/* False, after a line on standard error, if a setting is wrong. */
bool config_read(Config *config, int count, char **arguments);

void config_print_help(FILE *out);

#endif
