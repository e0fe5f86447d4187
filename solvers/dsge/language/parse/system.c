/* Checks the equations as a whole, and hands them over to be differentiated. */
#include "solvers/dsge/language/parse/timing.h"

/* Gives each `[dynamic]` equation its `[static]` partner, in order. */
static Status pair_equations(Parser *parser, Equation *equations) {
    const ModelBlocks *blocks = &parser->blocks;
    size_t paired = 0;
    for (size_t i = 0; i < blocks->equations.count; i++) {
        const ParsedEquation *parsed = &blocks->equations.items[i];
        equations[i] = parsed->equation;
        if (!parsed->dynamic_only)
            continue;
        if (paired == blocks->static_forms.count)
            return refuse_syntax(parser->reporter, "syntax", parsed->spot,
                                 "this [dynamic] equation has no [static] partner. Add one, or remove the tag.");
        const Equation *partner = &blocks->static_forms.items[paired++].equation;
        equations[i].has_static_form = true;
        equations[i].static_residual = partner->residual;
        equations[i].static_label = partner->label;
    }
    if (paired < blocks->static_forms.count)
        return refuse_syntax(parser->reporter, "syntax", blocks->static_forms.items[paired].spot,
                             "this [static] equation has no [dynamic] partner. Add one, or remove the tag.");
    return STATUS_OK;
}

static void pass_role(NodeRole *role, NodeRole from) {
    role->equation = role->used && role->equation < from.equation ? role->equation : from.equation;
    role->used = true;
    role->dated |= from.dated;
}

/* One pass from the last node to the first, since a node comes after its operands and an expectation after its terms.
 */
static const NodeRole *find_roles(Parser *parser, const Equation *equations) {
    const Graph *graph = parser->graph;
    NodeRole *roles = ARENA_NEW(parser->scratch, NodeRole, graph->count);
    for (size_t i = 0; i < parser->blocks.equations.count; i++) {
        pass_role(&roles[equations[i].residual], (NodeRole){.dated = true, .equation = (uint16_t)i});
        pass_role(&roles[equations[i].static_residual], (NodeRole){.equation = (uint16_t)i});
        pass_role(&roles[equations[i].bound], (NodeRole){.equation = (uint16_t)i});
    }
    for (size_t id = graph->count; id-- > 0;) {
        const Node node = graph->nodes[id];
        NodeRole role = roles[id];
        if (role.used && !operator_is_leaf(node.op)) {
            role.dated &= node.op != OP_STEADY_STATE;
            pass_role(&roles[node.left], role);
            pass_role(&roles[node.right], role);
        } else if (role.used && node.op == OP_VARIABLE && node.index >= EXPECTATION_BASE) {
            Expectation *term = &parser->blocks.expectations.items[node.index - EXPECTATION_BASE];
            term->used = true;
            pass_role(&roles[term->argument], role);
        }
    }
    return roles;
}

/* Marks the names that folding has left in the equations, and measures the leads and lags. */
static void survey_leaves(Parser *parser, const NodeRole *roles) {
    ModModel *model = parser->model;
    for (size_t id = 0; id < parser->graph->count; id++) {
        const Node node = parser->graph->nodes[id];
        if (!roles[id].used || node.op == OP_CONSTANT || !operator_is_leaf(node.op) || node.index >= EXPECTATION_BASE)
            continue;
        Symbol *symbol = parser->declared[node.op].items[node.index];
        symbol->needed = true;
        if (node.op == OP_PARAMETER)
            LIST_ADD(parser->home, parser->program->needs,
                     (Use){symbol->cell, {ORIGIN_UNSET, symbol->model_spot, symbol->name}});
        if (node.op == OP_VARIABLE && roles[id].dated) {
            const int lead = node.lead - symbol->predetermined;
            size_t *longest = lead < 0 ? &model->max_lag : &model->max_lead;
            const size_t length = (size_t)(lead < 0 ? -lead : lead);
            *longest = length > *longest ? length : *longest;
        }
    }
}

static Remarks unused_names(const SymbolList *list) {
    Remarks names = {0};
    for (size_t i = 0; i < list->count; i++)
        if (!list->items[i]->needed)
            remark(&names, list->items[i]->name);
    return names;
}

static Status check_counts(Parser *parser) {
    const SymbolList *variables = &parser->declared[OP_VARIABLE];
    const size_t equations = parser->blocks.equations.count;
    const Remarks unused = unused_names(variables);
    if (equations != variables->count) {
        source_report(parser->reporter, "equation_count", parser->blocks.spot,
                      "the model has %zu equation%s for %zu variable%s. %s%s%s", equations, equations == 1 ? "" : "s",
                      variables->count, variables->count == 1 ? "" : "s",
                      equations < variables->count ? "Add an equation, or remove a name from `var`."
                                                   : "Remove an equation, or add a name to `var`.",
                      unused.count ? " No equation uses: " : "", unused.count ? remarks_text(parser, &unused) : "");
        parser->reporter->fault->equations = equations;
        parser->reporter->fault->variables = variables->count;
        return STATUS_MODEL_SYNTAX;
    }
    for (size_t i = 0; i < variables->count; i++) {
        const Symbol *symbol = variables->items[i];
        if (!symbol->needed)
            return refuse_symbol(parser->reporter, "unused_variable", symbol->spot, word_of(symbol->name),
                                 "no equation uses the variable %s%s. Give it an equation, or remove it.", symbol->name,
                                 symbol->in_model ? ", but in terms that are always 0" : "");
    }
    return STATUS_OK;
}

static void judge_linearity(Parser *parser) {
    const size_t first = parser->model->system->first_nonlinear;
    if (first == SIZE_MAX)
        return;
    const size_t number = parser->model->system->labels[first].number;
    for (size_t i = 0; i < parser->blocks.equations.count; i++)
        if (parser->blocks.equations.items[i].equation.label.number == number)
            parser->program->nonlinear_spot = parser->blocks.equations.items[i].spot;
    parser->program->falsely_linear = parser->blocks.linear;
    if (parser->order > 1)
        warn(parser, "first_order_only", MOD_WARN_FIRST_ORDER,
             "Dynare would solve this file at order %zu. The answer is of first order, as with order=1, so it leaves "
             "out the effects of risk.",
             parser->order);
}

Status build_system(Parser *parser) {
    const ModModel *model = parser->model;
    if (!parser->blocks.equations.count && !(parser->blocks.present && model->variables.count))
        return refuse_syntax(parser->reporter, "no_model",
                             parser->blocks.present ? parser->blocks.spot : parser->statement,
                             "the text has no equations%s. Write them between `model;` and `end;`.",
                             parser->finished ? " before its first solving command" : "");
    Equation *equations = ARENA_NEW(parser->scratch, Equation, parser->blocks.equations.count);
    TRY(pair_equations(parser, equations));
    const NodeRole *roles = find_roles(parser, equations);
    survey_leaves(parser, roles);
    TRY(check_counts(parser));
    const Remarks idle = unused_names(&parser->declared[OP_SHOCK]);
    if (idle.count)
        warn(parser, "unused_shock", MOD_WARN_ALWAYS,
             "No equation uses %s. Dynare 5 refuses a shock that has no effect.", remarks_text(parser, &idle));
    SystemSource source = {
        .graph = parser->graph,
        .declared_count = model->variables.count,
        .shock_count = model->shocks.count,
        .parameter_count = model->parameters.count,
        .equations = equations,
        .variable_names = model->variables.items,
        .shock_names = model->shocks.items,
    };
    TRY(shorten_timing(parser, roles, equations, &source));
    TRY(system_compile(&source, parser->home, parser->reporter->control, &parser->model->system));
    judge_linearity(parser);
    return STATUS_OK;
}
