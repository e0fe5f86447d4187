#include "solvers/systemic_tax/incentives.h"
#include "solvers/systemic_tax/search/iterate.h"
#include "tests/unit/unit.h"

#include <gsl/gsl_sf_lambert.h>

static const double first_returns[] = {1, 1, 0.5, 2}, second_returns[] = {1, 1, 2, 1}, halves[] = {0.5, 0.5};
static const TaxBank limited[] = {{"A", first_returns, 200, 0.8, 1000}, {"B", second_returns, 200, 0.8, 1000}};
static const TaxSystem thesis = {2, 2, 2, limited, halves, 1.7, 0.2, 0.625, 0.6, 100, 1e-7, {1, 1}, {1, 1, 1}};
static const TaxEffort effort = {1e-6, 2000};
static const double inside[] = {100, 100, 50};

static void inverses_hold_where_exp_would_overflow(void **state) {
    (void)state;
    const TaxDistress distress = {3, 0.5};
    assert_close(tax_margin_for(distress, 0), 0.5 * gsl_sf_lambert_W0(6), 1e-15);
    for (int power = -6; power <= 15; power++) {
        const double size = pow(10, power), tolerance = 1e-13 * (size + 1);
        assert_close(tax_net_worth(distress, tax_margin_for(distress, size)).value, size, tolerance);
        assert_close(tax_net_worth(distress, tax_margin_for(distress, -size)).value, -size, tolerance);
        assert_close(tax_debt_ceiling(distress, tax_payoff_for(distress, size)), size, tolerance);
    }
}

static void check_envelope(Control *control, double default_slope, double limit, double bonus) {
    TaxSystem system = thesis;
    system.utility.bonus = bonus;
    const TaxPlayer player = {first_returns, default_slope, limit, inside};
    TaxExposure exposures[2] = {0};
    const TaxProgram program = {.system = &system, .players = &player, .player_count = 1, .exposures = exposures};
    TaxRelaxation relaxation;
    assert_int_equal(tax_relaxation_new(&program, control, &relaxation), STATUS_OK);
    const double low = fmax(-log(limit), -limit / 2), high = limit;
    double slope = INFINITY, nearest = INFINITY;
    for (int n = 0; n <= 2000; n++) {
        const double margin = low + (high - low) * pow(n / 2000.0, 3);
        const TaxCurve worth = tax_net_worth(system.distress, margin);
        const TaxCurve curve = tax_relaxed_curve(&relaxation, 0, default_slope / (1 + bonus), margin, worth);
        const double excess = curve.value - tax_worth_value(system.utility, default_slope, worth.value);
        assert_true(excess >= -1e-12 * limit && curve.slope <= slope + 1e-12);
        slope = curve.slope;
        nearest = worth.value < 0 ? fmin(nearest, excess) : nearest;
    }
    assert_close(nearest, 0, 1e-12 * limit);
}

static void an_open_pair_is_concave_above_its_value_and_touches_it(void **state) {
    for (int kappa = 0; kappa < 4; kappa++)
        for (int power = 0; power < 4; power++)
            for (int bonus = 0; bonus < 3; bonus++)
                check_envelope(*state, 0.3 * kappa, 0.7 * pow(8, power), bonus);
}

/* A safe asset that pays 2, with no bonus and c = 1: the best is all of the limit in it, worth 1000. */
static void the_bound_holds_at_any_point_with_any_multipliers(void **state) {
    static const double doubling[] = {2, 2, 1, 1};
    TaxSystem system = thesis;
    system.consumption_value = 1;
    system.utility.bonus = 0;
    const TaxPlayer player = {doubling, 1.5, 1000, inside};
    TaxExposure exposures[2] = {{.shortfall_cost = 0.1}, {.shortfall_cost = 0.1}};
    const TaxProgram program = {&system, &player, 1, exposures, .threshold = 0.6, .size_cost = 1};
    TaxRelaxation relaxation;
    TaxBarrier *barrier = NULL;
    TaxBarrierResult result;
    assert_int_equal(tax_relaxation_new(&program, *state, &relaxation), STATUS_OK);
    assert_int_equal(tax_barrier_new(&relaxation, *state, &barrier), STATUS_OK);
    const TaxBarrierGoal goal = {.tolerance = 1e-9, .proves = true, .most_scale = INFINITY, .cutoff = -INFINITY};
    assert_int_equal(tax_barrier_solve(barrier, &goal, &result), STATUS_OK);
    assert_close(result.bound, 1000 + 1e-6, 1e-6);
    for (int n = 1; n < 200; n++) {
        double bound = 0;
        barrier->point[0] = 2 + 400 * fabs(sin(n));
        barrier->point[1] = 2 + 400 * fabs(sin(2 * n));
        barrier->point[2] = (barrier->point[0] + barrier->point[1]) * fabs(sin(3 * n)) * 0.999;
        assert_int_equal(tax_iterate_evaluate(barrier, barrier->point), STATUS_OK);
        for (size_t k = 0; k < barrier->hinge_count; k++)
            barrier->hinges[k].dual = sin(5 * n + (double)k);
        barrier->pairs[n % 2].ceiling.dual = sin(7 * n);
        assert_int_equal(tax_prove_bound(barrier, &bound), STATUS_OK);
        assert_true(bound >= 1000 && isfinite(bound));
    }
}

typedef struct {
    Control *control;
    Status status;
    size_t checks, allowed;
    double progress;
} Run;

static bool count_check(void *context, double now) {
    Run *run = context;
    const double progress = run->control->watch->progress;
    (void)now;
    assert_true(progress >= run->progress - 1e-12);
    run->progress = progress;
    return ++run->checks <= run->allowed;
}

static void every_check_can_stop_a_solve_whose_progress_never_falls(void **state) {
    Run run = {.control = *state, .status = STATUS_CANCELLED};
    run.control->may_continue = count_check;
    run.control->context = &run;
    for (size_t allowed = 0; run.status != STATUS_OK; allowed += 1 + allowed / 8) {
        Watch watch = {0};
        TaxIncentives incentives;
        run = (Run){.control = *state, .allowed = allowed};
        run.control->watch = &watch;
        run.status = tax_incentives(&thesis, NULL, effort, run.control, &incentives);
        assert_true(run.status == STATUS_OK ? run.checks <= allowed : run.checks == allowed + 1);
        arena_free(run.control->arena);
    }
    assert_true(run.progress > 0.9);
}

static void a_deadline_is_respected(void **state) {
    Control *control = *state;
    TaxOptimum optimum;
    control->deadline = clock_seconds() - 1;
    assert_int_equal(tax_optimum(&thesis, effort, false, (TaxProgress){0}, control, &optimum), STATUS_TIMED_OUT);
}

static void solve_without_limits(void *context) {
    static const TaxBank banks[] = {{"A", first_returns, 200, 0.8, INFINITY},
                                    {"B", second_returns, 200, 0.8, INFINITY}};
    const TaxSystem dear = {2, 2, 2, banks, halves, 2.5, 2, 0.625, 0.8, 100, 1e-7, {1, 1}, {1, 1, 1}};
    Run *run = context;
    TaxOptimum optimum;
    run->status = tax_optimum(&dear, effort, true, (TaxProgress){0}, run->control, &optimum);
    assert_close(optimum.assessment.welfare, 749.0505, 1e-3);
}

/* Under AddressSanitizer this also shows that nothing of GLPK's is left behind. */
static void any_allocation_may_fail(void **state) {
    Run run = {.control = *state};
    Arena *arena = run.control->arena;
    size_t failures = 0;
    for (arena->fail_after = 1; !arena_guard(arena, solve_without_limits, &run); arena->fail_after = ++failures + 1)
        arena_free(arena);
    assert_int_equal(run.status, STATUS_OK);
    assert_true(failures > 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(inverses_hold_where_exp_would_overflow),
        UNIT_TEST(an_open_pair_is_concave_above_its_value_and_touches_it),
        UNIT_TEST(the_bound_holds_at_any_point_with_any_multipliers),
        UNIT_TEST(every_check_can_stop_a_solve_whose_progress_never_falls),
        UNIT_TEST(a_deadline_is_respected),
        UNIT_TEST(any_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
