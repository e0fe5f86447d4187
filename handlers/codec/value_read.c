#include "handlers/codec/value_read.h"

#include "solvers/base/number_text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const char *at, *end;
} Reader;

static const char *closing_quote(const char *at) {
    for (at++; *at != '"'; at++)
        at += *at == '\\';
    return at;
}

/* The writer escapes `"`, `\`, control characters and U+FFFD, and nothing else. */
static const char *read_string(Reader *reader) {
    const char *const end = closing_quote(reader->at);
    char *const string = ARENA_NEW(reader->arena, char, (size_t)(end - reader->at));
    char *out = string;
    for (const char *at = reader->at + 1; at < end; at++) {
        if (*at != '\\' || (*++at != 'n' && *at != 'u')) {
            *out++ = *at;
        } else if (*at == 'n') {
            *out++ = '\n';
        } else {
            if (at[1] == 'f')
                out = stpcpy(out, "\xef\xbf\xbd");
            else
                *out++ = (char)strtol((char[]){at[3], at[4], '\0'}, NULL, 16);
            at += 4;
        }
    }
    reader->at = end + 1;
    return string;
}

static double read_number_or_null(Reader *reader) {
    double number = NAN;
    reader->at += *reader->at == 'n' ? 4 : number_read(reader->at, (size_t)(reader->end - reader->at), &number);
    return number;
}

/* Reads an array of numbers and nulls into one block; false, having read nothing, if it holds anything else. */
static bool read_numbers(Reader *reader, Value *value) {
    const char *const end = reader->at + 1 + strspn(reader->at + 1, "0123456789,.-+enul");
    if (*end != ']' || end == reader->at + 1)
        return false;
    size_t count = 1;
    for (const char *at = reader->at; at < end; at++)
        count += *at == ',';
    double *numbers = ARENA_NEW(reader->arena, double, count);
    for (size_t i = 0; i < count; i++) {
        reader->at++;
        numbers[i] = read_number_or_null(reader);
    }
    reader->at++;
    *value = (Value){.kind = VALUE_NUMBERS, .count = count, .numbers = numbers, .stride = 1};
    return true;
}

static Value read_value(Reader *reader);

static Value read_container(Reader *reader) {
    const bool object = *reader->at++ == '{';
    Value container = {.kind = object ? VALUE_OBJECT : VALUE_ARRAY, .arena = reader->arena};
    while (*reader->at != (object ? '}' : ']')) {
        reader->at += *reader->at == ',';
        const char *key = object ? read_string(reader) : NULL;
        reader->at += object;
        put_value(&container, key, read_value(reader));
    }
    reader->at++;
    return container;
}

static Value read_value(Reader *reader) {
    const char first = *reader->at;
    Value value;
    if (first == '[' && read_numbers(reader, &value))
        return value;
    if (first == '[' || first == '{')
        return read_container(reader);
    if (first == '"')
        return (Value){.kind = VALUE_STRING, .string = read_string(reader)};
    if (first == 't' || first == 'f') {
        reader->at += strlen(first == 't' ? "true" : "false");
        return (Value){.kind = VALUE_BOOLEAN, .boolean = first == 't'};
    }
    return (Value){.kind = first == 'n' ? VALUE_NULL : VALUE_NUMBER, .number = read_number_or_null(reader)};
}

Value value_read(Arena *arena, const char *text, size_t size) {
    return read_value(&(Reader){arena, text, text + size});
}
