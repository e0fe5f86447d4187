/* What every solver is given besides its problem: memory, the means to be stopped, and a place for its progress
 * and for the words of a refusal. */
#ifndef SOLVERS_BASE_CONTROL_H
#define SOLVERS_BASE_CONTROL_H

#include "solvers/base/arena.h"

#include <stdatomic.h>

typedef enum {
    STATUS_OK,
    STATUS_MALFORMED_JSON,
    STATUS_MALFORMED_CSV,
    STATUS_UNSUPPORTED_MEDIA_TYPE,
    STATUS_TOO_LARGE,
    STATUS_INVALID_SCENARIO,
    STATUS_NO_EQUILIBRIUM,
    STATUS_UNBOUNDED,
    STATUS_INFEASIBLE,
    STATUS_NOT_CONVERGED,
    STATUS_MODEL_SYNTAX,
    STATUS_UNSUPPORTED_FEATURE,
    STATUS_NO_STEADY_STATE,
    STATUS_INDETERMINATE,
    STATUS_NO_STABLE_SOLUTION,
    STATUS_TIMED_OUT,
    STATUS_CANCELLED,
    STATUS_OUT_OF_MEMORY,
    STATUS_COUNT
} Status;

/* The stable code that clients see, such as "not_converged"; "succeeded" for STATUS_OK. */
const char *status_code(Status status);

/* Whether the solve was stopped from outside. A search that tries many points must pass such a status on, where it
 * would count any other as a point without a solution. */
bool status_interrupts(Status status);

/* Returns from the calling function unless `call` gives STATUS_OK. */
#define TRY(call)                     \
    do {                              \
        const Status tried_ = (call); \
        if (tried_ != STATUS_OK)      \
            return tried_;            \
    } while (0)

/* The part of a solve that other threads see. */
typedef struct {
    atomic_bool cancelled;
    _Atomic double progress;     /* from 0 to 1 */
    _Atomic(const char *) stage; /* a string literal, or NULL */
} Watch;

/* `Control control = {.arena = &arena}` is enough for a solve that nobody watches. */
typedef struct Control {
    Arena *arena;
    Watch *watch;    /* may be NULL */
    bool quiet;      /* drop progress reports: this solve is one step of a larger one, which makes its own */
    double deadline; /* on the clock of `clock_seconds`; 0 for none */
    /* Called by every `control_check`, if set. False stops the solve as if it were cancelled. */
    bool (*may_continue)(void *context, double now);
    void *context;
    char message[1536]; /* why the solve was refused, and what to change */
} Control;

/* STATUS_OK, STATUS_CANCELLED or STATUS_TIMED_OUT. It costs some 30 ns; call it at least every 20 ms of work. */
Status control_check(Control *control);

/* Reports the stage (a string literal, in words) and the share done, then checks as above. */
Status control_progress(Control *control, const char *stage, double share);

/* Zeroed memory from the control's arena, for a block so large that the system takes long to supply its pages. It
 * checks the control as it goes: `TRY(CONTROL_NEW(control, &pairs, count))`. */
Status control_alloc(Control *control, size_t count, size_t size, void *pointer);
#define CONTROL_NEW(control, pointer, count) control_alloc((control), (count), sizeof **(pointer), (pointer))

/* Words the refusal and gives its status: `return refuse(control, STATUS_INFEASIBLE, "...", ...)`. A macro, so that
 * the compiler and the analyser see which status comes back. */
#define refuse(control, status, ...) (control_say((control), __VA_ARGS__), (status))
void control_say(Control *control, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Seconds on a clock that never jumps. */
double clock_seconds(void);

/* Sets the numerical libraries up for use from many threads: GSL returns its errors, and BLAS starts no threads.
 * Call it once, before any solver. */
void solvers_init(void);

#endif
