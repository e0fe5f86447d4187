/* If `x(t+1) = G(t+1) x(t) + d(t+1)`, then with `M(t) = A0 + A+ G(t+1)` the same holds a period earlier, for
 * `G(t) = -M^-1 A-` and `d(t) = M^-1 (b - A+ d(t+1))`. G has rows only for led variables and columns for lagged ones,
 * so M is sparse but for the equations with a lead. Only M's factors are kept. */
#include "solvers/dsge/numerics/stacked.h"

#include "solvers/dsge/numerics/dense.h"
#include "solvers/dsge/numerics/pivots.h"
#include "solvers/dsge/numerics/sparse.h"

#include <math.h>
#include <string.h>

/* Far from the shocks M stops changing, and periods share their factors. Newton's method makes up the difference. */
#define SHARING_TOLERANCE 1e-10

typedef struct {
    const PivotPlan *plan;
    double *values;
    int sign;
} Factors;

struct Stacked {
    const DynamicModel *model;
    size_t size, periods;
    const double *slopes;
    Pattern pattern;           /* of M. A row with a lead starts with all the lagged variables */
    int *places;               /* by entry of A0: M's */
    double *values, *factored; /* M, and the last one that was factored */
    double *rule;              /* G by rows, which are padded to whole bundles */
    size_t rule_width;
    double *bundle, *work, *row;
    Planner *planner;
    Factors *factors; /* by period */
    int sign;
    SparseLu *whole; /* NULL after elimination */
    ArenaMark mark;
};

static const double *slopes_of(const Stacked *stacked, size_t period, SlopeKind kind) {
    return stacked->slopes + period * stacked->model->offsets[IN_SHOCKS] + stacked->model->offsets[kind];
}

static bool has_entries(const Pattern *pattern, size_t row) {
    return pattern->starts[row + 1] > pattern->starts[row];
}

static void lay_out_pattern(Stacked *stacked, Arena *arena) {
    const Pattern *current = &stacked->model->patterns[IN_CURRENT], *led = &stacked->model->patterns[IN_LED];
    const Subset *lagged = &stacked->model->lagged;
    size_t room = pattern_count(current);
    for (size_t row = 0; row < stacked->size; row++)
        room += has_entries(led, row) ? lagged->count : 0;
    const Pattern pattern = {stacked->size, ARENA_NEW(arena, int, stacked->size + 1), ARENA_NEW(arena, int, room)};
    stacked->places = ARENA_NEW(arena, int, pattern_count(current));
    int count = 0;
    for (size_t row = 0; row < stacked->size; row++) {
        for (size_t j = 0; j < lagged->count && has_entries(led, row); j++)
            pattern.columns[count++] = (int)lagged->variables[j];
        for (int entry = current->starts[row]; entry < current->starts[row + 1]; entry++) {
            const size_t state = has_entries(led, row) ? lagged->places[current->columns[entry]] : SIZE_MAX;
            stacked->places[entry] = state == SIZE_MAX ? count++ : pattern.starts[row] + (int)state;
            pattern.columns[stacked->places[entry]] = current->columns[entry];
        }
        pattern.starts[row + 1] = count;
    }
    stacked->pattern = pattern;
}

Stacked *stacked_new(const DynamicModel *model, size_t periods, const double *slopes, Arena *arena) {
    Stacked *stacked = ARENA_NEW(arena, Stacked, 1);
    const size_t size = model->patterns[IN_CURRENT].size;
    *stacked = (Stacked){.model = model, .size = size, .periods = periods, .slopes = slopes};
    lay_out_pattern(stacked, arena);
    stacked->values = ARENA_NEW(arena, double, pattern_count(&stacked->pattern));
    stacked->factored = ARENA_NEW(arena, double, pattern_count(&stacked->pattern));
    stacked->rule_width = (model->lagged.count + BUNDLE - 1) / BUNDLE * BUNDLE;
    stacked->rule = matrix_new(stacked->rule_width, model->led.count, arena).values;
    stacked->bundle = matrix_new(BUNDLE, size, arena).values;
    stacked->work = ARENA_NEW(arena, double, size);
    stacked->row = ARENA_NEW(arena, double, size);
    stacked->planner = planner_new(size, arena);
    stacked->factors = ARENA_NEW(arena, Factors, periods);
    stacked->mark = arena_mark(arena);
    return stacked;
}

static void assemble(const Stacked *stacked, size_t period) {
    const DynamicModel *model = stacked->model;
    const Pattern *led = &model->patterns[IN_LED];
    const double *current = slopes_of(stacked, period, IN_CURRENT), *ahead = slopes_of(stacked, period, IN_LED);
    memset(stacked->values, 0, pattern_count(&stacked->pattern) * sizeof(double));
    for (size_t entry = 0; entry < pattern_count(&model->patterns[IN_CURRENT]); entry++)
        stacked->values[stacked->places[entry]] = current[entry];
    for (size_t row = 0; row < stacked->size; row++) {
        double *restrict target = stacked->values + stacked->pattern.starts[row];
        for (int entry = led->starts[row]; entry < led->starts[row + 1]; entry++) {
            const double *rule = stacked->rule + model->led.places[led->columns[entry]] * stacked->rule_width;
            const double slope = ahead[entry];
            for (size_t j = 0; j < model->lagged.count; j++)
                target[j] += slope * rule[j];
        }
    }
}

static bool nearly_equal(const double *a, const double *b, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (!(fabs(a[i] - b[i]) <= SHARING_TOLERANCE * (fabs(a[i]) + 1e-6)))
            return false;
    return true;
}

static void update_rule(const Stacked *stacked, size_t period) {
    const DynamicModel *model = stacked->model;
    const Pattern *lagged = &model->patterns[IN_LAGGED];
    const Factors *factors = &stacked->factors[period];
    const double *slopes = slopes_of(stacked, period, IN_LAGGED);
    for (size_t first = 0; first < model->lagged.count && model->led.count; first += BUNDLE) {
        memset(stacked->bundle, 0, stacked->size * BUNDLE * sizeof(double));
        for (size_t step = 0; step < stacked->size; step++) {
            const int row = factors->plan->rows[step];
            for (int entry = lagged->starts[row]; entry < lagged->starts[row + 1]; entry++) {
                const size_t state = model->lagged.places[lagged->columns[entry]];
                if (state - first < BUNDLE)
                    stacked->bundle[step * BUNDLE + state - first] = -slopes[entry];
            }
        }
        pivots_solve_bundle(factors->plan, factors->values, stacked->bundle);
        for (size_t i = 0; i < model->led.count; i++)
            memcpy(stacked->rule + i * stacked->rule_width + first,
                   stacked->bundle + (size_t)factors->plan->steps[model->led.variables[i]] * BUNDLE,
                   BUNDLE * sizeof(double));
    }
}

static bool factor_with(const Stacked *stacked, const PivotPlan *plan, Arena *arena, Factors *factors) {
    if (!plan)
        return false;
    *factors = (Factors){plan, ARENA_NEW(arena, double, pattern_count(&plan->factors)), 0};
    factors->sign = pivots_factor(plan, stacked->values, factors->values, stacked->work);
    return factors->sign != 0;
}

bool stacked_eliminate(Stacked *stacked, Control *control) {
    const size_t count = pattern_count(&stacked->pattern), lags = pattern_count(&stacked->model->patterns[IN_LAGGED]);
    arena_rewind(control->arena, stacked->mark);
    memset(stacked->rule, 0, stacked->rule_width * stacked->model->led.count * sizeof(double));
    stacked->whole = NULL;
    stacked->sign = 1;
    for (size_t period = stacked->periods, last = SIZE_MAX; period-- > 0;) {
        Factors *factors = &stacked->factors[period];
        assemble(stacked, period);
        if (last != SIZE_MAX &&
            nearly_equal(slopes_of(stacked, period, IN_LAGGED), slopes_of(stacked, last, IN_LAGGED), lags) &&
            nearly_equal(stacked->values, stacked->factored, count)) {
            *factors = stacked->factors[last];
        } else {
            if (!factor_with(stacked, last == SIZE_MAX ? NULL : stacked->factors[last].plan, control->arena, factors) &&
                !factor_with(stacked, pivots_plan(stacked->planner, &stacked->pattern, stacked->values, control),
                             control->arena, factors))
                return false;
            memcpy(stacked->factored, stacked->values, count * sizeof(double));
            update_rule(stacked, period);
            last = period;
        }
        stacked->sign *= factors->sign;
        if (control_check(control) != STATUS_OK)
            return false;
    }
    return true;
}

static bool has_neighbour(const Stacked *stacked, size_t period, SlopeKind kind) {
    return !(kind == IN_LAGGED && period == 0) && !(kind == IN_LED && period + 1 == stacked->periods);
}

bool stacked_factor_whole(Stacked *stacked, Control *control) {
    Arena *arena = control->arena;
    const size_t size = stacked->size, room = stacked->periods * stacked->model->offsets[IN_SHOCKS];
    arena_rewind(arena, stacked->mark);
    const Pattern whole = {size * stacked->periods, ARENA_NEW(arena, int, size * stacked->periods + 1),
                           ARENA_NEW(arena, int, room)};
    double *values = ARENA_NEW(arena, double, room);
    int count = 0;
    for (size_t row = 0; row < whole.size; row++) {
        const size_t period = row / size, equation = row % size;
        for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++) {
            const Pattern *pattern = &stacked->model->patterns[kind];
            const double *slopes = slopes_of(stacked, period, kind);
            for (int entry = pattern->starts[equation]; entry < pattern->starts[equation + 1]; entry++) {
                if (slopes[entry] == 0 || !has_neighbour(stacked, period, kind))
                    continue;
                whole.columns[count] = (int)((period + kind - IN_CURRENT) * size) + pattern->columns[entry];
                values[count++] = slopes[entry];
            }
        }
        whole.starts[row + 1] = count;
    }
    stacked->sign = 0;
    stacked->whole = sparse_lu_new(&whole, arena);
    return control_check(control) == STATUS_OK && sparse_lu_factor(stacked->whole, values);
}

static void subtract_term(const Stacked *stacked, size_t period, SlopeKind kind, const double *x, double *row) {
    if (has_neighbour(stacked, period, kind))
        sparse_add_product(&stacked->model->patterns[kind], slopes_of(stacked, period, kind), -1,
                           x + (period + kind - IN_CURRENT) * stacked->size, row);
}

void stacked_solve(Stacked *stacked, double *x, Control *control) {
    const size_t size = stacked->size;
    const Factors *factors = stacked->factors;
    if (stacked->whole) {
        sparse_lu_solve(stacked->whole, x);
        return;
    }
    for (size_t period = stacked->periods; period-- > 0;) {
        subtract_term(stacked, period, IN_LED, x, x + period * size);
        pivots_solve(factors[period].plan, factors[period].values, x + period * size, stacked->work);
        if (period % 16 == 15 && control_check(control) != STATUS_OK)
            return;
    }
    for (size_t period = 1; period < stacked->periods; period++) {
        subtract_term(stacked, period, IN_LAGGED, x, memset(stacked->row, 0, size * sizeof *x));
        pivots_solve(factors[period].plan, factors[period].values, stacked->row, stacked->work);
        for (size_t i = 0; i < size; i++) {
            const double sum = x[period * size + i] + stacked->row[i];
            x[period * size + i] = fabs(sum) < 1e-250 ? 0 : sum; /* a fading tail would underflow, which is slow */
        }
        if (period % 16 == 15 && control_check(control) != STATUS_OK)
            return;
    }
}

double stacked_miss(const Stacked *stacked, const double *x, const double *b) {
    double largest = 0;
    for (size_t period = 0; period < stacked->periods && !isnan(largest); period++) {
        memcpy(stacked->row, b + period * stacked->size, stacked->size * sizeof *b);
        for (SlopeKind kind = IN_LAGGED; kind <= IN_LED; kind++)
            subtract_term(stacked, period, kind, x, stacked->row);
        const double miss = largest_size(stacked->row, stacked->size);
        largest = miss <= largest ? largest : miss;
    }
    return largest;
}

int stacked_sign(const Stacked *stacked) {
    return stacked->sign;
}
