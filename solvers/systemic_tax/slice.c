#include "solvers/systemic_tax/slice.h"

#include "solvers/systemic_tax/assess.h"

#include <stdlib.h>

/* The bank's part of N Psi is a line; the others add a constant in each scenario. */
typedef struct {
    const TaxSystem *system;
    const TaxSliceRequest *request;
    bool is_debt;
    double given; /* the variable's value in the decisions */
    double scale;
    TaxLine line;
    TaxLineTerm *terms;
    double *rests; /* by scenario: what does not move */
} Cut;

static Status add_others(Cut *cut, const double *decisions, Control *control) {
    const TaxSystem *system = cut->system;
    const double c = system->consumption_value;
    double *worths = ARENA_NEW(control->arena, double, system->scenario_count);
    for (size_t i = 0; i < system->bank_count; i++) {
        const TaxBank *bank = &system->banks[i];
        const double *own = decisions + i * (system->asset_count + 1), assets = tax_assets(system, own);
        const double consumption = c * (bank->endowment - (assets - own[system->asset_count]));
        const double default_slope = tax_default_slope(system, bank);
        TRY(tax_bank_worths(system, i, decisions, control, worths));
        cut->scale += c * (bank->endowment + assets);
        for (size_t k = 0; i != cut->request->bank && k < system->scenario_count; k++) {
            cut->rests[k] += consumption + tax_worth_value(system->utility, default_slope, worths[k]);
            cut->terms[k].offset += worths[k] - system->capital_threshold * assets;
        }
    }
    return STATUS_OK;
}

/* Lays the line from where the variable is 0, and finds the domain. */
static void add_own(Cut *cut, const double *given, Arena *arena, TaxSlice *slice) {
    const TaxSystem *system = cut->system;
    const TaxBank *bank = &system->banks[cut->request->bank];
    const size_t variable = cut->request->variable, count = system->scenario_count;
    const double c = system->consumption_value;
    double *origin = arena_copy(arena, given, system->asset_count + 1, sizeof *origin);
    double *payoffs = ARENA_NEW(arena, double, count);
    cut->given = origin[variable];
    origin[variable] = 0;
    tax_payoffs(system, bank->returns, origin, payoffs);
    const double assets = tax_assets(system, origin), debt = origin[system->asset_count];
    const double least_payoff = tax_payoff_for(system->distress, debt);
    slice->lower = fmax(debt - assets, 0);
    slice->upper = cut->is_debt ? fmax(tax_most_debt(system, assets, payoffs), 0) : INFINITY;
    for (size_t k = 0; k < count; k++) {
        TaxLineTerm *term = &cut->terms[k];
        term->probability = system->probabilities[k];
        term->margin = payoffs[k] - debt;
        term->rate = cut->is_debt ? -1 : bank->returns[variable * count + k];
        term->offset -= system->capital_threshold * assets;
        term->shortfall_cost = system->crisis_cost * term->probability;
        cut->rests[k] += c * (bank->endowment - (assets - debt));
        if (!cut->is_debt)
            slice->lower = fmax(slice->lower, (least_payoff - payoffs[k]) / term->rate);
    }
    cut->line = (TaxLine){.distress = system->distress,
                          .utility = system->utility,
                          .default_slope = tax_default_slope(system, bank),
                          .slope = cut->is_debt ? c : -c,
                          .need = cut->is_debt ? 0 : system->capital_threshold,
                          .terms = cut->terms,
                          .count = count};
}

static void add_kink(const Cut *cut, size_t k, bool is_crisis, double value, TaxSlice *slice) {
    if (!isfinite(value))
        return;
    const TaxLineTerm *term = &cut->terms[k];
    const double worth = tax_net_worth(cut->line.distress, term->margin + term->rate * value).value;
    const double miss = is_crisis ? worth + term->offset - cut->line.need * value : worth;
    slice->residual = fmax(slice->residual, fabs(miss) / cut->scale);
    slice->kinks[slice->kink_count++] = (TaxKink){value, k, is_crisis, value >= slice->lower && value <= slice->upper};
}

static int by_value(const void *first, const void *second) {
    const TaxKink *a = first, *b = second;
    if (a->value != b->value)
        return a->value < b->value ? -1 : 1;
    return a->scenario != b->scenario ? (a->scenario < b->scenario ? -1 : 1) : a->is_crisis - b->is_crisis;
}

static void find_kinks(const Cut *cut, Arena *arena, TaxSlice *slice) {
    const double solvent = tax_margin_for(cut->line.distress, 0);
    slice->kinks = ARENA_NEW(arena, TaxKink, 3 * cut->line.count);
    for (size_t k = 0; k < cut->line.count; k++) {
        double roots[2];
        add_kink(cut, k, false, (solvent - cut->terms[k].margin) / cut->terms[k].rate, slice);
        for (size_t i = 0, count = tax_line_crisis_roots(&cut->line, &cut->terms[k], roots); i < count; i++)
            add_kink(cut, k, true, roots[i], slice);
    }
    qsort(slice->kinks, slice->kink_count, sizeof *slice->kinks, by_value);
}

static Status lay_grid(const Cut *cut, Control *control, TaxSlice *slice) {
    const TaxSliceRequest *request = cut->request;
    const double from = fmax(request->from, slice->lower); /* fmax and fmin pass over a NaN */
    double to = fmin(request->to, slice->upper);
    if (isinf(to)) {
        const double last_kink = slice->kink_count ? slice->kinks[slice->kink_count - 1].value : 0;
        to = 1.25 * fmax(fmax(cut->given, from), fmax(tax_margin_for(cut->line.distress, 0), last_kink));
    }
    if (from > to)
        return refuse(control, STATUS_INFEASIBLE,
                      "Nothing is left of the range, which would run from %.12g down to %.12g: this decision of %s is "
                      "feasible from %.12g %s. Move `from` and `to` inside that, with `from` the lower.",
                      from, to, cut->system->banks[request->bank].name, slice->lower,
                      cut->is_debt ? arena_printf(control->arena, "to %.12g", slice->upper) : "upwards");
    slice->values = ARENA_NEW(control->arena, double, request->points);
    for (size_t n = 0; n < request->points; n++)
        slice->values[n] =
            n + 1 < request->points ? from + (to - from) * (double)n / (double)(request->points - 1) : to;
    return STATUS_OK;
}

/* (line + rest) / N on the grid, and its peak. */
static Status trace(const Cut *cut, const TaxLine *line, double rest, const double *grid, Control *control,
                    double *objectives, TaxPeak *peak) {
    const size_t points = cut->request->points;
    const double banks = (double)cut->system->bank_count;
    for (size_t n = 0; n < points; n++) {
        if (line->count > 1)
            TRY(control_progress(control, "tracing the curve", (double)n / (double)points));
        objectives[n] = (tax_line_value(line, grid[n]) + rest) / banks;
        TRY(tax_check_finite(objectives[n], control));
    }
    TRY(tax_line_maximum(line, grid[0], grid[points - 1], control, peak));
    peak->value = (peak->value + rest) / banks;
    return STATUS_OK;
}

static Status trace_scenarios(const Cut *cut, Control *control, TaxSlice *slice) {
    const size_t count = cut->line.count, points = cut->request->points;
    slice->scenario_objectives = ARENA_NEW(control->arena, double, count *points);
    slice->scenario_maxima = ARENA_NEW(control->arena, TaxPeak, count);
    for (size_t k = 0; k < count; k++) {
        TaxLineTerm certain = cut->terms[k];
        certain.probability = 1;
        certain.shortfall_cost = cut->system->crisis_cost;
        TaxLine line = cut->line;
        line.terms = &certain;
        line.count = 1;
        TRY(trace(cut, &line, cut->rests[k], slice->values, control, slice->scenario_objectives + k * points,
                  &slice->scenario_maxima[k]));
    }
    return STATUS_OK;
}

Status tax_slice(const TaxSystem *system, const double *decisions, const TaxSliceRequest *request, Control *control,
                 TaxSlice *slice) {
    Arena *arena = control->arena;
    Cut cut = {.system = system,
               .request = request,
               .is_debt = request->variable == system->asset_count,
               .terms = ARENA_NEW(arena, TaxLineTerm, system->scenario_count),
               .rests = ARENA_NEW(arena, double, system->scenario_count)};
    *slice = (TaxSlice){.objectives = ARENA_NEW(arena, double, request->points),
                        .welfares = ARENA_NEW(arena, double, request->points)};
    TRY(add_others(&cut, decisions, control));
    add_own(&cut, decisions + request->bank * (system->asset_count + 1), arena, slice);
    find_kinks(&cut, arena, slice);
    TRY(lay_grid(&cut, control, slice));

    double rest = 0;
    for (size_t k = 0; k < system->scenario_count; k++)
        rest += system->probabilities[k] * cut.rests[k];
    TRY(trace(&cut, &cut.line, rest, slice->values, control, slice->objectives, &slice->maximum));
    for (size_t n = 0; n < request->points; n++)
        slice->welfares[n] =
            (double)system->bank_count * slice->objectives[n] - system->consumption_value * system->tax_revenue;
    return request->by_scenario ? trace_scenarios(&cut, control, slice) : STATUS_OK;
}
