#include "server/base/log.h"

#include "server/base/calendar.h"
#include "solvers/base/number_text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { MAX_TEXT = 300, MAX_LINE = 16 << 10 };

static char pending[4 * MAX_LINE];
static size_t size;

static void add(const char *text) {
    const size_t length = strlen(text);
    if (length > sizeof pending - size)
        log_flush();
    memcpy(pending + size, text, length); // NOLINT(bugprone-not-null-terminated-result)
    size += length;
}

static void add_key(const char *key) {
    add(",\"");
    add(key);
    add("\":");
}

void log_begin(const char *event) {
    if (sizeof pending - size < MAX_LINE)
        log_flush();
    char time[CALENDAR_TEXT_SIZE];
    add("{\"time\":\"");
    add(calendar_text(calendar_now(), time));
    add("\"");
    log_text("event", event);
}

void log_text(const char *key, const char *text) {
    if (!text)
        return;
    char quoted[6 * MAX_TEXT + 3], *at = quoted;
    *at++ = '"';
    for (size_t i = 0; i < MAX_TEXT && text[i]; i++) {
        const unsigned char byte = (unsigned char)text[i];
        if (byte == '"' || byte == '\\')
            *at++ = '\\';
        if (byte < ' ' || byte > '~')
            at += snprintf(at, 7, "\\u%04x", byte);
        else
            *at++ = text[i];
    }
    *at++ = '"';
    *at = '\0';
    add_key(key);
    add(quoted);
}

void log_number(const char *key, double number) {
    char text[NUMBER_TEXT_SIZE];
    number_write(number, text);
    add_key(key);
    add(text);
}

void log_end(void) {
    add("}\n");
}

/* What cannot be written is dropped: a full disk under the log must not stop the service. */
void log_flush(void) {
    for (size_t at = 0; at < size;) {
        const ssize_t written = write(STDERR_FILENO, pending + at, size - at);
        if (written < 0 && errno != EINTR)
            break;
        at += written > 0 ? (size_t)written : 0;
    }
    size = 0;
}
