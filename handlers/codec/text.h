/* Bytes into UTF-8. */
#ifndef HANDLERS_CODEC_TEXT_H
#define HANDLERS_CODEC_TEXT_H

#include "solvers/base/arena.h"

typedef struct {
    const char *bytes; /* not always followed by a zero byte */
    size_t size;
} Text;

/* The length of the well-formed UTF-8 character that starts `bytes`; 0 if there is none. */
size_t utf8_character(const char *bytes, size_t size);

/* How many bytes from the start are well-formed UTF-8. */
size_t utf8_prefix(const char *bytes, size_t size);

/* The number of characters in well-formed UTF-8. */
size_t utf8_length(const char *bytes, size_t size);

/* A byte order mark picks UTF-8 or UTF-16, and is dropped. Otherwise well-formed UTF-8 stays as it is, and anything
 * else is read in `legacy`, iconv's name of a one-byte encoding; with a NULL `legacy` it too stays as it is. What an
 * encoding does not define becomes U+FFFD. */
Text text_decode(Arena *arena, Text raw, const char *legacy);

#endif
