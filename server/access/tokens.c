#include "server/access/tokens.h"

#include "server/base/complain.h"

#include <errno.h>
#include <fcntl.h>
#include <nettle/base16.h>
#include <nettle/memops.h>
#include <nettle/sha2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/random.h>
#include <unistd.h>

#define NAME_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._@-"
#define TOKEN_PREFIX "mpd_"

enum { HASH_DIGITS = 2 * SHA256_DIGEST_SIZE, SECRET_BYTES = 32, MAX_TOKENS = 10000, MAX_LINE = 1024 };

typedef struct {
    char hash[HASH_DIGITS];
    Role role;
    Account *account;
} Token;

typedef struct {
    Token *items;
    size_t count;
} Tokens;

static Tokens in_force;

static void hash_token(const char *token, size_t length, char hash[HASH_DIGITS]) {
    struct sha256_ctx state;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&state);
    sha256_update(&state, length, (const uint8_t *)token);
    sha256_digest(&state, sizeof digest, digest);
    base16_encode_update(hash, sizeof digest, digest);
}

static bool is_name(const char *name) {
    const size_t length = strlen(name);
    return length > 0 && length <= MAX_ACCOUNT_NAME && strspn(name, NAME_CHARACTERS) == length;
}

static Role role_named(const char *name) {
    return strcmp(name, "admin") == 0 ? ROLE_ADMIN : (strcmp(name, "analyst") == 0 ? ROLE_ANALYST : ROLE_ANYONE);
}

/* What is wrong with the line, or NULL. */
static const char *read_line(char *line, Tokens *tokens) {
    static const char blanks[] = " \t\r\n", byte_order_mark[] = "\xef\xbb\xbf";
    line += strncmp(line, byte_order_mark, 3) == 0 ? 3 : 0;
    line[strcspn(line, "#")] = '\0';
    char *rest = NULL;
    const char *name = strtok_r(line, blanks, &rest);
    if (!name)
        return NULL;
    const char *role = strtok_r(NULL, blanks, &rest), *hash = role ? strtok_r(NULL, blanks, &rest) : NULL;
    if (!hash || strtok_r(NULL, blanks, &rest) || !is_name(name))
        return "expected a name, a role and a hash";
    if (role_named(role) == ROLE_ANYONE)
        return "the role must be analyst or admin";
    if (strlen(hash) != HASH_DIGITS || strspn(hash, "0123456789abcdef") != HASH_DIGITS)
        return "the hash must be 64 hexadecimal digits in lower case";
    if (tokens->count == MAX_TOKENS)
        return "there are more than 10000 tokens, which is the limit";
    Token *token = &tokens->items[tokens->count++];
    *token = (Token){.role = role_named(role), .account = account_named(name)};
    memcpy(token->hash, hash, HASH_DIGITS);
    return token->account ? NULL : "there is no memory left";
}

bool tokens_load(const char *path, char *reason, size_t size) {
    FILE *file = fopen(path, "re");
    Tokens tokens = {.items = file ? malloc(MAX_TOKENS * sizeof(Token)) : NULL};
    const char *fault = NULL;
    size_t number = 0;
    for (char line[MAX_LINE]; tokens.items && !fault && fgets(line, sizeof line, file); number++)
        fault = strchr(line, '\n') || feof(file) ? read_line(line, &tokens)
                                                 : "the line is longer than 1022 bytes, or is not UTF-8 text";
    const bool loaded = tokens.items && !fault && !ferror(file);
    if (fault)
        snprintf(reason, size, "the token file %s, line %zu: %s", path, number, fault);
    else if (!loaded)
        snprintf(reason, size, "cannot read the token file %s: %s", path, strerror(errno));
    if (file)
        fclose(file);
    free(loaded ? in_force.items : tokens.items);
    if (loaded)
        in_force = tokens;
    return loaded;
}

void tokens_close(void) {
    free(in_force.items);
    in_force = (Tokens){0};
}

size_t tokens_count(void) {
    return in_force.count;
}

Role tokens_find(const char *token, size_t length, Account **account) {
    char hash[HASH_DIGITS];
    hash_token(token, length, hash);
    size_t found = 0; /* one past the match */
    for (size_t i = 0; i < in_force.count; i++) {
        const size_t mask = 0 - (size_t)memeql_sec(hash, in_force.items[i].hash, sizeof hash);
        found = (found & ~mask) | ((i + 1) & mask);
    }
    if (!found)
        return ROLE_ANYONE;
    *account = in_force.items[found - 1].account;
    return in_force.items[found - 1].role;
}

static bool append(int file, const char *name, const char *role, const char *hash) {
    /* An editor may have left the last line without its end. */
    const off_t size = flock(file, LOCK_EX) == 0 ? lseek(file, 0, SEEK_END) : -1;
    char last = '\n';
    if (size < 0 || (size > 0 && pread(file, &last, 1, size - 1) != 1))
        return false;
    if (dprintf(file, "%s%s %s %.*s\n", last == '\n' ? "" : "\n", name, role, HASH_DIGITS, hash) > 0)
        return fsync(file) == 0;
    const int cause = errno;
    if (ftruncate(file, size) == 0)
        errno = cause;
    return false;
}

bool tokens_issue(const char *path, const char *name, const char *role) {
    if (!is_name(name))
        return complain("a token's name has 1 to %d letters, digits and . _ @ -; got \"%s\"", MAX_ACCOUNT_NAME, name);
    if (role_named(role) == ROLE_ANYONE)
        return complain("a token's role is analyst or admin; got \"%s\"", role);
    char reason[1024];
    if (access(path, F_OK) == 0 && !tokens_load(path, reason, sizeof reason))
        return complain("%s", reason);
    uint8_t secret[SECRET_BYTES];
    if (getrandom(secret, sizeof secret, 0) != sizeof secret)
        return complain("cannot draw random bytes: %s", strerror(errno));
    char token[sizeof TOKEN_PREFIX + 2 * SECRET_BYTES] = TOKEN_PREFIX, hash[HASH_DIGITS];
    base16_encode_update(token + strlen(TOKEN_PREFIX), sizeof secret, secret);
    hash_token(token, strlen(token), hash);
    const int file = open(path, O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0600);
    const bool added = (file >= 0 && append(file, name, role, hash)) ||
                       complain("cannot write the token file %s: %s", path, strerror(errno));
    if (file >= 0)
        close(file);
    return added && ((puts(token) >= 0 && fflush(stdout) == 0) || complain("cannot print the token"));
}
