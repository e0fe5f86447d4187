#include "solvers/systemic_tax/optimum.h"

#include "solvers/systemic_tax/start.h"

#include <float.h>

static Status refuse_growth(const TaxSystem *system, const TaxGrowth *growth, Control *control) {
    const double c = system->consumption_value;
    if (growth->gain < -1e-7 * c)
        return refuse(control, STATUS_NOT_CONVERGED,
                      "Could not prove that welfare has a maximum. Set max_assets for every bank.");
    size_t largest = 0, growing = 0;
    for (size_t i = 0; i < system->bank_count; i++) {
        const double assets = tax_assets(system, growth->ray + i * (system->asset_count + 1));
        growing += assets > 0;
        largest = assets > tax_assets(system, growth->ray + largest * (system->asset_count + 1)) ? i : largest;
    }
    const char *who = system->banks[largest].name;
    if (growing > 1)
        who = arena_printf(control->arena, "%zu banks together, led by %s", growing, who);
    if (growth->gain <= -TAX_LEAST_GAIN * c)
        return refuse(control, STATUS_UNBOUNDED,
                      "The size of the banks is not determined: welfare gains nothing and loses nothing on a further "
                      "unit of assets at %s, held as in `ray`. Set max_assets for the banks there.",
                      who);
    return refuse(control, STATUS_UNBOUNDED,
                  "Welfare has no maximum: it rises by %.6g with every further unit of assets at %s, held as in `ray`. "
                  "Set max_assets for the banks there.",
                  growth->gain, who);
}

/* Gives the banks that have no limit one that the optimum cannot reach. `starts` is a feasible point. */
static Status limit_players(const TaxProgram *program, TaxPlayer *players, double *starts, Control *control,
                            TaxGrowth *growth) {
    const TaxSystem *system = program->system;
    TRY(tax_growth(system, control, growth));
    if (!(growth->most_gain <= TAX_LEAST_GAIN * system->consumption_value))
        return refuse_growth(system, growth, control);
    const ArenaMark mark = arena_mark(control->arena);
    TaxPoint point = tax_point_new(program, control->arena);
    TRY(tax_point_set(program, starts, control, &point));
    arena_rewind(control->arena, mark);
    const double limit = 2 * tax_growth_limit(system, growth, point.value);
    TRY(tax_check_finite(limit, control));
    for (size_t i = 0; i < system->bank_count; i++) {
        if (isfinite(players[i].limit))
            continue;
        players[i].limit = limit;
        TRY(tax_start(system, &system->banks[i], limit, control, starts + i * (system->asset_count + 1)));
    }
    return STATUS_OK;
}

/* The program's value is F less its constant, c (sum endowment - T). */
static Status lay_program(const TaxSystem *system, Control *control, TaxProgram *program, TaxOptimum *optimum) {
    const size_t width = system->asset_count + 1, size = system->bank_count * width;
    TaxPlayer *players = ARENA_NEW(control->arena, TaxPlayer, system->bank_count);
    double *starts = ARENA_NEW(control->arena, double, size);
    *program = (TaxProgram){.system = system,
                            .players = players,
                            .player_count = system->bank_count,
                            .exposures = ARENA_NEW(control->arena, TaxExposure, system->scenario_count),
                            .threshold = system->capital_threshold,
                            .size_cost = system->consumption_value};
    for (size_t k = 0; k < system->scenario_count; k++)
        program->exposures[k].shortfall_cost = system->crisis_cost * system->probabilities[k];
    bool limited = true;
    for (size_t i = 0; i < system->bank_count; i++) {
        const TaxBank *bank = &system->banks[i];
        players[i] = (TaxPlayer){bank->returns, tax_default_slope(system, bank), bank->max_assets, starts + i * width};
        TRY(tax_start(system, bank, bank->max_assets, control, starts + i * width));
        program->endowment += bank->endowment;
        optimum->concave &= tax_player_is_concave(program, i);
        limited &= isfinite(bank->max_assets) != 0;
    }
    return limited ? STATUS_OK : limit_players(program, players, starts, control, &optimum->growth);
}

Status tax_optimum(const TaxSystem *system, TaxEffort effort, bool keep_worths, TaxProgress progress, Control *control,
                   TaxOptimum *optimum) {
    const size_t size = system->bank_count * (system->asset_count + 1);
    *optimum = (TaxOptimum){.decisions = ARENA_NEW(control->arena, double, size), .concave = true};
    TaxProgram program;
    TaxFinding finding;
    TRY(control_progress(control, "checking that an optimum exists", progress.from));
    TRY(lay_program(system, control, &program, optimum));
    const TaxSearch search = {.program = &program, .effort = effort, .progress = progress};
    TRY(tax_search(&search, control, optimum->decisions, &finding));
    TRY(tax_assess(system, optimum->decisions, keep_worths, control, &optimum->assessment));

    const double c = system->consumption_value, welfare = optimum->assessment.welfare;
    const double rounding =
        (double)(system->bank_count + 8) * DBL_EPSILON * c * (program.endowment + system->tax_revenue);
    optimum->upper_bound = finding.bound + c * (program.endowment - system->tax_revenue) + rounding;
    optimum->certified = optimum->upper_bound - welfare <= effort.gap_tolerance * optimum->assessment.scale;
    optimum->nodes = finding.nodes;
    optimum->iterations = finding.iterations;
    return STATUS_OK;
}
