/* A model's equations, `E f(y(+1), y, y(-1), e) = 0`, compiled with their exact derivatives.
 *
 * A system never changes once it is compiled, so any number of threads may solve it at once. It holds no values:
 * every solver is given those. */
#ifndef SOLVERS_DSGE_ALGEBRA_SYSTEM_H
#define SOLVERS_DSGE_ALGEBRA_SYSTEM_H

#include "solvers/base/control.h"
#include "solvers/dsge/algebra/graph.h"

/* How messages name an equation. */
typedef struct {
    size_t number;    /* from 1, in the order of the text */
    size_t line;      /* from 1 */
    const char *name; /* its tag, or NULL */
} EquationLabel;

typedef enum { BOUND_NONE, BOUND_BELOW, BOUND_ABOVE } BoundSide;

/* In a residual, a variable has a lead of -1, 0 or 1 and a shock has none, except below OP_STEADY_STATE, where leads
 * are ignored. There is no OP_LOCAL. */
typedef struct {
    NodeId residual; /* left side less right side */
    EquationLabel label;

    /* For a `[dynamic]` equation, its `[static]` partner. Its leads and lags are ignored, and may be of any length. */
    bool has_static_form;
    NodeId static_residual;
    EquationLabel static_label;

    /* An `mcp` tag: BOUND_BELOW for `variable > bound`. */
    BoundSide bound_side;
    size_t bound_variable;
    NodeId bound; /* of constants and parameters */
} Equation;

/* A variable that shortens a lead or a lag. Its equation, `variable = definition`, is added for it. */
typedef struct {
    NodeId definition;  /* like a residual; of the auxiliaries, it may use only earlier ones */
    const char *lagged; /* how a decision rule names its value of the period before, such as "x(-2)"; or NULL */
    size_t equation;    /* the index of an equation that needs it, which messages name in its place */
} Auxiliary;

/* What is compiled. Auxiliary `i` is the variable of index `declared_count + i`. */
typedef struct {
    Graph *graph;
    size_t declared_count; /* of variables, and of equations */
    size_t auxiliary_count, shock_count, parameter_count;
    const Equation *equations;
    const Auxiliary *auxiliaries;
    const char *const *variable_names; /* of the declared ones */
    const char *const *shock_names;
} SystemSource;

typedef struct StaticModel StaticModel;
typedef struct DynamicModel DynamicModel;

typedef struct {
    size_t variable_count; /* with the auxiliaries, which come last; also the number of equations */
    size_t declared_count, shock_count, parameter_count;
    const char *const *variable_names; /* of the declared ones */
    const char *const *shock_names;
    const char *const *lagged_names;    /* by auxiliary: see `Auxiliary` */
    const size_t *owners;               /* by variable: the declared one that messages name for it, or SIZE_MAX */
    const EquationLabel *labels;        /* by equation */
    const EquationLabel *static_labels; /* by declared equation */
    size_t first_nonlinear;             /* the first equation with a slope that depends on a variable, or SIZE_MAX */
    bool has_bounds;                    /* an equation has an `mcp` tag */
    bool has_kinks;                     /* an equation takes `max` or `min` of a variable */
    const StaticModel *static_model;    /* without leads, lags and auxiliaries */
    const DynamicModel *dynamic_model;
    const DynamicModel *bounded_model; /* with the `mcp` tags in force */
} System;

/* Values for a system's symbols, at rest. */
typedef struct {
    const double *parameters;
    const double *shocks;    /* their baseline, which need not be 0 */
    const double *variables; /* `variable_count` of them */
} Point;

/* Compiles into `home`, copying the names. The graph gains nodes, and is not needed afterwards; it and the control's
 * arena serve as scratch, and either may be `home`. STATUS_TOO_LARGE if the derivatives outgrow the graph. */
Status system_compile(const SystemSource *source, Arena *home, Control *control, const System **system);

/* Sets the auxiliaries of `variables` to the values that they have while the declared variables stand still. */
void system_fill_auxiliaries(const System *system, const double *parameters, const double *shocks, double *variables,
                             Arena *scratch);

#endif
