/* Cyclic reduction is tried first. Its answer stands only if it solves the equation, its own roots are stable and all
 * the others unstable. Otherwise QZ decides. */
#include "solvers/dsge/numerics/first_order.h"

#include "solvers/dsge/numerics/qz.h"
#include "solvers/dsge/numerics/reduction.h"
#include "solvers/dsge/numerics/sparse.h"

#include <math.h>

/* Residuals after rescaling: one that calls for another round of reduction, and one that is no answer. */
#define GOOD_RESIDUAL 1e-13
#define WORST_RESIDUAL 1e-8

enum { ROUNDS = 3 };

/* Up to this many lagged and led variables, roots that are asked for come from QZ, which finds them more exactly. */
enum { QUICK_QZ_ORDER = 150 };

typedef struct {
    Linearised model;
    Matrix rule;
    ReducedForm form;
    double balanced_residual;
    Control *control;
    FirstOrder *solution;
} Attempt;

static bool measure(Attempt *attempt) {
    attempt->solution->residual =
        transition_residual(&attempt->model, attempt->form.transition, attempt->control, &attempt->balanced_residual);
    return isfinite(attempt->balanced_residual);
}

static bool run_round(Attempt *attempt) {
    return cyclic_reduction(&attempt->model, &attempt->form, attempt->rule, attempt->control,
                            &attempt->solution->iterations) &&
           measure(attempt);
}

/* `stable` are the solution's own roots. */
static bool list_roots(const Attempt *attempt, Matrix stable, Matrix others) {
    Arena *arena = attempt->control->arena;
    const Matrix inverses = matrix_new(others.rows, 2, arena);
    if (isnan(spectral_radius(others, attempt->control, inverses)))
        return false;
    Eigenvalues roots = {.known = true, .items = ARENA_NEW(arena, Eigenvalue, stable.rows + others.rows)};
    for (size_t i = 0; i < stable.rows; i++)
        eigenvalues_add(&roots, AT(stable, i, 0), AT(stable, i, 1));
    for (size_t i = 0; i < others.rows; i++) {
        const double square = pow(AT(inverses, i, 0), 2) + pow(AT(inverses, i, 1), 2);
        eigenvalues_add(&roots, AT(inverses, i, 0) / square, AT(inverses, i, 1) / square);
    }
    eigenvalues_sort(&roots);
    attempt->solution->roots = roots;
    return true;
}

/* The roots that the solution leaves out are the inverses of the eigenvalues of F's rows of u. */
static bool is_only_stable_solution(const Attempt *attempt, FirstOrderSettings settings) {
    const Linearised *model = &attempt->model;
    Control *control = attempt->control;
    const double criterium = attempt->solution->qz_criterium;
    const Matrix own = matrix_new(model->lagged.count, model->lagged.count, control->arena);
    const Matrix others = matrix_new(model->led.count, model->led.count, control->arena);
    matrix_take_rows(attempt->form.transition, model->lagged.variables, own);
    matrix_take_rows(attempt->form.news, model->led.variables, others);
    if (!powers_prove_radius(others, 1 / criterium, control))
        return false;
    if (!settings.with_persistence && !settings.with_roots)
        return powers_prove_radius(own, criterium, control);
    const Matrix stable = matrix_new(own.rows, 2, control->arena);
    attempt->solution->largest_stable_root = spectral_radius(own, control, stable);
    return attempt->solution->largest_stable_root < criterium &&
           (!settings.with_roots || list_roots(attempt, stable, others));
}

/* Each round starts from the equations again and works on the error of the rule in hand, and so regains what an
 * ill-conditioned step lost. */
static bool refine(Attempt *attempt, ArenaMark mark, int least_rounds) {
    for (int round = 1; round <= ROUNDS; round++) {
        arena_rewind(attempt->control->arena, mark);
        if (!reduce(&attempt->model, attempt->rule, attempt->control, &attempt->form) || !run_round(attempt))
            return false;
        if (round >= least_rounds && attempt->balanced_residual < GOOD_RESIDUAL)
            return true;
    }
    return false;
}

static Status refuse_redundancy(const Diagnosis *diagnosis, Control *control) {
    Arena *arena = control->arena;
    const char *numbers[SUSPECT_LIMIT];
    for (size_t i = 0; i < diagnosis->equation_count; i++)
        numbers[i] = arena_printf(arena, "%zu (line %zu)", diagnosis->equations[i].label->number,
                                  diagnosis->equations[i].label->line);
    return refuse(
        control, STATUS_INDETERMINATE,
        "The model is singular: to first order, %s %s %s, which leaves %s undetermined. Replace the redundant "
        "equation by the one that is missing.",
        diagnosis->equation_count == 1 ? "equation" : "one of equations",
        describe_names(arena, numbers, diagnosis->equation_count),
        diagnosis->equation_count == 1 ? "says nothing" : "follows from the others",
        describe_names(arena, diagnosis->variables, diagnosis->variable_count));
}

/* A redundant equation makes A0, or a later step, singular; so a first round that goes smoothly rules it out. Where
 * that round cannot be done from the rule 0, it can from almost any other. */
static Status try_reduction(Attempt *attempt, FirstOrderSettings settings, bool *solved) {
    Control *control = attempt->control;
    const ArenaMark mark = arena_mark(control->arena);
    const bool wanted = !settings.with_roots || attempt->rule.rows + attempt->rule.columns > QUICK_QZ_ORDER;
    const bool started = wanted && reduce_sparse(&attempt->model, control, &attempt->form) && run_round(attempt);
    *solved = started && attempt->balanced_residual < GOOD_RESIDUAL && matrix_largest(attempt->form.news) < 1e6;
    if (!*solved) {
        TRY(control_check(control));
        if (find_redundancy(&attempt->model, control->arena, &attempt->solution->diagnosis))
            return refuse_redundancy(&attempt->solution->diagnosis, control);
        for (size_t i = 0; i < attempt->rule.rows * attempt->rule.columns && !started; i++)
            attempt->rule.values[i] = generic_number(i) - 0.5;
        *solved = wanted && refine(attempt, mark, started ? 1 : 2);
    }
    *solved = *solved && matrix_tidy(attempt->rule) < 1e9 && is_only_stable_solution(attempt, settings);
    return control_check(control);
}

static Status solve_by_qz(Attempt *attempt) {
    Control *control = attempt->control;
    attempt->solution->method = "qz";
    attempt->solution->iterations = 0;
    TRY(qz_solve(&attempt->model, control, attempt->rule, attempt->solution));
    const bool solved = reduce(&attempt->model, attempt->rule, control, &attempt->form) && measure(attempt) &&
                        attempt->balanced_residual < WORST_RESIDUAL;
    TRY(control_check(control));
    if (!solved)
        return refuse(
            control, STATUS_NOT_CONVERGED,
            "The model is too close to singular for its first-order solution to be trusted. Look for equations "
            "that nearly repeat each other, and for variables of very different sizes.");
    return STATUS_OK;
}

/* Back to the model's own units. Adding 0 turns -0 into 0. */
static void write_solution(const Attempt *attempt, Matrix transition, Matrix impact) {
    const double *units = attempt->model.units;
    for (size_t j = 0; j < transition.columns; j++) {
        const double per_unit = 1 / units[attempt->model.lagged.variables[j]];
        for (size_t i = 0; i < transition.rows; i++)
            AT(transition, i, j) = AT(attempt->form.transition, i, j) * units[i] * per_unit + 0.0;
    }
    for (size_t j = 0; j < impact.columns; j++)
        for (size_t i = 0; i < impact.rows; i++)
            AT(impact, i, j) = AT(attempt->form.impact, i, j) * units[i] + 0.0;
}

Status first_order_solve(const System *system, const Point *steady, FirstOrderSettings settings, Control *control,
                         FirstOrder *solution) {
    Arena *arena = control->arena;
    const Subset *lagged = &system->dynamic_model->lagged;
    const Matrix transition = matrix_new(system->variable_count, lagged->count, arena);
    const Matrix impact = matrix_new(system->variable_count, system->shock_count, arena);
    *solution = (FirstOrder){system->variable_count,
                             lagged->count,
                             system->shock_count,
                             lagged->variables,
                             transition.values,
                             impact.values,
                             settings.qz_criterium > 0 ? settings.qz_criterium : DEFAULT_QZ_CRITERIUM,
                             .method = "cyclic_reduction",
                             .largest_stable_root = NAN};
    Attempt attempt = {.control = control, .solution = solution};
    TRY(linearise(system, steady, control, &solution->diagnosis, &attempt.model));
    attempt.rule = matrix_new(attempt.model.led.count, lagged->count, arena);
    const ArenaMark mark = arena_mark(arena);
    bool reduced = false;
    TRY(try_reduction(&attempt, settings, &reduced));
    if (!reduced) {
        arena_rewind(arena, mark);
        TRY(solve_by_qz(&attempt));
    }
    write_solution(&attempt, transition, impact);
    if (!solution->roots.known)
        arena_rewind(arena, mark);
    return STATUS_OK;
}
