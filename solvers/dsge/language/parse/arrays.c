/* MATLAB's numeric arrays: literals, copies, and the text tables that `load` finds among the request's files. */
#include "solvers/dsge/language/parse/parser.h"

#include <math.h>
#include <string.h>

typedef struct {
    LIST_OF(Operand) items;
    size_t rows, columns;
} Rows;

/* False if the row is not as long as the others. An empty one does not count. */
static bool end_row(Rows *rows) {
    const size_t length = rows->items.count - rows->rows * rows->columns;
    if (length && !rows->rows++)
        rows->columns = length;
    return !length || length == rows->columns;
}

static Status add_item(Parser *parser, Rows *rows, Operand item) {
    if (rows->items.count >= MOD_MAX_MACRO_ELEMENTS)
        return refuse_size(parser->reporter, item.spot, "this array has more than %d elements, which is the limit.",
                           MOD_MAX_MACRO_ELEMENTS);
    LIST_ADD(parser->scratch, rows->items, item);
    return tick(parser);
}

static Status finish_rows(Parser *parser, Rows *rows, Array *array) {
    if (!end_row(rows) || !rows->rows)
        return STATUS_UNSUPPORTED_FEATURE;
    *array = (Array){arena_copy(parser->home, rows->items.items, rows->items.count, sizeof(Operand)),
                     (uint32_t)rows->rows, (uint32_t)rows->columns, false};
    return STATUS_OK;
}

/* literal = "[" (value | "," | ";" | line end)* "]". Within a call the lexer hides a line end, so a literal that has
 * one there is not read. */
static Status parse_literal(Parser *parser, Array *array) {
    Rows rows = {0};
    for (bool parted = true; !accept_token(parser, ']');) {
        Operand item = {0};
        if (accept_token(parser, ';') || accept_token(parser, '\n')) {
            if (!end_row(&rows))
                return STATUS_UNSUPPORTED_FEATURE;
            parted = true;
        } else if (accept_token(parser, ',')) {
            parted = true;
        } else if ((parted || parser->lexer.token.spaced) && !parser->lexer.token.starts_line) {
            TRY(parse_listed_operand(parser, &item));
            TRY(add_item(parser, &rows, item));
            parted = false;
        } else {
            return STATUS_UNSUPPORTED_FEATURE;
        }
    }
    return finish_rows(parser, &rows, array);
}

/* The length of the signed number, Inf or NaN that fills a field of a table; 0 if it is anything else. */
static size_t scan_field(const char *field, double *number) {
    const char *digits = field + (*field == '-' || *field == '+');
    const Word name = scan_name(digits);
    *number = word_in(name, "inf") ? INFINITY : NAN;
    const char *end = digits + (word_in(name, "inf nan") ? name.length : scan_number(digits, number));
    *number = *field == '-' ? -*number : *number;
    return end > digits && (is_blank(*end) || strchr(",;\n%#", *end)) ? (size_t)(end - field) : 0;
}

static bool ends_row(const char *at) {
    return strchr("\n%#", *skip_blanks(at + (*at == ';'))) != NULL;
}

/* row = (number ","?)* ";"? comment?. Where blanks part some numbers, `0,25` may be one number, so it is not read as
 * two. It leaves `*at` at the end of the numbers, or at the fault. */
static Status read_row(Parser *parser, const char **at, Rows *rows) {
    bool tight_comma = false, bare_blank = false;
    for (*at = skip_blanks(*at); !ends_row(*at);) {
        Operand item = {.slot = NO_INDEX, .spot = (Spot)(*at - parser->reporter->source->text)};
        const size_t length = scan_field(*at, &item.constant);
        if (!length || (tight_comma && bare_blank))
            return STATUS_UNSUPPORTED_FEATURE;
        TRY(add_item(parser, rows, item));
        const char *gap = skip_blanks(*at + length);
        tight_comma |= gap == *at + length && gap[0] == ',' && is_digit(gap[1]);
        bare_blank |= *gap != ',';
        *at = skip_blanks(gap + (*gap == ','));
    }
    return end_row(rows) ? STATUS_OK : STATUS_UNSUPPORTED_FEATURE;
}

/* table = (row line end)*, in rows of one length */
static Status read_table(Parser *parser, const SourceFile *file, Table *table) {
    const char *text = parser->reporter->source->text;
    Rows rows = {0};
    table->tried = true;
    table->fault = file->start;
    for (const char *at = text + file->start; *at; at += *at == '\n') {
        const Status status = read_row(parser, &at, &rows);
        table->fault = (Spot)(at - text);
        TRY(status);
        at = strchrnul(at, '\n');
    }
    return finish_rows(parser, &rows, &table->array);
}

/* An argument in quotes, or without brackets a run of tokens that no blank parts. */
static Word accept_argument(Parser *parser, bool bracketed) {
    const Token first = parser->lexer.token;
    if (accept_token(parser, TOKEN_STRING))
        return token_contents(first);
    Word argument = {first.word.text, 0};
    while (!bracketed && !at_piece_end(parser) && (!argument.length || !parser->lexer.token.spaced)) {
        argument.length = (size_t)(parser->lexer.at - argument.text);
        advance(parser);
    }
    return argument;
}

/* As MATLAB names it: without folders and extension, with `_` for other signs, and with `X` before a digit. */
static Word variable_of_file(Parser *parser, Word file) {
    const char *start = file.text, *end = file.text + file.length;
    for (const char *at = start; at < end; at++)
        start = *at == '/' || *at == '\\' ? at + 1 : start;
    const char *dot = memrchr(start, '.', (size_t)(end - start));
    char *name = arena_printf(parser->scratch, "%s%.*s", starts_name(*start) && *start != '_' ? "" : "X",
                              (int)((dot ? dot : end) - start), start);
    for (char *c = name; *c; c++)
        if (!starts_name(*c) && !is_digit(*c))
            *c = '_';
    return (Word){name, strlen(name)};
}

/* load = "load" (arguments | "(" arguments ")"), where the arguments are a file's name and perhaps -ascii */
Status parse_load(Parser *parser, Word *variable, Array *array) {
    const bool bracketed = accept_token(parser, '(');
    Word name = {0};
    do {
        const Word argument = accept_argument(parser, bracketed);
        const bool flag = word_in(argument, "-ascii");
        if (!argument.length || (name.length && !flag))
            return STATUS_UNSUPPORTED_FEATURE;
        name = flag ? name : argument;
    } while (bracketed ? accept_token(parser, ',') : !at_piece_end(parser));
    const SourceFile *file = name.length ? source_find(parser->reporter->source, name) : NULL;
    if (!file || (bracketed && !accept_token(parser, ')')))
        return STATUS_UNSUPPORTED_FEATURE;
    Table *table = &parser->tables[file - parser->reporter->source->files];
    parser->last_table = table;
    if (!table->tried)
        TRY(read_table(parser, file, table));
    *array = table->array;
    *variable = variable_of_file(parser, name);
    return array->rows ? STATUS_OK : STATUS_UNSUPPORTED_FEATURE;
}

/* array = (literal | name | load) "'"* */
Status parse_array(Parser *parser, Array *array) {
    const Word name = parser->lexer.token.word;
    const Symbol *symbol = symbol_find(&parser->workspace, name);
    Word unused = {0};
    advance(parser);
    if (symbol && symbol->array.rows)
        *array = symbol->array;
    else if (word_exactly_in(name, "["))
        TRY(parse_literal(parser, array));
    else if (word_exactly_in(name, "load") && at_token(parser, '('))
        TRY(parse_load(parser, &unused, array));
    else
        return STATUS_UNSUPPORTED_FEATURE;
    while (accept_token(parser, '\''))
        *array = (Array){array->items, array->columns, array->rows, !array->transposed};
    return STATUS_OK;
}

/* total = ("sum" | "mean") "(" array ")", where the array is one row or one column */
Status parse_total(Parser *parser, Token name, NodeId *node) {
    Array array = {0};
    bool outer = false;
    TRY(open_bracket(parser, &outer));
    TRY(parse_array(parser, &array));
    if (!at_token(parser, ')') || (array.rows > 1 && array.columns > 1))
        return STATUS_UNSUPPORTED_FEATURE;
    const size_t count = (size_t)array.rows * array.columns;
    parser->kept_nodes += count;
    TRY(check_nodes(parser, spot_of(parser, name)));
    *node = NODE_ZERO;
    for (size_t i = 0; i < count; i++) {
        const Operand item = array.items[i];
        const NodeId term = item.slot == NO_INDEX ? graph_constant(parser->graph, item.constant)
                                                  : read_cell(parser, (Cell){OP_LOCAL, item.slot}, NULL, item.spot);
        *node = graph_binary(parser->graph, OP_ADD, *node, term);
        TRY(tick(parser));
    }
    if (word_exactly_in(name.word, "mean"))
        *node = graph_binary(parser->graph, OP_DIVIDE, *node, graph_constant(parser->graph, (double)count));
    return close_bracket(parser, outer);
}
