#include "solvers/capital_rule/roster.h"
#include "solvers/numeric/shocks.h"
#include "solvers/size_ceiling/multipliers.h"
#include "solvers/size_ceiling/roster.h"
#include "tests/unit/unit.h"

static void the_long_run_ratio_rises_with_risk_and_is_its_own_requirement(void **state) {
    (void)state;
    double previous = 0;
    for (int step = 0; step <= 15000; step++) {
        const double risk = step / 1e4, ratio = capital_long_run(&(CapitalRule){0.1, risk}).ratio, x = 0.05 / ratio;
        assert_close(log(2 * x) + risk * risk * (1 - x) * (1 - x), 0.25, 1e-14);
        assert_true(ratio > previous);
        previous = ratio;
    }
}

static void the_series_of_the_correlation_factor_match_its_closed_form(void **state) {
    (void)state;
    assert_close(correlation_factor(0), 1, 0);
    assert_close(correlation_factor_slope(0), 1.0 / 6, 0);
    for (int step = 2; step <= 10; step++) {
        const double root = step / 10.0;
        assert_close(correlation_factor(root * root), sinh(root) / root, 1e-15);
        assert_close(correlation_factor_slope(root * root), (root * cosh(root) - sinh(root)) / (2 * pow(root, 3)),
                     1e-13);
    }
}

static void a_stationary_size_is_found_for_any_other_book(void **state) {
    for (size_t horizon = 1; horizon <= 50; horizon++) {
        for (int power = -17; power <= 98; power += 5) {
            CreditMultiplier found;
            assert_int_equal(credit_multiplier(&(MultiplierProblem){2, pow(10, power), horizon}, *state, &found),
                             STATUS_OK);
            assert_close(found.residual, 0, 1e-12);
        }
    }
}

static void shocks_offset_each_other_without_overflow(void **state) {
    Control *control = *state;
    Shock shocks[1000];
    for (size_t i = 0; i < 1000; i++)
        shocks[i] = (Shock){.period = 1, .change = i < 500 ? 7 : -0.875};
    const ShockSchedule schedule = shock_schedule(control->arena, shocks, 1000, 2, 1);
    assert_close((double)schedule.factors[1], 1, 0);
    assert_int_equal(schedule.last_period, 1);
}

static void a_cancelled_roster_stops(void **state) {
    Control *control = *state;
    Watch watch = {.cancelled = true};
    control->watch = &watch;
    CapitalRoster capital;
    assert_int_equal(capital_roster(&(CapitalBank){{0.1, 1}, 0.1, 1}, 1, control, &capital), STATUS_CANCELLED);
    const CeilingRosterProblem problem = {.markets = &(LoanMarket){1, 1},
                                          .market_count = 1,
                                          .books = &(RosterBook){0, 0.5},
                                          .first_books = (size_t[]){0, 1},
                                          .bank_count = 1};
    CeilingRoster ceilings;
    assert_int_equal(ceiling_roster(&problem, control, &ceilings), STATUS_CANCELLED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(the_long_run_ratio_rises_with_risk_and_is_its_own_requirement),
        UNIT_TEST(the_series_of_the_correlation_factor_match_its_closed_form),
        UNIT_TEST(a_stationary_size_is_found_for_any_other_book),
        UNIT_TEST(shocks_offset_each_other_without_overflow),
        UNIT_TEST(a_cancelled_roster_stops),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
