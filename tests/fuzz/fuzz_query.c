/* The query parser, on any fields: `key=value`, with `&` between. */
#include "tests/fuzz/intake.h"

/* Takes the text up to the mark off `rest`. */
static Text take_until(Arena *arena, Text *rest, char mark) {
    const char *found = memchr(rest->bytes, mark, rest->size);
    const size_t length = found ? (size_t)(found - rest->bytes) : rest->size, taken = length + (found != NULL);
    const Text part = {arena_text(arena, rest->bytes, length), length};
    *rest = (Text){rest->bytes + taken, rest->size - taken};
    return part;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    Text input = {(const char *)data, size};
    const Operation *operation = take_operation(&arena, &input);
    QueryField *fields = ARENA_NEW(&arena, QueryField, size);
    size_t count = 0;
    while (input.size > 0) {
        Text field = take_until(&arena, &input, '&');
        fields[count].key = take_until(&arena, &field, '=');
        fields[count++].value = field;
    }
    if (operation)
        check_intake(&arena, operation, (Submission){.body = {"{}", 2}, .query = fields, .query_count = count});
    arena_free(&arena);
    return 0;
}
