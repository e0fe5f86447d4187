/* The objective is concave between the points where a scenario enters default or jumps. Trying every piece would take
 * K^2 steps, so the list of those points is bisected, and a stretch is dropped when a bound on it falls short: tangents
 * for the objective's concave part, the chord for its convex part, and the ends for its rising and falling steps. */
#include "solvers/systemic_tax/line.h"

#include <float.h>
#include <gsl/gsl_sort_double.h>

enum { MOST_HALVINGS = 160 };

typedef struct {
    double t, value;
    double slope;                  /* of the whole */
    double concave, concave_slope; /* the parts */
    double convex, rises, falls;
    double size; /* of the terms, for their rounding error */
} Point;

typedef struct {
    const TaxLine *line;
    Control *control;
    const double *breaks;
    TaxPeak best;
} Survey;

static Point point_at(const TaxLine *line, double t) {
    const double first = tax_first_utility(line->utility), excess = fmax(first - line->default_slope, 0);
    Point at = {.t = t, .value = line->slope * t, .slope = line->slope, .size = fabs(line->slope * t)};
    double convex_slope = 0;
    for (size_t k = 0; k < line->count; k++) {
        const TaxLineTerm *term = &line->terms[k];
        const TaxCurve worth = tax_net_worth(line->distress, term->margin + term->rate * t);
        const double p = term->probability, rise = worth.slope * term->rate;
        TaxCurve own = {line->default_slope * worth.value, line->default_slope, 0};
        if (worth.value >= 0) {
            own = tax_utility(line->utility, worth.value);
        } else {
            at.convex -= p * excess * worth.value;
            convex_slope -= p * excess * rise;
        }
        const double surplus = worth.value + term->offset - line->need * t;
        const double price = term->price + (surplus < 0 ? term->shortfall_cost : 0);
        at.value += p * own.value + price * surplus;
        at.slope += p * own.slope * rise + price * (rise - line->need);
        at.size += fabs(p * own.value) + fabs(price * surplus);
        if (term->jump != 0 && t > term->jump_at)
            *(term->jump > 0 ? &at.rises : &at.falls) += term->jump;
    }
    at.concave = at.value - at.convex;
    at.concave_slope = at.slope - convex_slope;
    at.value += at.rises + at.falls;
    at.size += at.convex + at.rises - at.falls;
    return at;
}

double tax_line_value(const TaxLine *line, double t) {
    return point_at(line, t).value;
}

/* Whether no point between these two can beat the best. */
static bool falls_short(const Survey *survey, const Point *left, const Point *right) {
    const double width = right->t - left->t, chord = right->convex - left->convex;
    const double start = left->concave + left->convex, end = right->concave + right->convex;
    const double up = left->concave_slope * width + chord, down = right->concave_slope * width + chord;
    double most = fmax(start, end);
    if (up > 0 && down < 0)
        most = fmax(most, start + up * ((end - start - down) / (up - down)));
    const double noise = 1e-12 * (left->size + right->size);
    return most + right->rises + left->falls + noise < survey->best.value;
}

static void offer(Survey *survey, const Point *point) {
    if (point->value > survey->best.value || (point->value == survey->best.value && point->t < survey->best.at))
        survey->best = (TaxPeak){point->t, point->value};
}

/* Within a concave piece. The slope's sign places the peak to the last digit, as values near it could not. */
static Status climb_piece(Survey *survey, Point left, Point right) {
    const double from = left.t, to = right.t;
    for (int step = 0; step < MOST_HALVINGS && right.t - left.t > 4 * DBL_EPSILON * right.t; step++) {
        if (falls_short(survey, &left, &right))
            return STATUS_OK;
        TRY(control_check(survey->control));
        const Point middle = point_at(survey->line, left.t + (right.t - left.t) / 2);
        *(middle.slope > 0 ? &left : &right) = middle;
    }
    if (left.t > from && right.t < to && left.rises == right.rises && left.falls == right.falls)
        offer(survey, &left);
    return STATUS_OK;
}

static Status survey_breaks(Survey *survey, size_t first, size_t last, const Point *left, const Point *right) {
    if (last <= first + 1)
        return climb_piece(survey, *left, *right);
    if (falls_short(survey, left, right))
        return STATUS_OK;
    TRY(control_check(survey->control));
    const size_t half = first + (last - first) / 2;
    const Point middle = point_at(survey->line, survey->breaks[half]);
    offer(survey, &middle);
    if (middle.slope > 0)
        TRY(survey_breaks(survey, half, last, &middle, right));
    TRY(survey_breaks(survey, first, half, left, &middle));
    return middle.slope > 0 ? STATUS_OK : survey_breaks(survey, half, last, &middle, right);
}

/* Both ends, and the breaks between them, in order. Each jump has a break on either side. */
static size_t list_breaks(const TaxLine *line, double from, double to, double *breaks) {
    const double solvent = tax_margin_for(line->distress, 0);
    const bool convex = line->default_slope < tax_first_utility(line->utility);
    size_t count = 0, distinct = 1;
    breaks[count++] = from;
    breaks[count++] = to;
    for (size_t k = 0; k < line->count; k++) {
        const TaxLineTerm *term = &line->terms[k];
        const double jump_at = term->jump != 0 ? term->jump_at : NAN;
        const double own[] = {convex ? (solvent - term->margin) / term->rate : NAN, jump_at - line->clearance,
                              jump_at + line->clearance};
        for (size_t i = 0; i < 3; i++)
            if (own[i] > from && own[i] < to)
                breaks[count++] = own[i];
    }
    gsl_sort(breaks, 1, count);
    for (size_t i = 1; i < count; i++)
        if (breaks[i] > breaks[distinct - 1])
            breaks[distinct++] = breaks[i];
    return distinct;
}

Status tax_line_maximum(const TaxLine *line, double from, double to, Control *control, TaxPeak *peak) {
    const ArenaMark mark = arena_mark(control->arena);
    double *breaks = ARENA_NEW(control->arena, double, 3 * line->count + 2);
    const size_t count = list_breaks(line, from, to, breaks);
    const Point left = point_at(line, from), right = point_at(line, to);
    Survey survey = {line, control, breaks, {from, left.value}};
    offer(&survey, &right);
    const Status status = survey_breaks(&survey, 0, count - 1, &left, &right);
    arena_rewind(control->arena, mark);
    *peak = survey.best;
    return status;
}

/* A root of v + exp(-v) = q > 1. The function is convex, so Newton's method closes in from outside the roots. */
static double close_in(double q, double v) {
    for (int step = 0; step < 100; step++) {
        const double change = (v + expm1(-v) - (q - 1)) / expm1(-v);
        v += change;
        if (fabs(change) <= 2 * DBL_EPSILON * (1 + fabs(v)))
            break;
    }
    return v;
}

size_t tax_line_crisis_roots(const TaxLine *line, const TaxLineTerm *term, double roots[2]) {
    /* In terms of the margin, S = level + tilt m - L exp(-m/s). */
    const double tilt = (term->rate - line->need) / term->rate;
    const double level = term->offset + line->need * term->margin / term->rate;
    const double cost = line->distress.level, width = line->distress.width;
    size_t count = 0;
    if (tilt > 0) {
        roots[count++] = tax_margin_for((TaxDistress){cost / tilt, width}, -level / tilt);
    } else if (tilt == 0) {
        if (level > 0)
            roots[count++] = width * log(cost / level);
    } else {
        const double top = width * log(cost / (-tilt * width)), q = (level / -tilt - top) / width;
        if (q >= 1)
            roots[count++] = top + (q > 1 ? width * close_in(q, -log(2 * q)) : 0);
        if (q > 1)
            roots[count++] = top + width * close_in(q, q);
    }
    for (size_t i = 0; i < count; i++)
        roots[i] = (roots[i] - term->margin) / term->rate;
    return count;
}
