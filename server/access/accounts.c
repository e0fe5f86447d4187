#include "server/access/accounts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static Account *accounts;

Account *account_named(const char *name) {
    for (Account *account = accounts; account; account = account->next)
        if (strcmp(account->name, name) == 0)
            return account;
    Account *account = calloc(1, sizeof *account);
    if (account) {
        snprintf(account->name, sizeof account->name, "%s", name);
        account->next = accounts;
        accounts = account;
    }
    return account;
}

void accounts_close(void) {
    while (accounts) {
        Account *account = accounts;
        accounts = account->next;
        free(account);
    }
}

/* The generic cell rate algorithm: a leaky bucket held in one number. */
bool account_admits(Account *account, size_t rate, double now) {
    if (rate == 0)
        return true;
    const double cost = 1 / (double)rate, owed = account->rested_at > now ? account->rested_at - now : 0;
    if (owed > 1 - cost / 2)
        return false;
    account->rested_at = now + owed + cost;
    return true;
}
