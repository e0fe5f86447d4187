/* The SQL of a write transaction, with the eviction that keeps the store within its budget. */
#include "server/base/calendar.h"
#include "server/store/database.h"

enum { BEGIN, COMMIT, FIND, PUT, PUT_CONTENTS, DROP, DROP_CONTENTS, USE, STALEST, PAGES, FREE_PAGES, STATEMENTS };

static const char *const texts[STATEMENTS] = {
    [BEGIN] = "BEGIN IMMEDIATE",
    [COMMIT] = "COMMIT",
    [FIND] = "SELECT number, status = 'succeeded' FROM jobs WHERE id = ?",
    [PUT] = ("REPLACE INTO jobs (number, id, model, analysis, solver_version, status, wanted_by, successor, error,"
             " scenario_size, answer_size, created_at, finished_at, used_at)"
             " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, nullif(?, 0), ?)"),
    [PUT_CONTENTS] =
        "REPLACE INTO contents (number, scenario, scenario_sum, answer, answer_sum) VALUES (?, ?, ?, ?, ?)",
    [DROP] = "DELETE FROM jobs WHERE number = ?",
    [DROP_CONTENTS] = "DELETE FROM contents WHERE number = ?",
    [USE] = "UPDATE jobs SET used_at = ?2 WHERE number = ?1",
    [STALEST] = "SELECT number FROM jobs WHERE used_at < ? AND status <> 'queued' ORDER BY used_at LIMIT 1",
    [PAGES] = "PRAGMA page_count",
    [FREE_PAGES] = "PRAGMA freelist_count",
};

/* A result of our own beside SQLite's: the budget is spent, and nothing may be evicted. */
enum { OVER_BUDGET = -1 };

static sqlite3 *database;
static sqlite3_stmt *statements[STATEMENTS];
static const Config *config;
static int64_t page_size;

/* The transaction under way. */
typedef struct {
    double now;
    bool grew, lost_result;
    bool ends_one_job; /* its one write gives a result to a job that the store had */
    size_t evictions;
} Transaction;

#define STEP(call)                \
    do {                          \
        const int code_ = (call); \
        if (code_ != SQLITE_OK)   \
            return code_;         \
    } while (0)

bool changes_open(sqlite3 *connection, const Config *settings) {
    database = connection;
    config = settings;
    database_number(database, "PRAGMA page_size", &page_size);
    return database_prepare(database, texts, statements, STATEMENTS);
}

/* Runs a statement, and gives the first two columns of its first row, or zeros. */
static int ask(int statement, int64_t row[2]) {
    const bool found = sqlite3_step(statements[statement]) == SQLITE_ROW;
    for (int i = 0; i < 2; i++)
        row[i] = found && i < sqlite3_column_count(statements[statement])
                     ? sqlite3_column_int64(statements[statement], i)
                     : 0;
    return sqlite3_reset(statements[statement]);
}

static int run(int statement) {
    int64_t row[2];
    return ask(statement, row);
}

static int run_on(int statement, int64_t number) {
    sqlite3_bind_int64(statements[statement], 1, number);
    return run(statement);
}

/* The record's number, or 0, and whether it is a result. */
static int find(const char *id, int64_t found[2]) {
    sqlite3_bind_text(statements[FIND], 1, id, -1, SQLITE_STATIC);
    return ask(FIND, found);
}

static int drop(Transaction *transaction, int64_t number) {
    transaction->lost_result = true;
    STEP(run_on(DROP_CONTENTS, number));
    return run_on(DROP, number);
}

static int use(const Transaction *transaction, int64_t number) {
    sqlite3_bind_double(statements[USE], 2, transaction->now);
    return run_on(USE, number);
}

static int put_record(const Transaction *transaction, const Entry *entry, int64_t number) {
    const Record *record = &entry->record;
    const char *const columns[] = {record->id,
                                   record->model,
                                   record->analysis,
                                   record->solver_version,
                                   job_status_names[record->status],
                                   record->wanted_by,
                                   record->successor,
                                   record->error};
    sqlite3_stmt *statement = statements[PUT];
    int at = 1;
    number ? sqlite3_bind_int64(statement, at++, number) : sqlite3_bind_null(statement, at++);
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++)
        STEP(sqlite3_bind_text(statement, at++, columns[i], -1, SQLITE_STATIC));
    sqlite3_bind_int64(statement, at++, entry->scenario ? (int64_t)entry->scenario->text.size : 0);
    sqlite3_bind_int64(statement, at++, entry->answer ? (int64_t)entry->answer->text.size : 0);
    sqlite3_bind_double(statement, at++, record->created_at);
    sqlite3_bind_double(statement, at++, record->finished_at);
    sqlite3_bind_double(statement, at, transaction->now);
    return run(PUT);
}

static int bind_part(int at, const Blob *part) {
    sqlite3_stmt *statement = statements[PUT_CONTENTS];
    if (!part) {
        sqlite3_bind_null(statement, at);
        return sqlite3_bind_null(statement, at + 1);
    }
    STEP(sqlite3_bind_blob64(statement, at, part->text.bytes, part->text.size, SQLITE_STATIC));
    return sqlite3_bind_int64(statement, at + 1, database_checksum(part->text));
}

static int put(Transaction *transaction, const Entry *entry) {
    int64_t found[2];
    STEP(find(entry->record.id, found));
    if (found[1] && entry->record.status != JOB_SUCCEEDED)
        return use(transaction, found[0]);
    transaction->lost_result |= found[1] != 0;
    transaction->grew |= !found[0] || entry->scenario;
    STEP(put_record(transaction, entry, found[0]));
    const int64_t number = sqlite3_last_insert_rowid(database);
    if (!entry->scenario)
        return run_on(DROP_CONTENTS, number);
    STEP(bind_part(2, entry->scenario));
    STEP(bind_part(4, entry->answer));
    return run_on(PUT_CONTENTS, number);
}

static int note_ending(Transaction *transaction, const Write *write) {
    int64_t found[2] = {0};
    if (write->entry_count > 0 && write->entries[0].answer)
        STEP(find(write->entries[0].record.id, found));
    transaction->ends_one_job = found[0] && !found[1];
    return SQLITE_OK;
}

static int apply(Transaction *transaction, Write *write) {
    write->status = STORE_OK;
    for (size_t i = 0; i < write->entry_count; i++)
        STEP(put(transaction, &write->entries[i]));
    if (!write->forget)
        return SQLITE_OK;
    int64_t found[2];
    STEP(find(write->forget, found));
    write->status = found[1] ? STORE_OK : STORE_ABSENT;
    return found[1] ? drop(transaction, found[0]) : SQLITE_OK;
}

size_t changes_measure(void) {
    int64_t pages[2], free_pages[2];
    if (ask(PAGES, pages) != SQLITE_OK || ask(FREE_PAGES, free_pages) != SQLITE_OK)
        return 0;
    return (size_t)((pages[0] - free_pages[0]) * page_size);
}

/* Where only pending jobs take the room, none would ever leave, so one result may go past the budget. */
static int excuse_excess(const Transaction *transaction) {
    int64_t ended[2];
    sqlite3_bind_double(statements[STALEST], 1, transaction->now);
    STEP(ask(STALEST, ended));
    return transaction->ends_one_job && !ended[0] ? SQLITE_OK : OVER_BUDGET;
}

static int evict(Transaction *transaction, size_t *bytes) {
    sqlite3_bind_double(statements[STALEST], 1, transaction->now - config->keep);
    while ((*bytes = changes_measure()) > config->max_store && transaction->grew) {
        int64_t stalest[2];
        STEP(ask(STALEST, stalest));
        if (!stalest[0])
            return excuse_excess(transaction);
        STEP(drop(transaction, stalest[0]));
        transaction->evictions++;
    }
    return SQLITE_OK;
}

/* Writes and deletes a few pages, as a small result would. */
static int write_probe(Transaction *transaction, size_t *bytes) {
    static const char filler[16 << 10];
    const Blob scenario = {.text = {filler, sizeof filler}};
    STEP(put(transaction,
             &(Entry){.record = {.id = "", .model = "", .analysis = "", .solver_version = ""}, .scenario = &scenario}));
    const int64_t number = sqlite3_last_insert_rowid(database);
    STEP(evict(transaction, bytes));
    return drop(transaction, number);
}

static int transact(Transaction *transaction, const Uses *uses, Write *first, const Write *end, bool probe,
                    size_t *bytes) {
    STEP(run(BEGIN));
    for (size_t i = 0; i < uses->count; i++)
        STEP(use(transaction, uses->numbers[i]));
    if (first && first->next == end)
        STEP(note_ending(transaction, first));
    for (Write *write = first; write && write != end; write = write->next)
        STEP(apply(transaction, write));
    if (probe)
        STEP(write_probe(transaction, bytes));
    STEP(evict(transaction, bytes));
    return run(COMMIT);
}

static const char *explain(int code) {
    switch (code) {
    case OVER_BUDGET:
        return "it has reached --max-store, and holds nothing older than --keep";
    case SQLITE_FULL:
        return "the disk is full";
    case SQLITE_BUSY:
        return "another program has locked the database";
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        return "the database is corrupt";
    default:
        return sqlite3_errstr(code);
    }
}

Commit changes_commit(const Uses *uses, Write *first, const Write *end, bool probe) {
    Transaction transaction = {.now = calendar_now()};
    size_t bytes = 0;
    const int code = transact(&transaction, uses, first, end, probe, &bytes);
    if (code != SQLITE_OK) {
        sqlite3_exec(database, "ROLLBACK", NULL, NULL, NULL);
        /* A checkpoint lets the next transaction reuse the log's space, where the disk has no more. */
        if (code == SQLITE_FULL || code == SQLITE_IOERR)
            sqlite3_wal_checkpoint(database, NULL);
        return (Commit){.trouble = explain(code), .for_space = code != SQLITE_BUSY};
    }
    if (transaction.lost_result)
        recent_invalidate();
    return (Commit){.bytes = bytes, .evictions = transaction.evictions};
}

bool changes_exceed_store(const Write *write) {
    /* SQLite's limit on a row is 10^9 bytes. An empty store, and the links between pages, take some room too. */
    const size_t largest = config->max_store < 990000000 ? config->max_store : 990000000;
    size_t bytes = 0;
    for (const Entry *entry = write->entries; entry < write->entries + write->entry_count; entry++)
        bytes += (entry->scenario ? entry->scenario->text.size : 0) + (entry->answer ? entry->answer->text.size : 0);
    return bytes + bytes / 512 + 8 * (size_t)page_size > largest;
}
