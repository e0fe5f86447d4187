/* The doubling form of cyclic reduction (Chiang, Chu, Guo, Huang, Lin & Xu, 2009). With v the gap between u and the
 * given rule, and N = 2^k, step k holds the relation across N periods
 *
 *     s(N - 1) = E s(-1) + Y v(N),      v(0) = X s(-1) + F v(N).
 *
 * Two such spans are joined by eliminating the values between them, which takes one solve with `I - X Y`, of the order
 * of the led variables. E and F fade like the N-th powers of the roots, and X tends to the rule's error. */
#include "solvers/dsge/numerics/reduction.h"

#include <math.h>

enum { STEP_LIMIT = 28 };

typedef struct {
    Matrix e, y, x, f;
    Matrix joint; /* `[I - X Y, X E, F]` */
    Matrix ey, next_e, next_f, change;
} Spans;

static Spans first_spans(const Linearised *model, const ReducedForm *form, Matrix rule, Matrix x, Arena *arena) {
    const size_t states = model->lagged.count, led = model->led.count;
    const Spans spans = {matrix_new(states, states, arena),
                         matrix_new(states, led, arena),
                         x,
                         matrix_new(led, led, arena),
                         matrix_new(led, 2 * led + states, arena),
                         matrix_new(states, led, arena),
                         matrix_new(states, states, arena),
                         matrix_new(led, led, arena),
                         matrix_new(led, states, arena)};
    matrix_take_rows(form->transition, model->lagged.variables, spans.e);
    matrix_take_rows(form->news, model->lagged.variables, spans.y);
    matrix_take_rows(form->transition, model->led.variables, spans.x);
    matrix_take_rows(form->news, model->led.variables, spans.f);
    for (size_t i = 0; i < led * states; i++)
        spans.x.values[i] -= rule.values[i];
    return spans;
}

static Matrix solved_xe(const Spans *spans) {
    return matrix_columns(spans->joint, spans->f.rows, spans->e.rows);
}

static Matrix solved_f(const Spans *spans) {
    return matrix_columns(spans->joint, spans->f.rows + spans->e.rows, spans->f.rows);
}

/* Gives the size of the change in X; NaN after a breakdown. */
static double join_rule(const Spans *spans, Control *control) {
    const Matrix pivot = matrix_columns(spans->joint, 0, spans->f.rows);
    matrix_set_identity(pivot);
    multiply(-1, spans->x, spans->y, 1, pivot, control);
    multiply(1, spans->x, spans->e, 0, solved_xe(spans), control);
    matrix_copy(spans->f, solved_f(spans));
    if (!eliminate(spans->joint, control))
        return NAN;
    multiply(1, spans->f, solved_xe(spans), 0, spans->change, control);
    const double change = matrix_tidy(spans->change);
    matrix_add(spans->change, spans->x);
    return change;
}

static void swap(Matrix *a, Matrix *b) {
    const Matrix spare = *a;
    *a = *b;
    *b = spare;
}

/* Gives `|E| |F|`, which bounds the next change in X relative to X. */
static double join_rest(Spans *spans, Control *control) {
    multiply(1, spans->e, spans->y, 0, spans->ey, control);
    multiply(1, spans->e, spans->e, 0, spans->next_e, control);
    multiply(1, spans->ey, solved_xe(spans), 1, spans->next_e, control);
    multiply(1, spans->ey, solved_f(spans), 1, spans->y, control);
    multiply(1, spans->f, solved_f(spans), 0, spans->next_f, control);
    swap(&spans->e, &spans->next_e);
    swap(&spans->f, &spans->next_f);
    return matrix_tidy(spans->e) * matrix_tidy(spans->f);
}

/* Each change is about the one before times the square of their last ratio. The caller checks the residual. */
static bool is_settled(double change, double last_change, double size) {
    const double ratio = change < last_change ? change / last_change : 1;
    return change <= 1e-15 * size || (change < 1e-7 * size && change * ratio * ratio <= 1e-15 * size);
}

bool cyclic_reduction(const Linearised *model, const ReducedForm *form, Matrix rule, Control *control,
                      size_t *iterations) {
    if (rule.rows == 0 || rule.columns == 0)
        return true;
    const ArenaMark mark = arena_mark(control->arena);
    const Matrix error = matrix_new(rule.rows, rule.columns, control->arena);
    const ArenaMark spans_mark = arena_mark(control->arena);
    Spans spans = first_spans(model, form, rule, error, control->arena);
    const double given = matrix_tidy(rule);
    double last_change = 0;
    bool settled = false;
    for (int step = 0; step < STEP_LIMIT && !settled; step++) {
        const double change = join_rule(&spans, control);
        if (!isfinite(change))
            break;
        ++*iterations;
        settled = is_settled(change, last_change, given + matrix_tidy(error)) || join_rest(&spans, control) < 1e-16;
        last_change = change;
    }
    arena_rewind(control->arena, spans_mark);
    matrix_add(error, rule);
    settled = settled && shift_form(model, error, control, form);
    arena_rewind(control->arena, mark);
    return settled;
}
