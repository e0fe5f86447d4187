/* A model in Dynare's language: the one header that its users need.
 *
 *     mod_compile(&input, home, control, &fault, &model);                    once for a text (or see cache.h)
 *     mod_replay(model, &changes, MOD_GOAL_STEADY, control, &fault, &state); once for each set of parameter values
 *     first_order_solve(model->system, &state.point, ...);
 *
 * Compiling reads the text up to its first solving command, differentiates the equations, and keeps every other
 * statement as a list of steps. Replaying runs those steps, `steady` included. A model never changes, so any number of
 * threads may replay it at once. STATUS_MODEL_SYNTAX and STATUS_UNSUPPORTED_FEATURE fill the fault. */
#ifndef SOLVERS_DSGE_LANGUAGE_MODEL_H
#define SOLVERS_DSGE_LANGUAGE_MODEL_H

#include "solvers/base/names.h"
#include "solvers/dsge/language/diagnostics.h"
#include "solvers/dsge/language/input.h"
#include "solvers/dsge/numerics/steady.h"

/* Names in the order of their declaration. */
typedef struct {
    const char *const *items;
    size_t count;
    NameIndex index;
} ModNames;

/* A name's place in the list, or NAME_ABSENT. */
size_t mod_find(const ModNames *names, const char *name);

typedef struct {
    const size_t *items;
    size_t count;
} ModList;

/* What the solving command asks for. The lists are empty, and the numbers 0, where it says nothing. */
typedef struct {
    bool deterministic; /* it is `simul` or `perfect_foresight_solver` */
    ModList variables, irf_shocks;
    ModList horizons; /* of `conditional_variance_decomposition` */
    size_t irf;
    bool has_ar;
    size_t ar;
    double hp_filter;
    bool loglinear, relative_irf;
    size_t periods; /* of a deterministic simulation */
    bool lmmcp;
} ModCommand;

typedef struct ModProgram ModProgram;

typedef struct {
    const System *system;
    ModNames variables, shocks, parameters;
    ModNames inputs;             /* what may be overridden: the parameters, in their places, then MATLAB's variables */
    const bool *fixed_by_steady; /* by input: `steady_state_model` sets it, so an override would be undone */
    size_t max_lag, max_lead;    /* over the variables, as written */
    ModCommand command;
    ModList rule_parameters;    /* of `osr_params` */
    const ModWarning *warnings; /* of the text alone */
    size_t warning_count;
    const ModProgram *program;
} ModModel;

/* The model lives in `home` and holds nothing of the input. The control's arena serves as scratch, and may be `home`.
 */
Status mod_compile(const ModInput *input, Arena *home, Control *control, ModFault *fault, const ModModel **model);

/* Refuses if the solving command asks for a filter other than Hodrick and Prescott's; otherwise STATUS_OK. */
Status mod_check_filter(const ModModel *model, Control *control, ModFault *fault);

typedef struct {
    size_t index;
    double value;
} ModOverride;

/* `ModChanges changes = {0}` takes the file as it is. Of two overrides of one name, the later wins. */
typedef struct {
    const ModOverride *inputs; /* each has its value from the start, and after every assignment to it */
    size_t input_count;
    const ModOverride *std_devs; /* by shock; correlations are kept */
    size_t std_dev_count;
    bool needs_weights, needs_bounds; /* of the file's rule: an entry with no value is then refused */
} ModChanges;

typedef enum {
    MOD_GOAL_STEADY, /* the steady state at the reading point; it refuses a `model(linear)` that is not linear */
    MOD_GOAL_PATH,   /* the two ends of a perfect-foresight path */
} ModGoal;

/* A shock's level in periods `first` to `last`, counted from 1. They may lie past the file's horizon. */
typedef struct {
    size_t shock, first, last;
    double value;
} ModShockSpan;

/* An entry of `optim_weights`. */
typedef struct {
    size_t first, second; /* variables */
    double weight;
} ModWeight;

/* It lives in the control's arena. */
typedef struct {
    /* The parameters (NaN if unset, which no equation's is), the shocks' baseline and the steady state. For
     * MOD_GOAL_PATH the last two are the terminal values, which in a deterministic file need not be a steady state. */
    Point point;
    SteadyState steady;       /* of the last search, which after STATUS_NO_STEADY_STATE has the diagnosis */
    bool steady_unchecked;    /* `nocheck` let a `steady_state_model` pass */
    const double *covariance; /* shocks by shocks, and positive semidefinite; NULL for MOD_GOAL_PATH */
    double qz_criterium;      /* 0 for the default */

    /* For MOD_GOAL_PATH. */
    const double *initial;        /* the variables in period 0, with the auxiliaries */
    const double *initial_shocks; /* in period 0 */
    const ModShockSpan *spans;    /* to be laid over the baseline in order */
    size_t span_count;

    /* Empty, and infinite, unless the changes need them. */
    const ModWeight *weights;
    size_t weight_count;
    const double *rule_minima, *rule_maxima; /* by entry of `rule_parameters`; infinite where there is no bound */

    const double *workspace; /* for `mod_steady_at` */
} ModState;

/* Every message of STATUS_NO_STEADY_STATE is complete, with its hint about `_steadystate.m`. */
Status mod_replay(const ModModel *model, const ModChanges *changes, ModGoal goal, Control *control, ModFault *fault,
                  ModState *state);

/* The steady state under other levels of the shocks: by the `steady_state_model` if there is one that fits them, and
 * otherwise by a search from `state->point`, whose parameters it keeps. */
Status mod_steady_at(const ModModel *model, const ModState *state, const double *shocks, Control *control,
                     SteadyState *steady);

#endif
