#include "handlers/systemic_tax/analyses.h"
#include "handlers/systemic_tax/report.h"
#include "handlers/systemic_tax/scenario.h"

Status tax_assess_prepare(Call *call) {
    TaxShape shape;
    TRY(tax_prepare_system(call, true, &shape));
    return call_verdict(call);
}

Status tax_assess_solve(Call *call) {
    TaxSystem system;
    TaxAssessment assessment;
    TRY(control_progress(call->control, "assessing the banks", 0));
    TRY(tax_read_system(call, &system));
    const double *decisions = tax_read_decisions(call, &system);
    TRY(tax_assess(&system, decisions, tax_has_detail(&system), call->control, &assessment));
    tax_put_assessment(call, &system, decisions, &assessment);
    return STATUS_OK;
}
