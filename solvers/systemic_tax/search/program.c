#include "solvers/systemic_tax/search/program.h"

#include <string.h>

double tax_program_scale(const TaxProgram *program, double assets) {
    return program->system->consumption_value * (program->endowment + assets);
}

TaxPoint tax_point_new(const TaxProgram *program, Arena *arena) {
    const size_t scenarios = program->system->scenario_count, pairs = program->player_count * scenarios;
    return (TaxPoint){.decisions = ARENA_NEW(arena, double, tax_decision_count(program)),
                      .margins = arena_reserve(arena, pairs, sizeof(double)),
                      .surpluses = ARENA_NEW(arena, double, scenarios),
                      .value = -INFINITY};
}

static void add_player(const TaxProgram *program, size_t i, TaxPoint *point) {
    const TaxSystem *system = program->system;
    const TaxPlayer *player = &program->players[i];
    const double *own = point->decisions + i * (system->asset_count + 1);
    const double assets = tax_assets(system, own), debt = own[system->asset_count];
    double *margins = point->margins + i * system->scenario_count;
    double value = system->consumption_value * debt - program->size_cost * assets;
    tax_payoffs(system, player->returns, own, margins);
    for (size_t k = 0; k < system->scenario_count; k++) {
        margins[k] -= debt;
        const double worth = tax_net_worth(system->distress, margins[k]).value;
        value += system->probabilities[k] * tax_worth_value(system->utility, player->default_slope, worth);
        point->surpluses[k] += worth - program->threshold * assets;
    }
    point->assets += assets;
    point->value += value;
}

Status tax_point_set(const TaxProgram *program, const double *decisions, Control *control, TaxPoint *point) {
    const size_t scenarios = program->system->scenario_count;
    memmove(point->decisions, decisions, tax_decision_count(program) * sizeof *decisions);
    memset(point->surpluses, 0, scenarios * sizeof *point->surpluses);
    point->assets = point->value = 0;
    for (size_t i = 0; i < program->player_count; i++) {
        TRY(control_check(control));
        add_player(program, i, point);
    }
    for (size_t k = 0; k < scenarios; k++) {
        const TaxExposure *exposure = &program->exposures[k];
        point->value += exposure->price * point->surpluses[k];
        point->surpluses[k] += exposure->offset;
        point->value += exposure->shortfall_cost * tax_negative_part(point->surpluses[k]);
    }
    point->value += program->constant;
    return tax_check_finite(point->value, control);
}
