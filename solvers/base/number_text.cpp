#include "solvers/base/number_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string_view>

size_t number_write(double number, char text[NUMBER_TEXT_SIZE]) {
    char *const last = text + NUMBER_TEXT_SIZE - 1;
    const bool whole = std::fabs(number) < 1e15 && static_cast<double>(static_cast<long long>(number)) == number;
    char *const end =
        whole ? std::to_chars(text, last, static_cast<long long>(number)).ptr : std::to_chars(text, last, number).ptr;
    *end = '\0';
    return static_cast<size_t>(end - text);
}

/* Of a number that no double holds: whether it is too large, not too small. */
static bool overflows(std::string_view number) {
    const size_t mark = std::min(number.find_first_of("eE"), number.size());
    const size_t point = std::min(number.find('.'), mark);
    double exponent = 0;
    for (const char digit : number.substr(mark))
        exponent = digit >= '0' && digit <= '9' ? 10 * exponent + (digit - '0') : exponent;
    if (number.find('-', mark) != std::string_view::npos)
        exponent = -exponent;
    return exponent + static_cast<double>(point) - static_cast<double>(number.find_first_of("123456789")) > 0;
}

size_t number_read(const char *text, size_t length, double *number) {
    const size_t sign = length > 0 && text[0] == '-' ? 1 : 0;
    if (length == sign || (text[sign] != '.' && (text[sign] < '0' || text[sign] > '9')))
        return 0;
    const auto [end, error] = std::from_chars(text, text + length, *number);
    const auto taken = static_cast<size_t>(end - text);
    if (error == std::errc::result_out_of_range)
        *number = (sign != 0 ? -1 : 1) * (overflows({text, taken}) ? HUGE_VAL : 0);
    return taken;
}
