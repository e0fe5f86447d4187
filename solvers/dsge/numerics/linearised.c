#include "solvers/dsge/numerics/linearised.h"

#include "solvers/dsge/numerics/sparse.h"

#include <math.h>
#include <string.h>

/* A column is enlarged by at most this, lest one that holds only rounding error pass for a real one. */
#define LARGEST_UNIT 0x1p26

static double inverse_power_of_two(double size) {
    return isnormal(size) ? ldexp(1, -ilogb(size)) : 1;
}

static Status refuse_slope(const Linearised *model, size_t row, SlopeKind kind, size_t column, Control *control,
                           Diagnosis *diagnosis) {
    const System *system = model->system;
    *diagnosis = (Diagnosis){.reason = "derivative_not_finite"};
    suspect_equation(diagnosis, &system->labels[row], NAN);
    if (kind != IN_SHOCKS)
        suspect_variable(diagnosis, system, column);
    const char *variable = diagnosis->variable_count ? diagnosis->variables[0] : "a shock";
    return refuse(
        control, STATUS_NO_STABLE_SOLUTION,
        "The model cannot be linearised: at the steady state, %s has no finite slope in %.80s. Look in it for "
        "a root, a power or a logarithm of 0, or a division by 0.",
        describe_equation(control->arena, &system->labels[row]),
        kind == IN_SHOCKS ? system->shock_names[column] : variable);
}

static void scale_rows(Linearised *model) {
    for (size_t row = 0; row < model->size; row++) {
        double largest = 0;
        for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++) {
            const int *starts = model->patterns[kind].starts + row;
            largest = fmax(largest, largest_size(model->slopes[kind] + starts[0], (size_t)(starts[1] - starts[0])));
        }
        const double factor = inverse_power_of_two(largest);
        for (SlopeKind kind = IN_LAGGED; kind < SLOPE_KINDS; kind++)
            for (int entry = model->patterns[kind].starts[row]; entry < model->patterns[kind].starts[row + 1]; entry++)
                model->slopes[kind][entry] *= factor;
    }
}

static void scale_columns(Linearised *model) {
    double *units = model->units;
    for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++) {
        const int *columns = model->patterns[kind].columns;
        for (size_t entry = 0; entry < pattern_count(&model->patterns[kind]); entry++)
            units[columns[entry]] = fmax(units[columns[entry]], fabs(model->slopes[kind][entry]));
    }
    for (size_t i = 0; i < model->size; i++)
        units[i] = fmin(inverse_power_of_two(units[i]), LARGEST_UNIT);
    for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++)
        for (size_t entry = 0; entry < pattern_count(&model->patterns[kind]); entry++)
            model->slopes[kind][entry] *= units[model->patterns[kind].columns[entry]];
}

Status linearise(const System *system, const Point *steady, Control *control, Diagnosis *diagnosis, Linearised *model) {
    const DynamicModel *dynamic = system->dynamic_model;
    double *slopes = dynamic_slopes(system, steady, control->arena);
    *model = (Linearised){
        system,       system->variable_count, dynamic->lagged,
        dynamic->led, dynamic->patterns,      .units = ARENA_NEW(control->arena, double, system->variable_count)};
    for (SlopeKind kind = IN_LAGGED; kind < SLOPE_KINDS; kind++) {
        const Pattern *pattern = &model->patterns[kind];
        model->slopes[kind] = slopes + dynamic->offsets[kind];
        for (size_t row = 0; row < model->size; row++)
            for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++)
                if (!isfinite(model->slopes[kind][entry]))
                    return refuse_slope(model, row, kind, (size_t)pattern->columns[entry], control, diagnosis);
    }
    scale_rows(model);
    scale_columns(model);
    return STATUS_OK;
}

/* Adds `factor` times the slopes of one kind, with column `j` at `places[j]`, or at `j`. */
static void scatter(const Linearised *model, SlopeKind kind, const size_t *places, double factor, Matrix target) {
    const Pattern *pattern = &model->patterns[kind];
    for (size_t row = 0; row < model->size; row++) {
        for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++) {
            const size_t column = (size_t)pattern->columns[entry];
            AT(target, row, places ? places[column] : column) += factor * model->slopes[kind][entry];
        }
    }
}

/* Adds `A+ X` to the states' columns of A0. */
static void add_expectations(const Linearised *model, Matrix rule, Matrix current) {
    const Pattern *pattern = &model->patterns[IN_LED];
    for (size_t j = 0; j < rule.columns; j++) {
        double *column = &AT(current, 0, model->lagged.variables[j]);
        for (size_t row = 0; row < model->size; row++)
            for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++)
                column[row] += model->slopes[IN_LED][entry] * AT(rule, model->led.places[pattern->columns[entry]], j);
    }
}

/* `-[A- A+ B]`, in a matrix of zeros. */
static ReducedForm right_sides(const Linearised *model, Matrix all) {
    const size_t states = model->lagged.count, led = model->led.count;
    const ReducedForm form = {all, matrix_columns(all, 0, states), matrix_columns(all, states, led),
                              matrix_columns(all, states + led, model->system->shock_count)};
    scatter(model, IN_LAGGED, model->lagged.places, -1, form.transition);
    scatter(model, IN_LED, model->led.places, -1, form.news);
    scatter(model, IN_SHOCKS, NULL, -1, form.impact);
    return form;
}

static size_t form_width(const Linearised *model) {
    return model->lagged.count + model->led.count + model->system->shock_count;
}

bool reduce(const Linearised *model, Matrix rule, Control *control, ReducedForm *form) {
    const Matrix system = matrix_new(model->size, model->size + form_width(model), control->arena);
    scatter(model, IN_CURRENT, NULL, 1, system);
    add_expectations(model, rule, system);
    *form = right_sides(model, matrix_columns(system, model->size, form_width(model)));
    return eliminate(system, control) && isfinite(matrix_tidy(form->all));
}

bool reduce_sparse(const Linearised *model, Control *control, ReducedForm *form) {
    enum { PANEL = 16 };
    const size_t width = form_width(model);
    *form = right_sides(model, matrix_new(model->size, width, control->arena));
    const ArenaMark mark = arena_mark(control->arena);
    SparseLu *lu = sparse_lu_new(&model->patterns[IN_CURRENT], control->arena);
    bool regular = sparse_lu_assess(lu, model->slopes[IN_CURRENT]) > 1e-9;
    for (size_t j = 0; j < width && regular; j += PANEL) {
        sparse_lu_solve_columns(lu, matrix_columns(form->all, j, width - j < PANEL ? width - j : PANEL));
        regular = control_check(control) == STATUS_OK;
    }
    arena_rewind(control->arena, mark);
    return regular && isfinite(matrix_tidy(form->all));
}

/* The old v is `C s + v`, where C is the change and s follows the old form. Solving for it takes `I - C F`. */
bool shift_form(const Linearised *model, Matrix change, Control *control, const ReducedForm *form) {
    Arena *arena = control->arena;
    const ArenaMark mark = arena_mark(arena);
    const size_t states = model->lagged.count, led = model->led.count, width = form->all.columns;
    const Matrix own = matrix_new(states, width, arena), system = matrix_new(led, led + width, arena);
    const Matrix pivot = matrix_columns(system, 0, led), sides = matrix_columns(system, led, width);
    const Matrix news = matrix_columns(sides, states, led);
    matrix_take_rows(form->all, model->lagged.variables, own);
    multiply(1, change, own, 0, sides, control);
    for (size_t j = 0; j < led; j++)
        for (size_t i = 0; i < led; i++)
            AT(pivot, i, j) = (i == j) - AT(news, i, j);
    const bool regular = eliminate(system, control);
    if (regular)
        multiply(1, matrix_clone(form->news, arena), sides, 1, form->all, control);
    arena_rewind(arena, mark);
    return regular && isfinite(matrix_tidy(form->all));
}

/* Each row's largest slope, in the model's own units. */
static double *row_sizes(const Linearised *model, Arena *arena) {
    double *sizes = ARENA_NEW(arena, double, model->size);
    for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++) {
        const Pattern *pattern = &model->patterns[kind];
        for (size_t row = 0; row < model->size; row++)
            for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++)
                sizes[row] = fmax(sizes[row], fabs(model->slopes[kind][entry]) / model->units[pattern->columns[entry]]);
    }
    return sizes;
}

double transition_residual(const Linearised *model, Matrix transition, Control *control, double *balanced) {
    Arena *arena = control->arena;
    const ArenaMark mark = arena_mark(arena);
    const size_t size = model->size, states = model->lagged.count;
    const Matrix own = matrix_new(states, states, arena), rule = matrix_new(model->led.count, states, arena);
    matrix_take_rows(transition, model->lagged.variables, own);
    matrix_take_rows(transition, model->led.variables, rule);
    const Matrix expected = product(rule, own, control), misses = matrix_new(size, states, arena);
    const double *sizes = row_sizes(model, arena);
    double *ahead = ARENA_NEW(arena, double, size), worst = 0, largest = 1;
    scatter(model, IN_LAGGED, model->lagged.places, 1, misses);
    for (size_t j = 0; j < states; j++) {
        for (size_t i = 0; i < model->led.count; i++)
            ahead[model->led.variables[i]] = AT(expected, i, j);
        sparse_add_product(&model->patterns[IN_CURRENT], model->slopes[IN_CURRENT], 1, &AT(transition, 0, j),
                           &AT(misses, 0, j));
        sparse_add_product(&model->patterns[IN_LED], model->slopes[IN_LED], 1, ahead, &AT(misses, 0, j));
        const double per_unit = 1 / model->units[model->lagged.variables[j]];
        for (size_t i = 0; i < size; i++) {
            const double miss = fabs(AT(misses, i, j)) * per_unit,
                         entry = fabs(AT(transition, i, j)) * model->units[i] * per_unit;
            worst = miss > worst * sizes[i] ? miss / sizes[i] : worst;
            largest = entry > largest ? entry : largest;
        }
    }
    *balanced = matrix_largest(misses) / fmax(1, matrix_largest(transition));
    arena_rewind(arena, mark);
    return worst / largest;
}

/* `A- / z + A0 + A+ z`. */
static double *pencil_at(const Linearised *model, double z, Arena *arena, Pattern *sum) {
    size_t room = 0;
    for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++)
        room += pattern_count(&model->patterns[kind]);
    *sum = (Pattern){model->size, ARENA_NEW(arena, int, model->size + 1), ARENA_NEW(arena, int, room)};
    double *values = ARENA_NEW(arena, double, room);
    int *ends = ARENA_NEW(arena, int, model->size), count = 0; /* by column: its last entry, plus 1 */
    for (size_t row = 0; row < model->size; row++) {
        for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++) {
            const Pattern *pattern = &model->patterns[kind];
            const double power = pow(z, (double)kind - IN_CURRENT);
            for (int entry = pattern->starts[row]; entry < pattern->starts[row + 1]; entry++) {
                const int column = pattern->columns[entry];
                if (ends[column] <= sum->starts[row]) {
                    sum->columns[count++] = column;
                    ends[column] = count;
                }
                values[ends[column] - 1] += power * model->slopes[kind][entry];
            }
        }
        sum->starts[row + 1] = count;
    }
    return values;
}

/* Near the unit circle, so that long lags neither grow nor fade; and on its negative side, where models have few roots.
 */
bool find_redundancy(const Linearised *model, Arena *arena, Diagnosis *diagnosis) {
    static const double generic[] = {-0.9871937, -1.0113571};
    NullSupport support = {0};
    for (size_t i = 0; i < 2; i++) {
        Pattern pattern;
        const double *values = pencil_at(model, generic[i], arena, &pattern);
        if (sparse_lu_assess(sparse_lu_new(&pattern, arena), values) > 1e-7)
            return false;
        support = sparse_null_support(&pattern, values, arena);
        if (!support.singular)
            return false;
    }
    *diagnosis = (Diagnosis){.reason = "singular"};
    for (size_t i = 0; i < model->size; i++) {
        if (support.rows[i] && i < model->system->declared_count)
            suspect_equation(diagnosis, &model->system->labels[i], NAN);
        if (support.columns[i])
            suspect_variable(diagnosis, model->system, i);
    }
    return true;
}
