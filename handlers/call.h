/* One use of an analysis: the scenario that goes in, and the answer or the refusal that comes out. */
#ifndef HANDLERS_CALL_H
#define HANDLERS_CALL_H

#include "handlers/codec/value.h"
#include "solvers/base/control.h"

#include <jansson.h>

/* The rows of a CSV file from which the elements of one of the scenario's arrays were read. */
typedef struct LineOrigin {
    const struct LineOrigin *next;
    const char *pointer;
    const size_t *lines;
    size_t count;
} LineOrigin;

typedef struct Crew Crew;

typedef struct Call {
    Arena *arena;
    Control *control; /* for the solver; its message becomes the `detail` of a refusal */
    json_t *scenario; /* an object, in which every number is a real. Only `from_csv` and `prepare` may change it */
    Value *result;    /* objects for `solve` to fill */
    Value *diagnostics;
    Value *problem;     /* members that a refusal adds to its problem document, such as `line` */
    Value *warnings;    /* see `call_warn` */
    Value *faults;      /* see `call_fault` */
    size_t fault_count; /* with those that were too many to list */
    Value *defaulted;   /* see `call_was_given` */
    const LineOrigin *origins;
    const Crew *crew;       /* threads that may share the work; NULL for none */
    struct Call *companion; /* a solved call of another analysis, whose result is stored along with this one */
    const struct Operation *operation; /* set by `operation_check` and `operation_solve` */
} Call;

/* An empty call in the control's arena. It does not take the scenario's reference. */
Call *call_new(Control *control, json_t *scenario);

/* Notes a fault of the field at `pointer`; the message continues the field's name: "must be above 0; got -3".
 * Gives STATUS_INVALID_SCENARIO. A step may note many and end with `return call_verdict(call)`. */
#define call_fault(call, ...) (call_note_fault((call), __VA_ARGS__), STATUS_INVALID_SCENARIO)
void call_note_fault(Call *call, const char *pointer, const char *format, ...) __attribute__((format(printf, 3, 4)));

/* STATUS_INVALID_SCENARIO if any fault has been noted, else STATUS_OK. */
Status call_verdict(const Call *call);

/* Adds a warning, unless the same one is there. `code` is a string literal. */
void call_warn(Call *call, const char *code, const char *format, ...) __attribute__((format(printf, 3, 4)));

/* For `prepare`: whether the client sent this top-level field, where the schema's default may have filled it in. */
bool call_was_given(const Call *call, const char *field);

/* For `from_csv`: element `i` of the array at `pointer` came from line `lines[i]` of the file. Any later fault at or
 * below that element then names the line. Both must live in the call's arena. */
void call_note_lines(Call *call, const char *pointer, const size_t *lines, size_t count);

/* Threads on loan from the server. */
struct Crew {
    /* Calls `piece(context, index, control)` for every index below `count`, in any order and on any of the threads,
     * and returns when all have ended. Each gets a quiet control with an empty, guarded arena of its own, and the
     * caller's deadline and watch. A status other than STATUS_OK stops the rest and is returned, with its message. */
    Status (*run)(const Crew *crew, Control *control, size_t count,
                  Status (*piece)(void *context, size_t index, Control *control), void *context);
};

#endif
