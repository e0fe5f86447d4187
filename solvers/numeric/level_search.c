#include "solvers/numeric/level_search.h"

#include "solvers/numeric/roots.h"

#include <math.h>

enum { SCAN_STEPS = 32, EDGE_HALVINGS = 30, MOST_NESTED_GAPS = 3 };

/* A root's miss, as a share of the misses that bracketed it or of the level; more than this is a jump. */
static const double LARGEST_MISS = 1e-6, LARGEST_ROUNDING = 1e-12;

typedef struct {
    const LevelProblem *problem;
    Control *control;
    Crossing *crossing;
    Status status;       /* of the last call of the function */
    Sample last;         /* and its answer */
    Sample below, above; /* the latest on each side of the level */
    double side;         /* while climbing: 1 if the function has been above the level, else -1 */
} Scan;

static Status sample_at(Scan *scan, double x, Sample *sample) {
    const BoxProblem *box = &scan->problem->box;
    sample->x = box->is_whole[0] ? round(x) : x;
    return box->function(box->context, &sample->x, &sample->value);
}

static bool is_above(const Scan *scan, Sample sample) {
    return sample.value > scan->problem->level;
}

static double miss_at(double x, void *context) {
    Scan *scan = context;
    if (scan->status == STATUS_OK)
        scan->status = sample_at(scan, x, &scan->last);
    if (scan->status != STATUS_OK || isnan(scan->last.value))
        return NAN;
    *(is_above(scan, scan->last) ? &scan->above : &scan->below) = scan->last;
    return scan->last.value - scan->problem->level;
}

static bool settles(Scan *scan, Sample sample, double allowed_miss) {
    if (!scan->crossing->found && fabs(sample.value - scan->problem->level) <= allowed_miss)
        *scan->crossing = (Crossing){.found = true, .x = sample.x};
    return scan->crossing->found;
}

static Status explore(Scan *scan, Sample low, Sample high, int depth);

static Status close_in(Scan *scan, Sample low, Sample high, int depth) {
    const double level = scan->problem->level;
    const bool is_whole = scan->problem->box.is_whole[0];
    const RootProblem problem = {miss_at, scan, low.x, high.x, is_whole ? 0.25 : 1e-15 * (high.x - low.x), NULL};
    Root root;
    const Status status = root_find(&problem, scan->control, &root);
    TRY(scan->status);
    if (status != STATUS_OK && !status_interrupts(status) && isnan(scan->last.value)) {
        const Sample gap = scan->last;
        TRY(explore(scan, low, gap, depth + 1));
        return explore(scan, gap, high, depth + 1);
    }
    TRY(status);
    const double span = fmin(fabs(high.value - low.value), fmax(fabs(level), fabs(level) > 0 ? 0 : 1));
    if (settles(scan, scan->last, LARGEST_ROUNDING * fabs(level) + (is_whole ? 0 : LARGEST_MISS * span)) ||
        settles(scan, scan->last, is_whole ? 0 : LARGEST_ROUNDING * fabs(high.value - low.value)))
        return STATUS_OK;
    if (!scan->crossing->jumps) {
        const bool rises = is_above(scan, high);
        *scan->crossing = (Crossing){
            .jumps = true, .before = rises ? scan->below : scan->above, .after = rises ? scan->above : scan->below};
    }
    return STATUS_OK;
}

/* Halves the way from a point with a value to one without, until the function crosses. */
static Status approach_gap(Scan *scan, Sample solid, Sample gap, int depth) {
    for (int i = 0; i < EDGE_HALVINGS; i++) {
        Sample middle;
        TRY(sample_at(scan, solid.x / 2 + gap.x / 2, &middle));
        if (middle.x == solid.x || middle.x == gap.x || settles(scan, middle, 0))
            break;
        if (isnan(middle.value))
            gap = middle;
        else if (is_above(scan, middle) == is_above(scan, solid))
            solid = middle;
        else
            return solid.x < middle.x ? close_in(scan, solid, middle, depth) : close_in(scan, middle, solid, depth);
    }
    return STATUS_OK;
}

static Status explore(Scan *scan, Sample low, Sample high, int depth) {
    if (settles(scan, low, 0) || depth > MOST_NESTED_GAPS || (isnan(low.value) && isnan(high.value)))
        return STATUS_OK;
    if (isnan(low.value))
        TRY(approach_gap(scan, high, low, depth));
    else if (isnan(high.value))
        TRY(approach_gap(scan, low, high, depth));
    else if (high.value != scan->problem->level && is_above(scan, low) != is_above(scan, high))
        TRY(close_in(scan, low, high, depth));
    settles(scan, high, LARGEST_ROUNDING * fabs(scan->problem->level));
    return STATUS_OK;
}

static Status distance_to_level(void *context, const double *point, double *value) {
    Scan *scan = context;
    TRY(sample_at(scan, *point, &scan->last));
    *value = scan->side * scan->last.value;
    return STATUS_OK;
}

/* A narrow peak may reach the level between two steps of the scan: those on either side of the nearest. */
static Status climb(Scan *scan, Sample left, Sample nearest, Sample right) {
    BoxProblem box = scan->problem->box;
    box.low = &left.x;
    box.high = &right.x;
    box.function = distance_to_level;
    box.context = scan;
    scan->side = is_above(scan, nearest) ? 1 : -1;
    BoxMinimum peak;
    TRY(box_search(&box, scan->control, &peak));
    if (isnan(peak.value))
        return STATUS_OK;
    const Sample top = {peak.point[0], scan->side * peak.value};
    return explore(scan, nearest.x < top.x ? nearest : left, top, 0);
}

Status level_search(const LevelProblem *problem, Control *control, Crossing *crossing) {
    Scan scan = {.problem = problem, .control = control, .crossing = crossing};
    *crossing = (Crossing){0};
    Sample steps[SCAN_STEPS + 1];
    size_t nearest = 0;
    for (size_t i = 0; i <= SCAN_STEPS && !crossing->found; i++) {
        TRY(control_progress(control, "scanning the range", (double)i / (SCAN_STEPS + 1)));
        TRY(sample_at(&scan, box_place(*problem->box.low, *problem->box.high, (double)i / SCAN_STEPS), &steps[i]));
        TRY(explore(&scan, steps[i > 0 ? i - 1 : 0], steps[i], 0));
        if (isnan(steps[nearest].value) ||
            fabs(steps[i].value - problem->level) < fabs(steps[nearest].value - problem->level))
            nearest = i;
    }
    if (crossing->found || crossing->jumps || isnan(steps[nearest].value))
        return STATUS_OK;
    return climb(&scan, steps[nearest - (nearest > 0)], steps[nearest], steps[nearest + (nearest < SCAN_STEPS)]);
}
