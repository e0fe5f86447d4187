#include "handlers/codec/yaml_read.h"

#include "handlers/fields.h"
#include "solvers/base/number_text.h"

#include <string.h>
#include <yaml.h>

typedef struct {
    Call *call;
    yaml_parser_t parser;
    yaml_event_t event;
} Reader;

static void close_reader(void *resource) {
    Reader *reader = resource;
    yaml_event_delete(&reader->event);
    yaml_parser_delete(&reader->parser);
}

static Status refuse_at(const Reader *reader, yaml_mark_t mark, const char *reason) {
    return refuse(reader->call->control, STATUS_INVALID_SCENARIO, "line %zu: %s", mark.line + 1, reason);
}

static Status advance(Reader *reader) {
    yaml_event_delete(&reader->event);
    if (!yaml_parser_parse(&reader->parser, &reader->event))
        return refuse_at(reader, reader->parser.problem_mark, reader->parser.problem);
    if (reader->event.type == YAML_ALIAS_EVENT)
        return refuse_at(reader, reader->event.start_mark, "use $ref in place of an alias");
    return STATUS_OK;
}

/* The value that the current event starts: a whole scalar, or an empty container. */
static json_t *new_node(const yaml_event_t *event) {
    if (event->type != YAML_SCALAR_EVENT)
        return event->type == YAML_SEQUENCE_START_EVENT ? json_array() : json_object();
    const char *text = (const char *)event->data.scalar.value;
    const size_t length = event->data.scalar.length;
    double number = 0;
    if (event->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        return json_stringn(text, length);
    if (length == 0 || strcmp(text, "null") == 0 || strcmp(text, "~") == 0)
        return json_null();
    if (strcmp(text, "true") == 0 || strcmp(text, "false") == 0)
        return json_boolean(text[0] == 't');
    return number_read(text, length, &number) == length ? json_real(number) : json_stringn(text, length);
}

/* Reads up to the end of a container. A scalar has nothing more. */
static Status fill(Reader *reader, json_t *node) {
    Call *call = reader->call;
    while (json_is_array(node) || json_is_object(node)) {
        TRY(advance(reader));
        if (reader->event.type == YAML_SEQUENCE_END_EVENT || reader->event.type == YAML_MAPPING_END_EVENT)
            break;
        if (json_is_array(node)) {
            TRY(fill(reader, array_add(call, node, new_node(&reader->event))));
            continue;
        }
        if (reader->event.type != YAML_SCALAR_EVENT)
            return refuse_at(reader, reader->event.start_mark, "a key must be a scalar");
        const char *key = arena_printf(call->arena, "%s", (const char *)reader->event.data.scalar.value);
        if (json_object_get(node, key))
            return refuse_at(reader, reader->event.start_mark, arena_printf(call->arena, "%s is repeated", key));
        TRY(advance(reader));
        TRY(fill(reader, field_set(call, node, key, new_node(&reader->event))));
    }
    return STATUS_OK;
}

Status yaml_read(Call *call, const char *text, size_t size, json_t **document) {
    Reader *reader = ARENA_NEW(call->arena, Reader, 1);
    reader->call = call;
    arena_defer(call->arena, yaml_parser_initialize(&reader->parser) ? reader : NULL, close_reader);
    yaml_parser_set_input_string(&reader->parser, (const unsigned char *)text, size);
    do
        TRY(advance(reader));
    while (reader->event.type == YAML_STREAM_START_EVENT || reader->event.type == YAML_DOCUMENT_START_EVENT);
    if (reader->event.type != YAML_MAPPING_START_EVENT)
        return refuse_at(reader, reader->event.start_mark, "the document must be a mapping");
    *document = json_owned(call->arena, json_object());
    return fill(reader, *document);
}
