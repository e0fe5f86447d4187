/* Both objectives have several peaks. They are sampled in ln H, where they are smooth but for a roster's kinks, and
 * every sample that stands above its neighbours is climbed to its peak. */
#include "solvers/risk_constraint/policy.h"

#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/equilibrium.h"

#include <math.h>
#include <stdlib.h>

enum { LEAST_SCAN = 400, SCAN_PER_UNIT = 40 };

/* A sample this close to each side of a kink, relatively, shows the slope there, and so a peak before the next. */
static const double BESIDE_KINK = 1e-7;

/* Scores that differ by less than this, relatively, may differ by rounding alone. */
static const double NOISE = 1e-14;

typedef struct {
    double cutoff;
    double risk_cost, failures;
} Sample;

/* Maximises -(welfare_weight risk_cost + failure_weight failures). Leaving out the constant part of welfare keeps
 * the digits that place a peak. */
typedef struct {
    const RiskEconomy *economy;
    double welfare_weight, failure_weight;
    size_t evaluations;
} Goal;

static Sample sample_at(const RiskEconomy *economy, double cutoff) {
    const RiskState state = risk_state_at_cutoff(economy, cutoff);
    const RiskTotals totals = risk_totals(economy, state);
    return (Sample){state.cutoff, totals.risk_cost, totals.failure_probability};
}

static double score(const Goal *goal, Sample sample) {
    return -(goal->welfare_weight * sample.risk_cost + goal->failure_weight * sample.failures);
}

static bool clearly_beats(const Goal *goal, Sample sample, Sample other) {
    return score(goal, sample) - score(goal, other) > NOISE * fabs(score(goal, sample));
}

static int by_cutoff(const void *first, const void *second) {
    const double a = ((const Sample *)first)->cutoff, b = ((const Sample *)second)->cutoff;
    return (a > b) - (a < b);
}

/* Samples at distinct cut-offs, in rising order. */
static Status scan(const RiskEconomy *economy, Control *control, Sample **scanned, size_t *scanned_count) {
    const size_t grid = LEAST_SCAN + (size_t)(SCAN_PER_UNIT * log(economy->tightest.cutoff / economy->loosest.cutoff));
    const size_t kinks = economy->kinks ? economy->bank_count : 0;
    Sample *samples = ARENA_NEW(control->arena, Sample, grid + 3 * kinks);
    size_t count = 0, distinct = 0;
    for (size_t i = 0; i < grid; i++)
        samples[count++].cutoff = risk_state_on_grid(economy, i, grid).cutoff;
    for (size_t i = 0; i < kinks; i++)
        for (int side = -1; side <= 1; side++)
            samples[count++].cutoff =
                risk_state_at_cutoff(economy, economy->kinks[i].state.cutoff * (1 + side * BESIDE_KINK)).cutoff;
    qsort(samples, count, sizeof *samples, by_cutoff);
    for (size_t i = 0; i < count; i++) {
        TRY(control_progress(control, "scanning the limits", (double)i / (double)count));
        if (distinct == 0 || samples[i].cutoff > samples[distinct - 1].cutoff)
            samples[distinct++] = sample_at(economy, samples[i].cutoff);
    }
    *scanned = samples;
    *scanned_count = distinct;
    return STATUS_OK;
}

/* Comparing values places a smooth peak only to the square root of their precision. The vertex of a parabola through
 * points further apart does better. */
static Sample sharpen(Goal *goal, Sample peak, double low, double high) {
    const double reach = peak.cutoff * 2e-5;
    if (peak.cutoff - reach < low || peak.cutoff + reach > high)
        return peak;
    const double before = score(goal, sample_at(goal->economy, peak.cutoff - reach)) - score(goal, peak);
    const double after = score(goal, sample_at(goal->economy, peak.cutoff + reach)) - score(goal, peak);
    goal->evaluations += 3;
    if (!(before < 0 && after < 0))
        return peak;
    const Sample vertex = sample_at(goal->economy, peak.cutoff + reach * (before - after) / (2 * (before + after)));
    return clearly_beats(goal, peak, vertex) ? peak : vertex;
}

/* Golden sections of the bracket around the best point so far, which is therefore never lost. */
static Sample climb(Goal *goal, Sample start, double low, double high) {
    const double golden = (3 - sqrt(5)) / 2;
    Sample best = start;
    for (double left = low, right = high; right - left > 1e-8 * right; goal->evaluations++) {
        const bool rightwards = right - best.cutoff > best.cutoff - left;
        const double cutoff = best.cutoff + golden * ((rightwards ? right : left) - best.cutoff);
        const Sample trial = sample_at(goal->economy, cutoff);
        if (score(goal, trial) > score(goal, best)) {
            *(rightwards ? &left : &right) = best.cutoff;
            best = trial;
        } else {
            *(rightwards ? &right : &left) = cutoff;
        }
    }
    const bool at_end = start.cutoff == low || start.cutoff == high;
    return at_end && !clearly_beats(goal, best, start) ? start : sharpen(goal, best, low, high);
}

static Status find_best(Goal *goal, const Sample *samples, size_t count, Control *control, Sample *best) {
    *best = samples[0];
    for (size_t i = 0; i < count; i++) {
        const Sample before = samples[i > 0 ? i - 1 : i], after = samples[i + 1 < count ? i + 1 : i];
        Sample peak = samples[i];
        if (score(goal, before) > score(goal, peak) || score(goal, after) > score(goal, peak))
            continue;
        TRY(control_check(control));
        if (clearly_beats(goal, peak, before) || clearly_beats(goal, peak, after))
            peak = climb(goal, peak, before.cutoff, after.cutoff);
        if (score(goal, peak) > score(goal, *best))
            *best = peak;
    }
    return STATUS_OK;
}

static RiskPolicyPoint point_at(const RiskEconomy *economy, double failure_cost, RiskState state) {
    const RiskTotals totals = risk_totals(economy, state);
    return (RiskPolicyPoint){risk_limit_at(economy, state), state.cutoff, totals,
                             totals.welfare - failure_cost * totals.failure_probability};
}

static Status trace_curve(const RiskEconomy *economy, double failure_cost, size_t points, Control *control,
                          RiskPolicyPoint *curve) {
    for (size_t i = 0; i < points; i++) {
        TRY(control_check(control));
        const RiskState state = risk_state_on_grid(economy, i, points);
        curve[i] = point_at(economy, failure_cost, state);
        curve[i].limit.tightness = risk_tightness(economy, state);
        curve[i].limit.variance = risk_variance_limit(economy, state);
    }
    return STATUS_OK;
}

/* Solves for the prices and holdings under a reported limit, which checks them. */
static Status audit(const RiskEconomy *economy, double tightness, Control *control, RiskEvidence *evidence) {
    const ArenaMark mark = arena_mark(control->arena);
    RiskEquilibrium found;
    TRY(risk_equilibrium_solve(economy, (RiskLimit){tightness, NAN, NAN}, control, &found));
    evidence->residual = risk_worse(evidence->residual, found.evidence.residual);
    arena_rewind(control->arena, mark);
    return STATUS_OK;
}

/* Gives ties to no limit, and audits what remains. */
static Status conclude(const RiskEconomy *economy, Control *control, RiskPolicy *policy) {
    const RiskPolicyPoint *free = &policy->unregulated;
    if (policy->optimum.objective - free->objective <= RISK_TIE * fabs(free->objective))
        policy->optimum = *free;
    if (policy->safest.totals.failure_probability >= (1 - RISK_TIE) * free->totals.failure_probability)
        policy->safest = *free;
    TRY(audit(economy, policy->optimum.limit.tightness, control, &policy->evidence));
    return audit(economy, policy->safest.limit.tightness, control, &policy->evidence);
}

Status risk_policy_solve(const RiskEconomy *economy, double failure_cost, size_t points, Control *control,
                         RiskPolicy *policy) {
    Sample *samples = NULL, optimum, safest;
    size_t count = 0;
    Goal trade_off = {economy, 1, failure_cost, 0}, safety = {economy, 0, 1, 0};
    TRY(scan(economy, control, &samples, &count));
    TRY(find_best(&trade_off, samples, count, control, &optimum));
    TRY(find_best(&safety, samples, count, control, &safest));
    *policy = (RiskPolicy){.optimum = point_at(economy, failure_cost, risk_state_at_cutoff(economy, optimum.cutoff)),
                           .safest = point_at(economy, failure_cost, risk_state_at_cutoff(economy, safest.cutoff)),
                           .unregulated = point_at(economy, failure_cost, economy->loosest),
                           .curve = ARENA_NEW(control->arena, RiskPolicyPoint, points),
                           .evidence.iterations = count + trade_off.evaluations + safety.evaluations};
    TRY(trace_curve(economy, failure_cost, points, control, policy->curve));
    return conclude(economy, control, policy);
}
