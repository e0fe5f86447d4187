/* Making and printing macro values, within the limits on time and memory. */
#include "solvers/dsge/language/macro/macros.h"

#include <stdio.h>
#include <string.h>

/* One step may handle a million elements, so the work and the memory of all steps are bounded too. */
enum { MOST_WORK = 50000000, MOST_STORED_BYTES = 64 << 20, WORK_BETWEEN_CHECKS = 1 << 14 };

MacroValue macro_real(double number) {
    return (MacroValue){.type = MACRO_REAL, .number = number};
}

MacroValue macro_boolean(bool truth) {
    return (MacroValue){.type = MACRO_BOOLEAN, .number = truth};
}

MacroValue macro_string(Word text) {
    return (MacroValue){.type = MACRO_STRING, .count = (uint32_t)text.length, .text = text.text};
}

bool macro_is_list(MacroValue value) {
    return value.type == MACRO_ARRAY || value.type == MACRO_TUPLE;
}

const char *macro_type_name(MacroValue value) {
    static const char *const names[] = {"a number", "a boolean", "a string", "an array", "a tuple"};
    return names[value.type];
}

Status macro_work(Macros *macros, Spot spot, size_t amount) {
    const size_t before = macros->work;
    macros->work += amount;
    if (macros->work > MOST_WORK)
        return refuse_size(macros->reporter, spot,
                           "the macro steps have handled more than %d values, which is the limit. Shorten the loops "
                           "or the arrays.",
                           MOST_WORK);
    const bool due = before / WORK_BETWEEN_CHECKS != macros->work / WORK_BETWEEN_CHECKS;
    return due ? control_check(macros->reporter->control) : STATUS_OK;
}

Status macro_step(Macros *macros, Spot spot) {
    if (++macros->steps > MOD_MAX_MACRO_STEPS)
        return refuse_size(macros->reporter, spot,
                           "the macros take more than %d steps, which is the limit. Shorten the loops.",
                           MOD_MAX_MACRO_STEPS);
    return macro_work(macros, spot, 1);
}

static Status store(Macros *macros, Spot spot, size_t bytes) {
    macros->stored += bytes + sizeof(MacroValue);
    if (macros->stored > MOST_STORED_BYTES)
        return refuse_size(macros->reporter, spot,
                           "the macros' strings and array elements take more than %d MB, which is the limit.",
                           MOST_STORED_BYTES >> 20);
    return macro_work(macros, spot, bytes / sizeof(MacroValue));
}

static Status refuse_elements(Macros *macros, Spot spot) {
    return refuse_size(macros->reporter, spot, "this macro array has more than %d elements, which is the limit.",
                       MOD_MAX_MACRO_ELEMENTS);
}

Status macro_new_text(Macros *macros, Spot spot, size_t length, char **text) {
    if (length > MOD_MAX_EXPANDED_BYTES)
        return refuse_size(macros->reporter, spot, "this macro string is longer than %d MB, which is the limit.",
                           MOD_MAX_EXPANDED_BYTES >> 20);
    TRY(store(macros, spot, length));
    *text = arena_alloc(macros->values, length + 1, 1);
    return STATUS_OK;
}

Status macro_new_items(Macros *macros, Spot spot, size_t count, MacroValue **items) {
    if (count > MOD_MAX_MACRO_ELEMENTS)
        return refuse_elements(macros, spot);
    TRY(store(macros, spot, count * sizeof **items));
    *items = ARENA_NEW(macros->values, MacroValue, count);
    return STATUS_OK;
}

Status macro_list(Macros *macros, Spot spot, MacroType type, const MacroValue *items, size_t count, MacroValue *list) {
    size_t weight = count;
    uint32_t depth = 0;
    for (size_t i = 0; i < count; i++) {
        weight += items[i].weight;
        depth = items[i].depth > depth ? items[i].depth : depth;
    }
    if (weight > MOD_MAX_MACRO_ELEMENTS)
        return refuse_elements(macros, spot);
    if (depth >= MOD_MAX_NESTING)
        return refuse_size(macros->reporter, spot, "macro arrays are nested more than %d deep, which is the limit.",
                           MOD_MAX_NESTING);
    *list = (MacroValue){type, (uint32_t)count, (uint32_t)weight, depth + 1, .items = items};
    return STATUS_OK;
}

Status macro_truth(Macros *macros, Spot spot, MacroValue value, bool *truth) {
    if (value.type != MACRO_REAL && value.type != MACRO_BOOLEAN)
        return refuse_macro(macros, spot,
                            "a condition must be a boolean or a number, and this is %s. Compare it with ==.",
                            macro_type_name(value));
    *truth = value.number != 0;
    return STATUS_OK;
}

/* Counts the bytes, and writes them too if it has somewhere to. */
typedef struct {
    char *text;
    size_t length;
} Printer;

static void put(Printer *printer, const char *text, size_t length) {
    if (printer->text)
        memcpy(printer->text + printer->length, text, length);
    printer->length += length;
}

static Status print(Macros *macros, Spot spot, MacroValue value, Printer *printer) {
    enum { WORK_OF_A_NUMBER = 10 };
    char number[32];
    if (value.type == MACRO_REAL) {
        put(printer, number, (size_t)snprintf(number, sizeof number, "%.15g", value.number));
    } else if (value.type == MACRO_BOOLEAN) {
        const char *word = value.number != 0 ? "true" : "false";
        put(printer, word, strlen(word));
    } else if (value.type == MACRO_STRING) {
        put(printer, value.text, value.count);
    } else {
        put(printer, value.type == MACRO_ARRAY ? "[" : "(", 1);
        for (size_t i = 0; i < value.count; i++) {
            put(printer, ", ", i ? 2 : 0);
            TRY(print(macros, spot, value.items[i], printer));
        }
        put(printer, value.type == MACRO_ARRAY ? "]" : ")", 1);
    }
    return macro_work(macros, spot, value.type == MACRO_REAL ? WORK_OF_A_NUMBER : 1);
}

Status macro_print(Macros *macros, Spot spot, MacroValue value, Word *text) {
    enum { LONGEST_NUMBER = 24 };
    Printer measure = {.length = value.type == MACRO_REAL ? LONGEST_NUMBER : 0}, printer = {0};
    if (value.type != MACRO_REAL)
        TRY(print(macros, spot, value, &measure));
    TRY(macro_new_text(macros, spot, measure.length, &printer.text));
    TRY(print(macros, spot, value, &printer));
    *text = (Word){printer.text, printer.length};
    return STATUS_OK;
}
