/* Names, whatever their case, accents, spaces and punctuation. The comparisons are declared in csv.h. */
#ifndef HANDLERS_CODEC_CSV_NAMES_H
#define HANDLERS_CODEC_CSV_NAMES_H

#include "handlers/codec/csv/csv.h"

/* Writes what is compared of a text, and a zero byte. That is never longer than the text. */
void name_fold(const char *text, size_t length, char *folded);

/* `csv_names_match`, for names that are not ended by a zero byte. */
bool name_equals(const char *name, size_t length, const char *other, size_t other_length);

/* Whether a cell is one of the words that head a column of dates. */
bool name_is_date_word(const char *cell);

#endif
