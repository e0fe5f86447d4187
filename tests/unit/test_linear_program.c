#include "solvers/numeric/linear_program.h"
#include "tests/unit/unit.h"

#include <glpk.h>

/* Maximise 3x + 2y with x + y <= 4, and then also x <= 3. */
static Status solve_small(LinearProgram *program, void *context) {
    (void)context;
    const LinearTerm terms[] = {{linear_program_add_column(program, 3, 0, INFINITY), 1},
                                {linear_program_add_column(program, 2, 0, INFINITY), 1}};
    const size_t sum = linear_program_add_row(program, terms, 2, -INFINITY, 4);
    TRY(linear_program_solve(program));
    assert_close(linear_program_objective(program), 12, 1e-12);
    const size_t cap = linear_program_add_row(program, terms, 1, -INFINITY, 3);
    TRY(linear_program_solve(program));
    assert_close(linear_program_value(program, 1), 1, 1e-12);
    assert_close(linear_program_price(program, sum), 2, 1e-12);
    assert_close(linear_program_price(program, cap), 1, 1e-12);
    return STATUS_OK;
}

static void grows_between_solves(void **state) {
    assert_int_equal(linear_program_run(*state, solve_small, NULL), STATUS_OK);
}

static Status name_a_missing_column(LinearProgram *program, void *context) {
    (void)context;
    linear_program_add_row(program, &(LinearTerm){7, 1}, 1, 0, 1);
    return STATUS_OK;
}

static void an_error_in_glpk_is_a_status_and_the_next_run_works(void **state) {
    assert_int_equal(linear_program_run(*state, name_a_missing_column, NULL), STATUS_NOT_CONVERGED);
    assert_int_equal(linear_program_run(*state, solve_small, NULL), STATUS_OK);
}

static Status solve_unbounded(LinearProgram *program, void *context) {
    (void)context;
    linear_program_add_row(program, &(LinearTerm){linear_program_add_column(program, 1, 0, INFINITY), 1}, 1, 1,
                           INFINITY);
    return linear_program_solve(program);
}

static void no_optimum_is_refused(void **state) {
    assert_int_equal(linear_program_run(*state, solve_unbounded, NULL), STATUS_NOT_CONVERGED);
}

static bool allow_one_check(void *context, double now) {
    (void)now;
    return ++*(int *)context < 2;
}

static void cancellation_leaves_the_simplex_method(void **state) {
    Control *control = *state;
    int checks = 0;
    control->may_continue = allow_one_check;
    control->context = &checks;
    assert_int_equal(linear_program_run(control, solve_unbounded, NULL), STATUS_CANCELLED);
    assert_int_equal(glp_free_env(), 1); /* there is none left to free */
}

static Status exhaust_memory(LinearProgram *program, void *context) {
    (void)context;
    glp_mem_limit(1);
    for (int n = 0; n < 100000; n++)
        linear_program_add_column(program, 1, 0, 1);
    return STATUS_OK;
}

static void run_exhausting(void *control) {
    linear_program_run(control, exhaust_memory, NULL);
}

static void running_out_of_memory_unwinds_the_arena(void **state) {
    Control *control = *state;
    assert_false(arena_guard(control->arena, run_exhausting, control));
    arena_free(control->arena);
    assert_int_equal(glp_free_env(), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(grows_between_solves),
        UNIT_TEST(an_error_in_glpk_is_a_status_and_the_next_run_works),
        UNIT_TEST(no_optimum_is_refused),
        UNIT_TEST(cancellation_leaves_the_simplex_method),
        UNIT_TEST(running_out_of_memory_unwinds_the_arena),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
