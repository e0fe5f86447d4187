/* Opening, closing and copying the database file. */
#include "server/store/database.h"

#include "server/base/complain.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

const char *const job_status_names[JOB_STATUS_COUNT] = {"queued", "running",   "succeeded",
                                                        "failed", "cancelled", "superseded"};

enum { BUSY_MILLISECONDS = 2000 };

static int claim = -1;
static sqlite3 *writing;

sqlite3 *database_connect(const char *path, int flags) {
    /* By its full path, since SQLite gives names such as ":memory:" and "file:x" a meaning. */
    char full_path[PATH_MAX];
    if (!realpath(path, full_path)) {
        print_complaint("cannot open the database %s: %s", path, strerror(errno));
        return NULL;
    }
    sqlite3 *database = NULL;
    if (sqlite3_open_v2(full_path, &database, flags | SQLITE_OPEN_NOMUTEX, NULL) != SQLITE_OK) {
        print_complaint("cannot open the database %s: %s", path, sqlite3_errmsg(database));
        sqlite3_close(database);
        return NULL;
    }
    sqlite3_busy_timeout(database, BUSY_MILLISECONDS);
    sqlite3_db_config(database, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    return database;
}

void database_disconnect(sqlite3 *database) {
    while (database && sqlite3_next_stmt(database, NULL))
        sqlite3_finalize(sqlite3_next_stmt(database, NULL));
    sqlite3_close(database);
}

int database_number(sqlite3 *database, const char *sql, int64_t *number) {
    sqlite3_stmt *statement = NULL;
    const int prepared = sqlite3_prepare_v2(database, sql, -1, &statement, NULL);
    if (prepared != SQLITE_OK)
        return prepared;
    *number = sqlite3_step(statement) == SQLITE_ROW ? sqlite3_column_int64(statement, 0) : 0;
    return sqlite3_finalize(statement);
}

bool database_prepare(sqlite3 *database, const char *const *texts, sqlite3_stmt **statements, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (sqlite3_prepare_v3(database, texts[i], -1, SQLITE_PREPARE_PERSISTENT, &statements[i], NULL) != SQLITE_OK)
            return complain("cannot use the database %s: %s", sqlite3_db_filename(database, "main"),
                            sqlite3_errmsg(database));
    return true;
}

uint32_t database_checksum(Text text) {
    return (uint32_t)crc32_z(0, (const unsigned char *)text.bytes, text.size);
}

/* The lock is `flock`'s, which SQLite does not use. The descriptor stays open for as long as the connections, since
 * closing it would drop SQLite's own locks on the file. */
static bool claim_file(const char *path) {
    claim = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    struct stat file;
    if (claim < 0 || fstat(claim, &file) != 0)
        return complain("cannot open the database %s for writing: %s", path, strerror(errno));
    if (!S_ISREG(file.st_mode))
        return complain("the database %s is not a regular file", path);
    if (flock(claim, LOCK_EX | LOCK_NB) != 0)
        return errno == EWOULDBLOCK ? complain("the database %s is in use by another macroprud", path)
                                    : complain("cannot lock the database %s: %s", path, strerror(errno));
    return true;
}

static bool make_private(const char *path) {
    static const char *const suffixes[] = {"", "-wal", "-shm"};
    for (size_t i = 0; i < sizeof suffixes / sizeof *suffixes; i++) {
        char name[PATH_MAX + 8];
        snprintf(name, sizeof name, "%s%s", sqlite3_db_filename(writing, "main"), suffixes[i]);
        struct stat file;
        if (stat(name, &file) == 0 && (file.st_mode & 077) && chmod(name, 0600) != 0)
            return complain("others can use the database %s, and it cannot be made private: %s", path, strerror(errno));
    }
    return true;
}

static sqlite3_mem_methods usual_memory;

/* SQLite copies a whole row to write or read it. */
static void *allocate(int size) {
    void *memory = usual_memory.xMalloc(size);
    if (memory)
        prefer_huge_pages(memory, (size_t)size);
    return memory;
}

static void configure_library(void) {
    sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    sqlite3_config(SQLITE_CONFIG_GETMALLOC, &usual_memory);
    sqlite3_mem_methods memory = usual_memory;
    memory.xMalloc = allocate;
    sqlite3_config(SQLITE_CONFIG_MALLOC, &memory);
}

bool store_open(const Config *config) {
    const char *path = config->database;
    configure_library();
    if (!claim_file(path))
        return false;
    writing = database_connect(path, SQLITE_OPEN_READWRITE);
    if (!writing || !migrations_check(writing, path) || !make_private(path))
        return false;
    sqlite3_db_config(writing, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 0, NULL);
    if (sqlite3_exec(writing,
                     "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON;"
                     "PRAGMA journal_size_limit = 67108864;"
                     "PRAGMA cache_size = -4000; PRAGMA temp_store = MEMORY",
                     NULL, NULL, NULL) != SQLITE_OK)
        return complain("cannot write to the database %s: %s", path, sqlite3_errmsg(writing));
    recent_open(config);
    return migrations_apply(writing, path) && changes_open(writing, config) && readers_open(path) &&
           checkpoints_open(writing, path);
}

void store_close(void) {
    recent_close();
    readers_close();
    checkpoints_close();
    database_disconnect(writing);
    if (claim >= 0)
        close(claim);
}

static bool sync_folder_of(const char *path) {
    char copy[PATH_MAX];
    snprintf(copy, sizeof copy, "%s", path);
    const int folder = open(dirname(copy), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const bool synced = folder >= 0 && fsync(folder) == 0;
    if (folder >= 0)
        close(folder);
    return synced;
}

/* One read transaction, so the copy is of one moment, and the daemon's writes go on. */
static bool copy_into(sqlite3 *database, const char *path, const char *partial, const char *copy) {
    int64_t tables = 0;
    if (database_number(database, "SELECT count(*) FROM sqlite_schema WHERE name = 'jobs'", &tables) != SQLITE_OK)
        return complain("cannot read the database %s: %s", path, sqlite3_errmsg(database));
    if (!tables)
        return complain("%s is not a macroprud database", path);
    char *sql = sqlite3_mprintf("VACUUM INTO %Q", partial);
    const bool copied = sql && sqlite3_exec(database, sql, NULL, NULL, NULL) == SQLITE_OK;
    sqlite3_free(sql);
    return copied || complain("cannot copy %s to %s: %s", path, copy, sqlite3_errmsg(database));
}

/* The copy gets its name only when it is whole and on disk. */
bool store_backup(const char *database, const char *copy) {
    if (access(copy, F_OK) == 0)
        return complain("%s exists already, and a backup never replaces a file", copy);
    sqlite3 *source = database_connect(database, SQLITE_OPEN_READONLY);
    if (!source)
        return false;
    char partial[PATH_MAX];
    snprintf(partial, sizeof partial, "%s%s.partial-XXXXXX", copy[0] == '/' ? "" : "./", copy);
    const int file = mkostemp(partial, O_CLOEXEC);
    bool done =
        file >= 0 ? copy_into(source, database, partial, copy) : complain("cannot write %s: %s", copy, strerror(errno));
    if (done && (fsync(file) != 0 || rename(partial, copy) != 0 || !sync_folder_of(copy)))
        done = complain("cannot write %s: %s", copy, strerror(errno));
    if (file >= 0) {
        close(file);
        unlink(partial);
    }
    database_disconnect(source);
    return done;
}
