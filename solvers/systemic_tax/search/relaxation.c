#include "solvers/systemic_tax/search/relaxation.h"

#include <float.h>
#include <string.h>

enum { MOST_STEPS = 200, PAIRS_PER_CHECK = 1024 };

/* v(h(m)) over [low, high], which holds m0. */
typedef struct {
    const TaxSystem *system;
    double default_slope;
    double solvent; /* m0 */
    double low, high;
} Span;

/* A line of some slope, lowered onto one side of the function. */
typedef struct {
    double at, intercept;
} Touch;

static Touch touch_default_side(const Span *span, double slope) {
    const TaxDistress distress = span->system->distress;
    double at = span->solvent;
    if (span->default_slope == 0) {
        at = span->low;
    } else if (slope > span->default_slope) { /* kappa h'(m) = slope */
        const double steepness = (slope - span->default_slope) / span->default_slope;
        at = fmin(fmax(-distress.width * log(steepness * distress.width / distress.level), span->low), at);
    }
    return (Touch){at, span->default_slope * tax_net_worth(distress, at).value - slope * at};
}

static TaxCurve solvent_side(const Span *span, double margin) {
    return tax_solvent_curve(span->system->utility, tax_net_worth(span->system->distress, margin));
}

/* The line of this slope that touches the default side. It should meet the solvent side at `end`. */
static TaxBridge bridge_to(const Span *span, double end, double value, double slope, double *error) {
    const Touch left = touch_default_side(span, slope);
    const double right = value - slope * end;
    const double rounding = 16 * DBL_EPSILON * (fabs(value) + fabs(left.intercept));
    /* At the top of the range, rounding amounts to an error in the slope's last digits, which the bound allows for. */
    *error = fmax(fabs(left.intercept - right) + (end < span->high ? rounding : -rounding), 0);
    return (TaxBridge){left.at > span->low ? left.at : -INFINITY, end < span->high ? end : INFINITY, slope,
                       left.intercept};
}

/* The slope of the line from the top of the range that just clears the default side. The chord to the last point of
 * contact is a step of Newton's method. */
static double slope_from_top(const Span *span, double value) {
    double slope = value / (span->high - span->solvent);
    for (int step = 0; step < MOST_STEPS; step++) {
        const Touch left = touch_default_side(span, slope);
        const double change = (left.intercept + slope * span->high - value) / (span->high - left.at);
        slope -= change;
        if (fabs(change) <= 4 * DBL_EPSILON * slope)
            break;
    }
    return slope;
}

/* Where the common tangent meets the solvent side: Newton's method, kept inside a bracket. */
static double tangent_end(const Span *span, double guess) {
    double low = span->solvent, high = span->high;
    double end = guess > low && guess < high ? guess : sqrt(low * high);
    for (int step = 0; step < MOST_STEPS; step++) {
        const TaxCurve right = solvent_side(span, end);
        const Touch left = touch_default_side(span, right.slope);
        const double excess = left.intercept - (right.value - right.slope * end);
        if (fabs(excess) <= 4 * DBL_EPSILON * (fabs(left.intercept) + right.slope * end + right.value))
            break;
        *(excess > 0 ? &low : &high) = end;
        const double next = end + excess / (right.bend * (end - left.at));
        end = next > low && next < high ? next : sqrt(low * high);
        if (high - low <= 4 * DBL_EPSILON * high)
            break;
    }
    return end;
}

static TaxBridge find_bridge(const Span *span, double guess, double *error) {
    const TaxCurve top = solvent_side(span, span->high);
    if (touch_default_side(span, top.slope).intercept >= top.value - top.slope * span->high)
        return bridge_to(span, span->high, top.value, fmin(slope_from_top(span, top.value), top.slope), error);
    const double end = tangent_end(span, guess);
    const TaxCurve right = solvent_side(span, end);
    return bridge_to(span, end, right.value, right.slope, error);
}

static Status bridge_player(TaxRelaxation *relaxation, size_t i, double *worst, double *best, Control *control) {
    const TaxSystem *system = relaxation->program.system;
    const TaxPlayer *player = &relaxation->program.players[i];
    const size_t count = system->scenario_count;
    for (size_t j = 0; j < system->asset_count; j++) {
        for (size_t k = 0; k < count; k++) {
            const double gross = player->returns[j * count + k];
            worst[k] = j == 0 || gross < worst[k] ? gross : worst[k];
            best[k] = j == 0 || gross > best[k] ? gross : best[k];
        }
    }
    /* The ceiling in the worst scenario keeps every margin above -s ln(y/L); f <= a keeps it above a (r - 1). */
    const double deepest =
        -system->distress.width * log(player->limit * tax_least(best, count) / system->distress.level);
    Span span = {system, player->default_slope, tax_margin_for(system->distress, 0), 0, 0};
    TaxBridge *bridges = relaxation->bridges + i * count;
    for (size_t k = 0; k < count; k++) {
        if (k % PAIRS_PER_CHECK == 0)
            TRY(control_check(control));
        double error = 0;
        span.low = fmax(deepest, player->limit * tax_negative_part(worst[k] - 1));
        span.high = player->limit * best[k];
        bridges[k] = find_bridge(&span, k ? bridges[k - 1].to : 0, &error);
        relaxation->bridge_error += system->probabilities[k] * error;
    }
    return STATUS_OK;
}

Status tax_relaxation_new(const TaxProgram *program, Control *control, TaxRelaxation *relaxation) {
    Arena *arena = control->arena;
    const TaxSystem *system = program->system;
    const size_t count = system->scenario_count, pairs = program->player_count * count;
    *relaxation = (TaxRelaxation){.program.exposures = ARENA_NEW(arena, TaxExposure, count),
                                  .regimes = ARENA_NEW(arena, unsigned char, pairs),
                                  .cuts = program->player_count == 1 ? ARENA_NEW(arena, TaxCut, count + 2) : NULL};
    tax_relaxation_reset(program, relaxation);
    double *worst = ARENA_NEW(arena, double, count), *best = ARENA_NEW(arena, double, count);
    for (size_t i = 0; i < program->player_count; i++) {
        if (tax_player_is_concave(program, i))
            continue;
        if (!relaxation->bridges)
            TRY(CONTROL_NEW(control, &relaxation->bridges, pairs));
        TRY(bridge_player(relaxation, i, worst, best, control));
    }
    return tax_check_finite(relaxation->bridge_error, control);
}

void tax_relaxation_reset(const TaxProgram *program, TaxRelaxation *relaxation) {
    const TaxSystem *system = program->system;
    const size_t count = system->scenario_count;
    TaxExposure *exposures = memcpy(relaxation->program.exposures, program->exposures, count * sizeof *exposures);
    relaxation->program = *program;
    relaxation->program.exposures = exposures;
    for (size_t i = 0; i < program->player_count; i++)
        memset(relaxation->regimes + i * count, tax_player_is_concave(program, i) ? TAX_SOLVENT : TAX_OPEN, count);
    relaxation->cut_count = 0;
    relaxation->penalty = 1000 * (system->consumption_value + system->crisis_cost + program->players->default_slope +
                                  tax_first_utility(system->utility));
    relaxation->least_assets = 0;
    relaxation->most_assets = INFINITY;
}
