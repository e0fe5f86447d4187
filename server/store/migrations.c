/* The files of `migrations/`, in order. The database's `user_version` is how many it has had. */
#include "server/base/complain.h"
#include "server/store/database.h"
#include "solvers/base/embedded.h"

enum {
    APPLICATION_ID = 0x4d505244, /* "MPRD" */
    /* A larger file is not read through at the start; its damage shows when a damaged part is used. */
    CHECKED_BYTES = 64 << 20,
};

/* The migration that follows `version`; NULL after the last. */
static const EmbeddedFile *migration_after(int64_t version) {
    for (const EmbeddedFile *file = embedded_files; file->path; file++)
        if (strncmp(file->path, "migrations/", strlen("migrations/")) == 0 && version-- == 0)
            return file;
    return NULL;
}

static bool complain_of_reading(const char *path, int code, const char *message) {
    if (code == SQLITE_CORRUPT || code == SQLITE_NOTADB)
        return complain("the database %s is corrupt (%s); restore a backup, or move it away to start afresh", path,
                        message);
    return complain("cannot use the database %s: %s", path, message);
}

bool migrations_check(sqlite3 *database, const char *path) {
    int64_t application = 0, version = 0, tables = 0, bytes = 0, sound = 1;
    int code = database_number(database, "PRAGMA application_id", &application);
    code = code ? code : database_number(database, "PRAGMA user_version", &version);
    code = code ? code : database_number(database, "SELECT count(*) FROM sqlite_schema", &tables);
    code = code ? code
                : database_number(database, "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size",
                                  &bytes);
    if (code != SQLITE_OK)
        return complain_of_reading(path, code, sqlite3_errmsg(database));
    if (application != APPLICATION_ID && (application || tables))
        return complain("%s is another program's database; name a file of macroprud's own with --db", path);
    if (version != 0 && !migration_after(version - 1))
        return complain("the database %s has format %lld, from a newer release than %s; upgrade macroprud", path,
                        (long long)version, software_version);
    if (bytes <= CHECKED_BYTES)
        code = database_number(database, "SELECT quick_check = 'ok' FROM pragma_quick_check", &sound);
    if (code != SQLITE_OK)
        return complain_of_reading(path, code, sqlite3_errmsg(database));
    return sound || complain_of_reading(path, SQLITE_CORRUPT, "it fails SQLite's check");
}

static bool apply(sqlite3 *database, const EmbeddedFile *migration, int64_t version) {
    char end[128];
    snprintf(end, sizeof end, "PRAGMA application_id = %d; PRAGMA user_version = %lld; COMMIT", APPLICATION_ID,
             (long long)version);
    return sqlite3_exec(database, "BEGIN IMMEDIATE", NULL, NULL, NULL) == SQLITE_OK &&
           sqlite3_exec(database, migration->bytes, NULL, NULL, NULL) == SQLITE_OK &&
           sqlite3_exec(database, end, NULL, NULL, NULL) == SQLITE_OK;
}

bool migrations_apply(sqlite3 *database, const char *path) {
    int64_t version = 0;
    if (database_number(database, "PRAGMA user_version", &version) != SQLITE_OK)
        return complain("cannot use the database %s: %s", path, sqlite3_errmsg(database));
    for (; migration_after(version); version++)
        if (!apply(database, migration_after(version), version + 1))
            return complain("cannot bring the database %s to format %lld, so it stays as it was: %s", path,
                            (long long)version + 1, sqlite3_errmsg(database));
    return true;
}
