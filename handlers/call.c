#include "handlers/call.h"

#include <string.h>

/* The most faults and warnings that are listed. A file with a fault in every row needs no more to be understood. */
enum { MAX_FAULTS = 100, MAX_WARNINGS = 200 };

Call *call_new(Control *control, json_t *scenario) {
    Arena *arena = control->arena;
    Call *call = ARENA_NEW(arena, Call, 1);
    *call = (Call){.arena = arena,
                   .control = control,
                   .scenario = scenario,
                   .result = value_object(arena),
                   .diagnostics = value_object(arena),
                   .problem = value_object(arena),
                   .warnings = value_array(arena),
                   .faults = value_array(arena),
                   .defaulted = value_array(arena)};
    return call;
}

void call_note_fault(Call *call, const char *pointer, const char *format, ...) {
    if (call->fault_count++ >= MAX_FAULTS)
        return;
    Value *fault = put_object(call->faults, NULL);
    put_string(fault, "pointer", arena_text(call->arena, pointer, strlen(pointer)));
    va_list arguments;
    va_start(arguments, format);
    put_string(fault, "message", arena_vprintf(call->arena, format, arguments));
    va_end(arguments);
}

Status call_verdict(const Call *call) {
    return call->fault_count ? STATUS_INVALID_SCENARIO : STATUS_OK;
}

void call_warn(Call *call, const char *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(call->arena, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < call->warnings->count; i++) {
        const Value *earlier = call->warnings->members[i].value;
        if (strcmp(value_at(earlier, 0).string, code) == 0 &&
            (call->warnings->count >= MAX_WARNINGS || strcmp(value_at(earlier, 1).string, message) == 0))
            return;
    }
    Value *warning = put_object(call->warnings, NULL);
    put_string(warning, "code", code);
    put_string(warning, "message", message);
}

bool call_was_given(const Call *call, const char *field) {
    for (size_t i = 0; i < call->defaulted->count; i++)
        if (strcmp(value_at(call->defaulted, i).string, field) == 0)
            return false;
    return json_object_get(call->scenario, field) != NULL;
}

void call_note_lines(Call *call, const char *pointer, const size_t *lines, size_t count) {
    const LineOrigin origin = {call->origins, pointer, lines, count};
    call->origins = arena_copy(call->arena, &origin, 1, sizeof origin);
}
