/* What the parts of the macro processor share: values, the tree of a file, and the state of one expansion. */
#ifndef SOLVERS_DSGE_LANGUAGE_MACRO_MACROS_H
#define SOLVERS_DSGE_LANGUAGE_MACRO_MACROS_H

#include "solvers/base/names.h"
#include "solvers/dsge/language/source.h"

typedef enum { MACRO_REAL, MACRO_BOOLEAN, MACRO_STRING, MACRO_ARRAY, MACRO_TUPLE } MacroType;

/* Values never change, so they share their parts. */
typedef struct MacroValue {
    MacroType type;
    uint32_t count;  /* of bytes or items */
    uint32_t weight; /* items at all depths */
    uint32_t depth;  /* of lists within lists */
    union {
        double number; /* 0 or 1 in a boolean */
        const char *text;
        const struct MacroValue *items;
    };
} MacroValue;

/* Loosest first. */
typedef enum {
    JOIN_OR,
    JOIN_AND,
    JOIN_EQUAL,
    JOIN_UNEQUAL,
    JOIN_AT_MOST,
    JOIN_AT_LEAST,
    JOIN_LESS,
    JOIN_GREATER,
    JOIN_IN,
    JOIN_RANGE,
    JOIN_UNION,
    JOIN_INTERSECTION,
    JOIN_PLUS,
    JOIN_MINUS,
    JOIN_TIMES,
    JOIN_DIVIDE,
    JOIN_POWER,
    JOIN_COUNT
} MacroJoin;

typedef enum {
    TERM_LITERAL,
    TERM_VARIABLE,
    TERM_DEFINED,
    TERM_CHAIN, /* operands, each but the first with the operator that stands before it */
    TERM_SIGN,  /* `name` is -, + or ! */
    TERM_CAST,  /* `name` is the type */
    TERM_CALL,  /* of a built-in function, or of the variable */
    TERM_INDEX, /* the list, then an array of its indices */
    TERM_ARRAY,
    TERM_TUPLE,
    TERM_COMPREHENSION, /* the element, then a loop */
    TERM_LOOP,          /* the pattern, the list, and perhaps a condition */
} MacroTermKind;

typedef struct MacroVariable MacroVariable;

typedef struct MacroTerm {
    MacroTermKind kind;
    MacroJoin join;
    Spot spot, join_spot;
    union {
        MacroValue literal;
        struct {
            Word name;
            MacroVariable *variable;
        };
    };
    struct MacroTerm *operands, *next;
} MacroTerm;

struct MacroVariable {
    bool defined;
    bool pinned; /* by the request */
    MacroValue value;
    const MacroTerm *signature, *body; /* of the function of this name, if there is one */
};

typedef enum {
    ITEM_TEXT,
    ITEM_SUBSTITUTION,
    ITEM_DEFINE,
    ITEM_IF,
    ITEM_FOR,
    ITEM_INCLUDE,
    ITEM_ERROR,
} MacroItemKind;

typedef struct MacroItem {
    MacroItemKind kind;
    Spot spot;
    uint32_t length;   /* of a text */
    MacroTerm *term;   /* NULL in an `else` */
    MacroTerm *target; /* of a `define`: a variable, or a call with variables for arguments */
    struct MacroItem *body, *otherwise, *next;
} MacroItem;

typedef struct {
    const Reporter *reporter;
    Arena *arena;  /* trees and variables */
    Arena *values; /* wound back after a value has been used up */
    NameIndex names;
    MacroVariable **variables;
    size_t variable_count, variable_capacity;
    size_t steps, work, stored; /* against the limits */
    size_t call_depth, term_depth;
    size_t bindings; /* how often a loop has set its variables, which may then refer to `values` */
} Macros;

#define refuse_macro(macros, spot, ...) refuse_syntax((macros)->reporter, "macro", (spot), __VA_ARGS__)

/* parse.c */

/* Reads within one directive, or within one `@{ }`. */
typedef struct {
    Macros *macros;
    const char *at;
    bool braced; /* so that line ends are blanks */
    size_t depth;
} MacroCursor;

MacroVariable *macro_variable(Macros *macros, Word name);
Spot macro_spot(MacroCursor *cursor); /* of the next token */
bool macro_accept(MacroCursor *cursor, const char *sign);
Status macro_parse_term(MacroCursor *cursor, MacroTerm **term);
Status macro_parse_loop(MacroCursor *cursor, MacroTerm **loop);
Status macro_parse_target(MacroCursor *cursor, MacroTerm **target);
Status macro_parse_defined(MacroCursor *cursor, bool negated, MacroTerm **term);

/* directives.c */

Status macro_parse_file(Macros *macros, const SourceFile *file, MacroItem **items);

/* values.c */

MacroValue macro_real(double number);
MacroValue macro_boolean(bool truth);
MacroValue macro_string(Word text);
bool macro_is_list(MacroValue value);
const char *macro_type_name(MacroValue value); /* with its article */

/* Count against the limits: a step of the text's own making, and the work that it takes. */
Status macro_step(Macros *macros, Spot spot);
Status macro_work(Macros *macros, Spot spot, size_t amount);

/* Room for a string's bytes or a list's items, and the list once it is filled. */
Status macro_new_text(Macros *macros, Spot spot, size_t length, char **text);
Status macro_new_items(Macros *macros, Spot spot, size_t count, MacroValue **items);
Status macro_list(Macros *macros, Spot spot, MacroType type, const MacroValue *items, size_t count, MacroValue *list);

Status macro_truth(Macros *macros, Spot spot, MacroValue value, bool *truth);
Status macro_print(Macros *macros, Spot spot, MacroValue value, Word *text);

/* operators.c */

extern const char *const macro_join_signs[JOIN_COUNT];
Status macro_join(Macros *macros, Spot spot, MacroJoin join, MacroValue left, MacroValue right, MacroValue *result);
Status macro_range(Macros *macros, Spot spot, const MacroValue *bounds, size_t count, MacroValue *range);
Status macro_index(Macros *macros, Spot spot, MacroValue list, MacroValue indices, MacroValue *result);

/* functions.c */

Status macro_cast(Macros *macros, const MacroTerm *cast, MacroValue value, MacroValue *result);
Status macro_call_built_in(Macros *macros, const MacroTerm *call, MacroValue arguments, MacroValue *result);

/* evaluate.c */

Status macro_evaluate(Macros *macros, const MacroTerm *term, MacroValue *value);
Status macro_test(Macros *macros, const MacroTerm *term, bool *truth);

/* A loop runs over `list`. Each turn gives an item to the loop's pattern, and says whether its condition holds. */
Status macro_loop_list(Macros *macros, const MacroTerm *loop, MacroValue *list);
Status macro_loop_turn(Macros *macros, const MacroTerm *loop, MacroValue item, bool *taken);

#endif
