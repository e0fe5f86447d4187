/* What the HTTP tests cannot reach: branches of a path, the minimiser alone, and failures at every step. */
#include "solvers/dsge/dsge.h"
#include "tests/unit/unit.h"

#include <string.h>

static const char growth[] = "var c k p; varexo a; model; 1/c = 0.288*exp(a(+1))*k^(-0.7)/c(+1);"
                             "c + k = exp(a)*k(-1)^0.3; p = p(-1) + max(a, -1); end; initval; c = 1; k = 1; end;";

/* y folds back at a = 1: its branch through 0 is `1 - sqrt(1 - a)`. */
static const char fold[] = "var y; varexo a; model; y*(2 - y) = a; end;";

enum { PERIODS = 6 };

static Status replay(const char *text, Control *control, const System **system, ModState *state) {
    ModFault fault;
    const ModModel *model = NULL;
    TRY(mod_compile(&(ModInput){.bytes = text, .size = strlen(text)}, control->arena, control, &fault, &model));
    *system = model->system;
    return mod_replay(model, &(ModChanges){0}, MOD_GOAL_STEADY, control, &fault, state);
}

static Status follow(const char *text, double size, PathProblem problem, Control *control, Path *path) {
    ModState state;
    static double nothing[PERIODS]; /* for the analyser, which does not know that a failed assertion stops the test */
    *path = (Path){.variables = nothing};
    TRY(replay(text, control, &problem.system, &state));
    const double shocks[PERIODS] = {0, size};
    const Outlook outlook = {1, shocks, state.point.variables, state.point.shocks};
    problem.parameters = state.point.parameters;
    problem.periods = PERIODS;
    problem.initial = state.point.variables;
    problem.outlooks = &outlook;
    problem.outlook_count = 1;
    return path_solve(&problem, control, path);
}

static void a_path_stays_on_the_branch_of_the_steady_state(void **state) {
    const double other_branch[PERIODS] = {0, 1.2};
    Path path;
    assert_int_equal(follow(fold, 0.99, (PathProblem){.guess = other_branch}, *state, &path), STATUS_OK);
    assert_close(path.variables[2], 1.1, 1e-12);
    assert_int_equal(follow(fold, 0.99, (PathProblem){.guess = other_branch, .stay_on_branch = true}, *state, &path),
                     STATUS_OK);
    assert_close(path.variables[2], 0.9, 1e-12);
    assert_int_equal(follow(fold, 2.5, (PathProblem){.stay_on_branch = true}, *state, &path), STATUS_NOT_CONVERGED);
    assert_close(path.share_solved, 0.4, 1.0 / 256);
}

static bool below_a_half(void *context, const double *variables, size_t count) {
    (void)context;
    return largest_size(variables, count) < 0.5;
}

static void an_inadmissible_path_counts_as_none(void **state) {
    Path path;
    assert_int_equal(follow(fold, 0.9, (PathProblem){.admissible = below_a_half}, *state, &path), STATUS_NOT_CONVERGED);
    assert_true(path.inadmissible);
    assert_close(path.share_solved, 0.75 / 0.9, 1.0 / 256);
}

/* Rosenbrock's valley, with no value left of -1.5. */
static Status valley(void *context, const double *x, Control *control, double *value) {
    (void)context, (void)control;
    *value = 1 + pow(1 - x[0], 2) + 100 * pow(x[1] - x[0] * x[0], 2);
    return x[0] < -1.5 ? STATUS_INDETERMINATE : STATUS_OK;
}

static void the_minimiser_follows_a_curved_valley_to_its_end_or_its_bound(void **state) {
    double low[] = {-INFINITY, -INFINITY}, high[] = {INFINITY, INFINITY}, start[] = {-1.2, 1};
    const Minimisation problem = {2, start, low, high, valley, NULL};
    Minimum minimum;
    assert_int_equal(minimise(&problem, *state, &minimum), STATUS_OK);
    assert_close(minimum.point[1], 1, 1e-5);
    high[0] = 0.5;
    assert_int_equal(minimise(&problem, *state, &minimum), STATUS_OK);
    assert_close(minimum.value, 1.25, 1e-12);
    assert_close(minimum.gradient_norm, 0, 1e-5);
    start[0] = -2;
    assert_int_equal(minimise(&problem, *state, &minimum), STATUS_INDETERMINATE);
}

typedef struct {
    Control control;
    Status status;
    size_t checks_left;
} Trial;

static Status solve_every_way(Control *control) {
    const System *system = NULL;
    ModState state;
    FirstOrder solution;
    Moments moments;
    Path path;
    TRY(replay(growth, control, &system, &state));
    TRY(first_order_solve(system, &state.point, (FirstOrderSettings){.with_roots = true}, control, &solution));
    TRY(first_order_solve(system, &state.point, (FirstOrderSettings){.with_persistence = true}, control, &solution));
    const StateSpace space = state_space(&solution, &(Series){{1}, {1}}, 1, &(double){1}, 1, control->arena);
    TRY(moments_solve(&space, (MomentSettings){true, true, 1, 0}, control, &moments));
    assert_close(moments.variances[0], pow(0.288, 2 / 0.7) / (1 - 0.09), 1e-14);
    return follow(growth, 0.5, (PathProblem){.stay_on_branch = true}, control, &path);
}

static void run_trial(void *context) {
    Trial *trial = context;
    trial->status = solve_every_way(&trial->control);
}

static void any_allocation_may_fail(void **state) {
    (void)state;
    size_t count = 1;
    for (bool finished = false; !finished; count++) {
        Arena arena = {.fail_after = count};
        Trial trial = {.control = {.arena = &arena}};
        finished = arena_guard(&arena, run_trial, &trial);
        arena_free(&arena);
        assert_int_equal(trial.status, STATUS_OK);
    }
    assert_true(count > 100);
}

static bool count_down(void *context, double now) {
    (void)now;
    Trial *trial = context;
    trial->checks_left -= trial->checks_left > 0;
    return trial->checks_left > 0;
}

static void a_stop_at_any_check_is_a_cancellation_and_no_other_refusal(void **state) {
    (void)state;
    for (size_t count = 1;; count++) {
        Arena arena = {0};
        Trial trial = {{.arena = &arena, .may_continue = count_down, .context = &trial}, .checks_left = count};
        run_trial(&trial);
        arena_free(&arena);
        assert_int_equal(trial.status, trial.checks_left ? STATUS_OK : STATUS_CANCELLED);
        if (trial.checks_left)
            break;
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(a_path_stays_on_the_branch_of_the_steady_state),
        UNIT_TEST(an_inadmissible_path_counts_as_none),
        UNIT_TEST(the_minimiser_follows_a_curved_valley_to_its_end_or_its_bound),
        UNIT_TEST(any_allocation_may_fail),
        UNIT_TEST(a_stop_at_any_check_is_a_cancellation_and_no_other_refusal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
