/* The expected values are from mpmath at 40 digits; those of the joint tails by Plackett's formula. */
#include "solvers/numeric/binormal.h"
#include "solvers/numeric/normal.h"
#include "tests/unit/unit.h"

static Correlation correlation_of(double r) {
    return (Correlation){r, sqrt((1 - r) * (1 + r))};
}

static void the_hazard_is_right_on_both_sides_of_each_method(void **state) {
    (void)state;
    static const double cases[][2] = {
        {-3, 0.004437839042125664}, {0, 0.7978845608028654}, {4.9, 5.089828600129884}, {5, 5.186503967125842},
        {19.9, 19.95000061430202},  {20, 20.04975306852785}, {10000.0, 10000.0001},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_close(normal_hazard(cases[i][0]) / cases[i][1], 1, 1e-14);
}

static void the_mean_tail_is_right_over_short_and_long_intervals(void **state) {
    (void)state;
    static const double cases[][3] = {
        {-3, 2, 0.5983782903400436},         {1, 1.001, 0.1585343088976475},  {0.5, 0.53, 0.3032832574932977},
        {20, 20.001, 2.726202494190785e-89}, {20, 21, 1.370012493175022e-90}, {30, 1000000.0, 1.632005694262229e-205},
        {-40, -1, 0.997863705882367},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_close(normal_mean_tail(cases[i][0], cases[i][1]) / cases[i][2], 1, 1e-12);
    assert_close(normal_mean_tail(0, 0), 0.5, 0);
}

static void conditional_tails_keep_their_digits_far_out(void **state) {
    (void)state;
    static const double cases[][4] = {
        {2, 3, 0.5, 0.02022752879135058},
        {3, 2, 0.9, 0.9770951058798115},
        {-2, 1, 0.3, 0.1614847365531857},
        {-3, -1, 0.8, 0.8424757190383066},
        {6, -4, 0.1, 0.9999982458020802},
        {10, 10, 0.05, 9.824225563100708e-22},
        {10, 10, 0.7, 2.246643332097137e-5},
        {10, 10, 0.71, 3.245579079942469e-5},
        {55, 54, 0.99, 0.9995099194852604},
        {54, 55, 0.99, 2.10268527192926e-24},
        {60, 30, 0.5, 0.5038363396966255},
        {40, 41, 0.6, 2.738431815274489e-100},
        {300, 299.9, 0.9999, 0.9999998338452352},
        {1000, 700, 0.7, 0.5003910404931396},
        {5, 5, 0.9999999990686774, 0.9999107003324026},
        {-30, 8, 0.95, 6.220960574271784e-16},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const Correlation correlation = correlation_of(cases[i][2]);
        const double want = cases[i][3];
        assert_close(binormal_conditional_tails(cases[i][0], cases[i][1], correlation).second_given_first / want, 1,
                     1e-11);
        assert_close(binormal_conditional_tails(cases[i][1], cases[i][0], correlation).first_given_second / want, 1,
                     1e-11);
    }
}

static void conditional_tails_lie_between_independence_and_certainty(void **state) {
    (void)state;
    static const double points[] = {-1e150, -1e9, -50, -3, 0, 1e-9, 2, 24.9, 37, 39, 1e3, 1e9, 1e150};
    static const double correlations[] = {0, 1e-12, 0.3, 0.7071, 0.7072, 0.99, 1 - 1e-15, 1};
    const size_t count = sizeof points / sizeof *points;
    for (size_t pair = 0; pair < count * count; pair++) {
        const double first = points[pair / count], second = points[pair % count];
        double weaker = normal_tail(second);
        for (size_t k = 0; k < sizeof correlations / sizeof *correlations; k++) {
            const double found =
                binormal_conditional_tails(first, second, correlation_of(correlations[k])).second_given_first;
            assert_true(found <= 1 && found >= weaker * (1 - 1e-11) - 1e-290);
            weaker = found;
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(the_hazard_is_right_on_both_sides_of_each_method),
        UNIT_TEST(the_mean_tail_is_right_over_short_and_long_intervals),
        UNIT_TEST(conditional_tails_keep_their_digits_far_out),
        UNIT_TEST(conditional_tails_lie_between_independence_and_certainty),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
