/* Copying the write-ahead log into the database. SQLite would do it inside a commit, and so before a reply. Here a
 * chore does the bulk while the writer goes on. The log starts afresh only once all of it is copied, so the writer
 * itself then copies the little that it has added meanwhile. */
#include "server/base/chores.h"
#include "server/base/complain.h"
#include "server/store/database.h"

/* In pages. Past the last, the writer has outrun the chores, and must wait. */
enum { SMALL_REST = 500, LONG_LOG = 2000, OVERLONG_LOG = 32000 };

static sqlite3 *connection;
static atomic_bool copying;
static atomic_int copied; /* pages of the log, by the last chore */

static void copy_log(Chore *chore) {
    (void)chore;
    int pages = 0;
    sqlite3_wal_checkpoint_v2(connection, NULL, SQLITE_CHECKPOINT_PASSIVE, NULL, &pages);
    atomic_store(&copied, pages);
}

static void after_copy(Task *task) {
    (void)task;
    atomic_store(&copying, false);
}

static int after_commit(void *unused, sqlite3 *writing, const char *name, int pages) {
    static Chore chore = {.work = copy_log, .done.run = after_copy};
    (void)unused;
    if (atomic_load(&copying))
        return SQLITE_OK;
    const int done = atomic_exchange(&copied, 0);
    if (pages < LONG_LOG)
        return SQLITE_OK;
    if (done > 0 && done <= pages && (pages - done < SMALL_REST || pages > OVERLONG_LOG)) {
        sqlite3_wal_checkpoint(writing, name);
    } else {
        atomic_store(&copying, true);
        chores_add(&chore);
    }
    return SQLITE_OK;
}

bool checkpoints_open(sqlite3 *writing, const char *path) {
    connection = database_connect(path, SQLITE_OPEN_READWRITE);
    /* A connection finds the log when it first reads. */
    if (!connection ||
        sqlite3_exec(connection, "PRAGMA synchronous = FULL; SELECT 1 FROM jobs LIMIT 1", NULL, NULL, NULL))
        return connection && complain("cannot use the database %s: %s", path, sqlite3_errmsg(connection));
    sqlite3_wal_hook(writing, after_commit, NULL);
    return true;
}

void checkpoints_close(void) {
    database_disconnect(connection);
}
