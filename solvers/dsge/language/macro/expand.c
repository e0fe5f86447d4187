#include "solvers/dsge/language/macro/expand.h"

#include "solvers/dsge/language/macro/macros.h"

#include <string.h>

typedef struct {
    Macros macros;
    MacroItem *trees[MOD_MAX_FILES + 1];
    bool parsed[MOD_MAX_FILES + 1];
    size_t include_depth, block_depth;
    char *text;
    size_t length, capacity;
    Segment *segments;
    size_t segment_count, segment_capacity;
} Expander;

/* The values as they stood before an expression, whose own can be dropped once it has been used. */
typedef struct {
    ArenaMark mark;
    size_t stored, bindings;
} ValueMark;

static Status expand_items(Expander *expander, const MacroItem *item);

static ValueMark mark_values(const Macros *macros) {
    return (ValueMark){arena_mark(macros->values), macros->stored, macros->bindings};
}

static void drop_values(Macros *macros, ValueMark before) {
    if (macros->bindings != before.bindings)
        return;
    arena_rewind(macros->values, before.mark);
    macros->stored = before.stored;
}

static void start_segment(Expander *expander, Spot spot, bool copied) {
    expander->segments = arena_grow(expander->macros.arena, expander->segments, expander->segment_count,
                                    &expander->segment_capacity, sizeof(Segment));
    expander->segments[expander->segment_count++] = (Segment){(uint32_t)expander->length, spot, copied};
}

static Status write_text(Expander *expander, Word text, Spot spot, bool copied) {
    const size_t length = expander->length + text.length;
    if (length > MOD_MAX_EXPANDED_BYTES)
        return refuse_size(expander->macros.reporter, spot,
                           "the macros expand to more than %d MB of text, which is the limit. Shorten the loops.",
                           MOD_MAX_EXPANDED_BYTES >> 20);
    if (length >= expander->capacity) {
        expander->capacity = (2 * length < MOD_MAX_EXPANDED_BYTES ? 2 * length : MOD_MAX_EXPANDED_BYTES) + 1;
        char *larger = arena_alloc(expander->macros.arena, expander->capacity, 1);
        expander->text = memcpy(larger, expander->text, expander->length);
    }
    start_segment(expander, spot, copied);
    memcpy(expander->text + expander->length, text.text, text.length);
    expander->length = length;
    return macro_work(&expander->macros, spot, 1);
}

static Status print_term(Macros *macros, const MacroTerm *term, Word *text) {
    MacroValue value = {0};
    TRY(macro_evaluate(macros, term, &value));
    return macro_print(macros, term->spot, value, text);
}

static Status expand_substitution(Expander *expander, const MacroItem *item) {
    const ValueMark before = mark_values(&expander->macros);
    Word text = {0};
    TRY(print_term(&expander->macros, item->term, &text));
    TRY(write_text(expander, text, item->spot, false));
    drop_values(&expander->macros, before);
    return STATUS_OK;
}

static Status define(Macros *macros, const MacroItem *item) {
    MacroVariable *variable = item->target->variable;
    if (item->target->kind == TERM_CALL) {
        variable->signature = item->target;
        variable->body = item->term;
    } else if (!variable->pinned) {
        const ValueMark before = mark_values(macros);
        MacroValue value = macro_real(1);
        if (item->term)
            TRY(macro_evaluate(macros, item->term, &value));
        variable->defined = true;
        variable->value = value;
        if (value.type == MACRO_REAL || value.type == MACRO_BOOLEAN)
            drop_values(macros, before);
    }
    return STATUS_OK;
}

static Status expand_body(Expander *expander, const MacroItem *item) {
    if (++expander->block_depth > MOD_MAX_NESTING)
        return refuse_size(expander->macros.reporter, item->spot,
                           "@#if and @#for are nested more than %d deep, which is the limit.", MOD_MAX_NESTING);
    TRY(expand_items(expander, item->body));
    expander->block_depth--;
    return STATUS_OK;
}

static Status expand_if(Expander *expander, const MacroItem *branch) {
    for (; branch; branch = branch->otherwise) {
        const ValueMark before = mark_values(&expander->macros);
        bool taken = true;
        if (branch->term)
            TRY(macro_test(&expander->macros, branch->term, &taken));
        drop_values(&expander->macros, before);
        if (taken)
            return expand_body(expander, branch);
    }
    return STATUS_OK;
}

static Status expand_for(Expander *expander, const MacroItem *item) {
    MacroValue list = {0};
    TRY(macro_loop_list(&expander->macros, item->term, &list));
    for (size_t i = 0; i < list.count; i++) {
        bool taken = false;
        TRY(macro_loop_turn(&expander->macros, item->term, list.items[i], &taken));
        if (taken)
            TRY(expand_body(expander, item));
    }
    return STATUS_OK;
}

static Status expand_file(Expander *expander, const SourceFile *file) {
    const size_t index = (size_t)(file - expander->macros.reporter->source->files);
    if (!expander->parsed[index])
        TRY(macro_parse_file(&expander->macros, file, &expander->trees[index]));
    expander->parsed[index] = true;
    return expand_items(expander, expander->trees[index]);
}

static Status expand_include(Expander *expander, const MacroItem *item) {
    const Reporter *reporter = expander->macros.reporter;
    Word name = {0};
    TRY(print_term(&expander->macros, item->term, &name));
    const SourceFile *file = source_find(reporter->source, name);
    if (!file)
        return refuse_syntax(reporter, "missing_include", item->spot,
                             "the request holds no file \"%.*s\", and nothing is read from the disk. Send its text in "
                             "`files` under exactly that name.",
                             WORD_SHOWN(name));
    if (++expander->include_depth > MOD_MAX_MACRO_DEPTH)
        return refuse_size(reporter, item->spot,
                           "includes are nested more than %d deep, which is the limit. Does a file include itself?",
                           MOD_MAX_MACRO_DEPTH);
    TRY(expand_file(expander, file));
    expander->include_depth--;
    const bool ends_line = !expander->length || expander->text[expander->length - 1] == '\n';
    return ends_line ? STATUS_OK : write_text(expander, (Word){"\n", 1}, file->end, false);
}

static Status expand_directive(Expander *expander, const MacroItem *item) {
    Word message = {0};
    TRY(macro_step(&expander->macros, item->spot));
    switch (item->kind) {
    case ITEM_SUBSTITUTION:
        return expand_substitution(expander, item);
    case ITEM_DEFINE:
        return define(&expander->macros, item);
    case ITEM_IF:
        return expand_if(expander, item);
    case ITEM_FOR:
        return expand_for(expander, item);
    case ITEM_INCLUDE:
        return expand_include(expander, item);
    default:
        TRY(print_term(&expander->macros, item->term, &message));
        return refuse_macro(&expander->macros, item->spot, "the file stops itself with @#error: %.*s",
                            WORD_SHOWN(message));
    }
}

static Status expand_items(Expander *expander, const MacroItem *item) {
    const char *source = expander->macros.reporter->source->text;
    for (; item; item = item->next)
        TRY(item->kind == ITEM_TEXT ? write_text(expander, (Word){source + item->spot, item->length}, item->spot, true)
                                    : expand_directive(expander, item));
    return STATUS_OK;
}

static void pin(Macros *macros, const ModDefine *given) {
    MacroVariable *variable = macro_variable(macros, (Word){given->name, strlen(given->name)});
    variable->defined = variable->pinned = true;
    if (given->kind == MOD_DEFINE_STRING)
        variable->value = macro_string((Word){given->string, strlen(given->string)});
    else
        variable->value =
            given->kind == MOD_DEFINE_BOOLEAN ? macro_boolean(given->number != 0) : macro_real(given->number);
}

static void free_values(void *arena) {
    arena_free(arena);
}

Status macro_expand(const Reporter *reporter, const ModDefine *defines, size_t define_count, Expansion *expansion) {
    Arena *arena = reporter->control->arena;
    /* A failure in the values' arena lands where one in the control's would. */
    Arena *values = arena_defer(arena, ARENA_NEW(arena, Arena, 1), free_values);
    values->guard = arena->guard;
    Expander expander = {.macros = {.reporter = reporter, .arena = arena, .values = values},
                         .text = arena_alloc(arena, 1, 1),
                         .capacity = 1};
    for (size_t i = 0; i < define_count; i++)
        pin(&expander.macros, &defines[i]);
    const SourceFile *main_text = &reporter->source->files[0];
    TRY(expand_file(&expander, main_text));
    start_segment(&expander, main_text->end, false);
    arena_free(values);
    *expansion = (Expansion){expander.text, expander.length, expander.segments, expander.segment_count};
    return STATUS_OK;
}

Spot expansion_spot(const Expansion *expansion, const char *at, size_t *hint) {
    const size_t offset = (size_t)(at - expansion->text);
    size_t i = *hint;
    while (expansion->segments[i].start > offset)
        i--;
    while (i + 1 < expansion->segment_count && expansion->segments[i + 1].start <= offset)
        i++;
    *hint = i;
    const Segment *segment = &expansion->segments[i];
    return segment->spot + (segment->copied ? (Spot)(offset - segment->start) : 0);
}
