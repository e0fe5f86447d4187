#include "server/http/headers.h"

#include "solvers/base/number_text.h"

#include <string.h>

#define BLANKS " \t"

Text header_word(const char *value) {
    value += strspn(value, BLANKS);
    return (Text){value, strcspn(value, BLANKS ",;=")};
}

bool header_word_is(Text word, const char *name) {
    return word.size == strlen(name) && strncasecmp(word.bytes, name, word.size) == 0;
}

/* The start of the next element, or the end of the list. */
static const char *next_element(const char *at) {
    for (bool quoted = false; *at && (quoted || *at != ','); at++)
        quoted ^= *at == '"';
    return at + (*at == ',');
}

static const char *find_element(const char *list, const char *name) {
    for (const char *at = list; *at; at = next_element(at))
        if (header_word_is(header_word(at), name))
            return at;
    return NULL;
}

bool header_has(const char *list, const char *name) {
    return find_element(list, name) != NULL;
}

/* The number that follows a word and its `=`. */
static double number_after(Text word, double absent) {
    const char *at = word.bytes + word.size;
    at += strspn(at, BLANKS);
    if (*at != '=')
        return absent;
    at += 1 + strspn(at + 1, BLANKS "\"");
    double number = 0;
    return number_read(at, strcspn(at, ",;"), &number) && number >= 0 ? number : absent;
}

double header_number(const char *list, const char *name, double absent) {
    const char *element = find_element(list, name);
    return element ? number_after(header_word(element), absent) : absent;
}

static double element_quality(const char *element) {
    for (const char *at = element + strcspn(element, ",;"); *at == ';'; at += strcspn(at, ",;"))
        if (header_word_is(header_word(++at), "q"))
            return number_after(header_word(at), 1);
    return 1;
}

double header_quality(const char *list, const char *type) {
    const size_t family = strcspn(type, "/") + 1;
    int best = 0; /* how exactly an element has matched: the most exact one decides */
    double quality = 0;
    for (const char *at = list; *at; at = next_element(at)) {
        const Text word = header_word(at);
        const bool of_family =
            word.size == family + 1 && strncasecmp(word.bytes, type, family) == 0 && word.bytes[family] == '*';
        const int match = header_word_is(word, type) ? 3 : (of_family ? 2 : header_word_is(word, "*/*"));
        if (match > best) {
            best = match;
            quality = element_quality(at);
        }
    }
    return quality * (1 + 1e-6 * best);
}

bool header_matches_tag(const char *list, const char *tag) {
    return header_has(list, "*") || strstr(list, strchr(tag, '"')) != NULL;
}
