/* The equations with their leads and lags, and their slopes A-, A0, A+ and B, on one tape. */
#ifndef SOLVERS_DSGE_ALGEBRA_DYNAMIC_MODEL_H
#define SOLVERS_DSGE_ALGEBRA_DYNAMIC_MODEL_H

#include "solvers/dsge/algebra/pattern.h"
#include "solvers/dsge/algebra/system.h"
#include "solvers/dsge/algebra/tape.h"

typedef enum { IN_LAGGED, IN_CURRENT, IN_LED, IN_SHOCKS, SLOPE_KINDS } SlopeKind;

enum { SECTION_RESIDUALS = 1, SECTION_SLOPES, SECTION_SHOCK_SLOPES, DYNAMIC_SECTIONS };

/* The variables that appear with a lag, or with a lead. */
typedef struct {
    size_t count;
    const size_t *variables; /* rising */
    const size_t *places;    /* by variable: its place above, or SIZE_MAX */
} Subset;

/* The tape's outputs are the residuals, then the slopes by kind. Its parameters are those of `dynamic_parameters`. */
struct DynamicModel {
    Tape tape;
    Pattern patterns[SLOPE_KINDS];
    size_t offsets[SLOPE_KINDS + 1]; /* of each kind among the slopes */
    Subset lagged, led;
    size_t first_nonlinear; /* see `System` */
    bool has_kinks, has_jumps;
};

Status dynamic_model_compile(const SystemSource *source, bool with_bounds, Arena *home, Control *control,
                             const DynamicModel **model);

/* The parameters, followed by the values that STEADY_STATE() reads. */
double *dynamic_parameters(const System *system, const Point *steady, Arena *arena);

/* All the slopes at a point of rest. */
double *dynamic_slopes(const System *system, const Point *steady, Arena *arena);

#endif
