/* A cell is cut into at most three numbers and words, and read by their shape: `31 Mar 2019` is "nmY". */
#include "handlers/codec/csv/dates.h"

#include "handlers/codec/csv/bytes.h"
#include "handlers/codec/csv/names.h"

#include <string.h>
#include <time.h>

enum { MAX_PARTS = 3, LONGEST_DATE = 64, LONGEST_WORD = 12, FIRST_SHORT_YEAR = 1940 };

typedef struct {
    /* For each part: n, a number of one or two digits; Y, of four; D, of eight; m, a month's name; or the letter of a
     * period: Q, H, M or W. */
    char shape[MAX_PARTS + 1];
    int values[MAX_PARTS];
    size_t lengths[MAX_PARTS];
    char marks[MAX_PARTS]; /* the punctuation before each part, or else a space, or else 0 */
} Parts;

static const char *const month_names[12][4] = {{"January", "janvier", "januar", "janner"},
                                               {"February", "fevrier", "februar", ""},
                                               {"March", "mars", "maerz", "marz"},
                                               {"April", "avril", "", ""},
                                               {"May", "mai", "", ""},
                                               {"June", "juin", "juni", ""},
                                               {"July", "juillet", "juli", ""},
                                               {"August", "aout", "", ""},
                                               {"September", "septembre", "", ""},
                                               {"October", "octobre", "oktober", ""},
                                               {"November", "novembre", "", ""},
                                               {"December", "decembre", "dezember", ""}};

const char *month_name(int month) {
    return month_names[month - 1][0];
}

/* The month whose name alone starts with a folded word (`jui` starts two); 0 if there is none. */
static int month_of(const char *word) {
    if (strcmp(word, "mrz") == 0)
        return 3;
    const size_t length = strlen(word);
    int found = 0;
    for (int month = 1; month <= 12 && length >= 3; month++) {
        for (size_t i = 0; i < COUNT_OF(*month_names); i++) {
            const char *name = month_names[month - 1][i];
            if ((name[0] | 0x20) != word[0] || strncmp(name + 1, word + 1, length - 1) != 0)
                continue;
            if (found && found != month)
                return 0;
            found = month;
        }
    }
    return found;
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool is_letter(const char *at, const char *end) {
    return ((*at | 0x20) >= 'a' && (*at | 0x20) <= 'z') || ((*at & 0x80) && !csv_space(at, end));
}

/* The shape of a word; 0 if it has no place in a date. */
static char word_shape(const char *text, size_t length, int *month) {
    static const char letters[] = "qthsmw", shapes[] = "QQHHMW";
    char word[LONGEST_WORD + 1];
    if (length > LONGEST_WORD)
        return 0;
    name_fold(text, length, word);
    if (length == 1 && strchr(letters, word[0]))
        return shapes[strchr(letters, word[0]) - letters];
    *month = month_of(word);
    return *month ? 'm' : 0;
}

/* Gives the end of the part at `at`, whose shape stays 0 if it can be no part of a date. */
static const char *take_part(const char *at, const char *end, Parts *parts, size_t index) {
    static const char shapes[] = {0, 'n', 'n', 0, 'Y', 0, 0, 0, 'D', 0};
    const char *start = at;
    if (is_digit(*at)) {
        for (; at < end && is_digit(*at) && at - start < 9; at++)
            parts->values[index] = 10 * parts->values[index] + (*at - '0');
        parts->shape[index] = shapes[at - start];
    } else {
        while (at < end && is_letter(at, end))
            at++;
        parts->shape[index] = word_shape(start, (size_t)(at - start), &parts->values[index]);
    }
    parts->lengths[index] = (size_t)(at - start);
    return at;
}

static const char *take_marks(const char *at, const char *end, char *mark) {
    for (size_t length = 1; at < end && length && !is_digit(*at); at += length) {
        const bool is_punctuation = strchr("-/.,:", *at);
        length = is_punctuation ? 1 : csv_space(at, end);
        if (is_punctuation)
            *mark = *at;
        else if (length && !*mark)
            *mark = ' ';
    }
    return at;
}

static bool cut(const char *at, const char *end, Parts *parts) {
    for (size_t index = 0; at < end; index++) {
        if (index == MAX_PARTS)
            return end - at == 1 && *at == '.'; /* as in Hungary and Croatia */
        if (index > 0)
            at = take_marks(at, end, &parts->marks[index]);
        if (at == end)
            return false;
        at = take_part(at, end, parts, index);
        if (!parts->shape[index])
            return false;
    }
    return true;
}

/* Where a time (` 16:01`, `T16:01`) or the World Bank's code (` [YR2019]`) starts; else `end`. */
static const char *end_of_date(const char *cell, const char *end) {
    const char *stop = strpbrk(cell, ":[");
    if (!stop)
        return end;
    if (*stop == ':') {
        const char *colon = stop;
        while (stop > cell && is_digit(stop[-1]))
            stop--;
        if (stop == cell || stop == colon || colon - stop > 2 || !is_digit(colon[1]) || !strchr(" T", stop[-1]))
            return end;
        stop--;
    } else if (strncmp(stop, "[YR", 3) != 0) {
        return end;
    }
    while (stop > cell && strchr(" ,", stop[-1]))
        stop--;
    return stop;
}

/* The Monday of an ISO 8601 week. Week 1 is the one that holds 4 January. */
static Date week_start(int year, int week) {
    struct tm day = {.tm_year = year - 1900, .tm_mday = 4};
    if (week < 1 || week > 53 || timegm(&day) == -1)
        return 0;
    day.tm_mday += 7 * (week - 1) - (day.tm_wday + 6) % 7;
    return timegm(&day) == -1 ? 0 : date_of(day.tm_year + 1900, day.tm_mon + 1, day.tm_mday);
}

static Date period_start(int year, char letter, int number) {
    if (letter == 'W')
        return week_start(year, number);
    const int months = letter == 'Q' ? 3 : (letter == 'H' ? 6 : 1);
    return date_of(year, months * (number - 1) + 1, 1);
}

static bool shape_is(const Parts *parts, const char *shape) {
    return strcmp(parts->shape, shape) == 0;
}

/* Of the shapes that can be read in one way only. */
static Date plain_date(const Parts *parts) {
    const int *value = parts->values;
    const char *shape = parts->shape, mark = parts->marks[1];
    if (shape_is(parts, "Y"))
        return date_of(value[0], 1, 1);
    if (shape_is(parts, "D"))
        return date_of(value[0] / 10000, value[0] / 100 % 100, value[0] % 100);
    if (shape_is(parts, "Ymn") || (shape_is(parts, "Ynn") && mark == parts->marks[2] && strchr("-/.", mark)))
        return date_of(value[0], value[1], value[2]);
    if (shape_is(parts, "nmY") || (shape_is(parts, "nnY") && mark == '.' && parts->marks[2] == '.'))
        return date_of(value[2], value[1], value[0]);
    if (shape_is(parts, "mnY"))
        return date_of(value[2], value[0], value[1]);
    if (shape_is(parts, "Ym") || (shape_is(parts, "Yn") && strchr("-/", mark)))
        return date_of(value[0], value[1], 1);
    if (shape_is(parts, "mY") || (shape_is(parts, "nY") && strchr(parts->lengths[0] == 2 ? "-/." : "-/", mark)))
        return date_of(value[1], value[0], 1);
    if (shape[0] == 'Y' && shape[2] == 'n' && strchr("QHMW", shape[1]))
        return period_start(value[0], shape[1], value[2]);
    if (shape_is(parts, "QnY") || shape_is(parts, "HnY"))
        return period_start(value[2], shape[0], value[1]);
    return shape_is(parts, "nQY") ? period_start(value[2], 'Q', value[0]) : 0;
}

/* A last part of two digits is the year, unless the first part is. */
static bool widen_year(Parts *parts) {
    const size_t count = strlen(parts->shape);
    if (count < 2 || strchr(parts->shape, 'Y') || parts->shape[count - 1] != 'n' || parts->lengths[count - 1] != 2 ||
        (count == 2 && parts->shape[0] != 'm'))
        return false;
    parts->shape[count - 1] = 'Y';
    parts->values[count - 1] += parts->values[count - 1] >= FIRST_SHORT_YEAR % 100 ? 1900 : 2000;
    return true;
}

bool cell_date(const char *cell, CellDate *date) {
    const char *end = cell + strnlen(cell, LONGEST_DATE);
    Parts parts = {0};
    if (*end || *cell == '-' || !cut(cell, end_of_date(cell, end), &parts))
        return false;
    date->has_short_year = widen_year(&parts);
    const int *value = parts.values;
    if (shape_is(&parts, "nnY") && parts.marks[1] == parts.marks[2] && strchr("-/", parts.marks[1])) {
        date->by_order[DAY_FIRST] = date_of(value[2], value[1], value[0]);
        date->by_order[MONTH_FIRST] = date_of(value[2], value[0], value[1]);
    } else {
        date->by_order[DAY_FIRST] = date->by_order[MONTH_FIRST] = plain_date(&parts);
    }
    return date->by_order[DAY_FIRST] || date->by_order[MONTH_FIRST];
}

bool cell_is_serial(const char *cell) {
    return strspn(cell, "0123456789") == 5 && cell[0] >= '1' && cell[0] <= '7' && strchr(".,", cell[5]);
}
