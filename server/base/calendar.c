#include "server/base/calendar.h"

#include <string.h>
#include <time.h>

double calendar_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

const char *calendar_text(double time, char text[CALENDAR_TEXT_SIZE]) {
    /* Thousands of log lines share a second. */
    static _Thread_local time_t last = -1;
    static _Thread_local char last_text[CALENDAR_TEXT_SIZE];
    const time_t seconds = (time_t)time;
    struct tm parts;
    if (seconds != last && gmtime_r(&seconds, &parts)) {
        strftime(last_text, sizeof last_text, "%Y-%m-%dT%H:%M:%SZ", &parts);
        last = seconds;
    }
    return memcpy(text, last_text, sizeof last_text);
}
