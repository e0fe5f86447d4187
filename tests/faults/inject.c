/* Linked into `macroprud-faulty`, the daemon of the fault tests. A file in the folder that MACROPRUD_FAULTS names turns
 * a fault on, for as long as it is there:
 *
 *   crash            a solve dies of a segmentation fault
 *   allocation       holds N: the Nth allocation in a solve's arena fails
 *   json-allocation  holds N: the Nth allocation by Jansson, in reading a scenario, fails
 *   disk-full        SQLite's writes fail with ENOSPC
 *   power-cut        holds N: the process dies at SQLite's Nth write
 */
#include "handlers/intake.h"

#include <errno.h>
#include <signal.h>
#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* 0 if the fault is off, else its number, or 1. */
static size_t fault(const char *name) {
    char path[4096], text[32] = "1";
    snprintf(path, sizeof path, "%s/%s", getenv("MACROPRUD_FAULTS"), name);
    FILE *file = fopen(path, "re");
    if (!file)
        return 0;
    const bool read = fgets(text, sizeof text, file) != NULL;
    fclose(file);
    return read ? strtoul(text, NULL, 10) : 1;
}

static _Thread_local size_t json_allocations_left;

static void *allocate_for_json(size_t size) {
    return json_allocations_left && --json_allocations_left == 0 ? NULL : malloc(size);
}

static ssize_t write_for_sqlite(int file, const void *bytes, size_t size, off_t offset) {
    static atomic_size_t writes;
    if (++writes == fault("power-cut"))
        raise(SIGKILL);
    errno = ENOSPC;
    return fault("disk-full") ? -1 : pwrite(file, bytes, size, offset);
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's --wrap sets these names
Status __real_operation_solve(const Operation *operation, Call *call);
Status __wrap_operation_solve(const Operation *operation, Call *call);
Status __real_intake_read(const Operation *operation, const Submission *submission, Call *call);
Status __wrap_intake_read(const Operation *operation, const Submission *submission, Call *call);
int __real_sqlite3_open_v2(const char *path, sqlite3 **database, int flags, const char *system);
int __wrap_sqlite3_open_v2(const char *path, sqlite3 **database, int flags, const char *system);

Status __wrap_operation_solve(const Operation *operation, Call *call) {
    if (fault("crash"))
        raise(SIGSEGV);
    call->arena->fail_after = fault("allocation");
    return __real_operation_solve(operation, call);
}

Status __wrap_intake_read(const Operation *operation, const Submission *submission, Call *call) {
    json_allocations_left = fault("json-allocation");
    const Status status = __real_intake_read(operation, submission, call);
    json_allocations_left = 0;
    return status;
}

/* Connections are opened before the daemon has any thread, and after it has set Jansson's allocator. */
int __wrap_sqlite3_open_v2(const char *path, sqlite3 **database, int flags, const char *system) {
    sqlite3_vfs *files = sqlite3_vfs_find(NULL);
    json_set_alloc_funcs(allocate_for_json, free);
    files->xSetSystemCall(files, "pwrite64", (sqlite3_syscall_ptr)write_for_sqlite);
    files->xSetSystemCall(files, "pwrite", (sqlite3_syscall_ptr)write_for_sqlite);
    return __real_sqlite3_open_v2(path, database, flags, system);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
