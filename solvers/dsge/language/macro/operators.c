/* What the operators of the macro language do with each type of value. */
#include "solvers/dsge/language/macro/macros.h"

#include <math.h>
#include <string.h>

const char *const macro_join_signs[JOIN_COUNT] = {"||", "&&", "==", "!=", "<=", ">=", "<", ">", "in",
                                                  ":",  "|",  "&",  "+",  "-",  "*",  "/", "^"};

static int compare_strings(MacroValue a, MacroValue b) {
    const int order = memcmp(a.text, b.text, a.count < b.count ? a.count : b.count);
    return order ? order : (a.count > b.count) - (a.count < b.count);
}

static Status equal(Macros *macros, Spot spot, MacroValue a, MacroValue b, bool *same) {
    *same = a.type == b.type && a.count == b.count;
    TRY(macro_work(macros, spot, *same && a.type == MACRO_STRING ? 1 + a.count / 64 : 1));
    if (*same && !macro_is_list(a))
        *same = a.type == MACRO_STRING ? compare_strings(a, b) == 0 : a.number == b.number;
    for (size_t i = 0; *same && macro_is_list(a) && i < a.count; i++)
        TRY(equal(macros, spot, a.items[i], b.items[i], same));
    return STATUS_OK;
}

static Status contains(Macros *macros, Spot spot, const MacroValue *items, size_t count, MacroValue item, bool *found) {
    *found = false;
    for (size_t i = 0; i < count && !*found; i++)
        TRY(equal(macros, spot, items[i], item, found));
    return STATUS_OK;
}

static MacroValue join_reals(MacroJoin join, double a, double b) {
    switch (join) {
    case JOIN_AT_MOST:
        return macro_boolean(a <= b);
    case JOIN_AT_LEAST:
        return macro_boolean(a >= b);
    case JOIN_LESS:
        return macro_boolean(a < b);
    case JOIN_GREATER:
        return macro_boolean(a > b);
    case JOIN_PLUS:
        return macro_real(a + b);
    case JOIN_MINUS:
        return macro_real(a - b);
    case JOIN_TIMES:
        return macro_real(a * b);
    case JOIN_DIVIDE:
        return macro_real(a / b);
    default:
        return macro_real(pow(a, b));
    }
}

static Status concatenate(Macros *macros, Spot spot, MacroValue a, MacroValue b, MacroValue *result) {
    char *text = NULL;
    TRY(macro_new_text(macros, spot, (size_t)a.count + b.count, &text));
    memcpy(mempcpy(text, a.text, a.count), b.text, b.count);
    *result = macro_string((Word){text, (size_t)a.count + b.count});
    return STATUS_OK;
}

/* `+`, `|`, `&` and `-` on arrays. Each keeps the order, and the repetitions that Dynare keeps. */
static Status combine(Macros *macros, Spot spot, MacroJoin join, MacroValue a, MacroValue b, MacroValue *result) {
    const bool extends = join == JOIN_PLUS || join == JOIN_UNION;
    const MacroValue candidates = join == JOIN_MINUS ? a : b;
    size_t count = extends ? a.count : 0;
    MacroValue *items = NULL;
    TRY(macro_new_items(macros, spot, count + candidates.count, &items));
    memcpy(items, a.items, count * sizeof *items);
    for (size_t i = 0; i < candidates.count; i++) {
        const MacroValue others = join == JOIN_MINUS ? b : a;
        bool found = false;
        if (join != JOIN_PLUS)
            TRY(contains(macros, spot, extends ? items : others.items, extends ? count : others.count,
                         candidates.items[i], &found));
        if (found == (join == JOIN_INTERSECTION))
            items[count++] = candidates.items[i];
    }
    return macro_list(macros, spot, MACRO_ARRAY, items, count, result);
}

/* The tuple of `a` and `b`, into which a tuple among them is spread. */
static Status pair(Macros *macros, Spot spot, const MacroValue *a, const MacroValue *b, MacroValue *result) {
    const size_t first = a->type == MACRO_TUPLE ? a->count : 1, second = b->type == MACRO_TUPLE ? b->count : 1;
    MacroValue *items = NULL;
    TRY(macro_new_items(macros, spot, first + second, &items));
    memcpy(items, a->type == MACRO_TUPLE ? a->items : a, first * sizeof *items);
    memcpy(items + first, b->type == MACRO_TUPLE ? b->items : b, second * sizeof *items);
    return macro_list(macros, spot, MACRO_TUPLE, items, first + second, result);
}

static Status product(Macros *macros, Spot spot, MacroValue a, MacroValue b, MacroValue *result) {
    const size_t count = (size_t)a.count * b.count;
    MacroValue *items = NULL;
    TRY(macro_new_items(macros, spot, count, &items));
    for (size_t i = 0; i < count; i++)
        TRY(pair(macros, spot, &a.items[i / b.count], &b.items[i % b.count], &items[i]));
    return macro_list(macros, spot, MACRO_ARRAY, items, count, result);
}

static Status power(Macros *macros, Spot spot, MacroValue array, double exponent, MacroValue *result) {
    if (!(exponent >= 1 && exponent <= MOD_MAX_MACRO_ELEMENTS) || exponent != floor(exponent))
        return refuse_macro(macros, spot, "the power of an array must be a whole number from 1 to %d.",
                            MOD_MAX_MACRO_ELEMENTS);
    *result = array;
    for (size_t i = 1; i < (size_t)exponent; i++)
        TRY(product(macros, spot, *result, array, result));
    return STATUS_OK;
}

Status macro_join(Macros *macros, Spot spot, MacroJoin join, MacroValue left, MacroValue right, MacroValue *result) {
    const bool alike = left.type == right.type, ordering = join >= JOIN_AT_MOST && join <= JOIN_GREATER;
    bool truth = false;
    if (join == JOIN_EQUAL || join == JOIN_UNEQUAL) {
        TRY(equal(macros, spot, left, right, &truth));
        *result = macro_boolean(truth == (join == JOIN_EQUAL));
    } else if (join == JOIN_IN && macro_is_list(right)) {
        TRY(contains(macros, spot, right.items, right.count, left, &truth));
        *result = macro_boolean(truth);
    } else if (alike && left.type == MACRO_REAL && (ordering || join >= JOIN_PLUS)) {
        *result = join_reals(join, left.number, right.number);
    } else if (alike && left.type == MACRO_STRING && ordering) {
        TRY(macro_work(macros, spot, left.count / 64));
        *result = join_reals(join, compare_strings(left, right), 0);
    } else if (alike && left.type == MACRO_STRING && join == JOIN_PLUS) {
        return concatenate(macros, spot, left, right, result);
    } else if (alike && left.type == MACRO_ARRAY && join >= JOIN_UNION && join <= JOIN_MINUS) {
        return combine(macros, spot, join, left, right, result);
    } else if (alike && left.type == MACRO_ARRAY && join == JOIN_TIMES) {
        return product(macros, spot, left, right, result);
    } else if (left.type == MACRO_ARRAY && right.type == MACRO_REAL && join == JOIN_POWER) {
        return power(macros, spot, left, right.number, result);
    } else {
        return refuse_macro(macros, spot, "`%s` cannot join %s and %s. Convert one with (string) or (real).",
                            macro_join_signs[join], macro_type_name(left), macro_type_name(right));
    }
    return STATUS_OK;
}

/* The step is added up as in Dynare, where 0:0.1:0.3 stops at 0.2. */
Status macro_range(Macros *macros, Spot spot, const MacroValue *bounds, size_t count, MacroValue *range) {
    bool numbers = count <= 3;
    for (size_t i = 0; i < count; i++)
        numbers = numbers && bounds[i].type == MACRO_REAL;
    if (!numbers)
        return refuse_macro(macros, spot, "a range is first:last or first:step:last, all numbers.");
    const double first = bounds[0].number, step = count == 3 ? bounds[1].number : 1, last = bounds[count - 1].number;
    size_t length = 0;
    double next = first;
    for (; length <= MOD_MAX_MACRO_ELEMENTS && (step > 0 ? next <= last : step < 0 && next >= last); length++)
        next += step;
    MacroValue *items = NULL;
    TRY(macro_new_items(macros, spot, length, &items));
    for (size_t i = 0; i < length; i++)
        items[i] = macro_real(i ? items[i - 1].number + step : first);
    return macro_list(macros, spot, MACRO_ARRAY, items, length, range);
}

static Status position(Macros *macros, Spot spot, MacroValue list, MacroValue index, size_t *at) {
    if (index.type != MACRO_REAL || index.number != floor(index.number))
        return refuse_macro(macros, spot, "an index must be a whole number, or a range of them.");
    if (index.number < 1 || index.number > list.count)
        return refuse_macro(macros, spot, "the index %.15g is outside 1 to %u.", index.number, list.count);
    *at = (size_t)index.number - 1;
    return STATUS_OK;
}

static Status substring(Macros *macros, Spot spot, MacroValue string, MacroValue indices, MacroValue *result) {
    char *text = NULL;
    TRY(macro_new_text(macros, spot, indices.count, &text));
    for (size_t i = 0, at = 0; i < indices.count; i++) {
        TRY(position(macros, spot, string, indices.items[i], &at));
        if ((unsigned char)string.text[at] >= 0x80)
            return refuse_macro(macros, spot, "only the ASCII characters of a string can be indexed.");
        text[i] = string.text[at];
    }
    *result = macro_string((Word){text, indices.count});
    return STATUS_OK;
}

/* As in Dynare, one index gives the element itself, even if it is written as a range. */
Status macro_index(Macros *macros, Spot spot, MacroValue list, MacroValue indices, MacroValue *result) {
    if (indices.count == 1 && indices.items[0].type == MACRO_ARRAY)
        indices = indices.items[0];
    if (list.type == MACRO_STRING)
        return substring(macros, spot, list, indices, result);
    if (!macro_is_list(list))
        return refuse_macro(macros, spot, "%s cannot be indexed; an array or a string can.", macro_type_name(list));
    MacroValue *items = NULL;
    TRY(macro_new_items(macros, spot, indices.count, &items));
    for (size_t i = 0, at = 0; i < indices.count; i++) {
        TRY(position(macros, spot, list, indices.items[i], &at));
        items[i] = list.items[at];
    }
    if (indices.count != 1)
        return macro_list(macros, spot, MACRO_ARRAY, items, indices.count, result);
    *result = items[0];
    return STATUS_OK;
}
