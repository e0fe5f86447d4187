/* The `shocks` block: variances and correlations, and deterministic shocks by date. */
#include "solvers/dsge/language/parse/parser.h"

typedef struct {
    LIST_OF(ShockMoment) moments;
    NameIndex pairs; /* of shocks that have been given a moment */
} Block;

/* A moment of variables is one of their measurement errors, which only estimation reads. */
static Status add_moment(Parser *parser, Block *block, MomentKind kind, const Symbol *const names[2], Token start,
                         Value value) {
    ShockMoment moment = {kind, names[0]->cell.index, names[1]->cell.index, {0, 0, 0}};
    TRY(keep_value(parser, value, &moment.value));
    TRY(end_expression(parser));
    if (names[0]->cell.store != names[1]->cell.store)
        return refuse_form(parser, start, "a shock cannot be correlated with a variable. Name two shocks.");
    if (names[0]->cell.store == OP_VARIABLE)
        return STATUS_OK;
    const bool rising = moment.first < moment.second;
    const uint32_t pair[] = {rising ? moment.first : moment.second, rising ? moment.second : moment.first};
    if (names_add(&block->pairs, parser->scratch, arena_copy(parser->scratch, pair, 1, sizeof pair), sizeof pair, 0) !=
        NAME_ABSENT)
        return refuse_symbol(parser->reporter, "syntax", spot_of(parser, start), start.word,
                             "this block has already given this %s of %s. Remove one of the two.",
                             kind == MOMENT_VARIANCE ? "variance" : "covariance", names[0]->name);
    LIST_ADD(parser->scratch, block->moments, moment);
    return STATUS_OK;
}

/* range = count (":" count)? */
static Status parse_range(Parser *parser, ShockDates *dates) {
    const Token start = parser->lexer.token;
    size_t first = 0;
    TRY(expect_count(parser, &first));
    size_t last = first;
    if (accept_token(parser, ':'))
        TRY(expect_count(parser, &last));
    if (last < first)
        return refuse_form(parser, start, "a range runs from the earlier period to the later. Swap the two.");
    if (last > MOD_MAX_PERIODS)
        return refuse_size(parser->reporter, spot_of(parser, start),
                           "this shock comes after period %d, which is the limit.", MOD_MAX_PERIODS);
    parser->shock_dates += last - first + 1;
    if (parser->shock_dates > MOD_MAX_SHOCK_DATES)
        return refuse_size(parser->reporter, spot_of(parser, start),
                           "the shocks have more than %d dates together, which is the limit.", MOD_MAX_SHOCK_DATES);
    dates->first = (uint32_t)first;
    dates->last = (uint32_t)last;
    return STATUS_OK;
}

/* The array that comes next as `name` or `(name)`, or NULL. */
static const Array *accept_array(Parser *parser) {
    const Lexer start = parser->lexer;
    const bool bracketed = accept_token(parser, '(');
    const Word name = parser->lexer.token.word;
    const Symbol *symbol = symbol_find(&parser->symbols, name) ? NULL : symbol_find(&parser->workspace, name);
    if (symbol && symbol->array.rows) {
        advance(parser);
        if (bracketed ? accept_token(parser, ')') : !at_token(parser, '('))
            return &symbol->array;
    }
    parser->lexer = start;
    return NULL;
}

/* A range takes one value, or an array with one for each of its periods. */
static Status parse_range_value(Parser *parser, ShockDates dates) {
    const Token start = parser->lexer.token;
    const Array *array = accept_array(parser);
    if (!array) {
        TRY(parse_listed_operand(parser, &dates.value));
        LIST_ADD(parser->home, parser->calendar, dates);
        return STATUS_OK;
    }
    const uint32_t count = dates.last - dates.first + 1;
    if ((size_t)array->rows * array->columns != count)
        return refuse_form(parser, start, "this array should have one value for each of its %u periods.", count);
    for (uint32_t i = 0; i < count; i++)
        LIST_ADD(parser->home, parser->calendar,
                 (ShockDates){dates.shock, dates.first + i, dates.first + i, array_item(*array, i)});
    return STATUS_OK;
}

/* dates = "periods" (range ","?)+ ";" "values" (value ","?)+ ";" */
static Status parse_dates(Parser *parser, uint32_t shock) {
    ShockCalendar ranges = {0};
    do {
        ShockDates dates = {.shock = shock};
        TRY(parse_range(parser, &dates));
        LIST_ADD(parser->scratch, ranges, dates);
        accept_token(parser, ',');
    } while (!accept_token(parser, ';'));
    const Token keyword = parser->lexer.token;
    if (!accept_word(parser, "values"))
        return refuse_token(parser, "`values`");
    size_t count = 0;
    for (; count < ranges.count && !at_token(parser, ';'); accept_token(parser, ','))
        TRY(parse_range_value(parser, ranges.items[count++]));
    if (count < ranges.count || at_token(parser, TOKEN_NUMBER) || at_token(parser, '(') || at_token(parser, '-'))
        return refuse_form(parser, keyword, "`periods` lists %zu dates or ranges. Give exactly one value for each.",
                           ranges.count);
    return expect_token(parser, ';');
}

/* size = ";" ("stderr" expression ";" | dates) */
static Status parse_size(Parser *parser, Block *block, const Symbol *symbol, Token start) {
    if (!accept_token(parser, ';'))
        return refuse_token(parser, "`;` or `=`");
    if (symbol->cell.store == OP_SHOCK && accept_word(parser, "periods"))
        return parse_dates(parser, symbol->cell.index);
    if (!accept_word(parser, "stderr"))
        return refuse_token(parser, symbol->cell.store == OP_SHOCK ? "`stderr` or `periods`" : "`stderr`");
    Value value = {0};
    TRY(parse_value(parser, &value));
    value.node = graph_binary(parser->graph, OP_POWER, value.node, graph_constant(parser->graph, 2));
    return add_moment(parser, block, MOMENT_VARIANCE, (const Symbol *[]){symbol, symbol}, start, value);
}

/* entry = "var" name (size | ("," name)? "=" expression ";") | "corr" name "," name "=" expression ";" */
static Status parse_entry(Parser *parser, void *block) {
    const bool correlation = accept_word(parser, "corr");
    if (!correlation && !accept_word(parser, "var"))
        return refuse_token(parser, "`var`, `corr` or `end`");
    const Token start = parser->lexer.token;
    Symbol *first = NULL;
    TRY(expect_symbol(parser, SHOCKS | VARIABLES, &first));
    Symbol *second = first;
    if (accept_token(parser, ','))
        TRY(expect_symbol(parser, SHOCKS | VARIABLES, &second));
    else if (!correlation && !at_token(parser, '='))
        return parse_size(parser, block, first, start);
    if (correlation && first == second)
        return refuse_form(parser, start, "`corr` needs two different shocks, as in `corr e, u = 0.5;`.");
    Value value = {0};
    TRY(expect_token(parser, '='));
    TRY(parse_value(parser, &value));
    const MomentKind kind = correlation ? MOMENT_CORRELATION : first == second ? MOMENT_VARIANCE : MOMENT_COVARIANCE;
    return add_moment(parser, block, kind, (const Symbol *[]){first, second}, start, value);
}

static Status read_shocks_option(Parser *parser, Token name, bool *known, void *unused) {
    (void)unused;
    if (word_in(name.word, "surprise learnt_in"))
        return refuse_feature(parser->reporter, "statement", parser->statement,
                              "shocks(%.*s) is not supported. Send surprises in `shock_paths`, with `known_from`.",
                              WORD_SHOWN(name.word));
    *known = word_in(name.word, "overwrite");
    if (*known) {
        parser->program->moments.count = 0;
        parser->calendar = (ShockCalendar){0};
    }
    return STATUS_OK;
}

Status parse_shocks(Parser *parser) {
    Block block = {0};
    parser->program->last_shocks = parser->statement;
    TRY(parse_options(parser, "", read_shocks_option, NULL));
    TRY(parse_entries(parser, parse_entry, &block));
    for (MomentKind kind = MOMENT_VARIANCE; kind <= MOMENT_CORRELATION; kind++)
        for (size_t i = 0; i < block.moments.count; i++)
            if (block.moments.items[i].kind == kind)
                LIST_ADD(parser->home, parser->program->moments, block.moments.items[i]);
    return STATUS_OK;
}
