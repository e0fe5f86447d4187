#include "solvers/dsge/language/run/machine.h"

#include <math.h>
#include <string.h>

Store store_new(Arena *arena, size_t count, double value) {
    const Store store = {count, ARENA_NEW(arena, double, count), ARENA_NEW(arena, const Origin *, count),
                         ARENA_NEW(arena, bool, count)};
    for (size_t i = 0; i < count; i++)
        store.values[i] = value;
    return store;
}

void store_copy(Store *to, const Store *from) {
    memcpy(to->values, from->values, from->count * sizeof(double));
    memcpy(to->origins, from->origins, from->count * sizeof(const Origin *));
}

static void pin(Store *store, size_t index, double value) {
    if (index >= store->count)
        return;
    store->values[index] = value;
    store->pinned[index] = true;
}

Machine machine_new(const ModModel *model, const ModChanges *changes, Control *control, ModFault *fault) {
    const ModProgram *program = model->program;
    Machine machine = {.model = model, .program = program, .reporter = {&program->source, control, fault}};
    machine.stores[OP_PARAMETER] = store_new(control->arena, model->parameters.count, NAN);
    machine.stores[OP_VARIABLE] = store_new(control->arena, model->system->variable_count, 0);
    machine.stores[OP_SHOCK] = store_new(control->arena, model->shocks.count, 0);
    machine.stores[OP_LOCAL] = store_new(control->arena, program->slot_count, NAN);
    for (size_t i = 0; i < changes->input_count; i++) {
        const ModOverride input = changes->inputs[i];
        pin(&machine.stores[OP_PARAMETER], input.index, input.value);
        pin(&machine.stores[OP_LOCAL], program->input_slots[input.index], input.value);
    }
    return machine;
}

Point machine_point(const Machine *machine) {
    const Store *stores = machine->stores;
    return (Point){stores[OP_PARAMETER].values, stores[OP_SHOCK].values, stores[OP_VARIABLE].values};
}

/* A value, and if it is NaN its origin. */
typedef struct {
    double value;
    const Origin *origin;
} Traced;

static Traced read_operand(const Machine *machine, Operand operand) {
    const Store *slots = &machine->stores[OP_LOCAL];
    if (operand.slot == NO_INDEX)
        return (Traced){operand.constant, NULL};
    return (Traced){slots->values[operand.slot], slots->origins[operand.slot]};
}

double machine_peek(const Machine *machine, Operand operand) {
    return read_operand(machine, operand).value;
}

/* Why the name of this use has no value; NULL if it has one. */
static const Origin *origin_of_use(const Machine *machine, const Use *use) {
    const Store *store = &machine->stores[use->cell.store];
    if (!isnan(store->values[use->cell.index]))
        return NULL;
    return store->origins[use->cell.index] ? store->origins[use->cell.index] : &use->origin;
}

static Traced evaluate(const Machine *machine, const Step *step) {
    const Point point = machine_point(machine);
    const Bindings bindings = {point.parameters, point.variables, point.shocks, machine->stores[OP_LOCAL].values};
    Traced result = {formula_value(step->formula, &bindings, machine->reporter.control->arena), NULL};
    if (!isnan(result.value))
        return result;
    for (size_t i = 0; i < step->use_count && !result.origin; i++)
        result.origin = origin_of_use(machine, &step->uses[i]);
    return result;
}

static bool within(double index, size_t count) {
    return index >= 1 && index <= (double)count && index == floor(index);
}

static Traced select_element(const Machine *machine, const Step *step) {
    const Array array = step->array;
    const size_t size = (size_t)array.rows * array.columns;
    const Traced first = read_operand(machine, array.items[0]);
    if (size == 1 && isnan(first.value))
        return first;
    double indices[2] = {0, 1};
    for (size_t i = 0; i < step->index_count; i++) {
        const Traced index = read_operand(machine, step->indices[i]);
        if (isnan(index.value))
            return index;
        indices[i] = index.value;
    }
    if (!within(indices[0], step->index_count == 2 ? array.rows : size) || !within(indices[1], array.columns))
        return (Traced){NAN, NULL};
    return read_operand(machine, array_item(array, (size_t)(indices[0] - 1) + (size_t)(indices[1] - 1) * array.rows));
}

static void write_cell(Machine *machine, Cell cell, Traced result) {
    Store *store = &machine->stores[cell.store];
    if (store->pinned[cell.index])
        return;
    machine->changed |= cell.store != OP_LOCAL && store->values[cell.index] != result.value;
    store->values[cell.index] = result.value;
    store->origins[cell.index] = result.origin;
}

Status machine_assign(Machine *machine, const Step *step) {
    Traced result = {NAN, NULL};
    if (step->kind != STEP_FORGET)
        result = step->kind == STEP_ASSIGN ? evaluate(machine, step) : select_element(machine, step);
    if (isnan(result.value) && !result.origin)
        result.origin = &step->origin;
    write_cell(machine, step->target, result);
    if (step->mirror != NO_INDEX)
        write_cell(machine, (Cell){OP_LOCAL, step->mirror}, result);
    return control_check(machine->reporter.control);
}

Status machine_run_closed_form(Machine *machine) {
    for (const Step *step = machine->program->closed_form; step; step = step->next)
        TRY(machine_assign(machine, step));
    return STATUS_OK;
}

/* `needed` is the parameter that has come to depend on the origin, or NULL. */
static Status refuse_origin(const Machine *machine, const Origin *origin, const char *needed) {
    const Reporter *reporter = &machine->reporter;
    const char *name = origin->name ? origin->name : "this expression";
    if (origin->kind == ORIGIN_SKIPPED && mod_find(&machine->model->inputs, name) != NAME_ABSENT)
        needed = name;
    const char *supply = needed ? arena_printf(reporter->control->arena, "send %s in `parameters`", needed)
                                : "send the value in `parameters`";
    if (origin->kind == ORIGIN_SKIPPED)
        source_report(reporter, "matlab", origin->spot,
                      "the model needs a value that comes from %s here, in MATLAB code that is not run. Write the "
                      "number in its place, or %s.",
                      name, supply);
    else if (origin->kind == ORIGIN_UNSET)
        source_report(reporter, "no_value", origin->spot,
                      "%s is used here before it has a value. Assign one earlier, on a line that starts with its name, "
                      "or send it in `parameters`. If a _steadystate.m file used to set it, move that code into a "
                      "`steady_state_model` block.",
                      name);
    else if (origin->kind == ORIGIN_INDEX)
        source_report(reporter, "no_value", origin->spot,
                      "the array %s has no number at this index. Correct the index or the array, or %s.", name, supply);
    else
        source_report(reporter, "no_value", origin->spot,
                      "%s gets no real value here, as from 0/0 or the root or logarithm of a negative number. Change "
                      "the values that it is computed from, or %s.",
                      name, supply);
    if (origin->name)
        source_blame(reporter, word_of(origin->name));
    return origin->kind == ORIGIN_SKIPPED ? STATUS_UNSUPPORTED_FEATURE : STATUS_MODEL_SYNTAX;
}

Status machine_need(const Machine *machine, Operand operand, double *value) {
    const Traced result = read_operand(machine, operand);
    const Origin here = {ORIGIN_ARITHMETIC, operand.spot, NULL};
    *value = result.value;
    return isnan(result.value) ? refuse_origin(machine, result.origin ? result.origin : &here, NULL) : STATUS_OK;
}

static bool matters(const Origin *origin, bool lenient) {
    return origin && !(lenient && origin->kind == ORIGIN_ARITHMETIC);
}

Status machine_need_store(const Machine *machine, const Store *store, bool lenient) {
    for (size_t i = 0; i < store->count; i++)
        if (isnan(store->values[i]) && matters(store->origins[i], lenient))
            return refuse_origin(machine, store->origins[i], NULL);
    return STATUS_OK;
}

Status machine_need_parameters(const Machine *machine, bool lenient) {
    for (size_t i = 0; i < machine->program->needs.count; i++) {
        const Use *use = &machine->program->needs.items[i];
        const Origin *origin = origin_of_use(machine, use);
        if (matters(origin, lenient && machine->model->fixed_by_steady[use->cell.index]))
            return refuse_origin(machine, origin, use->origin.name);
    }
    return STATUS_OK;
}
