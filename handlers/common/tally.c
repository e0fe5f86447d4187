#include "handlers/common/tally.h"

#include "handlers/codec/buffer.h"

#include <string.h>

void tally_add(Tally *tally, size_t row) {
    if (tally->count < TALLY_NAMED)
        tally->first[tally->count] = row;
    tally->count++;
}

const char *tally_text(Arena *arena, const Tally *tally, const char *noun, const char *const *names) {
    Buffer *words = buffer_new(arena);
    buffer_printf(words, "%s%s", noun, tally->count > 1 && noun[strlen(noun) - 1] != 's' ? "s" : "");
    for (size_t i = 0; i < tally->count && i < TALLY_NAMED; i++) {
        buffer_add_text(words, i == 0 ? " " : (i + 1 == tally->count ? " and " : ", "));
        if (names)
            buffer_printf(words, "\"%s\"", names[tally->first[i]]);
        else
            buffer_printf(words, "%zu", tally->first[i]);
    }
    if (tally->count > TALLY_NAMED)
        buffer_printf(words, " and %zu more", tally->count - TALLY_NAMED);
    return buffer_text(words);
}
