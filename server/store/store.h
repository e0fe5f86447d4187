/* The store of jobs and results. Nothing outside this folder knows that it is SQLite.
 *
 * Reads are made by the calling thread and never wait for a write. Writes go to one thread, which commits all that are
 * waiting in one transaction, in order, and reports each to the loop once it is on disk. */
#ifndef SERVER_STORE_STORE_H
#define SERVER_STORE_STORE_H

#include "server/base/blob.h"
#include "server/base/loop.h"
#include "server/config.h"

#include <stdint.h>

typedef enum {
    JOB_QUEUED,
    JOB_RUNNING, /* stored as queued */
    JOB_SUCCEEDED,
    JOB_FAILED,
    JOB_CANCELLED,
    JOB_SUPERSEDED, /* a later release took it over under another id */
    JOB_STATUS_COUNT
} JobStatus;

extern const char *const job_status_names[JOB_STATUS_COUNT];

typedef struct {
    int64_t number; /* the order of arrival; set by the store */
    const char *id, *model, *analysis, *solver_version;
    JobStatus status;
    const char *wanted_by, *successor, *error; /* each NULL unless it is queued, superseded or failed */
    size_t scenario_size, answer_size;         /* set by the store */
    double created_at, finished_at;            /* on the calendar; the second is 0 until then */
} Record;

typedef enum {
    STORE_OK,
    STORE_ABSENT,
    STORE_LARGE, /* of a read: too large to be quick. Of a write: larger than the store can ever hold */
    STORE_FAILED,
} StoreStatus;

/* These three print one line, and give false, if they fail. */
bool store_open(const Config *config);
bool store_start_writer(void);
bool store_backup(const char *database, const char *copy);

/* Finishes the writes that are waiting. */
void store_stop_writer(void);
void store_close(void);

StoreStatus store_find(Arena *arena, const char *id, Record *record);

typedef enum { PART_ANSWER, PART_SCENARIO } Part;

/* A part of a result, or the scenario of a pending job, which the caller then holds. A damaged part is a failure. */
StoreStatus store_read(const char *id, Part part, Blob **blob);

/* For the network thread: an answer if it is small, else STORE_LARGE and its size. It counts as a use. */
StoreStatus store_recall(const char *id, Blob **answer, size_t *size);

typedef struct {
    int64_t before;    /* a record's number; 0 to start from the newest */
    const char *model; /* NULL for any */
    JobStatus status;  /* JOB_STATUS_COUNT for any but superseded */
    size_t limit;
} Selection;

/* The newest first. */
StoreStatus store_list(Arena *arena, Selection selection, Record **records, size_t *count);

/* A record and its contents. Only a result replaces a result: any other write leaves one as it is. */
typedef struct {
    Record record;
    const Blob *scenario; /* NULL unless the record is queued or succeeded */
    const Blob *answer;
} Entry;

typedef struct Write {
    Entry entries[2]; /* all or none are written */
    size_t entry_count;
    const char *forget; /* or: the id of a result to delete */
    Task done;          /* posted to the loop, with these two set */
    StoreStatus status;
    const char *reason; /* of a failure, in words; a literal */
    struct Write *next;
} Write;

/* From the network thread. What the write points to must stay unchanged until it is done. */
void store_write(Write *write);

/* Once a second: saves the order of use, and tries a store that has failed again. */
void store_tick(void);

typedef struct {
    const char *trouble; /* why the last write failed; NULL if it did not */
    size_t bytes, evictions;
} StoreHealth;

StoreHealth store_health(void);

#endif
