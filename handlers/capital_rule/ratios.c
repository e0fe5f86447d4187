#include "handlers/capital_rule/ratios.h"

#include "handlers/analysis.h"
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"

#include <math.h>

static Status check_one_form(Call *call, const RatioFields *fields) {
    const char *const amounts[] = {fields->numerator, fields->denominator};
    const bool has_ratio = field_present(call->scenario, fields->ratio);
    const bool has[] = {field_present(call->scenario, amounts[0]), field_present(call->scenario, amounts[1])};
    if (!has_ratio && !has[0] && !has[1])
        return call_fault(call, pointer_join(call->arena, "", fields->ratio),
                          "is required, unless both %s and %s are given", amounts[0], amounts[1]);
    for (size_t i = 0; i < 2; i++) {
        const char *pointer = pointer_join(call->arena, "", amounts[i]);
        if (has_ratio && has[i])
            call_note_fault(call, pointer, "cannot be given with %s; give the ratio or the two amounts", fields->ratio);
        else if (!has_ratio && !has[i])
            call_note_fault(call, pointer, "is required with %s", amounts[1 - i]);
    }
    return call_verdict(call);
}

Status check_ratio_series(Call *call, const RatioFields *fields, const char **first) {
    TRY(check_one_form(call, fields));
    *first = field_present(call->scenario, fields->ratio) ? fields->ratio : fields->numerator;
    const size_t count = field_length(call->scenario, *first);
    const char *const others[] = {fields->denominator, "dates"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        const size_t length = field_length(call->scenario, others[i]);
        if (field_present(call->scenario, others[i]) && length != count)
            call_note_fault(call, pointer_join(call->arena, "", others[i]),
                            "must have as many elements as %s, %zu; got %zu", *first, count, length);
    }
    return call_verdict(call);
}

const char *capital_quotient_fault(Arena *arena, double capital, double assets) {
    if (fabs(capital) <= assets)
        return NULL;
    return arena_printf(arena,
                        "must be no larger in size than the risk-weighted assets, %.15g; got %.15g. Give both in "
                        "the same unit",
                        assets, capital);
}
