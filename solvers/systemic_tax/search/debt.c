#include "solvers/systemic_tax/search/debt.h"

#include "solvers/systemic_tax/line.h"
#include "solvers/systemic_tax/search/event.h"

static Status choose(const TaxProgram *program, bool moves_event, Control *control, double *decisions) {
    const TaxSystem *system = program->system;
    const size_t count = system->scenario_count;
    double *payoffs = ARENA_NEW(control->arena, double, count);
    tax_payoffs(system, program->players->returns, decisions, payoffs);
    const double assets = tax_assets(system, decisions), most = tax_most_debt(system, assets, payoffs);
    if (most < 0)
        return STATUS_INFEASIBLE;
    TaxLineTerm *terms = ARENA_NEW(control->arena, TaxLineTerm, count);
    TRY(control_check(control));
    for (size_t k = 0; k < count; k++) {
        const TaxExposure *exposure = &program->exposures[k];
        terms[k] = (TaxLineTerm){.probability = system->probabilities[k],
                                 .margin = payoffs[k],
                                 .rate = -1,
                                 .offset = exposure->offset - program->threshold * assets,
                                 .shortfall_cost = exposure->shortfall_cost,
                                 .price = exposure->price};
        if (moves_event && exposure->shortfall_cost > 0) {
            terms[k].jump = -exposure->shortfall_cost * (exposure->offset + system->event_tolerance * assets);
            terms[k].jump_at = payoffs[k] - tax_event_edge(program, k, assets);
        }
    }
    const TaxLine line = {.distress = system->distress,
                          .utility = system->utility,
                          .default_slope = program->players->default_slope,
                          .slope = system->consumption_value,
                          .clearance = TAX_CLEARANCE * (assets + tax_greatest(payoffs, count)),
                          .terms = terms,
                          .count = count};
    TaxPeak peak;
    TRY(control_check(control));
    TRY(tax_line_maximum(&line, 0, most, control, &peak));
    decisions[system->asset_count] = peak.at;
    return STATUS_OK;
}

Status tax_choose_debt(const TaxProgram *program, bool moves_event, Control *control, double *decisions) {
    const ArenaMark mark = arena_mark(control->arena);
    const Status status = choose(program, moves_event, control, decisions);
    arena_rewind(control->arena, mark);
    return status;
}
