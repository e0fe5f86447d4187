/* The schema check and every analysis's own rules, on any JSON. */
#include "tests/fuzz/intake.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    Text input = {(const char *)data, size};
    const Operation *operation = take_operation(&arena, &input);
    if (operation)
        check_intake(&arena, operation, (Submission){.body = input});
    arena_free(&arena);
    return 0;
}
