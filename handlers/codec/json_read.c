#include "handlers/codec/json_read.h"

#include "handlers/fields.h"

#include <string.h>

/* One pass that allocates nothing. It need not be exact on text that is not JSON, which the parser refuses next. */
static Status check_limits(Control *control, Text text) {
    size_t depth = 0, commas = 0, containers = 0;
    for (size_t at = 0; at < text.size; at++) {
        const char byte = text.bytes[at];
        if (byte == '"') {
            for (at++; at < text.size && text.bytes[at] != '"'; at++)
                at += text.bytes[at] == '\\';
        } else if (byte == ',') {
            commas++;
        } else if (byte == '[' || byte == '{') {
            containers++;
            if (++depth > JSON_MAX_DEPTH)
                return refuse(control, STATUS_TOO_LARGE, "The JSON is nested more than %d deep, which is the limit.",
                              JSON_MAX_DEPTH);
        } else if ((byte == ']' || byte == '}') && depth > 0) {
            depth--;
        }
    }
    if (containers > JSON_MAX_CONTAINERS)
        return refuse(control, STATUS_TOO_LARGE, "The JSON holds %zu objects and arrays; the limit is %d.", containers,
                      JSON_MAX_CONTAINERS);
    if (commas + containers > JSON_MAX_VALUES)
        return refuse(control, STATUS_TOO_LARGE, "The JSON holds more than %d values, which is the limit.",
                      JSON_MAX_VALUES);
    return STATUS_OK;
}

static const char *remedy(const json_error_t *error, Text text) {
    if (json_error_code(error) == json_error_invalid_utf8)
        return " Save the file as UTF-8.";
    if (json_error_code(error) == json_error_duplicate_key)
        return " Give each field once.";
    if (text.size > 0 && !memchr(text.bytes, '{', text.size < 64 ? text.size : 64))
        return " If this is a CSV file, send it with Content-Type: text/csv; a .mod file, with text/plain.";
    return "";
}

Status json_read(Call *call, Text text, json_t **value) {
    text = text_decode(call->arena, text, NULL);
    TRY(check_limits(call->control, text));
    json_error_t error;
    json_t *parsed =
        json_loadb(text.bytes, text.size, JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL | JSON_DECODE_ANY, &error);
    /* Jansson leaves the text empty on most of its failures to allocate. */
    if (parsed || !error.text[0] || json_error_code(&error) == json_error_out_of_memory) {
        *value = json_owned(call->arena, parsed);
        return STATUS_OK;
    }
    const int line = error.line < 1 ? 1 : error.line, column = error.column < 1 ? 1 : error.column;
    const bool zero = json_error_code(&error) == json_error_null_character;
    put_number(call->problem, "line", line);
    put_number(call->problem, "column", column);
    return refuse(call->control, STATUS_MALFORMED_JSON, "The JSON cannot be read at line %d, column %d: %s.%s", line,
                  column, zero ? "a string holds \\u0000" : error.text, remedy(&error, text));
}
