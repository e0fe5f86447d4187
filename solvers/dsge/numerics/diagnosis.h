/* Why a model has no steady state or no unique solution, and where in it to look. */
#ifndef SOLVERS_DSGE_NUMERICS_DIAGNOSIS_H
#define SOLVERS_DSGE_NUMERICS_DIAGNOSIS_H

#include "solvers/dsge/algebra/system.h"

enum { SUSPECT_LIMIT = 10 };

typedef struct {
    const EquationLabel *label;
    double residual; /* NaN if it is not finite, or is not the evidence */
} SuspectEquation;

/* It points into the system, and holds nothing of an arena. */
typedef struct {
    const char *reason; /* a stable code, such as "rank_condition"; NULL if nothing is wrong */
    SuspectEquation equations[SUSPECT_LIMIT];
    const char *variables[SUSPECT_LIMIT];
    size_t equation_count, variable_count;
} Diagnosis;

/* These add a suspect, unless it is listed or the list is full. An auxiliary variable stands for its owner. */
void suspect_equation(Diagnosis *diagnosis, const EquationLabel *label, double residual);
void suspect_variable(Diagnosis *diagnosis, const System *system, size_t variable);

/* For messages: "equation 3 'Euler' (line 12)"; "a, b and c", or ten names "and 5 more". */
const char *describe_equation(Arena *arena, const EquationLabel *label);
const char *describe_names(Arena *arena, const char *const *names, size_t count);

#endif
