/* What a text does besides stating its equations, in the form in which it is replayed.
 *
 * There is a store of values for each kind of leaf. That of OP_LOCAL holds MATLAB's workspace, the temporaries of
 * `steady_state_model`, and nameless slots that are written once. Only steps change a store. A statement that does
 * not, such as the size of a shock, has its expression put in a nameless slot, which is read after the last step.
 *
 * A value that is unknown is NaN, and has an origin, at which it is refused if anything turns out to need it. */
#ifndef SOLVERS_DSGE_LANGUAGE_PROGRAM_H
#define SOLVERS_DSGE_LANGUAGE_PROGRAM_H

#include "solvers/dsge/algebra/formula.h"
#include "solvers/dsge/language/model.h"
#include "solvers/dsge/language/source.h"

#define NO_INDEX UINT32_MAX

enum { STORE_COUNT = OP_LOCAL + 1 };

typedef struct {
    Operator store;
    uint32_t index;
} Cell;

typedef enum {
    ORIGIN_UNSET,      /* a name was read before it had a value */
    ORIGIN_SKIPPED,    /* MATLAB that is not evaluated */
    ORIGIN_ARITHMETIC, /* such as the root of a negative number */
    ORIGIN_INDEX,      /* outside its array */
} OriginKind;

typedef struct {
    OriginKind kind;
    Spot spot;
    const char *name; /* may be NULL for ORIGIN_ARITHMETIC */
} Origin;

/* The first place at which an expression, or the model, reads a name. */
typedef struct {
    Cell cell;
    Origin origin;
} Use;

/* A number that is known from the text, or else the slot that will hold it. */
typedef struct {
    double constant;
    uint32_t slot; /* or NO_INDEX */
    Spot spot;
} Operand;

/* MATLAB's matrix. Its shape is known from the text, and it never changes. */
typedef struct {
    const Operand *items; /* row by row, or if transposed column by column */
    uint32_t rows, columns;
    bool transposed;
} Array;

/* Counted from 0 down the columns, as MATLAB counts from 1. */
static inline Operand array_item(Array array, size_t place) {
    return array.items[array.transposed ? place : place % array.rows * array.columns + place / array.rows];
}

typedef enum {
    STEP_ASSIGN,
    STEP_FORGET,  /* the target becomes unknown */
    STEP_ELEMENT, /* the target becomes an element of an array */
    STEP_STEADY,
    STEP_ENDVAL, /* the current values become the past */
    STEP_SETUP,  /* the current values become the ends of the path */
} StepKind;

typedef struct Step {
    StepKind kind;
    Cell target;
    uint32_t mirror; /* a slot of the workspace that gets the value too, or NO_INDEX */
    Origin origin;   /* of an unknown value that starts here */
    union {
        struct {
            Formula formula;
            const Use *uses;
            size_t use_count;
        };
        struct {
            Array array;
            const Operand *indices;
            size_t index_count; /* any but 1 or 2 gives no value */
        };
        bool nocheck;
    };
    struct Step *next;
} Step;

typedef enum { MOMENT_VARIANCE, MOMENT_COVARIANCE, MOMENT_CORRELATION } MomentKind;

typedef struct {
    MomentKind kind;
    uint32_t first, second; /* shocks */
    Operand value;
} ShockMoment;

typedef struct {
    uint32_t shock, first, last;
    Operand value;
} ShockDates;

/* A line of `histval`. */
typedef struct {
    Cell cell;
    uint32_t lag;
    Operand value;
} PastValue;

typedef struct {
    uint32_t first, second; /* variables */
    Operand value;
} LossWeight;

typedef struct {
    uint32_t parameter;
    Operand low, high;
} RuleBounds;

/* A list that grows. */
#define LIST_OF(type)           \
    struct {                    \
        type *items;            \
        size_t count, capacity; \
    }
#define LIST_ADD(arena, list, ...)                                                                              \
    do {                                                                                                        \
        (list).items =                                                                                          \
            arena_grow((arena), (list).items, (list).count, &(list).capacity, sizeof(__typeof__(__VA_ARGS__))); \
        (list).items[(list).count++] = (__VA_ARGS__);                                                           \
    } while (0)

typedef LIST_OF(ShockDates) ShockCalendar;

struct ModProgram {
    Source source;
    Step *steps;
    Step *closed_form; /* the steps of `steady_state_model` */
    bool has_closed_form, has_endval, has_histval, has_setup;
    bool nocheck; /* at the reading point */
    size_t slot_count;
    const uint32_t *input_slots; /* by input: its slot in the workspace, or NO_INDEX */
    LIST_OF(Use) needs;          /* the parameters of the equations */

    LIST_OF(ShockMoment) moments; /* in the order in which they apply */
    Spot last_shocks;
    ShockCalendar calendar;
    LIST_OF(PastValue) history;
    LIST_OF(LossWeight) weights;
    LIST_OF(RuleBounds) bounds;
    Operand qz_criterium;

    /* The auxiliary that equals a variable's value of the period before, and the one that equals a shock; or NO_INDEX.
     */
    const uint32_t *lag_carriers, *shock_carriers;

    bool falsely_linear; /* `model(linear)` is wrong about the equation at `nonlinear_spot` */
    Spot nonlinear_spot;
    const char *other_filter; /* the name of the option at `filter_spot`, or NULL */
    Spot filter_spot;
};

#endif
