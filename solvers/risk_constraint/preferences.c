/* An optimum lies at an end of the range, at a kink, or where a slope is 0. Each bank is offered all such states and
 * keeps the best. For a roster they are in closed form. For the continuum they are roots in the depth L = -ln H. */
#include "solvers/risk_constraint/preferences.h"

#include "solvers/numeric/normal.h"
#include "solvers/numeric/roots.h"
#include "solvers/risk_constraint/algebra.h"
#include "solvers/risk_constraint/audit.h"
#include "solvers/risk_constraint/outcome.h"

#include <gsl/gsl_sf_log.h>
#include <math.h>

enum { SCAN_CELLS = 400 };

typedef struct {
    RiskState state;
    double score; /* higher is better */
} Best;

/* One bank's best states so far. */
typedef struct {
    const RiskEconomy *economy;
    size_t bank;
    Best preferred, riskiest, safest;
} Contest;

/* The context of the continuum's roots. */
typedef struct {
    const RiskEconomy *economy;
    double target;
    RiskState *turns; /* where the distance to default of a constrained type turns, which is the same for all */
    size_t turn_count;
    size_t iterations;
} Search;

static Contest contest_open(const RiskEconomy *economy, size_t bank) {
    const RiskState free = economy->loosest;
    const double distance = risk_distance(economy, bank, free);
    return (Contest){economy, bank, {free, 0}, {free, -distance}, {free, distance}};
}

static void keep_better(Best *best, RiskState state, double score) {
    if (score > best->score)
        *best = (Best){state, score};
}

static void offer(Contest *contest, RiskState state) {
    const double distance = risk_distance(contest->economy, contest->bank, state);
    keep_better(&contest->preferred, state, risk_gain(contest->economy, contest->bank, state));
    keep_better(&contest->riskiest, state, -distance);
    keep_better(&contest->safest, state, distance);
}

static Best unless_tied(Best best, Best unregulated, double scale) {
    return best.score - unregulated.score > RISK_TIE * fabs(scale) ? best : unregulated;
}

static RiskPreference contest_close(const Contest *contest, double *residual) {
    const RiskEconomy *economy = contest->economy;
    const RiskBank *bank = &economy->banks[contest->bank];
    const Contest start = contest_open(economy, contest->bank);
    const Best preferred =
        unless_tied(contest->preferred, start.preferred, risk_unregulated_value(economy, contest->bank));
    const Best riskiest = unless_tied(contest->riskiest, start.riskiest, start.riskiest.score);
    const Best safest = unless_tied(contest->safest, start.safest, start.safest.score);
    *residual = risk_worse(*residual, risk_audit_state(economy, preferred.state));
    *residual = risk_worse(*residual, risk_audit_state(economy, riskiest.state));
    *residual = risk_worse(*residual, risk_audit_state(economy, safest.state));
    const RiskState binding = risk_state_at_cutoff(economy, bank->risk_aversion * bank->limit_scale);
    const RiskLimit wish = risk_limit_at(economy, preferred.state);
    return (RiskPreference){.binding_variance_limit = risk_variance_limit(economy, binding),
                            .preferred_tightness = wish.tightness,
                            .preferred_variance_limit = wish.variance,
                            .gain = preferred.score,
                            .riskiest_tightness = risk_limit_at(economy, riskiest.state).tightness,
                            .max_failure_probability = normal_tail(-riskiest.score),
                            .safest_tightness = risk_limit_at(economy, safest.state).tightness,
                            .min_failure_probability = normal_tail(safest.score)};
}

/* While a bank is free its gain is convex in Psi, and its distance to default is lowest at Psi^2 = h M / V
 * (proposition 8, with wealth marked to market). NaN if it has no such turn. */
static double riskiest_free_price(const Contest *contest) {
    const RiskEconomy *economy = contest->economy;
    return sqrt(economy->banks[contest->bank].risk_aversion * risk_buffer(economy, contest->bank).mean) /
           economy->volatility;
}

static void offer_within(Contest *contest, const RiskKink *kink, double cutoff) {
    if (cutoff > kink->state.cutoff && cutoff < kink[1].state.cutoff)
        offer(contest, risk_state_past_kink(kink, cutoff));
}

/* Between kinks Psi = (1 - K / kappa) / T, for the capacity K and the tolerance T. So a constrained bank's gain is
 * quadratic in 1 / kappa, and its distance to default is a kappa + b / kappa + c. */
static void search_roster(Contest *contest) {
    const RiskEconomy *economy = contest->economy;
    const double h = economy->banks[contest->bank].risk_aversion, k = economy->banks[contest->bank].limit_scale;
    const double beta = economy->endowments[contest->bank].covariance / economy->range.market_variance;
    const double mean = economy->endowments[contest->bank].mean / economy->range.market_variance;
    const double turn = riskiest_free_price(contest);
    for (const RiskKink *kink = economy->kinks; kink + 1 < economy->kinks + economy->bank_count; kink++) {
        const double capacity = kink->capacity, tolerance = kink->tolerance;
        if (h * k > kink->state.cutoff) {
            offer_within(contest, kink, turn * capacity / (1 - turn * tolerance));
        } else {
            const double peak_kappa = k * (2 * capacity + h * k * tolerance) / (capacity * beta + k);
            const double turn_kappa = sqrt(k * capacity / (beta - mean * tolerance));
            offer_within(contest, kink, (peak_kappa - capacity) / tolerance);
            offer_within(contest, kink, (turn_kappa - capacity) / tolerance);
        }
        offer(contest, kink[1].state);
    }
}

static double greatest_depth(const RiskEconomy *economy) {
    return -log(economy->loosest.cutoff);
}

static RiskState state_at_depth(const RiskEconomy *economy, double depth) {
    return depth >= greatest_depth(economy) ? economy->loosest : risk_state_at_cutoff(economy, exp(-depth));
}

/* g1 of proposition 5. It needs 1 - H - H L, which cancels near H = 1 unless it is taken from ln(1 + L) - L. */
static double peak_risk_aversion(const RiskEconomy *economy, RiskState state) {
    const double least = economy->loosest.cutoff, depth = -log(state.cutoff);
    if (depth == 0)
        return 1;
    return state.cutoff + (state.cutoff - least) * expm1(gsl_sf_log_1plusx_mx(depth)) / (depth * (1 - least));
}

static double peak_gap(double depth, void *context) {
    const Search *search = context;
    return log(peak_risk_aversion(search->economy, state_at_depth(search->economy, depth)) / search->target);
}

static double price_gap(double depth, void *context) {
    const Search *search = context;
    return log(state_at_depth(search->economy, depth).price_of_risk / search->target);
}

/* The gain of the type whose peak is at this depth. */
static double gain_at_peak(double depth, void *context) {
    const RiskEconomy *economy = ((const Search *)context)->economy;
    const RiskState state = state_at_depth(economy, depth);
    const RiskBank type = {.risk_aversion = peak_risk_aversion(economy, state), .limit_scale = 1};
    return risk_unit_gain(&type, 1 / economy->tightest.kappa, economy->loosest, state);
}

/* Has the sign of the slope in H of a constrained type's distance to default, which is L M - c + V (H - l) / kappa^2.
 * With wealth marked to market that is 0 at H = 1, so it is divided by L. */
static double constrained_distance_slope(double depth, void *context) {
    const RiskEconomy *economy = ((const Search *)context)->economy;
    const RiskState state = state_at_depth(economy, depth);
    const double mass = economy->tightest.kappa, mean = economy->endowments[0].mean / economy->range.market_variance;
    if (depth < 1e-8)
        return mean - 1 / (mass * mass);
    return mean + ((state.cutoff - economy->loosest.cutoff) / (state.kappa * state.kappa) - 1 / mass) / depth;
}

static Status find_depth(Search *search, double (*function)(double, void *), double low, double high, Control *control,
                         double *depth) {
    const RootProblem problem = {function, search, low, high, 1e-15, "a bank's best or worst limit"};
    Root root;
    TRY(root_find(&problem, control, &root));
    search->iterations += root.iterations;
    *depth = root.x;
    return STATUS_OK;
}

static Status find_turns(Search *search, Control *control) {
    if (search->economy->market->continuum->fixed_wealth > 0)
        return STATUS_OK; /* then the slope is never negative */
    search->turns = ARENA_NEW(control->arena, RiskState, SCAN_CELLS);
    double low = 0;
    bool was_rising = constrained_distance_slope(low, search) > 0;
    for (size_t cell = 1; cell <= SCAN_CELLS; cell++) {
        const double high = greatest_depth(search->economy) * ((double)cell / SCAN_CELLS);
        const bool rising = constrained_distance_slope(high, search) > 0;
        if (rising != was_rising) {
            double depth = 0;
            TRY(find_depth(search, constrained_distance_slope, low, high, control, &depth));
            search->turns[search->turn_count++] = state_at_depth(search->economy, depth);
        }
        low = high;
        was_rising = rising;
    }
    return STATUS_OK;
}

static Status find_indifferent_type(Search *search, Control *control, double *risk_aversion) {
    const RiskEconomy *economy = search->economy;
    double gaining = 0, indifferent = 0;
    search->target = economy->tightest.kappa * economy->loosest.price_of_risk; /* this type trades nothing, so gains */
    TRY(find_depth(search, peak_gap, 0, greatest_depth(economy), control, &gaining));
    TRY(find_depth(search, gain_at_peak, 0, gaining, control, &indifferent));
    *risk_aversion = peak_risk_aversion(economy, state_at_depth(economy, indifferent));
    return STATUS_OK;
}

static Status offer_root(Search *search, double (*gap)(double, void *), double target, Control *control,
                         Contest *contest) {
    double depth = 0;
    search->target = target;
    TRY(find_depth(search, gap, 0, greatest_depth(search->economy), control, &depth));
    offer(contest, state_at_depth(search->economy, depth));
    return STATUS_OK;
}

static Status search_continuum(Search *search, Control *control, Contest *contest) {
    const RiskEconomy *economy = search->economy;
    const double risk_aversion = economy->banks[contest->bank].risk_aversion, turn = riskiest_free_price(contest);
    const RiskState binding = risk_state_at_cutoff(economy, risk_aversion);
    offer(contest, binding);
    offer(contest, economy->tightest);
    for (size_t i = 0; i < search->turn_count; i++)
        offer(contest, search->turns[i]);
    if (turn > economy->loosest.price_of_risk && turn < binding.price_of_risk)
        TRY(offer_root(search, price_gap, turn, control, contest));
    return offer_root(search, peak_gap, risk_aversion, control, contest);
}

static Status trace_curve(const RiskEconomy *economy, size_t points, Control *control, RiskPreferences *preferences) {
    const size_t banks = economy->bank_count;
    preferences->curve = ARENA_NEW(control->arena, RiskPreferenceRow, points);
    preferences->gains = ARENA_NEW(control->arena, double, points *banks);
    preferences->distances = ARENA_NEW(control->arena, double, points *banks);
    for (size_t point = 0; point < points; point++) {
        TRY(control_check(control));
        const RiskState state = risk_state_on_grid(economy, point, points);
        RiskPreferenceRow *row = &preferences->curve[point];
        row->tightness = risk_tightness(economy, state);
        row->variance_limit = risk_variance_limit(economy, state);
        row->cutoff = state.cutoff;
        if (economy->market->continuum) {
            row->peak_risk_aversion = peak_risk_aversion(economy, state);
            row->trough_risk_aversion = state.price_of_risk * economy->tightest.kappa;
        }
        for (size_t i = 0; i < banks; i++) {
            preferences->gains[point * banks + i] = risk_gain(economy, i, state);
            preferences->distances[point * banks + i] = risk_distance(economy, i, state);
        }
    }
    return STATUS_OK;
}

Status risk_preferences_solve(const RiskEconomy *economy, size_t points, Control *control,
                              RiskPreferences *preferences) {
    *preferences = (RiskPreferences){.indifferent_risk_aversion = NAN,
                                     .banks = ARENA_NEW(control->arena, RiskPreference, economy->bank_count)};
    Search search = {.economy = economy};
    if (economy->market->continuum) {
        TRY(find_turns(&search, control));
        TRY(find_indifferent_type(&search, control, &preferences->indifferent_risk_aversion));
    }
    for (size_t i = 0; i < economy->bank_count; i++) {
        TRY(control_progress(control, "finding each bank's best limit", (double)i / (double)economy->bank_count));
        Contest contest = contest_open(economy, i);
        if (economy->market->continuum)
            TRY(search_continuum(&search, control, &contest));
        else
            search_roster(&contest);
        preferences->banks[i] = contest_close(&contest, &preferences->evidence.residual);
    }
    preferences->evidence.iterations = search.iterations;
    TRY(trace_curve(economy, points, control, preferences));
    return risk_audit_verdict(preferences->evidence.residual, control);
}
