#include "handlers/codec/date.h"

#include <string.h>

static int days_in_month(int year, int month) {
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const bool is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && is_leap);
}

Date date_of(int year, int month, int day) {
    if (year < DATE_FIRST_YEAR || year > DATE_LAST_YEAR || month < 1 || month > 12)
        return 0;
    return day >= 1 && day <= days_in_month(year, month) ? year * 10000 + month * 100 + day : 0;
}

int date_months(Date date) {
    return date / 10000 * 12 + date / 100 % 100 - 1;
}

/* The number that `count` digits spell; -1 if one of them is no digit. */
static int read_digits(const char *text, int count) {
    int number = 0;
    for (int i = 0; i < count; i++) {
        if (text[i] < '0' || text[i] > '9')
            return -1;
        number = number * 10 + (text[i] - '0');
    }
    return number;
}

Date date_read(const char *text) {
    if (strlen(text) != 10 || text[4] != '-' || text[7] != '-')
        return 0;
    return date_of(read_digits(text, 4), read_digits(text + 5, 2), read_digits(text + 8, 2));
}

bool date_read_period(const char *text, Date *first, Date *last) {
    const size_t length = strlen(text);
    if (length != 4 && (length != 7 || text[4] != '-')) {
        *first = *last = date_read(text);
        return *first != 0;
    }
    const int year = read_digits(text, 4);
    int first_month = 1, last_month = 12;
    if (length == 7 && text[5] == 'Q') {
        last_month = 3 * read_digits(text + 6, 1);
        first_month = last_month - 2;
    } else if (length == 7) {
        first_month = last_month = read_digits(text + 5, 2);
    }
    *first = date_of(year, first_month, 1);
    *last = *first ? date_of(year, last_month, days_in_month(year, last_month)) : 0;
    return *first != 0;
}

void date_write(Date date, char text[DATE_TEXT_SIZE]) {
    text[10] = '\0';
    for (int i = 9; i >= 0; i--) {
        if (i == 4 || i == 7) {
            text[i] = '-';
        } else {
            text[i] = (char)('0' + date % 10);
            date /= 10;
        }
    }
}

const char *date_text(Arena *arena, Date date) {
    char *text = ARENA_NEW(arena, char, DATE_TEXT_SIZE);
    date_write(date, text);
    return text;
}

Date *date_check_rising(Call *call, const json_t *texts, const char *pointer) {
    Date *dates = ARENA_NEW(call->arena, Date, json_array_size(texts));
    for (size_t i = 0; i < json_array_size(texts); i++) {
        const char *text = json_string_value(json_array_get(texts, i));
        dates[i] = date_read(text);
        if (dates[i] && (i == 0 || dates[i] > dates[i - 1]))
            continue;
        const char *at = arena_printf(call->arena, "%s/%zu", pointer, i);
        if (dates[i])
            call_note_fault(call, at, "must be later than the date before it, %s; got %s",
                            date_text(call->arena, dates[i - 1]), text);
        else
            call_note_fault(call, at, "must be a date from %d to %d, written as 2019-03-31; got `%s`", DATE_FIRST_YEAR,
                            DATE_LAST_YEAR, text);
    }
    return dates;
}
