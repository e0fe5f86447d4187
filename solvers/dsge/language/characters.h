/* Names, words and numbers, as Dynare's language, its macros and MATLAB all spell them. Every text here is UTF-8 and
 * ends in a zero byte. */
#ifndef SOLVERS_DSGE_LANGUAGE_CHARACTERS_H
#define SOLVERS_DSGE_LANGUAGE_CHARACTERS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A stretch of a longer text. */
typedef struct {
    const char *text;
    size_t length;
} Word;

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool starts_name(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/* White space within a line. DOS editors end a file with 0x1a. */
static inline bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\v' || c == '\x1a';
}

static inline bool continues_character(char c) {
    return ((unsigned char)c & 0xc0U) == 0x80U;
}

Word word_of(const char *text);

const char *skip_blanks(const char *text);

/* The name that starts `text`; of length 0 if there is none. */
Word scan_name(const char *text);

/* Reads the unsigned number that starts `text`, with `e` or `d` before its exponent; gives its length, or 0. */
size_t scan_number(const char *text, double *number);

/* The length of the well-formed UTF-8 character that starts these bytes, or 0. */
size_t scan_character(const char *bytes, size_t size, uint32_t *code_point);

/* Whether `word`, in any case, is one of `list`: lower-case words with a space between them. */
bool word_in(Word word, const char *list);

/* The same, where the case must match. */
bool word_exactly_in(Word word, const char *list);

/* For "%.*s" in a message: at most the first 80 bytes, cut between characters. */
#define WORD_SHOWN(word) word_shown_length(word), (word).text
int word_shown_length(Word word);

#endif
