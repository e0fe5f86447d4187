#include "solvers/dsge/algebra/system.h"

#include "solvers/dsge/algebra/dynamic_model.h"
#include "solvers/dsge/algebra/static_model.h"

#include <string.h>

static const char *copy_name(const char *name, Arena *home) {
    return name ? arena_text(home, name, strlen(name)) : NULL;
}

static const char **copy_names(const char *const *names, size_t count, Arena *home) {
    const char **copies = ARENA_NEW(home, const char *, count);
    for (size_t i = 0; i < count; i++)
        copies[i] = copy_name(names[i], home);
    return copies;
}

static EquationLabel copy_label(EquationLabel label, Arena *home) {
    label.name = copy_name(label.name, home);
    return label;
}

static void copy_labels(const SystemSource *source, Arena *home, System *system) {
    EquationLabel *labels = ARENA_NEW(home, EquationLabel, system->variable_count);
    EquationLabel *static_labels = ARENA_NEW(home, EquationLabel, source->declared_count);
    const char **lagged_names = ARENA_NEW(home, const char *, source->auxiliary_count);
    for (size_t i = 0; i < source->declared_count; i++) {
        const Equation *equation = &source->equations[i];
        labels[i] = copy_label(equation->label, home);
        static_labels[i] = equation->has_static_form ? copy_label(equation->static_label, home) : labels[i];
        system->has_bounds |= equation->bound_side != BOUND_NONE;
    }
    for (size_t i = 0; i < source->auxiliary_count; i++) {
        labels[source->declared_count + i] = labels[source->auxiliaries[i].equation];
        lagged_names[i] = copy_name(source->auxiliaries[i].lagged, home);
    }
    system->labels = labels;
    system->static_labels = static_labels;
    system->lagged_names = lagged_names;
}

/* An auxiliary's owner is the first variable in its definition. */
static const size_t *find_owners(const System *system, Arena *home) {
    const Tape *tape = &system->static_model->auxiliaries;
    size_t *owners = ARENA_NEW(home, size_t, system->variable_count);
    for (size_t i = 0; i < system->declared_count; i++)
        owners[i] = i;
    for (size_t i = system->declared_count; i < system->variable_count; i++) {
        const Node *node = &tape->steps[tape->outputs[i - system->declared_count]];
        while (!operator_is_leaf(node->op))
            node = &tape->steps[tape->steps[node->left].holds & HOLDS_VARIABLE ? node->left : node->right];
        owners[i] = node->op == OP_VARIABLE ? node->index : SIZE_MAX;
    }
    return owners;
}

Status system_compile(const SystemSource *source, Arena *home, Control *control, const System **system) {
    System *made = ARENA_NEW(home, System, 1);
    *made = (System){.variable_count = source->declared_count + source->auxiliary_count,
                     .declared_count = source->declared_count,
                     .shock_count = source->shock_count,
                     .parameter_count = source->parameter_count,
                     .variable_names = copy_names(source->variable_names, source->declared_count, home),
                     .shock_names = copy_names(source->shock_names, source->shock_count, home)};
    copy_labels(source, home, made);
    source->graph->limit = source->graph->count + GRAPH_NODE_LIMIT;
    TRY(dynamic_model_compile(source, false, home, control, &made->dynamic_model));
    made->bounded_model = made->dynamic_model;
    if (made->has_bounds)
        TRY(dynamic_model_compile(source, true, home, control, &made->bounded_model));
    TRY(static_model_compile(source, home, control, &made->static_model));
    made->owners = find_owners(made, home);
    made->has_kinks = made->dynamic_model->has_kinks;
    made->first_nonlinear = made->dynamic_model->first_nonlinear;
    if (made->first_nonlinear != SIZE_MAX && made->first_nonlinear >= source->declared_count)
        made->first_nonlinear = source->auxiliaries[made->first_nonlinear - source->declared_count].equation;
    *system = made;
    return STATUS_OK;
}

void system_fill_auxiliaries(const System *system, const double *parameters, const double *shocks, double *variables,
                             Arena *scratch) {
    const Tape *tape = &system->static_model->auxiliaries;
    const ArenaMark mark = arena_mark(scratch);
    const TapeRun run = {.tape = tape,
                         .parameters = parameters,
                         .shocks = shocks,
                         .variables = variables,
                         .values = ARENA_NEW(scratch, Wound, tape->step_count)};
    tape_run(&run, 0, 0);
    for (size_t i = system->declared_count; i < system->variable_count; i++)
        variables[i] = tape_output(&run, i - system->declared_count);
    arena_rewind(scratch, mark);
}
