#include "handlers/codec/text.h"

#include <iconv.h>
#include <string.h>

size_t utf8_character(const char *bytes, size_t size) {
    const unsigned char *byte = (const unsigned char *)bytes;
    if (byte[0] < 0x80)
        return 1;
    const size_t length = byte[0] < 0xe0 ? 2 : (byte[0] < 0xf0 ? 3 : 4);
    if (byte[0] < 0xc2 || byte[0] > 0xf4 || size < length)
        return 0;
    /* The second byte's range rules out overlong forms, surrogates and anything past U+10FFFF (RFC 3629). */
    const unsigned low = byte[0] == 0xe0 ? 0xa0 : (byte[0] == 0xf0 ? 0x90 : 0x80);
    const unsigned high = byte[0] == 0xed ? 0x9f : (byte[0] == 0xf4 ? 0x8f : 0xbf);
    if (byte[1] < low || byte[1] > high)
        return 0;
    for (size_t i = 2; i < length; i++)
        if ((byte[i] & 0xc0) != 0x80)
            return 0;
    return length;
}

size_t utf8_prefix(const char *bytes, size_t size) {
    size_t at = 0;
    for (size_t length = 1; at < size && length; at += length)
        length = utf8_character(bytes + at, size - at);
    return at;
}

size_t utf8_length(const char *bytes, size_t size) {
    size_t length = 0;
    for (size_t i = 0; i < size; i++)
        length += ((unsigned char)bytes[i] & 0xc0) != 0x80;
    return length;
}

/* `unit` is the size of the encoding's code units, none of which takes more than three bytes in UTF-8. */
static Text convert(Arena *arena, Text raw, const char *encoding, size_t unit) {
    size_t room = 3 * (raw.size / unit + 1), left = raw.size;
    char *const start = ARENA_NEW(arena, char, room + 1);
    char *in = (char *)raw.bytes, *out = start;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((long)converter == -1)
        arena_fail(arena);
    while (iconv(converter, &in, &left, &out, &room) == (size_t)-1) {
        const size_t skipped = left < unit ? left : unit;
        in += skipped;
        left -= skipped;
        out = stpcpy(out, "\xef\xbf\xbd");
        room -= 3;
    }
    iconv_close(converter);
    return (Text){start, (size_t)(out - start)};
}

static bool skip_mark(Text *text, const char *mark) {
    const size_t length = strlen(mark);
    if (text->size < length || memcmp(text->bytes, mark, length) != 0)
        return false;
    *text = (Text){text->bytes + length, text->size - length};
    return true;
}

Text text_decode(Arena *arena, Text raw, const char *legacy) {
    if (skip_mark(&raw, "\xff\xfe"))
        return convert(arena, raw, "UTF-16LE", 2);
    if (skip_mark(&raw, "\xfe\xff"))
        return convert(arena, raw, "UTF-16BE", 2);
    skip_mark(&raw, "\xef\xbb\xbf");
    return legacy && utf8_prefix(raw.bytes, raw.size) < raw.size ? convert(arena, raw, legacy, 1) : raw;
}
