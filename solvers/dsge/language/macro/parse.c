/* Macro expressions, by recursive descent straight from the characters. */
#include "solvers/dsge/language/macro/macros.h"

#include <math.h>
#include <string.h>

/* Operators of one level bind equally. */
static const int join_levels[JOIN_COUNT] = {0, 1, 2, 2, 3, 3, 3, 3, 4, 5, 6, 7, 8, 8, 9, 9, 10};

MacroVariable *macro_variable(Macros *macros, Word name) {
    const size_t known = names_add(&macros->names, macros->arena, name.text, name.length, macros->variable_count);
    if (known != NAME_ABSENT)
        return macros->variables[known];
    macros->variables = arena_grow(macros->arena, macros->variables, macros->variable_count, &macros->variable_capacity,
                                   sizeof(MacroVariable *));
    return macros->variables[macros->variable_count++] = ARENA_NEW(macros->arena, MacroVariable, 1);
}

static const char *skip_blanks_and_comment(const char *at) {
    at = skip_blanks(at);
    return at[0] == '/' && at[1] == '/' ? strchrnul(at, '\n') : at;
}

static const char *next_token(MacroCursor *cursor) {
    for (;;) {
        const char *at = cursor->at = cursor->braced ? skip_blanks(cursor->at) : skip_blanks_and_comment(cursor->at);
        const bool continued = at[0] == '\\' && at[1] == '\\';
        const char *end = continued ? skip_blanks_and_comment(at + 2) : at;
        if (*end != '\n' || !(continued || cursor->braced))
            return at;
        cursor->at = end + 1;
    }
}

Spot macro_spot(MacroCursor *cursor) {
    return (Spot)(next_token(cursor) - cursor->macros->reporter->source->text);
}

/* A word matches in any case, and only whole. */
bool macro_accept(MacroCursor *cursor, const char *sign) {
    const char *at = next_token(cursor);
    const size_t length = strlen(sign);
    const bool found = starts_name(*sign) ? word_in(scan_name(at), sign) : strncmp(at, sign, length) == 0;
    cursor->at += found ? length : 0;
    return found;
}

static Status expect(MacroCursor *cursor, const char *sign) {
    if (macro_accept(cursor, sign))
        return STATUS_OK;
    return refuse_macro(cursor->macros, macro_spot(cursor), "this macro expression needs `%s` here.", sign);
}

static MacroTerm *new_term(MacroCursor *cursor, MacroTermKind kind, Spot spot, MacroTerm *operands) {
    MacroTerm *term = ARENA_NEW(cursor->macros->arena, MacroTerm, 1);
    *term = (MacroTerm){.kind = kind, .spot = spot, .operands = operands};
    return term;
}

static MacroTerm *new_literal(MacroCursor *cursor, size_t length, MacroValue value) {
    MacroTerm *term = new_term(cursor, TERM_LITERAL, macro_spot(cursor), NULL);
    term->literal = value;
    cursor->at += length;
    return term;
}

static Status parse_variable(MacroCursor *cursor, MacroTerm **term) {
    const Spot spot = macro_spot(cursor);
    const Word name = scan_name(cursor->at);
    if (!name.length)
        return refuse_macro(cursor->macros, spot, "the name of a macro variable should stand here.");
    cursor->at += name.length;
    *term = new_term(cursor, TERM_VARIABLE, spot, NULL);
    (*term)->name = name;
    (*term)->variable = macro_variable(cursor->macros, name);
    return STATUS_OK;
}

/* list = (element ("," element)* ","?)? closer */
static Status parse_list(MacroCursor *cursor, Status (*element)(MacroCursor *, MacroTerm **), const char *closer,
                         MacroTerm **link) {
    for (; !macro_accept(cursor, closer); link = &(*link)->next) {
        TRY(element(cursor, link));
        if (!macro_accept(cursor, ","))
            return expect(cursor, closer);
    }
    return STATUS_OK;
}

/* target = name ("(" names ")")? */
Status macro_parse_target(MacroCursor *cursor, MacroTerm **target) {
    TRY(parse_variable(cursor, target));
    if (!macro_accept(cursor, "("))
        return STATUS_OK;
    (*target)->kind = TERM_CALL;
    return parse_list(cursor, parse_variable, ")", &(*target)->operands);
}

Status macro_parse_defined(MacroCursor *cursor, bool negated, MacroTerm **term) {
    TRY(parse_variable(cursor, term));
    (*term)->kind = TERM_DEFINED;
    if (negated) {
        *term = new_term(cursor, TERM_SIGN, (*term)->spot, *term);
        (*term)->name = (Word){"!", 1};
    }
    return STATUS_OK;
}

/* loop = (name | "(" names ")") "in" term ("when" term)? */
Status macro_parse_loop(MacroCursor *cursor, MacroTerm **loop) {
    MacroTerm *pattern = new_term(cursor, TERM_TUPLE, macro_spot(cursor), NULL);
    TRY(macro_accept(cursor, "(") ? parse_list(cursor, parse_variable, ")", &pattern->operands)
                                  : parse_variable(cursor, &pattern));
    *loop = new_term(cursor, TERM_LOOP, pattern->spot, pattern);
    TRY(expect(cursor, "in"));
    TRY(macro_parse_term(cursor, &pattern->next));
    return macro_accept(cursor, "when") ? macro_parse_term(cursor, &pattern->next->next) : STATUS_OK;
}

/* array = "[" (list | term "for" loop "]" | loop "]") */
static Status parse_array(MacroCursor *cursor, MacroTerm *array) {
    if (macro_accept(cursor, "]"))
        return STATUS_OK;
    TRY(macro_parse_term(cursor, &array->operands));
    MacroTerm *first = array->operands;
    if (macro_accept(cursor, ","))
        return parse_list(cursor, macro_parse_term, "]", &first->next);
    if (macro_accept(cursor, "for")) {
        array->kind = TERM_COMPREHENSION;
        TRY(macro_parse_loop(cursor, &first->next));
    } else if (first->kind == TERM_CHAIN && first->operands->next->join == JOIN_IN && !first->operands->next->next &&
               macro_accept(cursor, "when")) {
        /* A filter: `pattern in list` has been read as a test of membership, and the pattern is also the element. */
        MacroTerm *pattern = first->operands;
        for (const MacroTerm *part = pattern->kind == TERM_TUPLE ? pattern->operands : pattern;
             part && part != pattern->next; part = part->next)
            if (part->kind != TERM_VARIABLE)
                return refuse_macro(cursor->macros, part->spot, "the name of a macro variable should stand here.");
        TRY(macro_parse_term(cursor, &pattern->next->next));
        array->kind = TERM_COMPREHENSION;
        *first = *pattern;
        first->next = new_term(cursor, TERM_LOOP, pattern->spot, pattern);
    }
    return expect(cursor, "]");
}

/* group = "(" term ")" | "(" (term "," list)? */
static Status parse_group(MacroCursor *cursor, Spot spot, MacroTerm **term) {
    *term = new_term(cursor, TERM_TUPLE, spot, NULL);
    if (macro_accept(cursor, ")"))
        return STATUS_OK;
    TRY(macro_parse_term(cursor, &(*term)->operands));
    if (macro_accept(cursor, ","))
        return parse_list(cursor, macro_parse_term, ")", &(*term)->operands->next);
    *term = (*term)->operands;
    return expect(cursor, ")");
}

/* named = "defined" "(" name ")" | name ("(" list | "[" list)? */
static Status parse_named(MacroCursor *cursor, MacroTerm **term) {
    TRY(parse_variable(cursor, term));
    if (macro_accept(cursor, "(")) {
        if (word_in((*term)->name, "defined")) {
            TRY(macro_parse_defined(cursor, false, term));
            return expect(cursor, ")");
        }
        (*term)->kind = TERM_CALL;
        return parse_list(cursor, macro_parse_term, ")", &(*term)->operands);
    }
    const Spot spot = macro_spot(cursor);
    if (!macro_accept(cursor, "["))
        return STATUS_OK;
    MacroTerm *indices = (*term)->next = new_term(cursor, TERM_ARRAY, spot, NULL);
    *term = new_term(cursor, TERM_INDEX, spot, *term);
    return parse_list(cursor, macro_parse_term, "]", &indices->operands);
}

/* primary = number | string | "true" | "false" | "inf" | "nan" | named | array | group */
static Status parse_primary(MacroCursor *cursor, MacroTerm **term) {
    const Spot spot = macro_spot(cursor);
    const char *at = cursor->at;
    const Word name = scan_name(at);
    double number = 0;
    const size_t digits = scan_number(at, &number);
    if (digits) {
        *term = new_literal(cursor, digits, macro_real(number));
    } else if (*at == '"') {
        const Word text = {at + 1, strcspn(at + 1, "\"\n")};
        if (text.text[text.length] != '"')
            return refuse_macro(cursor->macros, spot, "this string is never closed. End it with `\"`.");
        *term = new_literal(cursor, text.length + 2, macro_string(text));
    } else if (word_in(name, "true false")) {
        *term = new_literal(cursor, name.length, macro_boolean(word_in(name, "true")));
    } else if (word_in(name, "inf nan")) {
        *term = new_literal(cursor, name.length, macro_real(word_in(name, "inf") ? INFINITY : NAN));
    } else if (name.length) {
        return parse_named(cursor, term);
    } else if (macro_accept(cursor, "[")) {
        return parse_array(cursor, *term = new_term(cursor, TERM_ARRAY, spot, NULL));
    } else if (macro_accept(cursor, "(")) {
        return parse_group(cursor, spot, term);
    } else {
        return refuse_macro(cursor->macros, spot,
                            "a macro expression should stand here: a number, a \"string\", an [array] or a name.");
    }
    return STATUS_OK;
}

/* A sign, or a cast such as `(string)`; NULL if neither comes next. */
static MacroTerm *accept_prefix(MacroCursor *cursor) {
    const Spot spot = macro_spot(cursor);
    const char *at = cursor->at;
    const Word type = *at == '(' ? scan_name(skip_blanks(at + 1)) : (Word){at, 0};
    const char *closer = skip_blanks(type.text + type.length);
    const bool cast = word_in(type, "bool real string tuple array") && *closer == ')';
    if (!cast && *at != '-' && *at != '+' && *at != '!')
        return NULL;
    MacroTerm *prefix = new_term(cursor, cast ? TERM_CAST : TERM_SIGN, spot, NULL);
    prefix->name = cast ? type : (Word){at, 1};
    cursor->at = cast ? closer + 1 : at + 1;
    return prefix;
}

static Status parse_unary(MacroCursor *cursor, bool exponent, MacroTerm **term);

/* power = primary ("^" exponent)?, where an exponent is a primary or starts with a prefix */
static Status parse_power(MacroCursor *cursor, MacroTerm **term) {
    TRY(parse_primary(cursor, term));
    const Spot spot = macro_spot(cursor);
    if (!macro_accept(cursor, "^"))
        return STATUS_OK;
    MacroTerm *base = *term;
    *term = new_term(cursor, TERM_CHAIN, base->spot, base);
    TRY(parse_unary(cursor, true, &base->next));
    base->next->join = JOIN_POWER;
    base->next->join_spot = spot;
    return STATUS_OK;
}

/* unary = prefix unary | power. Every way into a deeper expression passes here. */
static Status parse_unary(MacroCursor *cursor, bool exponent, MacroTerm **term) {
    if (cursor->depth++ > MOD_MAX_NESTING)
        return refuse_size(cursor->macros->reporter, macro_spot(cursor),
                           "brackets and signs are nested more than %d deep, which is the limit.", MOD_MAX_NESTING);
    *term = accept_prefix(cursor);
    TRY(*term      ? parse_unary(cursor, false, &(*term)->operands)
        : exponent ? parse_primary(cursor, term)
                   : parse_power(cursor, term));
    cursor->depth--;
    return STATUS_OK;
}

/* The operator that comes next, or JOIN_COUNT. */
static MacroJoin peek_join(MacroCursor *cursor) {
    const char *at = next_token(cursor);
    for (MacroJoin join = 0; join < JOIN_COUNT; join++) {
        const char *sign = macro_join_signs[join];
        if (join == JOIN_IN ? word_in(scan_name(at), sign) : *at == *sign && (!sign[1] || at[1] == sign[1]))
            return join;
    }
    return JOIN_COUNT;
}

/* chain = tighter (operator tighter)*, for the operators from `lowest` up. A chain is a list, not a tree, so that a
 * long sum takes no deep recursion. */
static Status parse_chain(MacroCursor *cursor, int lowest, MacroTerm **term) {
    TRY(parse_unary(cursor, false, term));
    MacroTerm *last = NULL;
    for (MacroJoin join; (join = peek_join(cursor)) != JOIN_COUNT && join_levels[join] >= lowest; last = last->next) {
        const Spot spot = macro_spot(cursor);
        if (join == JOIN_POWER)
            return refuse_macro(cursor->macros, spot, "a^b^c is ambiguous. Write (a^b)^c or a^(b^c).");
        if (!last || join_levels[last->join] != join_levels[join]) {
            last = *term;
            *term = new_term(cursor, TERM_CHAIN, last->spot, last);
        }
        cursor->at += strlen(macro_join_signs[join]);
        TRY(parse_chain(cursor, join_levels[join] + 1, &last->next));
        last->next->join = join;
        last->next->join_spot = spot;
    }
    return STATUS_OK;
}

Status macro_parse_term(MacroCursor *cursor, MacroTerm **term) {
    return parse_chain(cursor, 0, term);
}
