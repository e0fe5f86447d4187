#include "solvers/numeric/roots.h"
#include "tests/unit/unit.h"

static double square_less(double x, void *context) {
    return x * x - *(const double *)context;
}

static double logarithm(double x, void *context) {
    (void)context;
    return log(x);
}

static Status square_root(Control *control, double square, double low, double high, Root *root) {
    const RootProblem problem = {.function = square_less, .context = &square, .low = low, .high = high};
    return root_find(&problem, control, root);
}

static void finds_a_root_to_the_last_digits_at_any_scale(void **state) {
    for (int exponent = -200; exponent <= 200; exponent += 25) {
        const double square = 2 * pow(10, exponent);
        Root root;
        assert_int_equal(square_root(*state, square, 0, 1e101, &root), STATUS_OK);
        assert_close(root.x / sqrt(square), 1, 1e-15);
    }
}

static void finds_a_root_at_either_end_of_the_bracket(void **state) {
    Root root;
    assert_int_equal(square_root(*state, 4, 2, 5, &root), STATUS_OK);
    assert_close(root.x, 2, 0);
    assert_int_equal(square_root(*state, 4, 1, 2, &root), STATUS_OK);
    assert_close(root.x, 2, 0);
}

static void refuses_a_bracket_without_a_change_of_sign(void **state) {
    Root root;
    assert_int_equal(square_root(*state, 4, 3, 5, &root), STATUS_NOT_CONVERGED);
}

static void refuses_a_function_without_a_value(void **state) {
    Root root;
    const RootProblem problem = {.function = logarithm, .low = -1, .high = 2};
    assert_int_equal(root_find(&problem, *state, &root), STATUS_NOT_CONVERGED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(finds_a_root_to_the_last_digits_at_any_scale),
        UNIT_TEST(finds_a_root_at_either_end_of_the_bracket),
        UNIT_TEST(refuses_a_bracket_without_a_change_of_sign),
        UNIT_TEST(refuses_a_function_without_a_value),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
