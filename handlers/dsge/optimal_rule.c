/* The coefficients of a rule that minimise a weighted sum of variances and covariances: Dynare's `osr`. */
#include "handlers/codec/pointer.h"
#include "handlers/dsge/analyses.h"
#include "handlers/dsge/findings.h"
#include "handlers/dsge/linear.h"
#include "handlers/dsge/rule_search.h"

#include <math.h>

typedef struct {
    Study *study;
    RuleSearch search;
    ModList weighted; /* the variables in the loss */
    size_t *places;   /* by variable: its place among those */
    size_t evaluations;
} Loss;

static void list_weighted(Loss *loss) {
    Arena *arena = loss->study->call->arena;
    const size_t count = loss->study->model->variables.count;
    size_t *variables = ARENA_NEW(arena, size_t, count);
    loss->places = ARENA_NEW(arena, size_t, count);
    for (size_t i = 0; i < loss->search.weight_count; i++)
        loss->places[loss->search.weights[i].first] = loss->places[loss->search.weights[i].second] = 1;
    loss->weighted = (ModList){variables, 0};
    for (size_t i = 0; i < count; i++) {
        variables[loss->weighted.count] = i;
        loss->places[i] = loss->places[i] ? loss->weighted.count++ : 0;
    }
}

static Status find_moments(const ModModel *model, const ModState *state, const FirstOrder *solution, ModList variables,
                           MomentSettings settings, Control *control, Moments *moments) {
    Arena *arena = control->arena;
    const double *impulses = impulses_of_covariance(state->covariance, model->shocks.count, 0, arena);
    const StateSpace space = state_space(solution, linear_series(model, state, variables, arena), variables.count,
                                         impulses, model->shocks.count, arena);
    return moments_solve(&space, settings, control, moments);
}

static Status evaluate_loss(void *context, const double *point, Control *control, double *value) {
    Loss *loss = context;
    const ModModel *model = loss->study->model;
    const ModChanges changes = rule_search_changes(loss->study, &loss->search, point, control->arena);
    ModFault fault;
    ModState state;
    FirstOrder solution;
    Moments moments;
    const double done = (double)loss->evaluations++; /* a search takes some hundred for each parameter */
    TRY(control_progress(control, "searching for the best rule", done / (done + 100 * (double)loss->search.count)));
    TRY(mod_replay(model, &changes, MOD_GOAL_STEADY, control, &fault, &state));
    TRY(first_order_solve(model->system, &state.point, (FirstOrderSettings){.qz_criterium = state.qz_criterium},
                          control, &solution));
    TRY(find_moments(model, &state, &solution, loss->weighted, (MomentSettings){.with_covariances = true}, control,
                     &moments));
    *value = 0;
    for (size_t i = 0; i < loss->search.weight_count; i++) {
        const ModWeight *entry = &loss->search.weights[i];
        *value += entry->weight *
                  moments.covariances[loss->places[entry->first] * loss->weighted.count + loss->places[entry->second]];
    }
    return STATUS_OK;
}

static Status check_stationary(const Loss *loss, const double *variances) {
    Call *call = loss->study->call;
    for (size_t i = 0; i < loss->weighted.count; i++) {
        const char *name = loss->study->model->variables.items[loss->weighted.items[i]];
        if (isnan(variances[loss->weighted.items[i]]))
            call_note_fault(call, loss->search.weights_given ? pointer_join(call->arena, "/weights", name) : "/model",
                            "puts a weight on %s, which has a unit root and so no variance; weigh its change instead",
                            name);
    }
    return call_verdict(call);
}

/* Solves at one rule as the other analyses do, with their refusals and warnings, and gives every variable's variance.
 */
static Status examine(const Loss *loss, const double *point, FirstOrder *solution, double **variances) {
    Study study = *loss->study;
    Call *call = study.call;
    study.changes = rule_search_changes(&study, &loss->search, point, call->arena);
    TRY(study_replay(&study, MOD_GOAL_STEADY));
    TRY(linear_check_logs(&study));
    const FirstOrderSettings settings = {.qz_criterium = study.state.qz_criterium};
    const Status status = first_order_solve(study.model->system, &study.state.point, settings, call->control, solution);
    TRY(explain_diagnosis(call, status, &solution->diagnosis));
    Moments moments;
    TRY(find_moments(study.model, &study.state, solution, list_all(study.model->variables.count, call->arena),
                     (MomentSettings){0}, call->control, &moments));
    *variances = moments.variances;
    return check_stationary(loss, moments.variances);
}

static void put_rule(const Loss *loss, const char *key, const double *point) {
    Value *parameters = put_object(loss->study->call->result, key);
    for (size_t i = 0; i < loss->search.count; i++)
        put_number(parameters, loss->study->model->inputs.items[loss->search.inputs[i]], point[i]);
}

static void put_std_devs(const Study *study, const char *key, const double *variances) {
    Value *std_devs = put_object(study->call->result, key);
    Mentions drifting = {0};
    for (size_t i = 0; i < study->variables.count; i++) {
        put_number(std_devs, study_variable_name(study, i), sqrt(variances[study->variables.items[i]]));
        if (isnan(variances[study->variables.items[i]]))
            mention(&drifting, study_variable_name(study, i));
    }
    warn_of_names(study->call, "nonstationary", &drifting,
                  "These variables load on a unit root, and have no standard deviation");
}

static void warn_of_minimum(const Loss *loss, const Minimum *minimum) {
    Call *call = loss->study->call;
    const RuleSearch *search = &loss->search;
    Mentions bound = {0};
    for (size_t i = 0; i < search->count; i++) {
        const double x = minimum->point[i], room = fmin(x - search->low[i], search->high[i] - x);
        if (search->low[i] < search->high[i] && room <= 1e-7 * fmax(1, fabs(x)))
            mention(&bound, loss->study->model->inputs.items[search->inputs[i]]);
    }
    warn_of_names(call, "bound_binds", &bound, "These parameters end at a bound, beyond which the loss may be lower");
    if (minimum->at_edge)
        call_warn(call, "determinacy_boundary",
                  "The loss falls towards rules with no unique stable solution, and this one is at their edge. Set "
                  "bounds that keep a margin.");
    if (minimum->ran_off)
        call_warn(call, "flat_objective", "A coefficient passed 10000 with the loss still falling. Set bounds.");
}

Status dsge_optimal_rule(Call *call) {
    Study study;
    Loss loss = {.study = &study};
    TRY(study_open(call, true, &study));
    TRY(rule_search_read(&study, &loss.search));
    list_weighted(&loss);
    FirstOrder solution;
    double *before = NULL, *after = NULL;
    TRY(examine(&loss, loss.search.start, &solution, &before));
    const Minimisation problem = {loss.search.count, loss.search.start, loss.search.low,
                                  loss.search.high,  evaluate_loss,     &loss};
    Minimum minimum;
    TRY(minimise(&problem, call->control, &minimum));
    TRY(examine(&loss, minimum.point, &solution, &after));
    warn_of_linearising(&study);
    warn_of_minimum(&loss, &minimum);
    put_rule(&loss, "parameters", minimum.point);
    put_rule(&loss, "initial_parameters", loss.search.start);
    put_number(call->result, "loss", minimum.value);
    put_number(call->result, "initial_loss", minimum.initial_value);
    put_std_devs(&study, "std_dev", after);
    put_std_devs(&study, "initial_std_dev", before);
    put_number(call->diagnostics, "residual", solution.residual);
    put_count(call->diagnostics, "evaluations", minimum.evaluations);
    put_number(call->diagnostics, "gradient_norm", minimum.gradient_norm);
    return STATUS_OK;
}
