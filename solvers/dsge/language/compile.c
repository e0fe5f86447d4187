/* The stages of compiling, in order: bytes, macros, statements, and the system of equations. */
#include "solvers/dsge/language/parse/parser.h"

#include <string.h>

size_t mod_find(const ModNames *names, const char *name) {
    return names_find(&names->index, name, strlen(name));
}

static ModNames list_names(Arena *home, const SymbolList *symbols) {
    const char **items = ARENA_NEW(home, const char *, symbols->count);
    ModNames names = {.items = items, .count = symbols->count};
    for (size_t i = 0; i < symbols->count; i++) {
        items[i] = symbols->items[i]->name;
        names_add(&names.index, home, items[i], strlen(items[i]), i);
    }
    return names;
}

/* A parameter and the workspace's variable of the same name are one input. */
static void list_inputs(Parser *parser) {
    SymbolList inputs = {0};
    for (size_t i = 0; i < parser->declared[OP_PARAMETER].count; i++)
        LIST_ADD(parser->scratch, inputs, (Symbol *){parser->declared[OP_PARAMETER].items[i]});
    for (size_t i = 0; i < parser->workspace.list.count; i++) {
        Symbol *symbol = parser->workspace.list.items[i];
        if (symbol->is_scalar && mod_find(&parser->model->parameters, symbol->name) == NAME_ABSENT)
            LIST_ADD(parser->scratch, inputs, (Symbol *){symbol});
    }
    uint32_t *slots = ARENA_NEW(parser->home, uint32_t, inputs.count);
    bool *fixed = ARENA_NEW(parser->home, bool, inputs.count);
    for (size_t i = 0; i < inputs.count; i++) {
        const Symbol *twin = symbol_find(&parser->workspace, word_of(inputs.items[i]->name));
        slots[i] = twin ? twin->cell.index : NO_INDEX;
        fixed[i] = inputs.items[i]->set_by_closed_form;
    }
    parser->model->inputs = list_names(parser->home, &inputs);
    parser->model->fixed_by_steady = fixed;
    parser->program->input_slots = slots;
}

static Status read_model(Parser *parser) {
    ModModel *model = parser->model;
    TRY(parse_statements(parser));
    if (!model->command.deterministic)
        parser->program->calendar = parser->calendar;
    model->variables = list_names(parser->home, &parser->declared[OP_VARIABLE]);
    model->shocks = list_names(parser->home, &parser->declared[OP_SHOCK]);
    model->parameters = list_names(parser->home, &parser->declared[OP_PARAMETER]);
    list_inputs(parser);
    warn_of_remarks(parser);
    TRY(build_system(parser));
    model->warnings = parser->warnings.items;
    model->warning_count = parser->warnings.count;
    return STATUS_OK;
}

Status mod_compile(const ModInput *input, Arena *home, Control *control, ModFault *fault, const ModModel **model) {
    TRY(source_check_size(input, control));
    ModProgram *program = ARENA_NEW(home, ModProgram, 1);
    program->source = source_decode(input, home);
    program->qz_criterium.slot = NO_INDEX;
    const Reporter reporter = {&program->source, control, fault};
    Expansion expansion = {0};
    TRY(macro_expand(&reporter, input->defines, input->define_count, &expansion));
    Parser parser = {
        .reporter = &reporter,
        .home = home,
        .scratch = control->arena,
        .graph = graph_new(control->arena),
        .model = ARENA_NEW(home, ModModel, 1),
        .program = program,
        .expansion = &expansion,
        .lexer = lexer_start(expansion.text, expansion.text + expansion.length, false),
        .step_link = &program->steps,
        .closed_form_link = &program->closed_form,
    };
    parser.model->program = program;
    TRY(read_model(&parser));
    *model = parser.model;
    return STATUS_OK;
}

Status mod_check_filter(const ModModel *model, Control *control, ModFault *fault) {
    const ModProgram *program = model->program;
    const Reporter reporter = {&program->source, control, fault};
    if (!program->other_filter)
        return STATUS_OK;
    return refuse_feature(&reporter, "statement", program->filter_spot,
                          "the option %s is not supported. Send `hp_filter`, which is 0 for unfiltered moments.",
                          program->other_filter);
}
