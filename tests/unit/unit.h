/* What every C test includes: cmocka, and a control with an arena that is freed after each test. */
#ifndef TESTS_UNIT_UNIT_H
#define TESTS_UNIT_UNIT_H

#include "solvers/base/control.h"

#include <math.h>
#include <stdint.h>

#include <cmocka.h>

int unit_set_up(void **state);
int unit_tear_down(void **state);

/* A test whose `*state` is a fresh `Control`. */
#define UNIT_TEST(test) cmocka_unit_test_setup_teardown(test, unit_set_up, unit_tear_down)

/* Fails on NaN too. cmocka's own comparison is of floats. */
#define assert_close(got, want, tolerance) unit_assert_close((got), (want), (tolerance), __FILE__, __LINE__)
void unit_assert_close(double got, double want, double tolerance, const char *file, int line);

#endif
