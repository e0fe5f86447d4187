#include "solvers/dsge/language/characters.h"

#include "solvers/base/number_text.h"

#include <string.h>
#include <strings.h>

enum { SHOWN_BYTES = 80, MOST_DIGITS = 400 };

Word word_of(const char *text) {
    return (Word){text, strlen(text)};
}

const char *skip_blanks(const char *text) {
    while (is_blank(*text))
        text++;
    return text;
}

Word scan_name(const char *text) {
    size_t length = 0;
    if (starts_name(text[0]))
        while (starts_name(text[length]) || is_digit(text[length]))
            length++;
    return (Word){text, length};
}

static const char *skip_digits(const char *text) {
    while (is_digit(*text))
        text++;
    return text;
}

size_t scan_number(const char *text, double *number) {
    if (!is_digit(text[text[0] == '.']))
        return 0;
    const char *mark = skip_digits(text);
    if (mark[0] == '.' && mark[1] != '.')
        mark = skip_digits(mark + 1);
    const char *end = mark;
    if (*mark && strchr("eEdD", *mark)) {
        const char *digits = mark + 1 + (mark[1] == '+' || mark[1] == '-');
        end = is_digit(*digits) ? skip_digits(digits) : mark;
    }
    const size_t length = (size_t)(end - text);
    if (end == mark || *mark == 'e' || *mark == 'E')
        return number_read(text, length, number);
    if (length > MOST_DIGITS)
        return 0;
    char respelt[MOST_DIGITS];
    memcpy(respelt, text, length);
    respelt[mark - text] = 'e';
    return number_read(respelt, length, number);
}

size_t scan_character(const char *bytes, size_t size, uint32_t *code_point) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint32_t lead = (unsigned char)bytes[0];
    *code_point = lead;
    if (lead < 0x80)
        return 1;
    const size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc0 || lead >= 0xf8 || length > size)
        return 0;
    uint32_t code = lead & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!continues_character(bytes[i]))
            return 0;
        code = code << 6U | ((unsigned char)bytes[i] & 0x3fU);
    }
    *code_point = code;
    return code >= least[length] && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? length : 0;
}

static bool listed(Word word, const char *list, int (*compare)(const char *, const char *, size_t)) {
    while (*list) {
        const char *end = strchrnul(list, ' ');
        if ((size_t)(end - list) == word.length && compare(list, word.text, word.length) == 0)
            return true;
        list = *end ? end + 1 : end;
    }
    return false;
}

bool word_in(Word word, const char *list) {
    return listed(word, list, strncasecmp);
}

bool word_exactly_in(Word word, const char *list) {
    return listed(word, list, strncmp);
}

int word_shown_length(Word word) {
    if (word.length <= SHOWN_BYTES)
        return (int)word.length;
    int length = SHOWN_BYTES;
    while (length > 0 && continues_character(word.text[length]))
        length--;
    return length;
}
