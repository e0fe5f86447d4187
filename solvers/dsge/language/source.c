#include "solvers/dsge/language/source.h"

#include <string.h>

/* How many characters of a long line are quoted, before the fault and in all. */
enum { QUOTED_BEFORE = 80, QUOTED = 140 };

Status source_check_size(const ModInput *input, Control *control) {
    if (input->file_count > MOD_MAX_FILES)
        return refuse(control, STATUS_TOO_LARGE, "The request has %zu files; the limit is %d. Join some of them.",
                      input->file_count, MOD_MAX_FILES);
    size_t size = input->size;
    for (size_t i = 0; i < input->file_count; i++)
        size += input->files[i].size;
    if (size > MOD_MAX_TEXT_BYTES)
        return refuse(control, STATUS_TOO_LARGE,
                      "The model and its files hold %zu bytes of text; the limit is %d MB. Leave out what follows the "
                      "solving command, or write repeated equations with @#for.",
                      size, MOD_MAX_TEXT_BYTES >> 20);
    return STATUS_OK;
}

static bool is_utf8(Word bytes) {
    uint32_t code = 0;
    for (size_t at = 0; at < bytes.length;) {
        const size_t length =
            (unsigned char)bytes.text[at] < 0x80 ? 1 : scan_character(bytes.text + at, bytes.length - at, &code);
        if (!length)
            return false;
        at += length;
    }
    return true;
}

/* The second form is the mark as a client sends it who has read the file as Latin-1. */
static Word without_byte_order_mark(Word bytes) {
    static const char *const marks[] = {"\xef\xbb\xbf", "\xc3\xaf\xc2\xbb\xc2\xbf"};
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        const size_t length = strlen(marks[i]);
        if (bytes.length >= length && memcmp(bytes.text, marks[i], length) == 0)
            return (Word){bytes.text + length, bytes.length - length};
    }
    return bytes;
}

/* Writes at most two bytes for each one read, and returns the end. A zero byte becomes the control code 1. */
static char *decode(Word bytes, char *out) {
    const bool latin1 = !is_utf8(bytes);
    for (size_t i = 0; i < bytes.length; i++) {
        const unsigned char byte = (unsigned char)bytes.text[i];
        if (byte == '\r') {
            *out++ = '\n';
            i += i + 1 < bytes.length && bytes.text[i + 1] == '\n';
        } else if (byte >= 0x80 && latin1) {
            *out++ = (char)(0xc0U | byte >> 6U);
            *out++ = (char)(0x80U | (byte & 0x3fU));
        } else {
            *out++ = (char)(byte ? byte : 1);
        }
    }
    return out;
}

static void index_lines(Source *source, Arena *arena) {
    size_t capacity = 0;
    for (size_t i = 0; i < source->file_count; i++) {
        source->files[i].first_line = source->line_count;
        for (const char *line = source->text + source->files[i].start; line;) {
            source->line_starts = arena_grow(arena, source->line_starts, source->line_count, &capacity, sizeof(Spot));
            source->line_starts[source->line_count++] = (Spot)(line - source->text);
            line = strchr(line, '\n');
            line = line ? line + 1 : NULL;
        }
    }
}

Source source_decode(const ModInput *input, Arena *arena) {
    size_t room = 2 * input->size + 1;
    for (size_t i = 0; i < input->file_count; i++)
        room += 2 * input->files[i].size + 1;
    char *text = arena_alloc(arena, room, 1), *end = text;
    Source source = {text, ARENA_NEW(arena, SourceFile, input->file_count + 1), input->file_count + 1, NULL, 0};
    for (size_t i = 0; i < source.file_count; i++) {
        const ModAttachment given = i ? input->files[i - 1] : (ModAttachment){NULL, input->bytes, input->size};
        SourceFile *file = &source.files[i];
        file->name = given.name ? arena_text(arena, given.name, strlen(given.name)) : NULL;
        file->start = (Spot)(end - text);
        end = decode(without_byte_order_mark((Word){given.bytes, given.size}), end);
        file->end = (Spot)(end++ - text);
    }
    index_lines(&source, arena);
    return source;
}

const SourceFile *source_find(const Source *source, Word name) {
    for (size_t i = 1; i < source->file_count; i++) {
        const char *candidate = source->files[i].name;
        if (strnlen(candidate, name.length + 1) == name.length && memcmp(candidate, name.text, name.length) == 0)
            return &source->files[i];
    }
    return NULL;
}

static const SourceFile *file_at(const Source *source, Spot spot) {
    size_t i = 0;
    while (i + 1 < source->file_count && source->files[i + 1].start <= spot)
        i++;
    return &source->files[i];
}

static size_t line_at(const Source *source, Spot spot) {
    size_t low = 0, high = source->line_count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(source->line_starts[middle] <= spot ? &low : &high) = middle;
    }
    return low;
}

size_t source_line(const Source *source, Spot spot) {
    return line_at(source, spot) - file_at(source, spot)->first_line + 1;
}

ModPlace source_place(const Source *source, Spot spot) {
    ModPlace place = {file_at(source, spot)->name, source_line(source, spot), 1};
    for (Spot at = source->line_starts[line_at(source, spot)]; at < spot; at++)
        place.column += !continues_character(source->text[at]);
    return place;
}

const char *source_line_words(const Source *source, Spot spot, Arena *arena) {
    const char *name = file_at(source, spot)->name;
    if (!name)
        return arena_printf(arena, "line %zu", source_line(source, spot));
    const Word file = {name, strlen(name)};
    return arena_printf(arena, "line %zu of %.*s", source_line(source, spot), WORD_SHOWN(file));
}

static const char *skip_characters(const char *text, size_t count) {
    for (; count && *text && *text != '\n'; count--)
        while (continues_character(*++text)) {
        }
    return text;
}

/* The line, or the part of it around the column, with a caret below. */
static const char *quote(const Source *source, Spot spot, size_t column, Arena *arena) {
    const size_t dropped = column > QUOTED_BEFORE ? column - QUOTED_BEFORE : 0;
    const char *start = skip_characters(source->text + source->line_starts[line_at(source, spot)], dropped);
    const char *end = skip_characters(start, QUOTED);
    char *line = arena_text(arena, start, (size_t)(end - start));
    for (char *c = line; *c; c++)
        if ((unsigned char)*c < ' ')
            *c = ' ';
    return arena_printf(arena, "%s%s%s\n%*s", dropped ? "..." : "", line, *end && *end != '\n' ? "..." : "",
                        (int)(column - dropped) + (dropped ? 3 : 0), "^");
}

void source_report(const Reporter *reporter, const char *reason, Spot spot, const char *format, ...) {
    Arena *arena = reporter->control->arena;
    va_list arguments;
    va_start(arguments, format);
    const char *words = arena_vprintf(arena, format, arguments);
    va_end(arguments);
    ModPlace place = source_place(reporter->source, spot);
    place.file = place.file ? arena_text(arena, place.file, strlen(place.file)) : NULL;
    *reporter->fault = (ModFault){.reason = reason, .place = place};
    control_say(reporter->control, "At %s, column %zu: %s\n%s", source_line_words(reporter->source, spot, arena),
                place.column, words, quote(reporter->source, spot, place.column, arena));
}

void source_blame(const Reporter *reporter, Word name) {
    reporter->fault->symbol = arena_text(reporter->control->arena, name.text, name.length);
}
