/* With x = (s(-1), u), the model without its static variables is `D x(+1) = E x`. D is multiplied by the criterium,
 * so that the stable roots of the pencil are those inside the unit circle. */
#include "solvers/dsge/numerics/qz.h"

#include <lapacke.h>
#include <math.h>
#include <stdlib.h>

typedef struct {
    size_t order, stable_count;
    Matrix e, d, z;                  /* the first two become their Schur forms */
    double *real, *imaginary, *beta; /* each root, over the criterium, is `(real + i imaginary) / beta` */
} Pencil;

static bool is_static(const Linearised *model, size_t variable) {
    return model->lagged.places[variable] == SIZE_MAX && model->led.places[variable] == SIZE_MAX;
}

/* `[static columns of A0, D, E]`, with a row for each equation. */
static Matrix gather_equations(const Linearised *model, size_t order, Arena *arena, size_t *static_count) {
    size_t *places = ARENA_NEW(arena, size_t, model->size), statics = 0;
    for (size_t i = 0; i < model->size; i++)
        if (is_static(model, i))
            places[i] = statics++;
    const Matrix all = matrix_new(model->size, statics + 2 * order, arena);
    const size_t d = statics, e = statics + order, u = model->lagged.count;
    for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++) {
        const Pattern *pattern = &model->patterns[kind];
        for (size_t row = 0; row < model->size; row++) {
            for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++) {
                const size_t variable = (size_t)pattern->columns[entry];
                const size_t state = model->lagged.places[variable], led = model->led.places[variable];
                const double slope = model->slopes[kind][entry];
                if (kind == IN_LAGGED)
                    AT(all, row, e + state) = -slope;
                else if (kind == IN_LED)
                    AT(all, row, d + u + led) = slope;
                else if (state != SIZE_MAX)
                    AT(all, row, d + state) = slope;
                else if (led != SIZE_MAX)
                    AT(all, row, e + u + led) = -slope;
                else
                    AT(all, row, places[variable]) = slope;
            }
        }
    }
    *static_count = statics;
    return all;
}

/* After a QR decomposition of the static columns, the last equations are free of them. */
static Status rotate_out_statics(Matrix all, size_t statics, Control *control) {
    enum { PANEL = 32 };
    const size_t room = PANEL * all.columns + 8192;
    double *work = ARENA_NEW(control->arena, double, room), reflectors[PANEL];
    for (size_t k = 0; k < statics; k += PANEL) {
        const size_t width = statics - k < PANEL ? statics - k : PANEL;
        const Matrix rest = matrix_part(all, k, k + width, all.rows - k, all.columns - k - width);
        LAPACKE_dgeqrf_work(LAPACK_COL_MAJOR, (int)rest.rows, (int)width, &AT(all, k, k), (int)all.stride, reflectors,
                            work, (int)room);
        LAPACKE_dormqr_work(LAPACK_COL_MAJOR, 'L', 'T', (int)rest.rows, (int)rest.columns, (int)width, &AT(all, k, k),
                            (int)all.stride, reflectors, rest.values, (int)all.stride, work, (int)room);
        TRY(control_check(control));
    }
    return STATUS_OK;
}

static Status build_pencil(const Linearised *model, double criterium, Control *control, Pencil *pencil) {
    Arena *arena = control->arena;
    const size_t states = model->lagged.count, order = states + model->led.count;
    *pencil = (Pencil){order,
                       0,
                       matrix_new(order, order, arena),
                       matrix_new(order, order, arena),
                       matrix_new(order, order, arena),
                       ARENA_NEW(arena, double, order),
                       ARENA_NEW(arena, double, order),
                       ARENA_NEW(arena, double, order)};
    const ArenaMark mark = arena_mark(arena);
    size_t statics = 0;
    const Matrix all = gather_equations(model, order, arena, &statics);
    TRY(rotate_out_statics(all, statics, control));
    size_t row = model->size - statics;
    matrix_copy(matrix_part(all, statics, statics, row, order), pencil->d);
    matrix_copy(matrix_part(all, statics, statics + order, row, order), pencil->e);
    arena_rewind(arena, mark);
    for (size_t state = 0; state < states; state++) {
        const size_t led = model->led.places[model->lagged.variables[state]];
        if (led != SIZE_MAX) {
            AT(pencil->d, row, state) = 1;
            AT(pencil->e, row++, states + led) = 1;
        }
    }
    for (size_t i = 0; i < order * order; i++)
        pencil->d.values[i] *= criterium;
    return STATUS_OK;
}

static int is_stable(const double *real, const double *imaginary, const double *beta) {
    return hypot(*real, *imaginary) <= fabs(*beta);
}

static Status decompose(Pencil *pencil, Control *control) {
    const int order = (int)pencil->order, room = 80 * order + 4200;
    int stable = 0;
    const int failure = LAPACKE_dgges_work(
        LAPACK_COL_MAJOR, 'N', 'V', 'S', is_stable, order, pencil->e.values, order, pencil->d.values, order, &stable,
        pencil->real, pencil->imaginary, pencil->beta, NULL, 1, pencil->z.values, order,
        ARENA_NEW(control->arena, double, (size_t)room), room, ARENA_NEW(control->arena, int, pencil->order));
    pencil->stable_count = (size_t)stable;
    if (failure)
        return refuse(control, STATUS_NOT_CONVERGED,
                      "The model's stable roots could not be told from its unstable ones: some lie too close to "
                      "qz_criterium, or the equations are nearly redundant. Try another qz_criterium.");
    return control_check(control);
}

static double modulus(const Pencil *pencil, size_t i) {
    return pencil->beta[i] == 0 ? INFINITY : hypot(pencil->real[i], pencil->imaginary[i]) / fabs(pencil->beta[i]);
}

/* The two of a complex pair are made exact conjugates, so that rounding does not decide their order. */
static void list_roots(const Pencil *pencil, size_t states, Arena *arena, FirstOrder *solution) {
    solution->roots = (Eigenvalues){true, (long)states - (long)pencil->stable_count, 0,
                                    ARENA_NEW(arena, Eigenvalue, pencil->order), 0};
    solution->largest_stable_root = 0;
    for (size_t i = 0; i < pencil->order; i++) {
        const size_t first = i > 0 && pencil->imaginary[i] < 0 ? i - 1 : i;
        const double factor = solution->qz_criterium / pencil->beta[first];
        eigenvalues_add(&solution->roots, factor * pencil->real[first],
                        (first == i ? factor : -factor) * pencil->imaginary[first]);
        if (i < pencil->stable_count)
            solution->largest_stable_root =
                fmax(solution->largest_stable_root, solution->qz_criterium * modulus(pencil, i));
    }
    eigenvalues_sort(&solution->roots);
}

/* The variables with the largest of these loadings on the entries of x, down to a tenth of the largest. */
static void suspect_heaviest(const Linearised *model, double *loadings, size_t count, Diagnosis *diagnosis) {
    const size_t states = model->lagged.count;
    const double least = largest_size(loadings, count) / 10;
    while (diagnosis->variable_count < SUSPECT_LIMIT) {
        size_t top = 0;
        for (size_t i = 1; i < count; i++)
            top = fabs(loadings[i]) > fabs(loadings[top]) ? i : top;
        if (!(fabs(loadings[top]) > least))
            break;
        loadings[top] = 0;
        suspect_variable(diagnosis, model->system,
                         top < states ? model->lagged.variables[top] : model->led.variables[top - states]);
    }
}

/* Adds the sizes of the entries of root `root`'s eigenvector, relative to its largest, to `loadings`. */
static void add_loadings(const Pencil *pencil, size_t root, Control *control, double *loadings) {
    Arena *arena = control->arena;
    const int order = (int)pencil->order;
    const Matrix vector = matrix_new(pencil->order, 2, arena);
    int *chosen = ARENA_NEW(arena, int, pencil->order), used = 0;
    chosen[root] = 1;
    LAPACKE_dtgevc_work(LAPACK_COL_MAJOR, 'R', 'S', chosen, order, pencil->e.values, order, pencil->d.values, order,
                        NULL, 1, vector.values, order, 2, &used, ARENA_NEW(arena, double, 6 * pencil->order));
    const Matrix x = product(pencil->z, vector, control);
    const double largest = matrix_largest(x);
    for (size_t i = 0; i < pencil->order && largest > 0; i++)
        loadings[i] += hypot(AT(x, i, 0), AT(x, i, 1)) / largest;
}

/* Gives the modulus, over the criterium, of the nearest root on the wrong side. */
static double suspect_wrong_side(const Linearised *model, const Pencil *pencil, long excess, Control *control,
                                 Diagnosis *diagnosis) {
    const size_t first = excess > 0 ? pencil->stable_count : 0, end = excess > 0 ? pencil->order : pencil->stable_count;
    const double sign = excess > 0 ? 1 : -1;
    bool *taken = ARENA_NEW(control->arena, bool, pencil->order);
    double *loadings = ARENA_NEW(control->arena, double, pencil->order), nearest = NAN;
    for (long k = 0; k < labs(excess) && k < SUSPECT_LIMIT; k++) {
        size_t next = SIZE_MAX;
        for (size_t i = first; i < end; i++)
            if (!taken[i] && (next == SIZE_MAX || sign * modulus(pencil, i) < sign * modulus(pencil, next)))
                next = i;
        taken[next] = true;
        nearest = k == 0 ? modulus(pencil, next) : nearest;
        add_loadings(pencil, next, control, loadings);
    }
    suspect_heaviest(model, loadings, pencil->order, diagnosis);
    return nearest;
}

static Status refuse_count(const Linearised *model, const Pencil *pencil, Control *control, FirstOrder *solution) {
    const long excess = solution->roots.excess;
    Diagnosis *diagnosis = &solution->diagnosis;
    *diagnosis = (Diagnosis){.reason = excess > 0 ? "too_many_unstable_roots" : "too_few_unstable_roots"};
    const double nearest = solution->qz_criterium * suspect_wrong_side(model, pencil, excess, control, diagnosis);
    const char *size = nearest > 1e6 ? "is infinite" : arena_printf(control->arena, "has modulus %.7g", nearest);
    const char *names = describe_names(control->arena, diagnosis->variables, diagnosis->variable_count);
    const char *loads = *names ? "; it loads on " : "";
    if (excess > 0)
        return refuse(
            control, STATUS_NO_STABLE_SOLUTION,
            "The model has no stable solution: it has %ld more unstable root%s than forward-looking variables. "
            "The least of them %s%s%s. Look for a process or a stock that explodes, and check the timing.",
            excess, excess == 1 ? "" : "s", size, loads, names);
    return refuse(
        control, STATUS_INDETERMINATE,
        "The model has many stable solutions: it has %ld fewer unstable root%s than forward-looking variables. "
        "The greatest stable root %s%s%s. Look for a policy rule that responds too weakly, or a stock that "
        "is dated a period late: production uses k(-1).",
        -excess, excess == -1 ? "" : "s", size, loads, names);
}

/* The states that the stable vectors cannot reach are those of the least left singular vector of their block. */
static Status refuse_rank(const Linearised *model, const Pencil *pencil, Control *control, Diagnosis *diagnosis) {
    Arena *arena = control->arena;
    const size_t states = model->lagged.count, room = 70 * states + 64;
    const Matrix block = matrix_clone(matrix_part(pencil->z, 0, 0, states, states), arena);
    *diagnosis = (Diagnosis){.reason = "rank_condition"};
    if (LAPACKE_dgesvd_work(LAPACK_COL_MAJOR, 'O', 'N', (int)states, (int)states, block.values, (int)states,
                            ARENA_NEW(arena, double, states), NULL, 1, NULL, 1, ARENA_NEW(arena, double, room),
                            (int)room) == 0)
        suspect_heaviest(model, &AT(block, 0, states - 1), states, diagnosis);
    return refuse(
        control, STATUS_INDETERMINATE,
        "The model has as many unstable roots as forward-looking variables, but the rank condition fails: one "
        "part of it explodes while another has many solutions. Check the timing and the persistence of %s.",
        diagnosis->variable_count ? describe_names(arena, diagnosis->variables, diagnosis->variable_count)
                                  : "the shocks");
}

/* `X = Z21 Z11^-1`. Z is orthogonal, so the inverse of X's size is the reciprocal condition of Z11, and of Z22. */
static bool read_rule(const Pencil *pencil, Control *control, Matrix rule) {
    const size_t states = rule.columns;
    const Matrix system = matrix_transposed(matrix_columns(pencil->z, 0, states), control->arena);
    if (!eliminate(system, control))
        return false;
    matrix_copy(matrix_transposed(matrix_columns(system, states, rule.rows), control->arena), rule);
    return matrix_tidy(rule) < 1e9;
}

Status qz_solve(const Linearised *model, Control *control, Matrix rule, FirstOrder *solution) {
    const size_t order = model->lagged.count + model->led.count;
    if (order > QZ_ORDER_LIMIT)
        return refuse(
            control, STATUS_TOO_LARGE,
            "The model's roots must be counted, which is limited to %d lagged and led variables, the auxiliary "
            "ones included; it has %zu. Only a model with one stable solution may be larger.",
            QZ_ORDER_LIMIT, order);
    Pencil pencil;
    TRY(build_pencil(model, solution->qz_criterium, control, &pencil));
    if (order > 0)
        TRY(decompose(&pencil, control));
    list_roots(&pencil, model->lagged.count, control->arena, solution);
    if (solution->roots.excess != 0)
        return refuse_count(model, &pencil, control, solution);
    const bool full_rank = read_rule(&pencil, control, rule);
    TRY(control_check(control));
    return full_rank ? STATUS_OK : refuse_rank(model, &pencil, control, &solution->diagnosis);
}
