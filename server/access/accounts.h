/* Who is asking. Tokens of one name share an account, with its rate and its share of the queue. */
#ifndef SERVER_ACCESS_ACCOUNTS_H
#define SERVER_ACCESS_ACCOUNTS_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_ACCOUNT_NAME = 64 };

/* The name of every client of a daemon that asks for no tokens. No token can have it. */
#define ANONYMOUS "(anonymous)"

typedef struct Account {
    char name[MAX_ACCOUNT_NAME + 1];
    size_t jobs;      /* unfinished ones that it wants */
    double rested_at; /* when its recent requests will no longer count against its rate */
    struct Account *next;
} Account;

/* Finds or makes an account, which lasts until `accounts_close`; NULL if there is no memory. */
Account *account_named(const char *name);
void accounts_close(void);

/* Counts a request; false if the account is past `rate` a second, in bursts of as many. A rate of 0 allows any. */
bool account_admits(Account *account, size_t rate, double now);

#endif
