#include "solvers/systemic_tax/search/event.h"

double tax_event_excess(const TaxProgram *program, const TaxPoint *point, size_t scenario) {
    const TaxExposure *exposure = &program->exposures[scenario];
    if (point->surpluses[scenario] >= 0)
        return exposure->shortfall_cost * fmax(-exposure->offset, 0);
    return exposure->shortfall_cost * (fmax(exposure->offset, 0) + program->system->event_tolerance * point->assets);
}

double tax_event_edge(const TaxProgram *program, size_t scenario, double assets) {
    return tax_margin_for(program->system->distress, program->threshold * assets - program->exposures[scenario].offset);
}

/* The player gets nothing, and must keep S + O >= 0. */
static void settle_calm(TaxRelaxation *relaxation, size_t scenario) {
    TaxExposure *exposure = &relaxation->program.exposures[scenario];
    relaxation->program.constant += exposure->shortfall_cost * tax_negative_part(exposure->offset);
    exposure->shortfall_cost = relaxation->penalty;
}

/* It gets e p [min(S + O, 0) - O - eps a]. Gives whether the crisis must be enforced, since it would pay outside it. */
static bool settle_crisis(TaxRelaxation *relaxation, size_t scenario) {
    TaxProgram *program = &relaxation->program;
    const TaxExposure *exposure = &program->exposures[scenario];
    program->constant -= exposure->shortfall_cost * fmax(exposure->offset, 0);
    program->size_cost += exposure->shortfall_cost * program->system->event_tolerance;
    return exposure->offset < 0;
}

static TaxCut chord(const TaxRelaxation *relaxation, size_t scenario) {
    const TaxProgram *program = &relaxation->program;
    const double low = relaxation->least_assets, high = fmin(relaxation->most_assets, program->players->limit);
    const double start = tax_event_edge(program, scenario, low), end = tax_event_edge(program, scenario, high);
    const double slope = high > low ? (end - start) / (high - low) : 0;
    return (TaxCut){start - slope * low, slope, 1, scenario};
}

void tax_event_relax(const unsigned char *events, TaxRelaxation *relaxation) {
    for (size_t k = 0; k < relaxation->program.system->scenario_count; k++) {
        if (events[k] == TAX_CALM)
            settle_calm(relaxation, k);
        else if (events[k] == TAX_CRISIS && settle_crisis(relaxation, k))
            relaxation->cuts[relaxation->cut_count++] = chord(relaxation, k);
    }
    if (relaxation->least_assets > 0)
        relaxation->cuts[relaxation->cut_count++] = (TaxCut){.level = -relaxation->least_assets, .per_asset = 1};
    if (isfinite(relaxation->most_assets))
        relaxation->cuts[relaxation->cut_count++] = (TaxCut){.level = relaxation->most_assets, .per_asset = -1};
}

void tax_event_hold(const TaxPoint *point, TaxRelaxation *relaxation) {
    const TaxProgram *program = &relaxation->program;
    for (size_t k = 0; k < program->system->scenario_count; k++) {
        TaxExposure *exposure = &program->exposures[k];
        const double clearance = TAX_CLEARANCE * (point->assets + fabs(exposure->offset));
        if (exposure->shortfall_cost == 0)
            continue;
        if (point->surpluses[k] >= 0) {
            settle_calm(relaxation, k);
            exposure->offset -= clearance;
        } else if (settle_crisis(relaxation, k)) { /* the tangent lies inside the crisis */
            const double edge = tax_event_edge(program, k, point->assets);
            const double slope = program->threshold / tax_net_worth(program->system->distress, edge).slope;
            relaxation->cuts[relaxation->cut_count++] = (TaxCut){edge - slope * point->assets - clearance, slope, 1, k};
        }
    }
}

bool tax_event_within_chord(const TaxRelaxation *relaxation, const TaxPoint *point, size_t scenario) {
    const TaxCut cut = chord(relaxation, scenario);
    return point->margins[scenario] <= cut.level + cut.per_asset * point->assets;
}
