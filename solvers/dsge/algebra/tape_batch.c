/* Steps run on plain numbers, a short vector at a time. A period that gives NaN is run again alone, since logarithms of
 * negative numbers may cancel. */
#include "solvers/dsge/algebra/tape.h"

#include <math.h>

enum { WIDEST = 32, LANE_BUDGET = 1 << 20 };

TapeBatch tape_batch_new(const Tape *tape, size_t stride, size_t shock_stride, Arena *arena) {
    size_t width = WIDEST;
    while (width > 1 && width * tape->step_count > LANE_BUDGET)
        width /= 2;
    const TapeRun run = {
        .tape = tape, .stride = (ptrdiff_t)stride, .values = ARENA_NEW(arena, Wound, tape->step_count)};
    return (TapeBatch){run, shock_stride, width, ARENA_NEW(arena, double, tape->step_count *width)};
}

void tape_batch_prepare(TapeBatch *batch, const double *parameters) {
    batch->run.parameters = parameters;
    tape_run(&batch->run, 0, 0);
    for (size_t i = 0; i < batch->run.tape->starts[1]; i++)
        for (size_t t = 0; t < batch->width; t++)
            batch->lanes[i * batch->width + t] = wound_value(batch->run.values[i]);
}

static void load(const TapeBatch *batch, const Node *leaf, size_t periods, double *lane) {
    const TapeRun *run = &batch->run;
    const bool shock = leaf->op == OP_SHOCK;
    const double *first = shock ? run->shocks + leaf->index : run->variables + leaf->index + leaf->lead * run->stride;
    const size_t stride = shock ? batch->shock_stride : (size_t)run->stride;
    for (size_t t = 0; t < periods; t++)
        lane[t] = first[t * stride];
}

static void apply(Operator op, const double *a, const double *b, size_t periods, double smoothing,
                  double *restrict lane) {
    switch (op) {
    case OP_ADD:
        for (size_t t = 0; t < periods; t++)
            lane[t] = a[t] + b[t];
        break;
    case OP_SUBTRACT:
        for (size_t t = 0; t < periods; t++)
            lane[t] = a[t] - b[t];
        break;
    case OP_MULTIPLY:
        for (size_t t = 0; t < periods; t++)
            lane[t] = a[t] * b[t];
        break;
    case OP_DIVIDE:
        for (size_t t = 0; t < periods; t++)
            lane[t] = a[t] / b[t];
        break;
    case OP_NEGATE:
        for (size_t t = 0; t < periods; t++)
            lane[t] = -a[t];
        break;
    default:
        for (size_t t = 0; t < periods; t++)
            lane[t] =
                smoothing == 0 ? operator_apply(op, a[t], b[t]) : operator_apply_smooth(op, a[t], b[t], smoothing);
    }
}

static bool run_alone(const TapeBatch *batch, size_t period, size_t last, size_t first, size_t count, double *row) {
    TapeRun run = batch->run;
    run.variables += (ptrdiff_t)period * run.stride;
    run.shocks += period * batch->shock_stride;
    tape_run(&run, 1, last);
    bool finite = true;
    for (size_t i = 0; i < count; i++) {
        row[i] = tape_output(&run, first + i);
        finite = finite && isfinite(row[i]);
    }
    return finite;
}

bool tape_batch_run(const TapeBatch *batch, size_t periods, size_t last, size_t first, size_t count, double *rows) {
    const Tape *tape = batch->run.tape;
    double *lanes = batch->lanes;
    const size_t width = batch->width;
    for (size_t i = tape->starts[1]; i < tape->starts[last + 1]; i++) {
        const Node *step = &tape->steps[i];
        if (operator_is_leaf(step->op))
            load(batch, step, periods, lanes + i * width);
        else
            apply(step->op, lanes + step->left * width, lanes + step->right * width, periods, batch->run.smoothing,
                  lanes + i * width);
    }
    for (size_t t = 0; t < periods; t++) {
        double *row = rows + t * count;
        bool finite = true;
        for (size_t i = 0; i < count; i++) {
            row[i] = lanes[tape->outputs[first + i] * width + t];
            finite &= isfinite(row[i]) != 0;
        }
        if (!finite && !run_alone(batch, t, last, first, count, row))
            return false;
    }
    return true;
}
