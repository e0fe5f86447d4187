/* Taking up, at the start, the jobs that an earlier run left pending. */
#include "handlers/codec/json_read.h"
#include "handlers/codec/json_write.h"
#include "server/base/calendar.h"
#include "server/base/complain.h"
#include "server/base/crash.h"
#include "server/base/problem.h"
#include "server/jobs/jobs.h"
#include "solvers/base/embedded.h"

#include <stdint.h>

typedef struct {
    Write write;
    bool done;
} Awaited;

static void note_done(Task *task) {
    OWNER_OF(task, Awaited, write.done)->done = true;
}

/* If the write fails the job stays pending on disk, and the next start takes it up. */
static bool write_now(Write write) {
    Awaited awaited = {.write = write};
    awaited.write.done.run = note_done;
    store_write(&awaited.write);
    while (!awaited.done)
        loop_turn(1);
    return awaited.write.status == STORE_OK;
}

static Entry ended(Record record, JobStatus status) {
    record.status = status;
    record.wanted_by = NULL;
    record.finished_at = calendar_now();
    return (Entry){.record = record};
}

static void fail(const Record *record, Buffer *problem) {
    Write write = {.entries = {ended(*record, JOB_FAILED)}, .entry_count = 1};
    write.entries[0].record.error = buffer_text(problem);
    write_now(write);
}

static void fail_saying(Arena *arena, const Record *record, const char *code, const char *detail) {
    Buffer *problem = buffer_new(arena);
    problem_write(problem, code, detail);
    fail(record, problem);
}

/* Checks an earlier release's scenario anew, and moves the job to the id that this release gives it. */
static bool take_over(Arena *arena, const Record *record, Order *order) {
    Control control = {.arena = arena};
    Call *call = call_new(&control, NULL);
    Status status = json_read(call, order->scenario->text, &call->scenario);
    status = status == STATUS_OK ? operation_check(order->operation, call) : status;
    Buffer *out = buffer_new(arena);
    if (status != STATUS_OK) {
        problem_write_refusal(out, status, call);
        fail(record, out);
        return false;
    }
    write_canonical(out, call->scenario);
    operation_hash(order->operation, out->bytes, out->size, order->id);
    order->scenario = blob_give(arena, blob_from_buffer(out));
    Write write = {.entries = {ended(*record, JOB_SUPERSEDED), {*record, order->scenario, NULL}}, .entry_count = 2};
    write.entries[0].record.successor = write.entries[1].record.id = order->id;
    write.entries[1].record.solver_version = solver_version;
    write_now(write);
    return true;
}

static void resume(Arena *arena, const Record *record, Order *order) {
    const char *wanted_by = record->wanted_by && record->wanted_by[0] ? record->wanted_by : ANONYMOUS;
    char *names = arena_text(arena, wanted_by, strlen(wanted_by));
    while (names) {
        Account *account = account_named(strsep(&names, " "));
        if (!account || !jobs_resume(order, account, record->created_at))
            arena_fail(arena);
    }
}

static void restore(Arena *arena, const Record *record) {
    Order order = {.operation = contract_operation(record->model, record->analysis)};
    snprintf(order.id, sizeof order.id, "%s", record->id);
    if (crash_is_repeated(order.id)) {
        fail_saying(arena, record, "crashed", CRASHED_DETAIL);
    } else if (!order.operation) {
        fail_saying(arena, record, "not_found", "This release does not have the job's analysis.");
    } else if (store_read(record->id, PART_SCENARIO, &order.scenario) != STORE_OK) {
        fail_saying(arena, record, "storage_unavailable", "The job's scenario could not be read back. POST it again.");
    } else {
        blob_give(arena, order.scenario);
        if (strcmp(record->solver_version, solver_version) == 0 || take_over(arena, record, &order))
            resume(arena, record, &order);
    }
}

typedef struct {
    Arena arena;
    StoreStatus status;
} Restoring;

static void restore_all(void *context) {
    Restoring *restoring = context;
    Arena *arena = &restoring->arena;
    Record *records = NULL;
    size_t count = 0;
    restoring->status = store_list(arena, (Selection){.status = JOB_QUEUED, .limit = SIZE_MAX}, &records, &count);
    const ArenaMark mark = arena_mark(arena);
    while (restoring->status == STORE_OK && count > 0) {
        restore(arena, &records[--count]);
        arena_rewind(arena, mark);
    }
}

bool jobs_restore(const char *database) {
    Restoring restoring = {0};
    const bool whole = arena_guard(&restoring.arena, restore_all, &restoring);
    arena_free(&restoring.arena);
    if (!whole)
        return complain("there is no memory for the pending jobs of the database %s", database);
    return restoring.status == STORE_OK ||
           complain("the database %s is corrupt: its pending jobs cannot be read; restore a backup", database);
}
