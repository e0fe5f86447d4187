/* Reads a file into a tree of plain text, substitutions and directives. */
#include "solvers/dsge/language/macro/macros.h"

#include <string.h>

typedef struct {
    Macros *macros;
    const char *at;
    bool line_start;
    size_t depth;
    /* The directive at which the last block ended, with the cursor after its name; of length 0 at the end of the file.
     */
    Word closer;
    Spot closer_spot;
} FileCursor;

static Status parse_block(FileCursor *file, MacroItem **link);

static Spot spot_of(const FileCursor *file, const char *at) {
    return (Spot)(at - file->macros->reporter->source->text);
}

static MacroItem *new_item(FileCursor *file, MacroItemKind kind, Spot spot) {
    MacroItem *item = ARENA_NEW(file->macros->arena, MacroItem, 1);
    *item = (MacroItem){.kind = kind, .spot = spot};
    return item;
}

static MacroCursor rest_of_directive(const FileCursor *file) {
    return (MacroCursor){.macros = file->macros, .at = file->at};
}

static Status end_directive(FileCursor *file, MacroCursor *cursor) {
    const Spot spot = macro_spot(cursor);
    if (*cursor->at && *cursor->at != '\n')
        return refuse_macro(file->macros, spot,
                            "the directive should end here. It takes no `;`, and only a `//` comment may follow it.");
    file->at = cursor->at + (*cursor->at == '\n');
    file->line_start = true;
    return STATUS_OK;
}

static Status parse_body(FileCursor *file, MacroCursor *cursor, MacroItem *item) {
    TRY(end_directive(file, cursor));
    if (++file->depth > MOD_MAX_NESTING)
        return refuse_size(file->macros->reporter, item->spot,
                           "@#if and @#for are nested more than %d deep, which is the limit.", MOD_MAX_NESTING);
    TRY(parse_block(file, &item->body));
    file->depth--;
    *cursor = rest_of_directive(file);
    return STATUS_OK;
}

static Status expect_closer(FileCursor *file, MacroCursor *cursor, const MacroItem *item, const char *closer) {
    if (word_in(file->closer, closer))
        return end_directive(file, cursor);
    if (!file->closer.length)
        return refuse_macro(file->macros, item->spot, "this directive is never closed. Add @#%s.", closer);
    return refuse_macro(file->macros, file->closer_spot, "@#%s should come first, to close the directive of line %zu.",
                        closer, source_line(file->macros->reporter->source, item->spot));
}

/* if = ("if" term | "ifdef" name | "ifndef" name) block ("elseif" term block)* ("else" block)? "endif" */
static Status parse_if(FileCursor *file, MacroCursor *cursor, Word name, MacroItem *item) {
    TRY(word_in(name, "if") ? macro_parse_term(cursor, &item->term)
                            : macro_parse_defined(cursor, word_in(name, "ifndef"), &item->term));
    TRY(parse_body(file, cursor, item));
    for (MacroItem *branch = item; branch->term && word_in(file->closer, "elseif else");) {
        branch = branch->otherwise = new_item(file, ITEM_IF, file->closer_spot);
        if (word_in(file->closer, "elseif"))
            TRY(macro_parse_term(cursor, &branch->term));
        TRY(parse_body(file, cursor, branch));
    }
    return expect_closer(file, cursor, item, "endif");
}

/* define = "define" target ("=" term)? */
static Status parse_define(FileCursor *file, MacroCursor *cursor, MacroItem *item) {
    TRY(macro_parse_target(cursor, &item->target));
    if (macro_accept(cursor, "="))
        TRY(macro_parse_term(cursor, &item->term));
    else if (item->target->kind == TERM_CALL)
        return refuse_macro(file->macros, macro_spot(cursor), "a macro function needs `=` and an expression here.");
    return end_directive(file, cursor);
}

/* Leaves `*item` NULL for a directive that does nothing. */
static Status parse_directive(FileCursor *file, Word name, Spot spot, MacroItem **item) {
    MacroCursor cursor = rest_of_directive(file);
    if (word_in(name, "define"))
        return parse_define(file, &cursor, *item = new_item(file, ITEM_DEFINE, spot));
    if (word_in(name, "if ifdef ifndef"))
        return parse_if(file, &cursor, name, *item = new_item(file, ITEM_IF, spot));
    if (word_in(name, "for")) {
        *item = new_item(file, ITEM_FOR, spot);
        TRY(macro_parse_loop(&cursor, &(*item)->term));
        TRY(parse_body(file, &cursor, *item));
        return expect_closer(file, &cursor, *item, "endfor");
    }
    MacroTerm *unused = NULL;
    if (word_in(name, "include error")) {
        *item = new_item(file, word_in(name, "error") ? ITEM_ERROR : ITEM_INCLUDE, spot);
        TRY(macro_parse_term(&cursor, &(*item)->term));
    } else if (word_in(name, "echo includepath")) {
        TRY(macro_parse_term(&cursor, &unused));
    } else if (word_in(name, "echomacrovars line")) {
        cursor.at = strchrnul(cursor.at, '\n');
    } else {
        return refuse_macro(file->macros, spot,
                            "@#%.*s is not a directive. Use define, if, ifdef, ifndef, for, include, echo or error.",
                            WORD_SHOWN(name));
    }
    return end_directive(file, &cursor);
}

static Status parse_substitution(FileCursor *file, MacroItem **item) {
    MacroCursor cursor = {.macros = file->macros, .at = file->at + 2, .braced = true};
    *item = new_item(file, ITEM_SUBSTITUTION, spot_of(file, file->at));
    TRY(macro_parse_term(&cursor, &(*item)->term));
    if (!macro_accept(&cursor, "}"))
        return refuse_macro(file->macros, (*item)->spot, "this @{ is not closed after its expression. Add `}`.");
    file->at = cursor.at;
    file->line_start = false;
    return STATUS_OK;
}

static const char *directive_at(const char *line) {
    const char *mark = skip_blanks(line);
    return mark[0] == '@' && mark[1] == '#' ? mark : NULL;
}

/* Up to the next substitution, the next line with a directive, or the end. */
static MacroItem *parse_text(FileCursor *file) {
    const char *end = file->at;
    for (file->line_start = false; !file->line_start;) {
        end += strcspn(end, "@\n");
        if (!*end || (end[0] == '@' && end[1] == '{'))
            break;
        file->line_start = *end++ == '\n' && directive_at(end);
    }
    MacroItem *item = new_item(file, ITEM_TEXT, spot_of(file, file->at));
    item->length = (uint32_t)(end - file->at);
    file->at = end;
    return item;
}

static Status parse_block(FileCursor *file, MacroItem **link) {
    for (; *file->at; link = *link ? &(*link)->next : link) {
        const char *mark = file->line_start ? directive_at(file->at) : NULL;
        if (mark) {
            const Word name = scan_name(skip_blanks(mark + 2));
            file->at = name.text + name.length;
            if (word_in(name, "elseif else endif endfor")) {
                file->closer = name;
                file->closer_spot = spot_of(file, mark);
                return STATUS_OK;
            }
            TRY(parse_directive(file, name, spot_of(file, mark), link));
        } else if (file->at[0] == '@' && file->at[1] == '{') {
            TRY(parse_substitution(file, link));
        } else {
            *link = parse_text(file);
        }
    }
    file->closer.length = 0;
    return STATUS_OK;
}

Status macro_parse_file(Macros *macros, const SourceFile *file, MacroItem **items) {
    FileCursor cursor = {.macros = macros, .at = macros->reporter->source->text + file->start, .line_start = true};
    TRY(parse_block(&cursor, items));
    if (cursor.closer.length)
        return refuse_macro(macros, cursor.closer_spot, "@#%.*s belongs to no open @#if or @#for. Remove it.",
                            WORD_SHOWN(cursor.closer));
    return STATUS_OK;
}
