/* The casts and the built-in functions of the macro language. */
#include "solvers/dsge/language/macro/macros.h"

#include <math.h>

static double sign(double x) {
    return (x > 0) - (x < 0);
}

/* `lgamma` writes a global. */
static double log_gamma(double x) {
    int unused = 0;
    return lgamma_r(x, &unused);
}

static double normal_density(double x) {
    return exp(-x * x / 2) / sqrt(2 * M_PI);
}

static double normal_distribution(double x) {
    return erfc(-x * M_SQRT1_2) / 2;
}

static const struct {
    const char *names;
    double (*of_one)(double);
    double (*of_two)(double, double);
} real_functions[] = {
    {"mod", NULL, fmod},
    {"min", NULL, fmin},
    {"max", NULL, fmax},
    {"floor", floor, NULL},
    {"ceil", ceil, NULL},
    {"round", round, NULL},
    {"trunc", trunc, NULL},
    {"abs", fabs, NULL},
    {"sign", sign, NULL},
    {"exp", exp, NULL},
    {"log ln", log, NULL},
    {"log10", log10, NULL},
    {"sqrt", sqrt, NULL},
    {"cbrt", cbrt, NULL},
    {"sin", sin, NULL},
    {"cos", cos, NULL},
    {"tan", tan, NULL},
    {"asin", asin, NULL},
    {"acos", acos, NULL},
    {"atan", atan, NULL},
    {"erf", erf, NULL},
    {"erfc", erfc, NULL},
    {"gamma", tgamma, NULL},
    {"lgamma", log_gamma, NULL},
    {"normpdf", normal_density, NULL},
    {"normcdf", normal_distribution, NULL},
};

/* In the order of MacroType. */
static const char *const type_tests[] = {"isreal", "isboolean", "isstring", "isarray", "istuple"};

static Status read_number(Macros *macros, Spot spot, MacroValue string, double *number) {
    TRY(macro_work(macros, spot, string.count));
    Word copy = {0};
    TRY(macro_print(macros, spot, string, &copy));
    const char *start = skip_blanks(copy.text), *digits = start + (*start == '-' || *start == '+');
    const size_t length = scan_number(digits, number);
    if (!length || *skip_blanks(digits + length))
        return refuse_macro(macros, spot, "the string \"%.*s\" is not a number.", WORD_SHOWN(copy));
    *number = *start == '-' ? -*number : *number;
    return STATUS_OK;
}

static Status cast_to_list(Macros *macros, Spot spot, MacroType type, MacroValue value, MacroValue *result) {
    if (macro_is_list(value)) {
        *result = value;
        result->type = type;
        return STATUS_OK;
    }
    MacroValue *item = NULL;
    TRY(macro_new_items(macros, spot, 1, &item));
    *item = value;
    return macro_list(macros, spot, type, item, 1, result);
}

Status macro_cast(Macros *macros, const MacroTerm *cast, MacroValue value, MacroValue *result) {
    if (word_in(cast->name, "array tuple"))
        return cast_to_list(macros, cast->spot, word_in(cast->name, "array") ? MACRO_ARRAY : MACRO_TUPLE, value,
                            result);
    if (word_in(cast->name, "string")) {
        Word text = {0};
        TRY(macro_print(macros, cast->spot, value, &text));
        *result = macro_string(text);
        return STATUS_OK;
    }
    while (macro_is_list(value) && value.count == 1)
        value = value.items[0];
    if (macro_is_list(value))
        return refuse_macro(macros, cast->spot, "%s of %u elements cannot be cast to one value.",
                            macro_type_name(value), value.count);
    const bool to_boolean = word_in(cast->name, "bool");
    double number = 0;
    if (value.type != MACRO_STRING)
        number = value.number;
    else if (to_boolean && word_in((Word){value.text, value.count}, "true false"))
        number = word_in((Word){value.text, value.count}, "true");
    else
        TRY(read_number(macros, cast->spot, value, &number));
    *result = to_boolean ? macro_boolean(number != 0) : macro_real(number);
    return STATUS_OK;
}

static bool all_reals(MacroValue list) {
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i].type != MACRO_REAL)
            return false;
    return true;
}

static Status refuse_arguments(Macros *macros, const MacroTerm *call, const char *wanted) {
    return refuse_macro(macros, call->spot, "%.*s takes %s.", WORD_SHOWN(call->name), wanted);
}

static Status call_on_list(Macros *macros, const MacroTerm *call, MacroValue arguments, MacroValue *result) {
    const MacroValue list = arguments.count == 1 ? arguments.items[0] : macro_real(0);
    if (!word_in(call->name, "sum")) {
        if (!macro_is_list(list) && list.type != MACRO_STRING)
            return refuse_arguments(macros, call, "one array, tuple or string");
        *result = word_in(call->name, "length") ? macro_real(list.count) : macro_boolean(!list.count);
        return STATUS_OK;
    }
    if (!macro_is_list(list) || !all_reals(list))
        return refuse_arguments(macros, call, "one array of numbers");
    *result = macro_real(0);
    for (size_t i = 0; i < list.count; i++)
        result->number += list.items[i].number;
    return macro_work(macros, call->spot, list.count);
}

Status macro_call_built_in(Macros *macros, const MacroTerm *call, MacroValue arguments, MacroValue *result) {
    if (word_in(call->name, "length isempty sum"))
        return call_on_list(macros, call, arguments, result);
    for (size_t i = 0; i < sizeof real_functions / sizeof *real_functions; i++) {
        if (!word_in(call->name, real_functions[i].names))
            continue;
        const bool unary = real_functions[i].of_one != NULL;
        if (arguments.count != (unary ? 1 : 2) || !all_reals(arguments))
            return refuse_arguments(macros, call, unary ? "one number" : "two numbers");
        const double x = arguments.items[0].number;
        *result =
            macro_real(unary ? real_functions[i].of_one(x) : real_functions[i].of_two(x, arguments.items[1].number));
        return STATUS_OK;
    }
    for (MacroType type = MACRO_REAL; type <= MACRO_TUPLE; type++) {
        if (!word_in(call->name, type_tests[type]))
            continue;
        if (arguments.count != 1)
            return refuse_arguments(macros, call, "one value");
        *result = macro_boolean(arguments.items[0].type == type);
        return STATUS_OK;
    }
    return refuse_symbol(macros->reporter, "macro", call->spot, call->name,
                         "there is no macro function %.*s. Write `@#define %.*s(x) = ...` before this line.",
                         WORD_SHOWN(call->name), WORD_SHOWN(call->name));
}
