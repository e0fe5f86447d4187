/* The first-order responses to each shock, and the decision rules behind them. */
#include "handlers/dsge/analyses.h"
#include "handlers/dsge/linear.h"

enum { DEFAULT_PERIODS = 40, PERIOD_LIMIT = 10000 };

/* Dynare adds the ridge to every variance, so a shock at a variance near it is mostly ridge. */
#define RIDGE 1e-14
#define LEAST_VARIANCE 1e-13

static size_t choose_periods(const Study *study) {
    const size_t commanded = study->model->command.irf;
    if (field_present(study->call->scenario, "periods"))
        return field_count(study->call->scenario, "periods");
    if (commanded > PERIOD_LIMIT)
        call_note_fault(study->call, "/periods", "must be given, since the file's irf=%zu is past the limit of %d",
                        commanded, PERIOD_LIMIT);
    return commanded ? commanded : DEFAULT_PERIODS;
}

static bool has_variance(const Study *study, size_t shock) {
    return study->state.covariance[shock * (study->model->shocks.count + 1)] > LEAST_VARIANCE;
}

/* A shock with no variance is a fault if the request names it, and otherwise left out. */
static Status drop_silent_shocks(const Study *study, ModList *shocks) {
    Call *call = study->call;
    const json_t *asked = json_object_get(call->scenario, "shocks");
    for (size_t i = 0; i < json_array_size(asked); i++)
        if (!has_variance(study, mod_find(&study->model->shocks, json_string_value(json_array_get(asked, i)))))
            call_note_fault(call, arena_printf(call->arena, "/shocks/%zu", i),
                            "has no variance; give it one in shock_std_dev");
    size_t *kept = ARENA_NEW(call->arena, size_t, shocks->count), count = 0;
    for (size_t i = 0; i < shocks->count; i++)
        if (has_variance(study, shocks->items[i]))
            kept[count++] = shocks->items[i];
    *shocks = (ModList){kept, count};
    if (count == 0)
        call_warn(call, "no_shocks", "No shock has a variance, so there are no responses. Give one in shock_std_dev.");
    return call_verdict(call);
}

static Matrix make_impulses(const Study *study, ModList shocks) {
    Arena *arena = study->call->arena;
    const size_t count = study->model->shocks.count;
    const Matrix factor =
        matrix_over(impulses_of_covariance(study->state.covariance, count, RIDGE, arena), count, count);
    const Matrix impulses = matrix_new(count, shocks.count, arena);
    for (size_t j = 0; j < shocks.count; j++) {
        const double *column = &AT(factor, 0, shocks.items[j]), own = column[shocks.items[j]];
        for (size_t i = 0; i < count; i++)
            AT(impulses, i, j) = study->model->command.relative_irf && own > 0 ? 100 * (column[i] / own) : column[i];
    }
    return impulses;
}

/* What an EXPECTATION() carries from one period to the next has no name in the file, so such terms are numbered. */
static const char **name_states(const Study *study, const FirstOrder *solution) {
    Arena *arena = study->call->arena;
    const System *system = study->model->system;
    const char **names = ARENA_NEW(arena, const char *, solution->state_count);
    for (size_t j = 0, unnamed = 0; j < solution->state_count; j++) {
        const size_t state = solution->states[j];
        names[j] = state < system->declared_count ? arena_printf(arena, "%s(-1)", system->variable_names[state])
                                                  : system->lagged_names[state - system->declared_count];
        if (!names[j])
            names[j] = arena_printf(arena, "EXPECTATION[%zu]", ++unnamed);
    }
    return names;
}

/* Under `loglinear` a lagged variable counts in logarithms too, as in Dynare. */
static void put_decision_rules(const Study *study, const FirstOrder *solution, const Series *series) {
    const ModModel *model = study->model;
    const char **states = name_states(study, solution);
    Value *rules = put_object(study->call->result, "decision_rules");
    for (size_t i = 0; i < study->variables.count; i++) {
        Value *rule = put_object(rules, study_variable_name(study, i));
        const size_t row = study->variables.items[i];
        for (size_t j = 0; j < solution->state_count; j++) {
            const bool in_logs = model->command.loglinear && model->system->owners[solution->states[j]] != SIZE_MAX;
            const double unit = in_logs ? study->state.point.variables[solution->states[j]] : 1;
            put_number(rule, states[j],
                       solution->transition[j * solution->variable_count + row] * unit * series[i].weights[0]);
        }
        for (size_t j = 0; j < solution->shock_count; j++)
            put_number(rule, model->shocks.items[j],
                       solution->impact[j * solution->variable_count + row] * series[i].weights[0]);
    }
}

static Status put_responses(const Study *study, const FirstOrder *solution, const Series *series, ModList shocks,
                            size_t periods) {
    Call *call = study->call;
    const size_t count = study->variables.count;
    const Matrix impulses = make_impulses(study, shocks);
    const StateSpace space = state_space(solution, series, count, impulses.values, shocks.count, call->arena);
    double *responses = NULL;
    TRY(impulse_responses(&space, periods, call->control, &responses));
    put_sequence(call->result, "period", 0, periods);
    Value *all = put_object(call->result, "irf"), *sizes = put_object(call->result, "shock_size");
    for (size_t j = 0; j < shocks.count; j++) {
        const char *name = study->model->shocks.items[shocks.items[j]];
        Value *columns = put_object(all, name);
        for (size_t i = 0; i < count; i++)
            put_numbers(columns, study_variable_name(study, i), responses + (j * count + i) * periods, periods);
        put_number(sizes, name, AT(impulses, shocks.items[j], j));
    }
    return STATUS_OK;
}

Status dsge_impulse_response(Call *call) {
    Study study;
    TRY(study_open(call, true, &study));
    const ModModel *model = study.model;
    const size_t periods = choose_periods(&study);
    const ModList commanded = model->command.irf_shocks;
    ModList shocks = study_choose(&study, "shocks", &model->shocks, "a shock",
                                  commanded.count ? commanded : list_all(model->shocks.count, call->arena));
    TRY(study_replay(&study, MOD_GOAL_STEADY));
    TRY(drop_silent_shocks(&study, &shocks));
    const bool with_rules = field_flag(call->scenario, "decision_rules");
    const size_t responses = shocks.count * periods;
    TRY(study_limit_result(&study, (double)(study.variables.count * responses), "variables, shocks or periods"));
    FirstOrder solution;
    TRY(linear_solve(&study, &solution));
    const size_t terms = with_rules ? solution.state_count + solution.shock_count : 0;
    TRY(study_limit_result(&study, (double)(study.variables.count * (responses + terms)), "variables"));
    const Series *series = linear_series(model, &study.state, study.variables, call->arena);
    TRY(put_responses(&study, &solution, series, shocks, periods));
    study_put_values(&study, "steady_state", study.state.point.variables);
    if (with_rules)
        put_decision_rules(&study, &solution, series);
    return STATUS_OK;
}
