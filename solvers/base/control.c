#include "solvers/base/control.h"

#include <cblas.h>
#include <gsl/gsl_errno.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

const char *status_code(Status status) {
    static const char *const codes[STATUS_COUNT] = {
        [STATUS_OK] = "succeeded",
        [STATUS_MALFORMED_JSON] = "malformed_json",
        [STATUS_MALFORMED_CSV] = "malformed_csv",
        [STATUS_UNSUPPORTED_MEDIA_TYPE] = "unsupported_media_type",
        [STATUS_TOO_LARGE] = "too_large",
        [STATUS_INVALID_SCENARIO] = "invalid_scenario",
        [STATUS_NO_EQUILIBRIUM] = "no_equilibrium",
        [STATUS_UNBOUNDED] = "unbounded",
        [STATUS_INFEASIBLE] = "infeasible",
        [STATUS_NOT_CONVERGED] = "not_converged",
        [STATUS_MODEL_SYNTAX] = "model_syntax",
        [STATUS_UNSUPPORTED_FEATURE] = "unsupported_feature",
        [STATUS_NO_STEADY_STATE] = "no_steady_state",
        [STATUS_INDETERMINATE] = "indeterminate",
        [STATUS_NO_STABLE_SOLUTION] = "no_stable_solution",
        [STATUS_TIMED_OUT] = "timed_out",
        [STATUS_CANCELLED] = "cancelled",
        [STATUS_OUT_OF_MEMORY] = "out_of_memory",
    };
    return codes[status];
}

bool status_interrupts(Status status) {
    return status == STATUS_TIMED_OUT || status == STATUS_CANCELLED || status == STATUS_OUT_OF_MEMORY;
}

Status control_check(Control *control) {
    if (control->watch && atomic_load_explicit(&control->watch->cancelled, memory_order_relaxed))
        return refuse(control, STATUS_CANCELLED, "The job was cancelled.");
    const double now = clock_seconds();
    if (control->deadline > 0 && now > control->deadline)
        return refuse(control, STATUS_TIMED_OUT, "The solve ran past its deadline.");
    if (control->may_continue && !control->may_continue(control->context, now))
        return refuse(control, STATUS_CANCELLED, "The job was stopped.");
    return STATUS_OK;
}

Status control_progress(Control *control, const char *stage, double share) {
    if (control->watch && !control->quiet) {
        const double bounded = share > 1 ? 1 : (share > 0 ? share : 0);
        atomic_store_explicit(&control->watch->stage, stage, memory_order_relaxed);
        atomic_store_explicit(&control->watch->progress, bounded, memory_order_relaxed);
    }
    return control_check(control);
}

Status control_alloc(Control *control, size_t count, size_t size, void *pointer) {
    enum { PIECE = 1 << 20 };
    unsigned char *memory = arena_reserve(control->arena, count, size);
    memcpy(pointer, &memory, sizeof memory);
    for (size_t done = 0; done < count * size; done += PIECE) {
        TRY(control_check(control));
        memset(memory + done, 0, count * size - done < PIECE ? count * size - done : PIECE);
    }
    return STATUS_OK;
}

void control_say(Control *control, const char *format, ...) {
    /* Through a copy, so that a new message may quote the one before it. */
    char message[sizeof control->message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments); // NOLINT(clang-analyzer-valist.Uninitialized)
    va_end(arguments);
    snprintf(control->message, sizeof control->message, "%s", message);
}

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

void solvers_init(void) {
    gsl_set_error_handler_off();
    openblas_set_num_threads(1);
}
