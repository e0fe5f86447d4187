/* Our parser against Jansson's: the two accept the same texts, as the same values. What we write reads back. */
#include "handlers/codec/json_parse.h"
#include "handlers/codec/json_write.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const Text text = {(const char *)data, size};
    Arena arena = {0};
    JsonFault fault;
    const json_t *ours = json_parse(&arena, text, &fault);
    json_t *theirs =
        json_loadb(text.bytes, size, JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL | JSON_DECODE_ANY, NULL);
    if (ours) {
        Buffer *out = buffer_new(&arena);
        write_canonical(out, ours);
        require(json_equal(ours, theirs));
        require(json_equal(ours, json_parse(&arena, (Text){out->bytes, out->size}, &fault)));
    } else {
        /* Jansson nests deeper, and passes over a zero byte after a number or a word. */
        require(!theirs || strstr(fault.reason, "nested") || memchr(data, '\0', size));
        require(fault.offset <= size);
    }
    json_decref(theirs);
    arena_free(&arena);
    return 0;
}
