/* Recursive descent. A value is put into its parent before it is filled, so the root owns all that exists. */
#include "handlers/codec/json_parse.h"

#include "handlers/codec/buffer.h"
#include "handlers/fields.h"
#include "solvers/base/number_text.h"

#include <math.h>

typedef struct {
    Arena *arena;
    const char *at, *end;
    const char *reason;
    Buffer *key, *string; /* for text with escapes */
} Parser;

static bool fail(Parser *parser, const char *reason) {
    parser->reason = parser->at == parser->end ? "the text ends too early" : reason;
    return false;
}

/* The present byte; 0 at the end. */
static char peek(const Parser *parser) {
    return (char)(parser->at < parser->end ? *parser->at : '\0');
}

static char peek_past_blanks(Parser *parser) {
    for (char byte = peek(parser); byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t'; byte = peek(parser))
        parser->at++;
    return peek(parser);
}

static bool take(Parser *parser, char byte) {
    const bool found = peek(parser) == byte;
    parser->at += found;
    return found;
}

static bool take_word(Parser *parser, const char *word) {
    const size_t length = strlen(word);
    const bool found = (size_t)(parser->end - parser->at) >= length && memcmp(parser->at, word, length) == 0;
    parser->at += found ? length : 0;
    return found;
}

static bool take_digits(Parser *parser) {
    const char *const start = parser->at;
    while (peek(parser) >= '0' && peek(parser) <= '9')
        parser->at++;
    return parser->at > start;
}

/* number = ["-"] ("0" | digits) ["." digits] [("e" | "E") ["+" | "-"] digits] */
static bool read_number(Parser *parser, double *number) {
    const char *const start = parser->at;
    take(parser, '-');
    bool sound = take(parser, '0') ? !take_digits(parser) : take_digits(parser);
    sound = sound && (!take(parser, '.') || take_digits(parser));
    if (sound && (take(parser, 'e') || take(parser, 'E'))) {
        (void)(take(parser, '+') || take(parser, '-'));
        sound = take_digits(parser);
    }
    if (sound && number_read(start, (size_t)(parser->at - start), number) && isfinite(*number))
        return true;
    parser->at = start;
    return fail(parser, sound ? "the number is too large" : "a number is written like 0.5, -12 or 1e-3");
}

static bool read_code_unit(Parser *parser, unsigned *unit) {
    static const char digits[] = "0123456789abcdefABCDEF";
    *unit = 0;
    for (int i = 0; i < 4; i++, parser->at++) {
        const char *digit = peek(parser) ? strchr(digits, peek(parser)) : NULL;
        if (!digit)
            return fail(parser, "\\u needs four hexadecimal digits");
        *unit = 16 * *unit + (unsigned)(digit - digits < 16 ? digit - digits : digit - digits - 6);
    }
    return true;
}

static void add_utf8(Buffer *out, unsigned code) {
    static const unsigned leads[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    buffer_add_char(out, (char)(leads[more] | code >> 6 * more));
    for (int i = more - 1; i >= 0; i--)
        buffer_add_char(out, (char)(0x80 | (code >> 6 * i & 0x3f)));
}

/* What follows a backslash. */
static bool read_escape(Parser *parser, Buffer *out) {
    static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = peek(parser) ? strchr(letters, peek(parser)) : NULL;
    if (letter) {
        parser->at++;
        buffer_add_char(out, meanings[letter - letters]);
        return true;
    }
    unsigned code = 0, low = 0;
    if (!take(parser, 'u'))
        return fail(parser, "a backslash in a string must be doubled");
    if (!read_code_unit(parser, &code))
        return false;
    if (code >> 10 == 0x36 && take_word(parser, "\\u") && read_code_unit(parser, &low) && low >> 10 == 0x37)
        code = 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff);
    if (code == 0 || code >> 11 == 0x1b)
        return fail(parser, code ? "a string holds half of a surrogate pair" : "a string holds \\u0000");
    add_utf8(out, code);
    return true;
}

/* The characters up to a quote, a backslash or anything that a string may not hold. */
static Text take_plain_run(Parser *parser) {
    const char *const start = parser->at;
    for (size_t length = 1; length; parser->at += length) {
        const unsigned char byte = (unsigned char)peek(parser);
        length = byte < 0x80 ? byte >= ' ' && byte != '"' && byte != '\\'
                             : utf8_character(parser->at, (size_t)(parser->end - parser->at));
    }
    return (Text){start, (size_t)(parser->at - start)};
}

/* What follows an opening quote. A string without escapes is not copied. */
static bool read_string(Parser *parser, Buffer *scratch, Text *string) {
    *string = take_plain_run(parser);
    if (peek(parser) == '\\') {
        scratch->size = 0;
        buffer_add(scratch, string->bytes, string->size);
        while (take(parser, '\\')) {
            if (!read_escape(parser, scratch))
                return false;
            const Text run = take_plain_run(parser);
            buffer_add(scratch, run.bytes, run.size);
        }
        *string = (Text){scratch->bytes, scratch->size};
    }
    return take(parser, '"') ||
           fail(parser, (unsigned char)peek(parser) >= 0x80
                            ? "a string is not UTF-8; save the file as UTF-8"
                            : "a string has no closing quote on its line, or holds a tab; write those as \\n and \\t");
}

static const char *expectation(const Parser *parser, const char *usual) {
    const char byte = peek(parser);
    if (byte == '/' || byte == '#')
        return "JSON has no comments";
    return byte == '\'' || byte == '\xe2' ? "text goes in straight double quotes" : usual;
}

/* A whole scalar, or an empty container whose bracket has been taken. NULL after a fault. */
static json_t *begin_value(Parser *parser) {
    const char first = peek_past_blanks(parser);
    json_t *value = NULL;
    Text string;
    double number = 0;
    if (take(parser, '{') || take(parser, '['))
        value = first == '{' ? json_object() : json_array();
    else if (take(parser, '"'))
        value = read_string(parser, parser->string, &string) ? json_stringn_nocheck(string.bytes, string.size) : NULL;
    else if (first == '-' || first == '+' || first == '.' || (first >= '0' && first <= '9'))
        value = read_number(parser, &number) ? json_real(number) : NULL;
    else if (take_word(parser, "true") || take_word(parser, "false"))
        value = json_boolean(first == 't');
    else if (take_word(parser, "null"))
        value = json_null();
    else
        fail(parser, expectation(parser, "expected a number, a string, true, false, null, { or ["));
    if (!value && !parser->reason)
        arena_fail(parser->arena);
    return value;
}

/* member = string ":" value */
static json_t *begin_member(Parser *parser, json_t *object) {
    Text key;
    peek_past_blanks(parser);
    const char *const start = parser->at;
    if (!take(parser, '"')) {
        fail(parser, expectation(parser, "expected a field's name, in double quotes"));
        return NULL;
    }
    if (!read_string(parser, parser->key, &key))
        return NULL;
    peek_past_blanks(parser);
    json_t *value = take(parser, ':') || fail(parser, "expected a colon") ? begin_value(parser) : NULL;
    const size_t count = json_object_size(object);
    if (value && json_object_setn_new_nocheck(object, key.bytes, key.size, value) != 0)
        arena_fail(parser->arena);
    if (!value || json_object_size(object) > count)
        return value;
    parser->at = start;
    fail(parser, "this field is a duplicate; give each field once");
    return NULL;
}

static json_t *begin_element(Parser *parser, json_t *array) {
    json_t *value = begin_value(parser);
    if (value && json_array_append_new(array, value) != 0)
        arena_fail(parser->arena);
    return value;
}

/* object = "{" [member {"," member}] "}";  array = "[" [value {"," value}] "]" */
static bool finish_value(Parser *parser, json_t *value, int depth) {
    const bool is_object = json_is_object(value);
    if (!is_object && !json_is_array(value))
        return value != NULL;
    if (depth == JSON_MAX_DEPTH)
        return fail(parser, "it is nested too deeply");
    const char close = is_object ? '}' : ']';
    for (bool first = true; peek_past_blanks(parser), !take(parser, close); first = false) {
        if (!first && !take(parser, ','))
            return fail(parser, expectation(parser, is_object ? "expected a comma or }" : "expected a comma or ]"));
        if (peek_past_blanks(parser) == close)
            return fail(parser, "no comma may follow the last item");
        if (!finish_value(parser, is_object ? begin_member(parser, value) : begin_element(parser, value), depth + 1))
            return false;
    }
    return true;
}

json_t *json_parse(Arena *arena, Text text, JsonFault *fault) {
    Parser parser = {arena, text.bytes, text.bytes + text.size, NULL, buffer_new(arena), buffer_new(arena)};
    json_t *root = begin_value(&parser);
    if (root && finish_value(&parser, json_owned(arena, root), 0) &&
        (peek_past_blanks(&parser), parser.at < parser.end))
        fail(&parser, expectation(&parser, "more text follows the end of the JSON"));
    *fault = (JsonFault){parser.reason, (size_t)(parser.at - text.bytes)};
    return parser.reason ? NULL : root;
}
