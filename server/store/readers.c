/* Reading: a connection for each thread that may read at once. */
#include "server/base/chores.h"
#include "server/store/database.h"

#include <pthread.h>

enum { FIND, LIST, LIST_BY_STATUS, RECALL, ANSWER, SCENARIO, STATEMENTS };

#define RECORD                                                                                               \
    "SELECT number, id, model, analysis, solver_version, status, wanted_by, successor, error, answer_size, " \
    "created_at, finished_at, scenario_size FROM jobs "
#define PAGE " AND number < ?1 AND (?2 IS NULL OR model = ?2) ORDER BY number DESC LIMIT ?4"
#define CONTENTS " FROM jobs JOIN contents USING (number) WHERE id = ?1"

static const char *const texts[STATEMENTS] = {
    [FIND] = RECORD "WHERE id = ?1",
    [LIST] = RECORD "WHERE status <> 'superseded' AND (?3 IS NULL OR status = ?3)" PAGE,
    [LIST_BY_STATUS] = RECORD "WHERE status <> 'succeeded' AND status = ?3" PAGE,
    [RECALL] = ("SELECT iif(answer_size <= ?2, answer, NULL), answer_sum, number, answer_size, used_at" CONTENTS
                " AND status = 'succeeded'"),
    [ANSWER] = "SELECT answer, answer_sum" CONTENTS " AND status = 'succeeded'",
    [SCENARIO] = "SELECT scenario, scenario_sum" CONTENTS,
};

typedef struct {
    pthread_mutex_t lock;
    sqlite3 *database;
    sqlite3_stmt *statements[STATEMENTS];
    sqlite3_stmt *current;
} Reader;

static Reader readers[1 + CHORE_THREADS];
enum { READERS = sizeof readers / sizeof *readers, BUSY_MILLISECONDS = 100 };

bool readers_open(const char *path) {
    for (Reader *reader = readers; reader < readers + READERS; reader++) {
        pthread_mutex_init(&reader->lock, NULL);
        reader->database = database_connect(path, SQLITE_OPEN_READONLY);
        if (!reader->database || !database_prepare(reader->database, texts, reader->statements, STATEMENTS))
            return false;
        sqlite3_busy_timeout(reader->database, BUSY_MILLISECONDS);
    }
    /* The first does nearly all the reading. This holds the inner pages of a store of millions of results. */
    sqlite3_exec(readers[0].database, "PRAGMA cache_size = -24000", NULL, NULL, NULL);
    return true;
}

void readers_close(void) {
    for (size_t i = 0; i < READERS; i++)
        database_disconnect(readers[i].database);
}

static Reader *begin(int statement) {
    size_t i = 0;
    while (pthread_mutex_trylock(&readers[i].lock) != 0)
        i = (i + 1) % READERS;
    readers[i].current = readers[i].statements[statement];
    return &readers[i];
}

static void end(Reader *reader) {
    sqlite3_reset(reader->current);
    pthread_mutex_unlock(&reader->lock);
}

static StoreStatus step(sqlite3_stmt *statement) {
    const int code = sqlite3_step(statement);
    return code == SQLITE_ROW ? STORE_OK : (code == SQLITE_DONE ? STORE_ABSENT : STORE_FAILED);
}

static StoreStatus step_to_id(sqlite3_stmt *statement, const char *id) {
    sqlite3_bind_text(statement, 1, id, -1, SQLITE_STATIC);
    return step(statement);
}

static const char *column_text(Arena *arena, sqlite3_stmt *row, int column, const char *absent) {
    const char *text = (const char *)sqlite3_column_text(row, column);
    return text ? arena_text(arena, text, strlen(text)) : absent;
}

static Record read_record(Arena *arena, sqlite3_stmt *row) {
    Record record = {.number = sqlite3_column_int64(row, 0),
                     .id = column_text(arena, row, 1, ""),
                     .model = column_text(arena, row, 2, ""),
                     .analysis = column_text(arena, row, 3, ""),
                     .solver_version = column_text(arena, row, 4, ""),
                     .status = JOB_FAILED,
                     .wanted_by = column_text(arena, row, 6, NULL),
                     .successor = column_text(arena, row, 7, NULL),
                     .error = column_text(arena, row, 8, NULL),
                     .scenario_size = (size_t)sqlite3_column_int64(row, 12),
                     .answer_size = (size_t)sqlite3_column_int64(row, 9),
                     .created_at = sqlite3_column_double(row, 10),
                     .finished_at = sqlite3_column_double(row, 11)};
    const char *status = column_text(arena, row, 5, "");
    for (size_t i = 0; i < JOB_STATUS_COUNT; i++)
        if (strcmp(status, job_status_names[i]) == 0)
            record.status = (JobStatus)i;
    return record;
}

typedef struct {
    Arena *arena;
    sqlite3_stmt *statement;
    Record *records;
    size_t count, capacity;
    StoreStatus status;
} Rows;

static void gather(void *context) {
    Rows *rows = context;
    while ((rows->status = step(rows->statement)) == STORE_OK) {
        rows->records = arena_grow(rows->arena, rows->records, rows->count, &rows->capacity, sizeof(Record));
        rows->records[rows->count++] = read_record(rows->arena, rows->statement);
    }
}

/* Runs the reader's statement and gives the reader back, even if the arena fails. */
static Rows read_rows(Arena *arena, Reader *reader) {
    Rows rows = {.arena = arena, .statement = reader->current};
    const bool whole = arena_guard(arena, gather, &rows);
    end(reader);
    if (!whole)
        arena_fail(arena);
    return rows;
}

StoreStatus store_find(Arena *arena, const char *id, Record *record) {
    Reader *reader = begin(FIND);
    sqlite3_bind_text(reader->current, 1, id, -1, SQLITE_STATIC);
    const Rows rows = read_rows(arena, reader);
    if (!rows.count)
        return rows.status;
    *record = rows.records[0];
    return STORE_OK;
}

StoreStatus store_list(Arena *arena, Selection selection, Record **records, size_t *count) {
    const bool any = selection.status == JOB_STATUS_COUNT;
    Reader *reader = begin(any || selection.status == JOB_SUCCEEDED ? LIST : LIST_BY_STATUS);
    sqlite3_bind_int64(reader->current, 1, selection.before ? selection.before : INT64_MAX);
    sqlite3_bind_text(reader->current, 2, selection.model, -1, SQLITE_STATIC);
    sqlite3_bind_text(reader->current, 3, any ? NULL : job_status_names[selection.status], -1, SQLITE_STATIC);
    sqlite3_bind_int64(reader->current, 4, selection.limit > INT64_MAX ? INT64_MAX : (int64_t)selection.limit);
    const Rows rows = read_rows(arena, reader);
    *records = rows.records;
    *count = rows.count;
    return rows.status == STORE_FAILED ? STORE_FAILED : STORE_OK;
}

/* From a row that starts with a value and its checksum. */
static StoreStatus take_checked(sqlite3_stmt *row, Blob **blob) {
    Text text = {.bytes = sqlite3_column_blob(row, 0)};
    text.size = (size_t)sqlite3_column_bytes(row, 0);
    const bool sound = text.bytes && database_checksum(text) == sqlite3_column_int64(row, 1);
    *blob = sound ? blob_from_bytes(text.bytes, text.size) : NULL;
    return *blob ? STORE_OK : STORE_FAILED;
}

StoreStatus store_read(const char *id, Part part, Blob **blob) {
    Reader *reader = begin(part == PART_ANSWER ? ANSWER : SCENARIO);
    StoreStatus status = step_to_id(reader->current, id);
    if (status == STORE_OK)
        status = take_checked(reader->current, blob);
    end(reader);
    return status;
}

StoreStatus readers_recall(const char *id, size_t limit, Recalled *recalled) {
    Reader *reader = begin(RECALL);
    sqlite3_stmt *row = reader->current;
    sqlite3_bind_int64(row, 2, (int64_t)limit);
    StoreStatus status = step_to_id(row, id);
    if (status == STORE_OK) {
        *recalled = (Recalled){.number = sqlite3_column_int64(row, 2),
                               .size = (size_t)sqlite3_column_int64(row, 3),
                               .used_at = sqlite3_column_double(row, 4)};
        status = recalled->size > limit ? STORE_LARGE : take_checked(row, &recalled->answer);
    }
    end(reader);
    return status;
}
