/* The time of day, for records. Durations and deadlines use `clock_seconds`, which never jumps. */
#ifndef SERVER_BASE_CALENDAR_H
#define SERVER_BASE_CALENDAR_H

enum { CALENDAR_TEXT_SIZE = 32 };

/* Seconds since 1970. */
double calendar_now(void);

/* As in 2026-12-21T10:00:00Z. Returns `text`. */
const char *calendar_text(double time, char text[CALENDAR_TEXT_SIZE]);

#endif
