#include "solvers/dsge/language/cache.h"
#include "tests/unit/unit.h"

#include <string.h>

enum { THREADS = 4, TURNS = 300 };

static const char scaled_text[] = "@#include \"head\"\n"
                                  "@#for i in [1, 2]\n a = @{level}*@{i}/2;\n@#endfor\n"
                                  "x = [1 2]; f(1) = 3;\n"
                                  "model; y = a + 0.5*y(-2) + e(-1); end; steady; shocks; var e = x(2); end;";

/* A model whose steady state is twice `level`. */
static Status steady_level(ModCache *cache, double level, Control *control, const ModModel **model, double *steady) {
    static const char head[] = "var y; varexo e; parameters a;";
    const ModAttachment file = {"head", head, strlen(head)};
    const ModDefine define = {.name = "level", .kind = MOD_DEFINE_NUMBER, .number = level};
    const ModInput input = {scaled_text, strlen(scaled_text), &file, 1, &define, 1};
    const ModChanges none = {0};
    ModFault fault = {0};
    ModState state;
    TRY(mod_cache_compile(cache, &input, control, &fault, model));
    TRY(mod_replay(*model, &none, MOD_GOAL_STEADY, control, &fault, &state));
    *steady = state.point.variables[0];
    return STATUS_OK;
}

static const ModModel *model_of_level(ModCache *cache, double level, Control *control) {
    const ModModel *model = NULL;
    double steady = 0;
    assert_int_equal(steady_level(cache, level, control, &model, &steady), STATUS_OK);
    assert_close(steady, 2 * level, 1e-12);
    return model;
}

static void the_same_input_gives_the_same_model_and_another_does_not(void **state) {
    ModCache cache = MOD_CACHE_EMPTY;
    const ModModel *first = model_of_level(&cache, 1, *state);
    assert_ptr_not_equal(model_of_level(&cache, 2, *state), first);
    assert_ptr_equal(model_of_level(&cache, 1, *state), first);
    mod_cache_clear(&cache);
    assert_int_equal(cache.bytes, 0);
}

static void the_model_used_longest_ago_is_dropped_and_lasts_for_its_user(void **state) {
    ModCache cache = MOD_CACHE_EMPTY;
    const ModModel *kept = model_of_level(&cache, 0, *state), *dropped = model_of_level(&cache, 1, *state);
    for (int level = 2; level <= MOD_CACHE_MODELS; level++) {
        model_of_level(&cache, 0, *state);
        model_of_level(&cache, level, *state);
    }
    assert_int_equal(cache.count, MOD_CACHE_MODELS);
    assert_ptr_equal(model_of_level(&cache, 0, *state), kept);
    assert_ptr_not_equal(model_of_level(&cache, 1, *state), dropped);
    assert_string_equal(dropped->variables.items[0], "y");
    mod_cache_clear(&cache);
}

static void large_texts_stay_within_the_bytes_of_the_cache(void **state) {
    static const char start[] = "var y; model; y = 1; end; //";
    enum { TEXTS = 12 };
    Control *control = *state;
    ModCache cache = MOD_CACHE_EMPTY;
    char *text = memset(arena_alloc(control->arena, MOD_MAX_TEXT_BYTES, 1), ' ', MOD_MAX_TEXT_BYTES);
    memcpy(text, start, sizeof start - 1);
    for (size_t i = 0; i < TEXTS; i++) {
        const ArenaMark mark = arena_mark(control->arena);
        const ModInput input = {.bytes = text, .size = MOD_MAX_TEXT_BYTES - i};
        const ModModel *model = NULL;
        ModFault fault = {0};
        assert_int_equal(mod_cache_compile(&cache, &input, control, &fault, &model), STATUS_OK);
        arena_rewind(control->arena, mark);
    }
    assert_in_range(cache.count, 1, TEXTS - 1);
    assert_in_range(cache.bytes, 1, MOD_CACHE_BYTES);
    mod_cache_clear(&cache);
}

typedef struct {
    ModCache *cache;
    size_t stride, wrong;
} Worker;

static void *work(void *context) {
    Worker *worker = context;
    for (size_t turn = 0; turn < TURNS; turn++) {
        Arena arena = {0};
        Control control = {.arena = &arena};
        const ModModel *model = NULL;
        const double level = (double)(turn * worker->stride % (MOD_CACHE_MODELS + 7));
        double steady = NAN;
        steady_level(worker->cache, level, &control, &model, &steady);
        worker->wrong += !(fabs(steady - 2 * level) < 1e-12);
        arena_free(&arena);
    }
    return NULL;
}

static void threads_share_a_cache_that_keeps_overflowing(void **state) {
    (void)state;
    ModCache cache = MOD_CACHE_EMPTY;
    pthread_t threads[THREADS];
    Worker workers[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        workers[i] = (Worker){&cache, 1 + i / 2, 0};
        assert_int_equal(pthread_create(&threads[i], NULL, work, &workers[i]), 0);
    }
    for (size_t i = 0; i < THREADS; i++) {
        pthread_join(threads[i], NULL);
        assert_int_equal(workers[i].wrong, 0);
    }
    mod_cache_clear(&cache);
}

typedef struct {
    ModCache *cache;
    Control control;
} Attempt;

static void attempt(void *context) {
    Attempt *trial = context;
    model_of_level(trial->cache, 3, &trial->control);
}

/* A leak shows under AddressSanitizer. */
static void any_allocation_may_fail(void **state) {
    (void)state;
    size_t failures = 0;
    for (bool finished = false; !finished; failures++) {
        ModCache cache = MOD_CACHE_EMPTY;
        Arena arena = {.fail_after = failures + 1};
        Attempt trial = {&cache, {.arena = &arena}};
        finished = arena_guard(&arena, attempt, &trial);
        arena_free(&arena);
        mod_cache_clear(&cache);
    }
    assert_true(failures > 50);
}

static void a_cancelled_compilation_is_not_kept(void **state) {
    static const char text[] = "@#for i in 1:100000\n;\n@#endfor\nvar y; model; y = 1; end;";
    Control *control = *state;
    Watch watch = {.cancelled = true};
    ModCache cache = MOD_CACHE_EMPTY;
    const ModInput input = {.bytes = text, .size = strlen(text)};
    const ModModel *model = NULL;
    ModFault fault = {0};
    control->watch = &watch;
    assert_int_equal(mod_cache_compile(&cache, &input, control, &fault, &model), STATUS_CANCELLED);
    assert_int_equal(cache.count, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UNIT_TEST(the_same_input_gives_the_same_model_and_another_does_not),
        UNIT_TEST(the_model_used_longest_ago_is_dropped_and_lasts_for_its_user),
        UNIT_TEST(large_texts_stay_within_the_bytes_of_the_cache),
        UNIT_TEST(threads_share_a_cache_that_keeps_overflowing),
        UNIT_TEST(any_allocation_may_fail),
        UNIT_TEST(a_cancelled_compilation_is_not_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
