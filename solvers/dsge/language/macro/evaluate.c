/* Gives a macro expression its value. As in Dynare there is one scope: a loop's variable outlives the loop, and a
 * function sees the variables as they stand when it is called. */
#include "solvers/dsge/language/macro/macros.h"

/* Calls multiply the depth of brackets, and the product must fit the stack. */
enum { MOST_TERM_DEPTH = 1024 };

static size_t count_operands(const MacroTerm *term) {
    size_t count = 0;
    for (const MacroTerm *operand = term->operands; operand; operand = operand->next)
        count++;
    return count;
}

static Status evaluate_list(Macros *macros, const MacroTerm *term, MacroType type, MacroValue *list) {
    MacroValue *items = NULL;
    size_t count = 0;
    TRY(macro_new_items(macros, term->spot, count_operands(term), &items));
    for (const MacroTerm *operand = term->operands; operand; operand = operand->next)
        TRY(macro_evaluate(macros, operand, &items[count++]));
    return macro_list(macros, term->spot, type, items, count, list);
}

Status macro_test(Macros *macros, const MacroTerm *term, bool *truth) {
    MacroValue value = {0};
    TRY(macro_evaluate(macros, term, &value));
    return macro_truth(macros, term->spot, value, truth);
}

/* Stops at the first operand that settles the matter. */
static Status evaluate_logic(Macros *macros, const MacroTerm *chain, bool settling, MacroValue *value) {
    bool truth = !settling;
    for (const MacroTerm *operand = chain->operands; operand && truth != settling; operand = operand->next)
        TRY(macro_test(macros, operand, &truth));
    *value = macro_boolean(truth);
    return STATUS_OK;
}

static Status evaluate_chain(Macros *macros, const MacroTerm *chain, MacroValue *value) {
    const MacroTerm *second = chain->operands->next;
    MacroValue right = {0};
    if (second->join == JOIN_OR || second->join == JOIN_AND)
        return evaluate_logic(macros, chain, second->join == JOIN_OR, value);
    if (second->join == JOIN_RANGE) {
        TRY(evaluate_list(macros, chain, MACRO_TUPLE, &right));
        return macro_range(macros, chain->spot, right.items, right.count, value);
    }
    TRY(macro_evaluate(macros, chain->operands, value));
    for (const MacroTerm *operand = second; operand; operand = operand->next) {
        TRY(macro_evaluate(macros, operand, &right));
        TRY(macro_join(macros, operand->join_spot, operand->join, *value, right, value));
    }
    return STATUS_OK;
}

static Status evaluate_sign(Macros *macros, const MacroTerm *term, MacroValue *value) {
    const char sign = term->name.text[0];
    if (sign == '!') {
        bool truth = false;
        TRY(macro_test(macros, term->operands, &truth));
        *value = macro_boolean(!truth);
        return STATUS_OK;
    }
    TRY(macro_evaluate(macros, term->operands, value));
    if (value->type != MACRO_REAL)
        return refuse_macro(macros, term->spot, "`%c` needs a number after it, not %s.", sign, macro_type_name(*value));
    value->number = sign == '-' ? -value->number : value->number;
    return STATUS_OK;
}

static void bind(MacroVariable *variable, MacroValue value) {
    variable->defined = true;
    variable->value = value;
}

/* Exchanges the function's parameters with `others`: once to call it, and once more to put back what they hid. */
static void exchange(const MacroTerm *signature, MacroVariable *others) {
    for (const MacroTerm *parameter = signature->operands; parameter; parameter = parameter->next, others++) {
        const MacroVariable hidden = *parameter->variable;
        parameter->variable->defined = others->defined;
        parameter->variable->value = others->value;
        *others = hidden;
    }
}

static Status evaluate_call(Macros *macros, const MacroTerm *call, MacroValue *value) {
    MacroValue arguments = {0};
    TRY(evaluate_list(macros, call, MACRO_TUPLE, &arguments));
    const MacroTerm *signature = call->variable->signature;
    if (!signature)
        return macro_call_built_in(macros, call, arguments, value);
    if (count_operands(signature) != arguments.count)
        return refuse_macro(macros, call->spot, "%.*s is defined with %zu arguments, and called with %u.",
                            WORD_SHOWN(call->name), count_operands(signature), arguments.count);
    TRY(macro_step(macros, call->spot));
    if (++macros->call_depth > MOD_MAX_MACRO_DEPTH)
        return refuse_size(macros->reporter, call->spot,
                           "macro calls are nested more than %d deep, which is the limit.", MOD_MAX_MACRO_DEPTH);
    MacroVariable *bound = ARENA_NEW(macros->values, MacroVariable, arguments.count);
    for (size_t i = 0; i < arguments.count; i++)
        bind(&bound[i], arguments.items[i]);
    exchange(signature, bound);
    TRY(macro_evaluate(macros, call->variable->body, value));
    exchange(signature, bound);
    macros->call_depth--;
    return STATUS_OK;
}

Status macro_loop_list(Macros *macros, const MacroTerm *loop, MacroValue *list) {
    const MacroTerm *term = loop->operands->next;
    TRY(macro_evaluate(macros, term, list));
    if (!macro_is_list(*list))
        return refuse_macro(macros, term->spot, "a loop runs over an array, such as 1:3, and this is %s.",
                            macro_type_name(*list));
    return STATUS_OK;
}

Status macro_loop_turn(Macros *macros, const MacroTerm *loop, MacroValue item, bool *taken) {
    const MacroTerm *pattern = loop->operands, *condition = pattern->next->next;
    TRY(macro_step(macros, loop->spot));
    if (pattern->kind == TERM_VARIABLE) {
        bind(pattern->variable, item);
    } else if (item.type == MACRO_TUPLE && item.count == count_operands(pattern)) {
        const MacroValue *part = item.items;
        for (const MacroTerm *name = pattern->operands; name; name = name->next)
            bind(name->variable, *part++);
        TRY(macro_work(macros, loop->spot, item.count));
    } else {
        return refuse_macro(macros, loop->spot, "each element of this loop's array must be a tuple of %zu values.",
                            count_operands(pattern));
    }
    macros->bindings++;
    *taken = true;
    return condition ? macro_test(macros, condition, taken) : STATUS_OK;
}

static Status evaluate_comprehension(Macros *macros, const MacroTerm *term, MacroValue *value) {
    const MacroTerm *element = term->operands, *loop = element->next;
    MacroValue list = {0}, *items = NULL;
    size_t count = 0;
    TRY(macro_loop_list(macros, loop, &list));
    TRY(macro_new_items(macros, term->spot, list.count, &items));
    for (size_t i = 0; i < list.count; i++) {
        bool taken = false;
        TRY(macro_loop_turn(macros, loop, list.items[i], &taken));
        if (taken)
            TRY(macro_evaluate(macros, element, &items[count++]));
    }
    return macro_list(macros, term->spot, MACRO_ARRAY, items, count, value);
}

static Status evaluate_variable(Macros *macros, const MacroTerm *term, MacroValue *value) {
    if (!term->variable->defined)
        return refuse_symbol(macros->reporter, "macro", term->spot, term->name,
                             "the macro variable %.*s is not defined. Give it an @#define above, or a value in "
                             "`defines`. Macros are expanded in comments too.",
                             WORD_SHOWN(term->name));
    *value = term->variable->value;
    return STATUS_OK;
}

static Status evaluate_kind(Macros *macros, const MacroTerm *term, MacroValue *value) {
    MacroValue indices = {0};
    switch (term->kind) {
    case TERM_LITERAL:
        *value = term->literal;
        return STATUS_OK;
    case TERM_VARIABLE:
        return evaluate_variable(macros, term, value);
    case TERM_DEFINED:
        *value = macro_boolean(term->variable->defined || term->variable->signature);
        return STATUS_OK;
    case TERM_CHAIN:
        return evaluate_chain(macros, term, value);
    case TERM_SIGN:
        return evaluate_sign(macros, term, value);
    case TERM_CAST:
        TRY(macro_evaluate(macros, term->operands, value));
        return macro_cast(macros, term, *value, value);
    case TERM_CALL:
        return evaluate_call(macros, term, value);
    case TERM_INDEX:
        TRY(macro_evaluate(macros, term->operands, value));
        TRY(macro_evaluate(macros, term->operands->next, &indices));
        return macro_index(macros, term->spot, *value, indices, value);
    case TERM_COMPREHENSION:
        return evaluate_comprehension(macros, term, value);
    default:
        return evaluate_list(macros, term, term->kind == TERM_ARRAY ? MACRO_ARRAY : MACRO_TUPLE, value);
    }
}

Status macro_evaluate(Macros *macros, const MacroTerm *term, MacroValue *value) {
    TRY(macro_work(macros, term->spot, 1));
    if (++macros->term_depth > MOST_TERM_DEPTH)
        return refuse_size(macros->reporter, term->spot,
                           "macro calls and their brackets are nested more than %d deep together, which is the limit.",
                           MOST_TERM_DEPTH);
    TRY(evaluate_kind(macros, term, value));
    macros->term_depth--;
    return STATUS_OK;
}
