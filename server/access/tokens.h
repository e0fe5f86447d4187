/* Bearer tokens. The file has a line for each: a name, a role and the token's SHA-256. A token is 256 random bits, so
 * its hash needs no salt and no slowing down. */
#ifndef SERVER_ACCESS_TOKENS_H
#define SERVER_ACCESS_TOKENS_H

#include "server/access/accounts.h"

typedef enum { ROLE_ANYONE, ROLE_ANALYST, ROLE_ADMIN } Role;

/* Replaces the tokens in force. False, with the reason, leaves them as they were. */
bool tokens_load(const char *path, char *reason, size_t size);
void tokens_close(void);
size_t tokens_count(void);

/* The token's role and account; ROLE_ANYONE if it is unknown. It takes the same time whichever hash matches. */
Role tokens_find(const char *token, size_t length, Account **account);

/* The command: adds a new token's hash to the file, then prints the token. */
bool tokens_issue(const char *path, const char *name, const char *role);

#endif
