#include "handlers/euro_banking/scenario.h"
#include "handlers/open_economy/scenario.h"
#include "solvers/euro_banking/paths.h"
#include "solvers/euro_banking/steady.h"
#include "solvers/open_economy/paths.h"
#include "tests/unit/unit.h"

#include <string.h>

#define SPELT(...) #__VA_ARGS__
#define EXPANDED(list) SPELT(list)

static const ModModel *compiled(const char *path, Control *control) {
    const ModModel *model = NULL;
    assert_int_equal(builtin_model(path, NULL, control, &model), STATUS_OK);
    return model;
}

static void assert_names(Control *control, const ModNames *names, const char *list) {
    const char *joined = names->items[0];
    for (size_t i = 1; i < names->count; i++)
        joined = arena_printf(control->arena, "%s, %s", joined, names->items[i]);
    assert_string_equal(joined, list);
}

static void the_structs_hold_the_symbols_of_the_texts_in_order(void **state) {
    const ModModel *euro = compiled(EURO_TEXT, *state), *open = compiled(OPEN_TEXT, *state);
    assert_names(*state, &euro->variables, EXPANDED(EURO_VARIABLES));
    assert_names(*state, &euro->shocks, EXPANDED(EURO_SHOCKS));
    assert_names(*state, &euro->parameters, EXPANDED(EURO_PARAMETERS));
    assert_names(*state, &open->variables, EXPANDED(OPEN_VARIABLES));
    assert_names(*state, &open->shocks, EXPANDED(OPEN_SHOCKS));
    assert_names(*state, &open->parameters, EXPANDED(OPEN_PARAMETERS));
}

static void a_text_is_compiled_once(void **state) {
    assert_ptr_equal(compiled(EURO_TEXT, *state), compiled(EURO_TEXT, *state));
}

/* Copies the text's own calibration. */
static const System *calibrated(const char *path, Control *control, double *parameters) {
    const ModModel *model = compiled(path, control);
    ModFault fault;
    ModState replayed;
    assert_int_equal(mod_replay(model, &(ModChanges){0}, MOD_GOAL_STEADY, control, &fault, &replayed), STATUS_OK);
    memcpy(parameters, replayed.point.parameters, model->parameters.count * sizeof *parameters);
    return model->system;
}

static Status euro_path(Control *control) {
    EuroEconomy economy;
    economy.system = calibrated(EURO_TEXT, &(Control){.arena = control->arena}, economy.parameters.values);
    TRY(euro_calibrate(&economy, 0.08, control));
    const EuroReform reform = {.requirement = 0.105, .phase_in = 24, .horizon = 200, .periods = 10};
    EuroTransition transition;
    return euro_transition(&economy, &(EuroRule){.name = "fixed"}, &reform, control, &transition);
}

static Status open_path(Control *control) {
    OpenEconomy economy;
    economy.system = calibrated(OPEN_TEXT, &(Control){.arena = control->arena}, economy.parameters.values);
    TRY(open_find_steady_state(&economy, control));
    const OpenEvent bubble = {.shock = SYMBOL_INDEX(OpenShocks, e_bubble), .size = 0.02, .period = 1, .duration = 1};
    OpenPath path;
    return open_simulate(&economy, &bubble, 1, 10, control, &path);
}

typedef struct {
    Watch watch;
    size_t checks, allowed;
    double furthest;
} Onlooker;

static bool look_on(void *context, double now) {
    (void)now;
    Onlooker *onlooker = context;
    onlooker->furthest = fmax(onlooker->furthest, onlooker->watch.progress);
    return ++onlooker->checks <= onlooker->allowed;
}

static Status watched(Status (*solve)(Control *), Arena *arena, Onlooker *onlooker) {
    return solve(&(Control){.arena = arena, .watch = &onlooker->watch, .may_continue = look_on, .context = onlooker});
}

static void paths_report_progress_and_stop_wherever_they_are_cancelled(void **state) {
    Arena *arena = ((Control *)*state)->arena;
    Status (*const solves[])(Control *) = {euro_path, open_path};
    for (size_t i = 0; i < 2; i++) {
        Onlooker whole = {.allowed = SIZE_MAX};
        assert_int_equal(watched(solves[i], arena, &whole), STATUS_OK);
        assert_true(whole.furthest > 0);
        assert_non_null(whole.watch.stage);
        for (size_t allowed = 0; allowed < whole.checks; allowed += 1 + allowed / 2) {
            Onlooker cut_short = {.allowed = allowed};
            assert_int_equal(watched(solves[i], arena, &cut_short), STATUS_CANCELLED);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(the_structs_hold_the_symbols_of_the_texts_in_order),
        UNIT_TEST(a_text_is_compiled_once),
        UNIT_TEST(paths_report_progress_and_stop_wherever_they_are_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
