/* For the targets whose input is a path, a line end, and what is sent to that path. */
#ifndef TESTS_FUZZ_INTAKE_H
#define TESTS_FUZZ_INTAKE_H

#include "handlers/codec/json_write.h"
#include "handlers/intake.h"
#include "tests/fuzz/fuzz.h"

/* Takes the first line off the input. NULL if it is no operation's path. */
static inline const Operation *take_operation(Arena *arena, Text *input) {
    char reason[256];
    require(contract_document() || contract_load(reason, sizeof reason));
    const char *end = memchr(input->bytes, '\n', input->size);
    if (!end)
        return NULL;
    const size_t length = (size_t)(end - input->bytes);
    const Operation *operation = contract_operation_at(arena_text(arena, input->bytes, length));
    *input = (Text){end + 1, input->size - length - 1};
    return operation;
}

/* A refusal must say why. A scenario that passes must pass again from its canonical text, under the same id. */
static inline void check_intake(Arena *arena, const Operation *operation, Submission submission) {
    Control control = {.arena = arena};
    Call *call = call_new(&control, NULL), *again = call_new(&control, NULL);
    if (intake_read(operation, &submission, call) != STATUS_OK) {
        require(call->fault_count > 0 || control.message[0]);
        return;
    }
    Buffer *canonical = buffer_new(arena);
    write_canonical(canonical, call->scenario);
    require(intake_read(operation, &(Submission){.body = {canonical->bytes, canonical->size}}, again) == STATUS_OK);
    require(strcmp(operation_id(operation, arena, call->scenario), operation_id(operation, arena, again->scenario)) ==
            0);
}

#endif
