#include "solvers/dsge/numerics/diagnosis.h"

#include <math.h>

void suspect_equation(Diagnosis *diagnosis, const EquationLabel *label, double residual) {
    for (size_t i = 0; i < diagnosis->equation_count; i++)
        if (diagnosis->equations[i].label->number == label->number)
            return;
    if (diagnosis->equation_count < SUSPECT_LIMIT)
        diagnosis->equations[diagnosis->equation_count++] =
            (SuspectEquation){label, isfinite(residual) ? residual : NAN};
}

void suspect_variable(Diagnosis *diagnosis, const System *system, size_t variable) {
    if (system->owners[variable] == SIZE_MAX)
        return;
    const char *name = system->variable_names[system->owners[variable]];
    for (size_t i = 0; i < diagnosis->variable_count; i++)
        if (diagnosis->variables[i] == name)
            return;
    if (diagnosis->variable_count < SUSPECT_LIMIT)
        diagnosis->variables[diagnosis->variable_count++] = name;
}

/* A precision for "%.*s" that shows at most 80 bytes, cut between characters. */
static int shown_length(const char *text) {
    int length = 0;
    while (length < 80 && text[length])
        length++;
    while (length > 0 && ((unsigned char)text[length] & 0xc0U) == 0x80U)
        length--;
    return length;
}

const char *describe_equation(Arena *arena, const EquationLabel *label) {
    if (!label->name)
        return arena_printf(arena, "equation %zu (line %zu)", label->number, label->line);
    return arena_printf(arena, "equation %zu '%.*s' (line %zu)", label->number, shown_length(label->name), label->name,
                        label->line);
}

const char *describe_names(Arena *arena, const char *const *names, size_t count) {
    const size_t shown = count < SUSPECT_LIMIT ? count : SUSPECT_LIMIT;
    const char *text = "";
    for (size_t i = 0; i < shown; i++) {
        const char *joint = i + 1 == count ? " and " : ", ";
        text = arena_printf(arena, "%s%s%.*s", text, i ? joint : "", shown_length(names[i]), names[i]);
    }
    return shown < count ? arena_printf(arena, "%s and %zu more", text, count - shown) : text;
}
