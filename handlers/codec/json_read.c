#include "handlers/codec/json_read.h"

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

static Status refuse_fault(Call *call, Text text, JsonFault fault) {
    size_t line = 1, column = 1;
    for (size_t at = 0; at < fault.offset; at++) {
        line += text.bytes[at] == '\n';
        column = text.bytes[at] == '\n' ? 1 : column + ((text.bytes[at] & 0xc0) != 0x80);
    }
    put_count(call->problem, "line", line);
    put_count(call->problem, "column", column);
    if (text.size == 0)
        return refuse(call->control, STATUS_MALFORMED_JSON, "The JSON is empty. Send {} for the defaults.");
    const bool other_format = !memchr(text.bytes, '{', text.size < 64 ? text.size : 64);
    return refuse(call->control, STATUS_MALFORMED_JSON, "The JSON cannot be read at line %zu, column %zu: %s.%s", line,
                  column, fault.reason,
                  other_format
                      ? " If this is a CSV file, send it with Content-Type: text/csv; a .mod file, with text/plain."
                      : "");
}

Status json_read(Call *call, Text text, json_t **value) {
    text = text_decode(call->arena, text, NULL);
    TRY(check_limits(call->control, text));
    JsonFault fault;
    *value = json_parse(call->arena, text, &fault);
    return *value ? STATUS_OK : refuse_fault(call, text, fault);
}
