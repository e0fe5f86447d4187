#include "handlers/size_ceiling/sizes.h"

#include "handlers/fields.h"

#include <math.h>

static const double SMALLEST_SIZE = 1e-12;

bool size_too_small(double size) {
    return size > 0 && size < SMALLEST_SIZE;
}

void note_size_too_small(Call *call, const char *pointer, double size) {
    call_note_fault(call, pointer, "must be 0, or at least %g; got %.15g", SMALLEST_SIZE, size);
}

LoanMarket read_loan_market(const json_t *market) {
    return (LoanMarket){.critical_size = field_number(market, "critical_size"),
                        .own_weight = field_number(market, "own_weight")};
}

CeilingDynamics read_ceiling_dynamics(const json_t *scenario) {
    return (CeilingDynamics){
        .periods = field_count(scenario, "periods"),
        .max_growth = field_present(scenario, "max_growth") ? field_number(scenario, "max_growth") : INFINITY,
        .tolerance = field_number(scenario, "tolerance"),
    };
}

void warn_beyond_critical_size(Call *call, const char *where) {
    call_warn(call, "beyond_critical_size",
              "A book exceeds its critical size for %s. The paper has no rule there, so the ceilings are those of a "
              "book at the critical size.",
              where);
}
