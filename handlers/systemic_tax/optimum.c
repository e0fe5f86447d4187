#include "solvers/systemic_tax/optimum.h"

#include "handlers/common/tally.h"
#include "handlers/systemic_tax/analyses.h"
#include "handlers/systemic_tax/report.h"
#include "handlers/systemic_tax/scenario.h"

Status tax_optimum_prepare(Call *call) {
    TaxShape shape;
    TRY(tax_prepare_system(call, false, &shape));
    TRY(tax_prepare_search(call, shape));
    return call_verdict(call);
}

static void put_ray(Call *call, const TaxSystem *system, const TaxGrowth *growth) {
    Value *holder = value_object(call->arena);
    put_number(call->problem, "gain_per_unit", growth->gain);
    put_value(call->problem, "ray", *tax_put_decisions(call, holder, system, growth->ray));
}

static void put_limits(Call *call, Value *banks, const TaxSystem *system, const TaxBill *bills) {
    bool *at_limit = ARENA_NEW(call->arena, bool, system->bank_count);
    Tally bound = {0};
    for (size_t i = 0; i < system->bank_count; i++) {
        at_limit[i] = bills[i].assets >= (1 - 1e-6) * system->banks[i].max_assets;
        if (at_limit[i])
            tally_add(&bound, i);
    }
    put_booleans(banks, "at_limit", at_limit, system->bank_count);
    if (bound.count)
        call_warn(call, "bound_binds", "Assets are at max_assets for %s: the optimum depends on that limit.",
                  tally_text(call->arena, &bound, "bank", tax_bank_names(call)));
}

Status tax_optimum_solve(Call *call) {
    TaxSystem system;
    TaxOptimum optimum;
    const TaxEffort effort = tax_read_effort(call);
    TRY(tax_read_system(call, &system));
    const Status status =
        tax_optimum(&system, effort, tax_has_detail(&system), (TaxProgress){NULL, 0, 1}, call->control, &optimum);
    if (status == STATUS_UNBOUNDED)
        put_ray(call, &system, &optimum.growth);
    TRY(status);

    const TaxAssessment *assessment = &optimum.assessment;
    const double gap = optimum.upper_bound - assessment->welfare;
    put_limits(call, tax_put_assessment(call, &system, optimum.decisions, assessment), &system, assessment->bills);
    put_boolean(call->result, "concave", optimum.concave);
    put_number(call->result, "upper_bound", optimum.upper_bound);
    put_boolean(call->result, "certified", optimum.certified);
    put_number(call->diagnostics, "gap", gap);
    put_number(call->diagnostics, "relative_gap", gap / assessment->scale);
    put_count(call->diagnostics, "nodes", optimum.nodes);
    put_count(call->diagnostics, "iterations", optimum.iterations);
    if (!optimum.certified)
        call_warn(call, "not_certified",
                  "This is the best point found, not a proven optimum: another may have up to %.6g more welfare, which "
                  "is %.3g of the scale. %s",
                  gap, gap / assessment->scale,
                  optimum.nodes >= effort.max_nodes && !optimum.concave
                      ? "The search used all of max_nodes: raise it, or gap_tolerance."
                      : "Rounding allows no closer proof: raise gap_tolerance.");
    return STATUS_OK;
}
