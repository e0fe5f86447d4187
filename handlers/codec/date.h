/* Days of the Gregorian calendar, and their text in a scenario. */
#ifndef HANDLERS_CODEC_DATE_H
#define HANDLERS_CODEC_DATE_H

#include "handlers/call.h"

#include <stdint.h>

enum { DATE_FIRST_YEAR = 1800, DATE_LAST_YEAR = 2099 };

/* 31 March 2019 is 20190331, so dates compare as numbers. 0 is no date. */
typedef int32_t Date;

/* 0 unless there is such a day, within the years above. */
Date date_of(int year, int month, int day);

/* Months since the year 0. A third of it counts quarters, and a twelfth years. */
int date_months(Date date);

/* The day that `2019-03-31` names; 0 for any other text. */
Date date_read(const char *text);

/* The first and the last day of `2019`, `2019-Q1`, `2019-03` or `2019-03-31`; false for any other text. */
bool date_read_period(const char *text, Date *first, Date *last);

/* `YYYY-MM-DD`. */
enum { DATE_TEXT_SIZE = 11 };
void date_write(Date date, char text[DATE_TEXT_SIZE]);
const char *date_text(Arena *arena, Date date);

/* The dates of an array of strings. Notes a fault at `{pointer}/{i}` for each that is not `YYYY-MM-DD`, which
 * becomes 0, or is not later than the one before. */
Date *date_check_rising(Call *call, const json_t *texts, const char *pointer);

#endif
