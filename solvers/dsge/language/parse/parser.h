/* What the parts of the parser share. It reads the expanded text once, by recursive descent, and builds the graph of
 * the equations and the program of the other statements as it goes.
 *
 * A function that reads a statement starts after its keyword, which stands at `parser->statement`, and ends after
 * its last `;`. */
#ifndef SOLVERS_DSGE_LANGUAGE_PARSE_PARSER_H
#define SOLVERS_DSGE_LANGUAGE_PARSE_PARSER_H

#include "solvers/dsge/language/macro/expand.h"
#include "solvers/dsge/language/parse/lexer.h"
#include "solvers/dsge/language/program.h"

/* A declared name; a `#` name of the model; or, in the store OP_LOCAL, a MATLAB variable or a temporary. */
typedef struct {
    const char *name; /* in the model's arena */
    Cell cell;
    Spot spot;    /* of its declaration */
    size_t stamp; /* the last expression, block or list that has met it */

    NodeId meaning; /* of a `#` name */
    bool in_model, predetermined, set_by_closed_form, shadowed;
    Spot model_spot; /* its first place in the model */
    bool needed;     /* by an equation, after folding */

    bool assigned;  /* in the workspace, so far */
    bool is_scalar; /* at some time, so that it can be overridden */
    Array array;    /* what it holds now, if that has rows */
} Symbol;

typedef LIST_OF(Symbol *) SymbolList;

typedef struct {
    NameIndex index;
    SymbolList list;
} SymbolTable;

/* In the graph, the term `EXPECTATION(-k)(x)` is the variable of index EXPECTATION_BASE + i, with a lag of k. */
enum { EXPECTATION_BASE = 1 << 20 };

typedef struct {
    NodeId argument;
    int32_t lead;
    bool used;
} Expectation;

typedef struct {
    Equation equation;
    Spot spot;
    bool dynamic_only;
} ParsedEquation;

typedef struct {
    bool present, linear;
    Spot spot; /* of the first `model` */
    LIST_OF(ParsedEquation) equations;
    LIST_OF(ParsedEquation) static_forms;
    LIST_OF(Expectation) expectations;
    NameIndex expectation_index;
} ModelBlocks;

typedef struct {
    const Symbol *symbol;
    bool has_first;
    Operand first, last;
} Homotopy;

/* A file as `load` reads it. */
typedef struct {
    bool tried;
    Array array;
    Spot fault; /* where the reading stopped, if the array has no rows */
} Table;

typedef enum { SCOPE_STATEMENT, SCOPE_MODEL, SCOPE_CLOSED_FORM, SCOPE_MATLAB } Scope;

/* The first few of a kind of remark, for one warning. */
enum { REMARKS_SHOWN = 20 };
typedef struct {
    const char *items[REMARKS_SHOWN];
    size_t count;
} Remarks;

typedef struct {
    const Reporter *reporter;
    Arena *home, *scratch;
    Graph *graph;
    ModModel *model;
    ModProgram *program;

    const Expansion *expansion;
    size_t segment_hint;
    Lexer lexer;
    Token keyword;
    Spot statement;

    SymbolTable symbols, workspace, temporaries;
    SymbolList declared[STORE_COUNT];
    ModelBlocks blocks;
    Table tables[MOD_MAX_FILES + 1]; /* by file */
    const Table *last_table;

    Scope scope;
    bool in_list; /* a blank may part two values, as in `[1 -2]` */
    size_t brackets, signs;
    LIST_OF(Use) uses; /* of the expressions that are being read */
    size_t stamp, stamp_count;
    Step **step_link, **closed_form_link;

    ShockCalendar calendar;
    LIST_OF(Homotopy) homotopy;
    size_t homotopy_mode;
    size_t order;                                                    /* that `stoch_simul` asks for */
    bool simulates;                                                  /* it asks for simulated moments */
    bool finished;                                                   /* the reading point is reached */
    size_t ticks, kept_nodes, step_count, steady_count, shock_dates; /* against the limits */

    LIST_OF(ModWarning) warnings;
    Remarks skipped_lines, shadowed_parameters, ignored_options;
    size_t last_skipped_line;
} Parser;

/* tokens.c */

Spot spot_of(Parser *parser, Token token);
Spot current_spot(Parser *parser);

static inline bool at_token(const Parser *parser, int kind) {
    return parser->lexer.token.kind == kind;
}

static inline void advance(Parser *parser) {
    lexer_advance(&parser->lexer);
}

bool accept_token(Parser *parser, int kind);
bool accept_word(Parser *parser, const char *words); /* one of them, in any case */
Status expect_token(Parser *parser, int kind);       /* a sign */
Status expect_count(Parser *parser, size_t *count);  /* a whole number without a sign */

/* Refuses the current token, where `wanted` should stand. In MATLAB this and `refuse_form` give
 * STATUS_UNSUPPORTED_FEATURE without a word, and the piece is then skipped. */
Status refuse_token(Parser *parser, const char *wanted);
#define refuse_form(parser, token, ...) \
    ((parser)->scope == SCOPE_MATLAB    \
         ? STATUS_UNSUPPORTED_FEATURE   \
         : refuse_syntax((parser)->reporter, "syntax", spot_of((parser), (token)), __VA_ARGS__))

/* For every loop over tokens: looks at the control and the count of nodes. */
Status tick(Parser *parser);
Status check_nodes(Parser *parser, Spot spot);

Status skip_brackets(Parser *parser); /* from an opening one */
Status skip_statement(Parser *parser);

/* Reads entries up to `end;`. */
Status parse_entries(Parser *parser, Status (*entry)(Parser *parser, void *context), void *context);

/* warnings.c */

void warn(Parser *parser, const char *code, ModWarningScope scope, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void remark(Remarks *remarks, const char *text);
void remark_at(Parser *parser, Remarks *remarks, Word name, Spot spot);
void remark_skipped(Parser *parser, Spot spot);
const char *remarks_text(Parser *parser, const Remarks *remarks);
void warn_of_remarks(Parser *parser);

/* symbols.c */

Symbol *symbol_find(const SymbolTable *table, Word name);
Status symbol_add(Parser *parser, SymbolTable *table, Word name, Spot spot, Cell cell, Symbol **symbol);
Status symbol_local(Parser *parser, SymbolTable *table, Word name, Symbol **symbol); /* found, or given a slot */
Cell new_slot(Parser *parser);
const char *symbol_kind(const Symbol *symbol); /* with its article */

/* Sets of stores. */
enum { VARIABLES = 1 << OP_VARIABLE, SHOCKS = 1 << OP_SHOCK, PARAMETERS = 1 << OP_PARAMETER };

/* Reads a declared name of one of these kinds. */
Status expect_symbol(Parser *parser, unsigned kinds, Symbol **symbol);
Status refuse_unknown(Parser *parser, Token name, unsigned kinds);
Status check_new_name(Parser *parser);

Status parse_declaration(Parser *parser, Operator kind);

/* names = (name ","?)* closer: the indices of names of one kind, each once. */
Status parse_names(Parser *parser, unsigned kinds, int closer, ModList *list);

/* expression.c */

Status parse_expression(Parser *parser, NodeId *node);
Status end_expression(Parser *parser); /* at its `;` */
Status parse_bracketed(Parser *parser, NodeId *node);
Status open_bracket(Parser *parser, bool *outer);
Status close_bracket(Parser *parser, bool outer);
bool at_arguments(const Parser *parser); /* a bracket that belongs to the name before it */

/* functions.c */

typedef struct Function Function;

/* Dynare's function of this name, or with `matlab_too` MATLAB's; NULL if there is none. */
const Function *function_find(Word name, bool matlab_too);
Status parse_call(Parser *parser, Token name, const Function *function, NodeId *node);
bool matlab_constant(Word name, double *value);

/* references.c: what a name in an expression stands for. */

Status parse_model_name(Parser *parser, NodeId *node);
Status parse_outer_name(Parser *parser, NodeId *node);

/* steps.c */

/* An expression outside the model, which has been read and not yet used. */
typedef struct {
    NodeId node;
    size_t first_use;
    Spot spot;
} Value;

Status parse_value(Parser *parser, Value *value);
NodeId read_cell(Parser *parser, Cell cell, const char *name, Spot spot);
Status add_step(Parser *parser, Step step);
Status assign_value(Parser *parser, Cell target, uint32_t mirror, const char *name, Value value);
Status assign_operand(Parser *parser, const Symbol *target, Operand operand);
Status keep_value(Parser *parser, Value value, Operand *operand);
Status parse_operand(Parser *parser, Operand *operand);
Status parse_listed_operand(Parser *parser, Operand *operand); /* one of several that blanks may part */

/* options.c */

/* Reads the option's value, if it takes one, and sets `*known`; or leaves the option alone. */
typedef Status (*OptionReader)(Parser *parser, Token name, bool *known, void *context);

/* options = ("(" (name ("=" value)? ",")* ")")?. `reader` may be NULL. An option that it does not know gives a warning
 * unless it is one of `harmless`, or that is NULL. */
Status parse_options(Parser *parser, const char *harmless, OptionReader reader, void *context);

/* equations.c */

Status parse_model(Parser *parser);

/* assignments.c */

Status parse_assignment(Parser *parser);
Status assign_parameter(Parser *parser, const Symbol *parameter, Word name, const Value *value); /* NULL: unknown */
Status parse_initval(Parser *parser);
Status parse_endval(Parser *parser);
Status parse_histval(Parser *parser);
Status parse_closed_form(Parser *parser);

/* shocks.c */

Status parse_shocks(Parser *parser);

/* rules.c */

Status parse_osr_params(Parser *parser);
Status parse_optim_weights(Parser *parser);
Status parse_osr_bounds(Parser *parser);

/* homotopy.c */

Status parse_homotopy(Parser *parser);
Status assign_homotopy(Parser *parser, bool last); /* the first values, or the last */

/* commands.c */

Status parse_steady(Parser *parser);
Status parse_check(Parser *parser);
Status parse_periods(Parser *parser);
Status parse_setup(Parser *parser);
Status parse_simul(Parser *parser);
Status parse_stoch_simul(Parser *parser);
Status parse_estimation(Parser *parser);

/* matlab.c */

Status parse_matlab_line(Parser *parser); /* from the current token */
Status parse_verbatim(Parser *parser);
bool at_piece_end(const Parser *parser);

/* arrays.c. These give STATUS_UNSUPPORTED_FEATURE without a word for what they cannot read. */

Status parse_array(Parser *parser, Array *array);
Status parse_total(Parser *parser, Token name, NodeId *node);    /* after `sum` or `mean` */
Status parse_load(Parser *parser, Word *variable, Array *array); /* after `load` */

/* statements.c */

bool is_keyword(Word word);
Status parse_statements(Parser *parser);

/* system.c */

/* Checks the equations as a whole, shortens their leads and lags, and compiles them. */
Status build_system(Parser *parser);

#endif
