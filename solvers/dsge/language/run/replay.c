/* Runs a model's steps, finds its steady states on the way, and gathers what stands at the reading point. */
#include "solvers/dsge/language/run/machine.h"

#include <math.h>
#include <string.h>

/* The variables and shocks at some step. */
typedef struct {
    Store variables, shocks;
} Snapshot;

typedef struct {
    Machine machine;
    const ModChanges *changes;
    ModState *state;
    bool settled;            /* `state->steady` is filled */
    ArenaMark before_steady; /* each search reuses the memory of the one before */
    Snapshot last_steady;
    Store last_parameters;
    bool has_past;
    Snapshot past;              /* at `endval` */
    Snapshot initial, terminal; /* at the set-up of a path */
} Replay;

static Status run_steps(Replay *replay, const Step *stop, ModGoal goal);

static Snapshot snapshot_new(const ModModel *model, Arena *arena) {
    return (Snapshot){store_new(arena, model->system->variable_count, 0), store_new(arena, model->shocks.count, 0)};
}

static void snapshot_copy(Snapshot *to, Snapshot from) {
    store_copy(&to->variables, &from.variables);
    store_copy(&to->shocks, &from.shocks);
}

static Snapshot current_values(const Machine *machine) {
    return (Snapshot){machine->stores[OP_VARIABLE], machine->stores[OP_SHOCK]};
}

static Replay replay_new(const ModModel *model, const ModChanges *changes, Control *control, ModFault *fault,
                         ModState *state) {
    Replay replay = {.machine = machine_new(model, changes, control, fault), .changes = changes, .state = state};
    replay.last_steady = snapshot_new(model, control->arena);
    replay.last_parameters = store_new(control->arena, model->parameters.count, 0);
    replay.past = snapshot_new(model, control->arena);
    replay.initial = snapshot_new(model, control->arena);
    replay.terminal = snapshot_new(model, control->arena);
    replay.before_steady = arena_mark(control->arena);
    return replay;
}

/* Follows the steady state from other values to the current ones. A parameter that those lack does not move. */
static Status follow(Replay *replay, Store *parameters, Snapshot values) {
    const Machine *machine = &replay->machine;
    const Point goal = machine_point(machine),
                known = {parameters->values, values.shocks.values, values.variables.values};
    for (size_t i = 0; i < parameters->count; i++)
        parameters->values[i] = isnan(parameters->values[i]) ? goal.parameters[i] : parameters->values[i];
    return steady_follow(machine->model->system, &known, &goal, machine->reporter.control, &replay->state->steady);
}

/* Where the search has failed under overrides, follows the steady state from the values that the file alone has at
 * the same step. */
static Status follow_from_file(Replay *replay, const Step *step) {
    const Machine *machine = &replay->machine;
    Control *control = machine->reporter.control, aside = *control;
    ModFault fault = {0};
    ModState state = {0};
    const ModChanges none = {0};
    Replay plain = replay_new(machine->model, &none, &aside, &fault, &state);
    const Status status = run_steps(&plain, step, MOD_GOAL_STEADY);
    if (status != STATUS_OK)
        return status_interrupts(status) ? refuse(control, status, "%s", aside.message) : STATUS_NO_STEADY_STATE;
    return follow(replay, &plain.machine.stores[OP_PARAMETER], current_values(&plain.machine));
}

static Status search(Replay *replay, const Step *step) {
    const Machine *machine = &replay->machine;
    Control *control = machine->reporter.control;
    const Point point = machine_point(machine);
    Status status = steady_solve(machine->model->system, &point, control, &replay->state->steady);
    if (status != STATUS_NO_STEADY_STATE)
        return status;
    TRY(machine_need_parameters(machine, false));
    if (replay->settled)
        status = follow(replay, &replay->last_parameters, replay->last_steady);
    if (status == STATUS_NO_STEADY_STATE && replay->changes->input_count)
        status = follow_from_file(replay, step);
    if (status == STATUS_NO_STEADY_STATE)
        control_say(control,
                    "%s If the file relied on a _steadystate.m, which is not run, write its formulas in a "
                    "`steady_state_model` block.",
                    arena_text(control->arena, control->message, strlen(control->message)));
    return status;
}

static Status accept_closed_form(Replay *replay, bool nocheck) {
    const Machine *machine = &replay->machine;
    const Point point = machine_point(machine);
    const Status status =
        steady_accept(machine->model->system, &point, nocheck, machine->reporter.control, &replay->state->steady);
    if (status == STATUS_NO_STEADY_STATE)
        TRY(machine_need_parameters(machine, true));
    replay->state->steady_unchecked = nocheck;
    return status;
}

/* Replaces the current values by the steady state: at a `steady`, or with no step at the reading point. Before that
 * point, a parameter that only the dynamics use may still be unset. */
static Status settle(Replay *replay, const Step *step) {
    Machine *machine = &replay->machine;
    SteadyState *steady = &replay->state->steady;
    const bool closed = machine->program->has_closed_form;
    TRY(machine_run_closed_form(machine));
    if (!step)
        TRY(machine_need_parameters(machine, closed));
    if (replay->settled && !machine->changed && !closed)
        return STATUS_OK;
    TRY(machine_need_store(machine, &machine->stores[OP_SHOCK], false));
    TRY(machine_need_store(machine, &machine->stores[OP_VARIABLE], true));
    const bool guess_replaced = steady->guess_replaced;
    arena_rewind(machine->reporter.control->arena, replay->before_steady);
    *steady = (SteadyState){0};
    TRY(closed ? accept_closed_form(replay, step ? step->nocheck : machine->program->nocheck) : search(replay, step));
    steady->guess_replaced |= guess_replaced;
    Store *variables = &machine->stores[OP_VARIABLE];
    memcpy(variables->values, replay->state->steady.variables, variables->count * sizeof(double));
    snapshot_copy(&replay->last_steady, current_values(machine));
    store_copy(&replay->last_parameters, &machine->stores[OP_PARAMETER]);
    replay->settled = true;
    machine->changed = false;
    return STATUS_OK;
}

/* Dynare runs a `steady_state_model` here, and does not check what it gives. */
static Status set_path_up(Replay *replay) {
    TRY(machine_run_closed_form(&replay->machine));
    snapshot_copy(&replay->terminal, current_values(&replay->machine));
    snapshot_copy(&replay->initial, replay->has_past ? replay->past : replay->terminal);
    return STATUS_OK;
}

static Status run_steps(Replay *replay, const Step *stop, ModGoal goal) {
    for (const Step *step = replay->machine.program->steps; step != stop; step = step->next) {
        if (step->kind == STEP_STEADY) {
            TRY(settle(replay, step));
        } else if (step->kind == STEP_ENDVAL) {
            snapshot_copy(&replay->past, current_values(&replay->machine));
            replay->has_past = true;
        } else if (step->kind != STEP_SETUP) {
            TRY(machine_assign(&replay->machine, step));
        } else if (goal == MOD_GOAL_PATH) {
            TRY(set_path_up(replay));
        }
        TRY(control_check(replay->machine.reporter.control));
    }
    return STATUS_OK;
}

static Status complete_snapshot(const Machine *machine, Snapshot *snapshot) {
    TRY(machine_need_store(machine, &snapshot->shocks, false));
    TRY(machine_need_store(machine, &snapshot->variables, false));
    system_fill_auxiliaries(machine->model->system, machine->stores[OP_PARAMETER].values, snapshot->shocks.values,
                            snapshot->variables.values, machine->reporter.control->arena);
    return STATUS_OK;
}

/* A value from further back than any equation looks has no carrier, and is dropped. */
static Status read_history(const Machine *machine, Snapshot *past) {
    const ModProgram *program = machine->program;
    *past = snapshot_new(machine->model, machine->reporter.control->arena);
    for (size_t i = 0; i < program->history.count; i++) {
        const PastValue *entry = &program->history.items[i];
        const bool of_shock = entry->cell.store == OP_SHOCK;
        uint32_t carrier = of_shock ? program->shock_carriers[entry->cell.index] : entry->cell.index;
        for (uint32_t lag = 0; lag < entry->lag && carrier != NO_INDEX; lag++)
            carrier = program->lag_carriers[carrier];
        if (carrier != NO_INDEX)
            TRY(machine_need(machine, entry->value, &past->variables.values[carrier]));
        if (of_shock && !entry->lag)
            TRY(machine_need(machine, entry->value, &past->shocks.values[entry->cell.index]));
    }
    return STATUS_OK;
}

/* As in Dynare 5, a shock dated 0 shows in the initial condition, and no equation sees it. */
static Status gather_spans(Replay *replay) {
    const ShockCalendar *calendar = &replay->machine.program->calendar;
    ModShockSpan *spans = ARENA_NEW(replay->machine.reporter.control->arena, ModShockSpan, calendar->count);
    replay->state->spans = spans;
    for (size_t i = 0; i < calendar->count; i++) {
        const ShockDates *dates = &calendar->items[i];
        ModShockSpan span = {dates->shock, dates->first ? dates->first : 1, dates->last, 0};
        TRY(machine_need(&replay->machine, dates->value, &span.value));
        if (!dates->first)
            replay->initial.shocks.values[span.shock] = span.value;
        if (dates->last)
            spans[replay->state->span_count++] = span;
    }
    return STATUS_OK;
}

static Status gather_path(Replay *replay) {
    const Machine *machine = &replay->machine;
    ModState *state = replay->state;
    if (!machine->model->command.deterministic) {
        snapshot_copy(&replay->initial, current_values(machine));
        snapshot_copy(&replay->terminal, current_values(machine));
    }
    TRY(complete_snapshot(machine, &replay->terminal));
    TRY(machine->program->has_histval ? read_history(machine, &replay->initial)
                                      : complete_snapshot(machine, &replay->initial));
    state->point.variables = replay->terminal.variables.values;
    state->point.shocks = replay->terminal.shocks.values;
    state->initial = replay->initial.variables.values;
    state->initial_shocks = replay->initial.shocks.values;
    return gather_spans(replay);
}

static Status gather_rule(const Machine *machine, const ModChanges *changes, ModState *state) {
    const ModProgram *program = machine->program;
    const ModList *coefficients = &machine->model->rule_parameters;
    Arena *arena = machine->reporter.control->arena;
    state->weight_count = changes->needs_weights ? program->weights.count : 0;
    ModWeight *weights = ARENA_NEW(arena, ModWeight, state->weight_count);
    for (size_t i = 0; i < state->weight_count; i++) {
        weights[i] = (ModWeight){program->weights.items[i].first, program->weights.items[i].second, 0};
        TRY(machine_need(machine, program->weights.items[i].value, &weights[i].weight));
    }
    double *minima = store_new(arena, coefficients->count, -INFINITY).values;
    double *maxima = store_new(arena, coefficients->count, INFINITY).values;
    const RuleBounds **bounds = ARENA_NEW(arena, const RuleBounds *, machine->model->parameters.count);
    for (size_t i = 0; i < program->bounds.count; i++)
        bounds[program->bounds.items[i].parameter] = &program->bounds.items[i];
    for (size_t i = 0; i < coefficients->count; i++) {
        const RuleBounds *given = bounds[coefficients->items[i]];
        if (given && changes->needs_bounds) {
            TRY(machine_need(machine, given->low, &minima[i]));
            TRY(machine_need(machine, given->high, &maxima[i]));
        }
    }
    state->weights = weights;
    state->rule_minima = minima;
    state->rule_maxima = maxima;
    return STATUS_OK;
}

Status mod_replay(const ModModel *model, const ModChanges *changes, ModGoal goal, Control *control, ModFault *fault,
                  ModState *state) {
    const ModProgram *program = model->program;
    Replay replay = replay_new(model, changes, control, fault, state);
    const Machine *machine = &replay.machine;
    *state = (ModState){.point = machine_point(machine), .workspace = machine->stores[OP_LOCAL].values};
    if (program->falsely_linear && goal != MOD_GOAL_PATH)
        return refuse_syntax(
            &machine->reporter, "not_linear", program->nonlinear_spot,
            "the model is declared `linear`, and this equation is not. Correct it, or write `model;`.");
    TRY(run_steps(&replay, NULL, goal));
    if (goal != MOD_GOAL_PATH || !model->command.deterministic)
        TRY(settle(&replay, NULL));
    TRY(machine_need_parameters(machine, false));
    if (goal == MOD_GOAL_PATH)
        return gather_path(&replay);
    TRY(machine_need(machine, program->qz_criterium, &state->qz_criterium));
    TRY(machine_covariance(machine, changes, &state->covariance));
    return gather_rule(machine, changes, state);
}

Status mod_steady_at(const ModModel *model, const ModState *state, const double *shocks, Control *control,
                     SteadyState *steady) {
    const Point goal = {state->point.parameters, shocks, state->point.variables};
    if (model->program->has_closed_form) {
        const ModChanges none = {0};
        Machine machine = machine_new(model, &none, control, NULL);
        const double *const values[STORE_COUNT] = {[OP_PARAMETER] = goal.parameters,
                                                   [OP_VARIABLE] = goal.variables,
                                                   [OP_SHOCK] = shocks,
                                                   [OP_LOCAL] = state->workspace};
        for (Operator store = OP_PARAMETER; store <= OP_LOCAL; store++)
            memcpy(machine.stores[store].values, values[store], machine.stores[store].count * sizeof(double));
        TRY(machine_run_closed_form(&machine));
        const Point closed = {goal.parameters, shocks, machine.stores[OP_VARIABLE].values};
        const Status status = steady_accept(model->system, &closed, false, control, steady);
        if (status != STATUS_NO_STEADY_STATE)
            return status;
    }
    const Status status = steady_solve(model->system, &goal, control, steady);
    return status == STATUS_NO_STEADY_STATE ? steady_follow(model->system, &state->point, &goal, control, steady)
                                            : status;
}
