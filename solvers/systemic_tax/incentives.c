#include "solvers/systemic_tax/incentives.h"

#include "solvers/systemic_tax/start.h"

#include <string.h>

/* One bank, facing the others at the reference. */
typedef struct {
    const TaxSystem *system;
    Control *control;
    TaxIncentives *out;
    size_t bank;
    double *others;       /* O, by scenario */
    double others_assets; /* theirs */
    double *candidates;   /* the reference, and then the answer to each rule */
    TaxPlayer player;
    TaxProgram program;
    TaxPoint point;
} Mover;

/* e p [min(S_i + O, 0) - min(O, 0)]. Where the bank cannot change the sign of S_i + O, the term is written without O,
 * which may be far larger than the bank. Gives whether a crisis is certain. */
static bool expose(Mover *mover, size_t k, double others) {
    const TaxSystem *system = mover->system;
    TaxProgram *program = &mover->program;
    const double cost = system->crisis_cost * system->probabilities[k], limit = mover->player.limit;
    double best = 0;
    for (size_t j = 0; j < system->asset_count; j++)
        best = fmax(best, mover->player.returns[j * system->scenario_count + k]);
    if (others + limit * fmax(best - program->threshold, 0) < 0) {
        program->exposures[k].price = cost;
        return true;
    }
    if (others < 2 * limit) { /* w >= -f >= -X, and z a <= X */
        program->exposures[k] = (TaxExposure){.shortfall_cost = cost, .offset = others};
        program->constant -= cost * tax_negative_part(others);
    }
    return false;
}

static void lay_rule(Mover *mover, TaxRule rule) {
    const TaxSystem *system = mover->system;
    const TaxBank *bank = &system->banks[mover->bank];
    const double c = system->consumption_value, eps = rule == TAX_RULE_SES ? system->event_tolerance : 0;
    TaxProgram *program = &mover->program;
    mover->player.default_slope =
        rule == TAX_RULE_NONE ? c * (1 - bank->insured_share) : tax_default_slope(system, bank);
    program->threshold = system->capital_threshold - eps;
    program->size_cost = c;
    program->constant = c * bank->endowment;
    memset(program->exposures, 0, system->scenario_count * sizeof *program->exposures);
    for (size_t k = 0; rule != TAX_RULE_NONE && k < system->scenario_count; k++) {
        const double cost = system->crisis_cost * system->probabilities[k];
        if (rule == TAX_RULE_SES_FIXED)
            program->exposures[k].price = mover->out->reference.crises[k] ? cost : 0;
        else if (expose(mover, k, mover->others[k] + eps * mover->others_assets))
            program->size_cost += cost * eps;
    }
}

static Status respond(Mover *mover, TaxRule rule, TaxEffort effort, TaxProgress progress) {
    const size_t width = mover->system->asset_count + 1;
    const double *reference = mover->candidates;
    double *answer = mover->candidates + (rule + 1) * width;
    TaxRuleOutcome *outcome = &mover->out->rules[rule];
    lay_rule(mover, rule);
    const TaxSearch search = {&mover->program, rule == TAX_RULE_SES, reference, rule + 1, effort, progress};
    TaxFinding found;
    TRY(tax_search(&search, mover->control, answer, &found));
    TRY(tax_search_value(&search, reference, mover->control, &mover->point));
    const double staying = mover->point.value;
    /* The choice of a smaller balance sheet costs a trifle, which is not worth paying to stay almost in place. */
    if (found.value < staying && tax_assets(mover->system, answer) > 0.999 * mover->point.assets) {
        memcpy(answer, reference, width * sizeof *answer);
        found.value = staying;
        found.scale = tax_program_scale(&mover->program, mover->point.assets);
    }
    /* A given reference may lie a rounding error outside the constraints, and so above the bound. */
    const double bound = fmax(found.bound, fmax(found.value, staying));
    const TaxResponse response = {staying, found.value, found.value - staying, bound - staying, 0};
    outcome->responses[mover->bank] = response;
    outcome->certified[mover->bank] = response.gain_bound - response.gain <= effort.gap_tolerance * found.scale;
    memcpy(outcome->decisions + mover->bank * width, answer, width * sizeof *answer);
    mover->out->uncertified += !outcome->certified[mover->bank];
    mover->out->relative_gap = fmax(mover->out->relative_gap, (response.gain_bound - response.gain) / found.scale);
    mover->out->nodes += found.nodes;
    return STATUS_OK;
}

/* Welfare moves as the marginal payoff does. */
static Status weigh_moves(Mover *mover) {
    const double staying = mover->out->rules[TAX_RULE_MARGINAL].responses[mover->bank].reference_payoff;
    lay_rule(mover, TAX_RULE_MARGINAL);
    for (size_t rule = 0; rule < TAX_RULE_COUNT; rule++) {
        const double *answer = mover->candidates + (rule + 1) * (mover->system->asset_count + 1);
        TRY(tax_point_set(&mover->program, answer, mover->control, &mover->point));
        mover->out->rules[rule].responses[mover->bank].welfare_after =
            mover->out->reference.welfare + (mover->point.value - staying);
    }
    return STATUS_OK;
}

static Status move_bank(Mover *mover, TaxEffort effort, TaxProgress progress) {
    static const char *const stages[TAX_RULE_COUNT] = {"responding to no tax", "responding to the marginal tax",
                                                       "responding to the tax with crises fixed",
                                                       "responding to the tax on systemic shortfall"};
    const TaxSystem *system = mover->system;
    const TaxBank *bank = &system->banks[mover->bank];
    const TaxAssessment *reference = &mover->out->reference;
    Arena *arena = mover->control->arena;
    const size_t width = system->asset_count + 1, cells = (TAX_RULE_COUNT + 1) * width;
    double *start = ARENA_NEW(arena, double, width);
    TRY(tax_start(system, bank, bank->max_assets, mover->control, start));
    mover->player = (TaxPlayer){.returns = bank->returns, .limit = bank->max_assets, .start = start};
    mover->program = (TaxProgram){.system = system,
                                  .players = &mover->player,
                                  .player_count = 1,
                                  .exposures = ARENA_NEW(arena, TaxExposure, system->scenario_count),
                                  .endowment = bank->endowment};
    mover->point = tax_point_new(&mover->program, arena);
    mover->candidates = ARENA_NEW(arena, double, cells);
    memcpy(mover->candidates, mover->out->reference_decisions + mover->bank * width, width * sizeof(double));
    mover->others = ARENA_NEW(arena, double, system->scenario_count);
    TRY(tax_bank_worths(system, mover->bank, mover->out->reference_decisions, mover->control, mover->others));
    const double required = system->capital_threshold * reference->bills[mover->bank].assets;
    for (size_t k = 0; k < system->scenario_count; k++)
        mover->others[k] = reference->surpluses[k] - (mover->others[k] - required);
    for (size_t i = 0; i < system->bank_count; i++)
        mover->others_assets += i != mover->bank ? reference->bills[i].assets : 0;
    for (TaxRule rule = 0; rule < TAX_RULE_COUNT; rule++) {
        const double share = 1 / (double)TAX_RULE_COUNT, done = share * (double)rule;
        TRY(respond(mover, rule, effort, tax_progress_part(progress, stages[rule], done, done + share)));
    }
    return weigh_moves(mover);
}

static Status take_given(const TaxSystem *system, const double *given, Control *control, TaxIncentives *out) {
    for (size_t i = 0; i < system->bank_count; i++) {
        const TaxBank *bank = &system->banks[i];
        const double assets = tax_assets(system, given + i * (system->asset_count + 1));
        if (assets - bank->max_assets > TAX_ROUNDING * assets)
            return refuse(control, STATUS_INFEASIBLE,
                          "%s holds assets of %.12g, above its limit of %.12g. Raise its max_assets, or lower its "
                          "investments.",
                          bank->name, assets, bank->max_assets);
    }
    out->reference_decisions = given;
    return tax_assess(system, given, false, control, &out->reference);
}

static Status take_optimum(const TaxSystem *system, TaxEffort effort, double share, Control *control,
                           TaxIncentives *out) {
    TaxOptimum optimum;
    TRY(tax_optimum(system, effort, false, (TaxProgress){NULL, 0, share}, control, &optimum));
    out->reference_decisions = optimum.decisions;
    out->reference = optimum.assessment;
    out->uncertified = !optimum.certified;
    out->relative_gap = (optimum.upper_bound - optimum.assessment.welfare) / optimum.assessment.scale;
    out->nodes = optimum.nodes;
    return STATUS_OK;
}

static void judge(TaxRuleOutcome *outcome, size_t count, double tolerance) {
    double most = -INFINITY;
    outcome->max_gain = -INFINITY;
    for (size_t i = 0; i < count; i++) {
        outcome->max_gain = fmax(outcome->max_gain, outcome->responses[i].gain);
        most = fmax(most, outcome->responses[i].gain_bound);
    }
    outcome->verdict = outcome->max_gain > tolerance ? TAX_FAILS : (most <= tolerance ? TAX_HOLDS : TAX_UNDECIDED);
}

Status tax_incentives(const TaxSystem *system, const double *given, TaxEffort effort, Control *control,
                      TaxIncentives *incentives) {
    const size_t count = system->bank_count, size = count * (system->asset_count + 1);
    const TaxProgress responses = {NULL, given ? 0 : 0.4, 1};
    *incentives = (TaxIncentives){0};
    TRY(given ? take_given(system, given, control, incentives)
              : take_optimum(system, effort, responses.from, control, incentives));
    for (size_t rule = 0; rule < TAX_RULE_COUNT; rule++)
        incentives->rules[rule] = (TaxRuleOutcome){.decisions = ARENA_NEW(control->arena, double, size),
                                                   .responses = ARENA_NEW(control->arena, TaxResponse, count),
                                                   .certified = ARENA_NEW(control->arena, bool, count)};
    for (size_t i = 0; i < count; i++) {
        const ArenaMark mark = arena_mark(control->arena);
        Mover mover = {.system = system, .control = control, .out = incentives, .bank = i};
        TRY(move_bank(&mover, effort,
                      tax_progress_part(responses, NULL, (double)i / (double)count, (double)(i + 1) / (double)count)));
        arena_rewind(control->arena, mark);
    }
    for (size_t rule = 0; rule < TAX_RULE_COUNT; rule++)
        judge(&incentives->rules[rule], count, 10 * effort.gap_tolerance * incentives->reference.scale);
    return tax_assess(system, incentives->rules[TAX_RULE_NONE].decisions, false, control, &incentives->untaxed);
}
