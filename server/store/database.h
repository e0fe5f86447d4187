/* What the store's own files share. */
#ifndef SERVER_STORE_DATABASE_H
#define SERVER_STORE_DATABASE_H

#include "server/store/store.h"

#include <sqlite3.h>

/* Opens a file that exists. NULL, after a line on standard error, if it cannot. */
sqlite3 *database_connect(const char *path, int flags);

/* The number that a statement gives first. */
int database_number(sqlite3 *database, const char *sql, int64_t *number);

/* Prepares `count` statements; finalise them with `database_disconnect`. */
bool database_prepare(sqlite3 *database, const char *const *texts, sqlite3_stmt **statements, size_t count);
void database_disconnect(sqlite3 *database);

uint32_t database_checksum(Text text);

/* Refuses, without changing it, a file that is damaged, another program's or a later release's. */
bool migrations_check(sqlite3 *database, const char *path);
bool migrations_apply(sqlite3 *database, const char *path);

bool checkpoints_open(sqlite3 *writing, const char *path);
void checkpoints_close(void);

bool readers_open(const char *path);
void readers_close(void);

/* The answer with the number and the last use of its record, or only those and its size if that is above `limit`. */
typedef struct {
    Blob *answer;
    int64_t number;
    size_t size;
    double used_at;
} Recalled;

StoreStatus readers_recall(const char *id, size_t limit, Recalled *recalled);

void recent_open(const Config *config);
void recent_close(void);

/* From the writer: a result has been deleted or replaced. */
void recent_invalidate(void);

bool changes_open(sqlite3 *database, const Config *config);

/* The numbers of records that were read. */
enum { MAX_USES = 1024 };
typedef struct {
    int64_t numbers[MAX_USES];
    size_t count;
} Uses;

/* What a transaction did. */
typedef struct {
    const char *trouble; /* NULL if it was committed */
    bool for_space;      /* a smaller one might have been */
    size_t bytes, evictions;
} Commit;

/* One transaction of the uses and of the writes from `first` up to, but not including, `end`. A probe fails if a small
 * result could not be stored. */
Commit changes_commit(const Uses *uses, Write *first, const Write *end, bool probe);

/* Whether the store can never hold the write. */
bool changes_exceed_store(const Write *write);

/* The bytes in use. */
size_t changes_measure(void);

/* From the network thread. A use that finds the list full is dropped, which blurs only the order of eviction. */
void writer_note_use(int64_t number);

#endif
