#include "solvers/numeric/level_search.h"
#include "tests/unit/unit.h"

typedef double Function(const double *x);

typedef struct {
    Function *function;
    const double *low, *high;
    size_t count, calls, interrupt_at;
} Probe;

static const bool none_whole[BOX_MAX_VARIABLES], first_whole[BOX_MAX_VARIABLES] = {true};

static Status call_probe(void *context, const double *point, double *value) {
    Probe *probe = context;
    for (size_t i = 0; i < probe->count; i++)
        assert_true(point[i] >= probe->low[i] && point[i] <= probe->high[i]);
    *value = probe->function(point);
    return ++probe->calls == probe->interrupt_at ? STATUS_CANCELLED : STATUS_OK;
}

static BoxProblem problem_of(Probe *probe, const bool *is_whole) {
    return (BoxProblem){probe->count, probe->low, probe->high, is_whole, call_probe, probe};
}

static BoxMinimum lowest(void **state, Function *function, size_t count, double low, double high,
                         const bool *is_whole) {
    double lows[BOX_MAX_VARIABLES], highs[BOX_MAX_VARIABLES];
    for (size_t i = 0; i < count; i++) {
        lows[i] = low;
        highs[i] = high;
    }
    Probe probe = {function, lows, highs, count, 0, 0};
    const BoxProblem problem = problem_of(&probe, is_whole);
    BoxMinimum minimum;
    assert_int_equal(box_search(&problem, *state, &minimum), STATUS_OK);
    return minimum;
}

static Crossing cross(void **state, Function *function, double low, double high, double level, const bool *is_whole) {
    Probe probe = {function, &low, &high, 1, 0, 0};
    Crossing crossing;
    assert_int_equal(level_search(&(LevelProblem){problem_of(&probe, is_whole), level}, *state, &crossing), STATUS_OK);
    return crossing;
}

static void assert_crosses(Crossing crossing, double x) {
    assert_true(crossing.found);
    assert_close(crossing.x, x, 1e-11);
}

/* Rosenbrock's valley, least at (1, ..., 1). */
static double valley(const double *x) {
    double sum = 0;
    for (size_t i = 0; i + 1 < BOX_MAX_VARIABLES; i++)
        sum += 100 * pow(x[i + 1] - x[i] * x[i], 2) + pow(1 - x[i], 2);
    return sum;
}

static double two_wells(const double *x) {
    return fmin(pow(x[0] - 0.5, 2) + pow(x[1] - 0.5, 2), 40 * (pow(x[0] - 0.9, 2) + pow(x[1] - 0.13, 2)) - 0.2);
}

static double kinked(const double *x) {
    return fabs(x[0] - 0.3) + 3 * fabs(x[1] - x[0] - 0.2) + fabs(x[2] - 0.77);
}

static double slope(const double *x) {
    return x[0] - x[1] + pow(x[2] - 0.4, 2);
}

static double cut_off(const double *x) {
    return x[0] > 0.61 ? NAN : -x[0];
}

static double nowhere(const double *x) {
    return x[0] * NAN;
}

static double off_grid(const double *x) {
    return pow(x[0] - 333.4, 2) + pow(x[1] - 7.5, 2);
}

static double sine(const double *x) {
    return sin(x[0]);
}

static double stairs(const double *x) {
    return floor(x[0]);
}

static double pole(const double *x) {
    return 1 / (x[0] * x[0] - 0.2);
}

static double spike(const double *x) {
    return exp(-pow((x[0] - 0.51) / 0.004, 2));
}

static double steep(const double *x) {
    return exp(x[0]);
}

static double pierced(const double *x) {
    return x[0] > 0.5099 && x[0] < 0.52 ? NAN : pow(x[0] - 0.5, 3);
}

static void the_floor_of_a_curved_valley_is_found_in_eight_variables(void **state) {
    const BoxMinimum minimum = lowest(state, valley, BOX_MAX_VARIABLES, -1.5, 2, none_whole);
    for (size_t i = 0; i < BOX_MAX_VARIABLES; i++)
        assert_close(minimum.point[i], 1, 1e-6);
}

static void a_narrow_deep_well_beats_a_broad_one(void **state) {
    assert_close(lowest(state, two_wells, 2, 0, 1, none_whole).value, -0.2, 1e-12);
}

static void kinks_do_not_stall_the_descent(void **state) {
    assert_close(lowest(state, kinked, 3, 0, 1, none_whole).value, 0, 1e-7);
}

static void a_minimum_on_a_bound_is_exactly_there(void **state) {
    const BoxMinimum minimum = lowest(state, slope, 3, 0.1, 0.7, none_whole);
    assert_true(minimum.point[0] == 0.1 && minimum.point[1] == 0.7);
    assert_close(minimum.point[2], 0.4, 1e-7);
}

static void a_minimum_may_lie_at_the_edge_of_a_gap(void **state) {
    assert_close(lowest(state, cut_off, 1, 0, 1, none_whole).point[0], 0.61, 1e-8);
    assert_true(isnan(lowest(state, nowhere, 2, 0, 1, none_whole).value));
}

static void whole_variables_stay_whole(void **state) {
    const BoxMinimum minimum = lowest(state, off_grid, 2, 0, 1000, first_whole);
    assert_true(minimum.point[0] == 333);
    assert_close(minimum.point[1], 7.5, 1e-5);
    assert_crosses(cross(state, stairs, 0, 1000, 417, first_whole), 417);
    const Crossing between = cross(state, stairs, 0, 1000, 417.5, first_whole);
    assert_true(!between.found && between.jumps && between.before.x == 417 && between.after.x == 418);
}

static void the_lowest_of_several_crossings_is_given(void **state) {
    assert_crosses(cross(state, sine, 0, 20, 0.5, none_whole), M_PI / 6);
    assert_crosses(cross(state, sine, 1, 20, 0, none_whole), M_PI);
    assert_crosses(cross(state, sine, 0, 20, 0, none_whole), 0);
    assert_crosses(cross(state, steep, -600, 600, 1e-9, none_whole), log(1e-9));
}

static void a_crossing_is_found_beside_a_gap(void **state) {
    assert_crosses(cross(state, cut_off, 0, 1, -0.6099, none_whole), 0.6099);
    assert_crosses(cross(state, pierced, 0, 1, pow(0.025, 3), none_whole), 0.525);
    assert_false(cross(state, cut_off, 0, 1, -0.62, none_whole).found);
    assert_false(cross(state, nowhere, 0, 1, 0, none_whole).found);
}

static void a_peak_between_two_steps_is_climbed(void **state) {
    assert_crosses(cross(state, spike, 0, 1, 0.5, none_whole), 0.51 - 0.004 * sqrt(log(2)));
    assert_false(cross(state, spike, 0, 1, 1.001, none_whole).found);
}

static void a_jump_or_a_pole_is_no_crossing(void **state) {
    const Crossing jump = cross(state, stairs, 0, 9.7, 2.5, none_whole);
    assert_true(!jump.found && jump.jumps && jump.before.value == 2 && jump.after.value == 3);
    assert_close(jump.after.x, 3, 1e-12);
    assert_false(cross(state, pole, 0, 1, 0, none_whole).found);
}

static void an_interruption_ends_either_search_at_once(void **state) {
    const double low = 0, high = 1;
    for (size_t call = 1; call < 90; call += 4) {
        Probe probe = {spike, &low, &high, 1, 0, call};
        const BoxProblem box = problem_of(&probe, none_whole);
        assert_int_equal(level_search(&(LevelProblem){box, 0.5}, *state, &(Crossing){0}), STATUS_CANCELLED);
        assert_int_equal(probe.calls, call);
        probe.calls = 0;
        assert_int_equal(box_search(&box, *state, &(BoxMinimum){0}), STATUS_CANCELLED);
        assert_int_equal(probe.calls, call);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(the_floor_of_a_curved_valley_is_found_in_eight_variables),
        UNIT_TEST(a_narrow_deep_well_beats_a_broad_one),
        UNIT_TEST(kinks_do_not_stall_the_descent),
        UNIT_TEST(a_minimum_on_a_bound_is_exactly_there),
        UNIT_TEST(a_minimum_may_lie_at_the_edge_of_a_gap),
        UNIT_TEST(whole_variables_stay_whole),
        UNIT_TEST(the_lowest_of_several_crossings_is_given),
        UNIT_TEST(a_crossing_is_found_beside_a_gap),
        UNIT_TEST(a_peak_between_two_steps_is_climbed),
        UNIT_TEST(a_jump_or_a_pole_is_no_crossing),
        UNIT_TEST(an_interruption_ends_either_search_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
