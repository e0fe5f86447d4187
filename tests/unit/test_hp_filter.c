#include "solvers/numeric/hp_filter.h"
#include "tests/unit/unit.h"

enum { COUNT = 60 };

static void fill(double series[COUNT]) {
    for (size_t t = 0; t < COUNT; t++)
        series[t] = 100 + 0.5 * (double)t + 8 * sin((double)(t * t));
}

/* With three values there is one second difference d, and the cycle is d (1, -2, 1) / (6 + 1/smoothing). */
static void three_values_have_a_closed_form(void **state) {
    double cycle[3];
    assert_int_equal(hp_two_sided_cycle((double[]){1, 2, 10}, 3, 1, *state, cycle), STATUS_OK);
    assert_close(cycle[0], 1, 1e-14);
    assert_close(cycle[1], -2, 1e-14);
    assert_close(cycle[2], 1, 1e-14);
}

static void the_cycle_is_the_smoothing_times_the_fourth_difference_of_the_trend(void **state) {
    double series[COUNT], cycle[COUNT], trend[COUNT];
    fill(series);
    assert_int_equal(hp_two_sided_cycle(series, COUNT, 1600, *state, cycle), STATUS_OK);
    for (size_t t = 0; t < COUNT; t++)
        trend[t] = series[t] - cycle[t];
    for (size_t t = 2; t < COUNT - 2; t++)
        assert_close(1600 * (trend[t - 2] - 4 * trend[t - 1] + 6 * trend[t] - 4 * trend[t + 1] + trend[t + 2]),
                     cycle[t], 1e-8);
}

static void the_one_sided_trend_ends_each_two_sided_one(void **state) {
    double series[COUNT], cycle[COUNT], trend[COUNT];
    fill(series);
    hp_one_sided_trend(series, COUNT, 1e7, trend);
    for (size_t count = 3; count <= COUNT; count++) {
        assert_int_equal(hp_two_sided_cycle(series, count, 1e7, *state, cycle), STATUS_OK);
        assert_close(trend[count - 1], series[count - 1] - cycle[count - 1], 1e-11);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(three_values_have_a_closed_form),
        UNIT_TEST(the_cycle_is_the_smoothing_times_the_fourth_difference_of_the_trend),
        UNIT_TEST(the_one_sided_trend_ends_each_two_sided_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
