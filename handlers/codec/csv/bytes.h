/* From an upload's bytes to text and its separator. */
#ifndef HANDLERS_CODEC_CSV_BYTES_H
#define HANDLERS_CODEC_CSV_BYTES_H

#include "handlers/analysis.h"
#include "handlers/codec/text.h"

typedef struct {
    Text text;         /* UTF-8, with no zero byte */
    size_t first_line; /* 2 after a line `sep=;` */
    char separator;
} CsvText;

Status csv_decode(Call *call, const CsvUpload *upload, CsvText *decoded);

/* The length of the space of any width that starts a text; 0 if there is none. */
size_t csv_space(const char *text, const char *end);

/* Past the line end at `at`: LF, CRLF or CR. */
static inline const char *csv_next_line(const char *at, const char *end) {
    return at + (at[0] == '\r' && at + 1 < end && at[1] == '\n' ? 2 : 1);
}

static inline bool csv_ends_line(char character) {
    return character == '\n' || character == '\r';
}

#endif
