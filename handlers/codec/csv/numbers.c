/* A number is a body of digits, with a sign, brackets, a currency or a percent sign around it. The body is written
 * out again in plain form, with a percentage's shift in its exponent, so that it is rounded only once. */
#include "handlers/codec/csv/numbers.h"

#include "handlers/codec/csv/bytes.h"
#include "solvers/base/number_text.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NUMBER = 400 }; /* bytes: the largest double fits, written in full */

typedef struct {
    const char *at, *end;
    bool is_negative, is_bracketed, is_percent, has_sign, has_unit;
    int exponent;
    size_t length;
    char *digits; /* with the decimal point */
} Scan;

bool cell_is_missing(const char *cell) {
    static const char *const words[] = {"",   ".",   "..",   "...", "…",  "-",  "–",   "—",   ":",
                                        "NA", "N/A", "#N/A", "#NV", "ND", "NC", "NaN", "null"};
    if ((cell[0] >= '0' && cell[0] <= '9') || strnlen(cell, 5) > 4)
        return false;
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcasecmp(cell, words[i]) == 0)
            return true;
    return false;
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static inline bool take(Scan *scan, const char *text) {
    if (*scan->at != *text || strncmp(scan->at, text, strlen(text)) != 0)
        return false;
    scan->at += strlen(text);
    return true;
}

static bool take_space(Scan *scan) {
    const size_t length = csv_space(scan->at, scan->end);
    scan->at += length;
    return length > 0;
}

static bool take_currency(Scan *scan) {
    return take(scan, "€") || take(scan, "$") || take(scan, "£");
}

static bool take_minus(Scan *scan) {
    return take(scan, "-") || take(scan, "−") || take(scan, "–");
}

static void take_prefix(Scan *scan) {
    while (!is_digit(*scan->at)) {
        if (!scan->has_sign && take(scan, "("))
            scan->has_sign = scan->is_negative = scan->is_bracketed = true;
        else if (!scan->has_sign && take_minus(scan))
            scan->has_sign = scan->is_negative = true;
        else if (!scan->has_sign && take(scan, "+"))
            scan->has_sign = true;
        else if (!scan->has_unit && take_currency(scan))
            scan->has_unit = true;
        else if (!take_space(scan))
            return;
    }
}

static bool take_suffix(Scan *scan) {
    while (*scan->at) {
        if (scan->is_bracketed && take(scan, ")"))
            scan->is_bracketed = false;
        else if (!scan->has_unit && take(scan, "%"))
            scan->has_unit = scan->is_percent = true;
        else if (!scan->has_unit && take_currency(scan))
            scan->has_unit = true;
        else if (!take_space(scan))
            return false;
    }
    return !scan->is_bracketed;
}

static size_t take_digits(Scan *scan) {
    size_t count = 0;
    for (; is_digit(*scan->at); count++)
        scan->digits[scan->length++] = *scan->at++;
    return count;
}

/* What sets off the group of digits that follows: a space, an apostrophe or `other`; 0 if no group follows. */
static char take_group_mark(Scan *scan, char other) {
    const char *start = scan->at;
    char mark = 0;
    if (*scan->at == other)
        mark = *scan->at++;
    else if (take(scan, "'") || take(scan, "’"))
        mark = '\'';
    else if (take_space(scan))
        mark = ' ';
    if (mark && is_digit(*scan->at))
        return mark;
    scan->at = start;
    return 0;
}

static bool take_exponent(Scan *scan) {
    const bool is_negative = take_minus(scan);
    scan->at += !is_negative && *scan->at == '+';
    if (!is_digit(*scan->at))
        return false;
    for (; is_digit(*scan->at); scan->at++)
        if (scan->exponent < 100000)
            scan->exponent = 10 * scan->exponent + (*scan->at - '0');
    scan->exponent *= is_negative ? -1 : 1;
    return true;
}

/* Nobody groups the digits before an exponent, so `1.234E+05` can be read in one way only. */
static bool take_body(Scan *scan, char point, char other) {
    size_t count = take_digits(scan);
    const char grouping = take_group_mark(scan, other);
    if (grouping && (count == 0 || count > 3 || scan->digits[0] == '0'))
        return false;
    for (char mark = grouping; mark; mark = take_group_mark(scan, other))
        if (mark != grouping || take_digits(scan) != 3)
            return false;
    if (*scan->at == point) {
        scan->at++;
        scan->digits[scan->length++] = '.';
        count += take_digits(scan);
    }
    if (count > 0 && !grouping && (take(scan, "e") || take(scan, "E")))
        return take_exponent(scan);
    return count > 0;
}

static bool scan_number(const char *cell, DecimalMarks mark, Scan *scan) {
    scan->at = cell;
    scan->end = cell + strnlen(cell, LONGEST_NUMBER);
    if (*scan->end)
        return false;
    take_prefix(scan);
    return (mark == MARK_POINT ? take_body(scan, '.', ',') : take_body(scan, ',', '.')) && take_suffix(scan);
}

DecimalMarks cell_marks(const char *cell) {
    char digits[LONGEST_NUMBER];
    const bool point = scan_number(cell, MARK_POINT, &(Scan){.digits = digits});
    const bool comma = scan_number(cell, MARK_COMMA, &(Scan){.digits = digits});
    return (point ? MARK_POINT : MARK_NONE) | (comma ? MARK_COMMA : MARK_NONE);
}

double cell_number(const char *cell, DecimalMarks mark, CsvUnit unit) {
    enum { EXPONENT_ROOM = 16 };
    char digits[LONGEST_NUMBER + EXPONENT_ROOM];
    Scan scan = {.digits = digits};
    if (!scan_number(cell, mark, &scan))
        return NAN;
    if (unit == CSV_PERCENT_AS_FRACTION || (unit == CSV_PLAIN && scan.is_percent))
        scan.exponent -= 2;
    if (scan.exponent != 0)
        scan.length += (size_t)snprintf(digits + scan.length, EXPONENT_ROOM, "e%d", scan.exponent);
    double number = NAN;
    number_read(digits, scan.length, &number);
    return scan.is_negative && number != 0 ? -number : number;
}
