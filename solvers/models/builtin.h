/* What the built-in models share. Each is a `.mod` text in this folder, solved by the DSGE engine about a steady state
 * that C supplies, since C can say why there is none. */
#ifndef SOLVERS_MODELS_BUILTIN_H
#define SOLVERS_MODELS_BUILTIN_H

#include "solvers/dsge/numerics/first_order.h"

/* The symbols of one declaration of a text, in its order: by name for C, and as `values` for the engine. */
#define SYMBOLS(...)                                                            \
    union {                                                                     \
        struct {                                                                \
            double __VA_ARGS__;                                                 \
        };                                                                      \
        double values[sizeof(struct { double __VA_ARGS__; }) / sizeof(double)]; \
    }
#define SYMBOL_COUNT(type) (sizeof(type) / sizeof(double))
#define SYMBOL_INDEX(type, name) (offsetof(type, name) / sizeof(double))

/* No answer rests on equations that are further than this from holding. */
#define BUILTIN_TOLERANCE 1e-8

/* A model at its steady state, with no shock. */
typedef struct {
    Point point;         /* with the auxiliary variables */
    FirstOrder solution; /* only after `builtin_linearise` */
    double residual;     /* the largest of the static equations and, if it was solved, of the matrix equation */
} Equilibrium;

/* Checks the declared variables `steady` against the text. `parameters` must outlive the equilibrium. */
Status builtin_settle(const System *system, const double *parameters, const double *steady, Control *control,
                      Equilibrium *equilibrium);

/* The same, and then the first-order solution. If there is not just one, the refusal opens with `setting`, as in
 * "Under a peg", and closes with the sentence `remedy`. */
Status builtin_linearise(const System *system, const double *parameters, const double *steady, const char *setting,
                         const char *remedy, Control *control, Equilibrium *equilibrium);

/* Refuses a residual that is past the tolerance, or NaN. */
Status builtin_check_residual(double residual, Control *control);

/* The share of a change that is still to come in a period, if it is made in `phase_in` equal steps after `delay`. */
double share_to_come(size_t period, size_t delay, size_t phase_in);

#endif
