#include "handlers/codec/json_write.h"

#include "handlers/codec/text.h"

#include <math.h>
#include <stdlib.h>

static void write_escape(Buffer *out, unsigned char byte) {
    static const char hex[] = "0123456789abcdef";
    if (byte >= 0x80)
        buffer_add_text(out, "\\ufffd");
    else if (byte == '\n')
        buffer_add_text(out, "\\n");
    else if (byte < 0x20)
        buffer_add(out, (char[]){'\\', 'u', '0', '0', hex[byte >> 4], hex[byte & 15]}, 6);
    else
        buffer_add(out, (char[]){'\\', (char)byte}, 2);
}

void write_string(Buffer *out, const char *text) {
    const char *const end = text + strlen(text), *plain = text;
    buffer_add_char(out, '"');
    while (text < end) {
        const unsigned char byte = (unsigned char)*text;
        const size_t length =
            byte < 0x80 ? byte >= 0x20 && byte != '"' && byte != '\\' : utf8_character(text, (size_t)(end - text));
        text += length;
        if (length == 0) {
            buffer_add(out, plain, (size_t)(text - plain));
            write_escape(out, byte);
            plain = ++text;
        }
    }
    buffer_add(out, plain, (size_t)(end - plain));
    buffer_add_char(out, '"');
}

static void write_number(Buffer *out, double number) {
    if (isfinite(number))
        buffer_add_number(out, number);
    else
        buffer_add_text(out, "null");
}

static void write_key(Buffer *out, const char *key) {
    write_string(out, key);
    buffer_add_char(out, ':');
}

static void write_container(Buffer *out, const Value *container) {
    const bool object = container->kind == VALUE_OBJECT;
    buffer_add_char(out, object ? '{' : '[');
    for (size_t i = 0; i < container->count; i++) {
        if (i > 0)
            buffer_add_char(out, ',');
        if (object)
            write_key(out, container->members[i].key);
        if (container->kind == VALUE_NUMBERS) {
            write_number(out, container->numbers[i * container->stride]);
        } else {
            const Value element = value_at(container, i);
            write_value(out, &element);
        }
    }
    buffer_add_char(out, object ? '}' : ']');
}

void write_value(Buffer *out, const Value *value) {
    if (value->kind == VALUE_NULL)
        buffer_add_text(out, "null");
    else if (value->kind == VALUE_BOOLEAN)
        buffer_add_text(out, value->boolean ? "true" : "false");
    else if (value->kind == VALUE_NUMBER)
        write_number(out, value->number);
    else if (value->kind == VALUE_STRING)
        write_string(out, value->string);
    else
        write_container(out, value);
}

typedef struct {
    const char *key;
    const json_t *value;
} Member;

static int by_key(const void *a, const void *b) {
    return strcmp(((const Member *)a)->key, ((const Member *)b)->key);
}

static void write_tree(Buffer *out, const json_t *json, bool sorted);

static void write_members(Buffer *out, const json_t *json, bool sorted) {
    json_t *object = (json_t *)json; /* Jansson's iterators take no const */
    const ArenaMark mark = arena_mark(out->arena);
    Member *members = ARENA_NEW(out->arena, Member, json_object_size(object));
    size_t count = 0;
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at))
        members[count++] = (Member){json_object_iter_key(at), json_object_iter_value(at)};
    if (sorted)
        qsort(members, count, sizeof *members, by_key);
    buffer_add_char(out, '{');
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            buffer_add_char(out, ',');
        write_key(out, members[i].key);
        write_tree(out, members[i].value, sorted);
    }
    buffer_add_char(out, '}');
    arena_rewind(out->arena, mark);
}

static void write_tree(Buffer *out, const json_t *json, bool sorted) {
    if (json_is_object(json)) {
        write_members(out, json, sorted);
    } else if (json_is_array(json)) {
        buffer_add_char(out, '[');
        for (size_t i = 0, count = json_array_size(json); i < count; i++) {
            if (i > 0)
                buffer_add_char(out, ',');
            write_tree(out, json_array_get(json, i), sorted);
        }
        buffer_add_char(out, ']');
    } else if (json_is_string(json)) {
        write_string(out, json_string_value(json));
    } else if (json_is_number(json)) {
        write_number(out, json_number_value(json));
    } else {
        buffer_add_text(out, json_is_true(json) ? "true" : (json_is_false(json) ? "false" : "null"));
    }
}

void write_json(Buffer *out, const json_t *json) {
    write_tree(out, json, false);
}

void write_canonical(Buffer *out, const json_t *json) {
    write_tree(out, json, true);
}
