#include "tests/unit/unit.h"

#include <stdlib.h>

typedef struct {
    Control control;
    Arena arena;
} Fixture;

int unit_set_up(void **state) {
    Fixture *fixture = calloc(1, sizeof *fixture);
    if (!fixture)
        return -1;
    solvers_init();
    fixture->control.arena = &fixture->arena;
    *state = fixture;
    return 0;
}

int unit_tear_down(void **state) {
    Fixture *fixture = *state;
    arena_free(&fixture->arena);
    free(fixture);
    return 0;
}

void unit_assert_close(double got, double want, double tolerance, const char *file, int line) {
    if (fabs(got - want) <= tolerance)
        return;
    print_error("%.17g is not within %g of %.17g\n", got, tolerance, want);
    _fail(file, line);
}
