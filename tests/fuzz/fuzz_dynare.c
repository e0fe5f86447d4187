/* Any bytes, as a model in Dynare's language, give a model or a refusal that says where. What follows a line `=====`
 * is the file `part`, for `@#include` and `load`. */
#include "solvers/dsge/language/model.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { ARENA_BYTES = 256 << 20 };
#define SECONDS 0.25

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    ModInput input;
    Control control;
} Trial;

static void require(bool holds) {
    if (!holds)
        abort();
}

static void check_refusal(Status status, const Control *control, const ModFault *fault) {
    if (status != STATUS_OK && !status_interrupts(status))
        require(control->message[0] != '\0');
    if (status == STATUS_MODEL_SYNTAX || status == STATUS_UNSUPPORTED_FEATURE)
        require(fault->reason && fault->place.line >= 1 && fault->place.column >= 1);
}

static void replay(const ModModel *model, const ModChanges *changes, ModGoal goal, Control *control) {
    ModFault fault = {0};
    ModState state;
    control->message[0] = '\0';
    const Status status = mod_replay(model, changes, goal, control, &fault, &state);
    check_refusal(status, control, &fault);
    if (status != STATUS_OK)
        return;
    for (size_t i = 0; i < model->variables.count; i++)
        require(!isnan(state.point.variables[i]));
    for (size_t i = 0; goal == MOD_GOAL_STEADY && i < model->shocks.count * model->shocks.count; i++)
        require(isfinite(state.covariance[i]));
    for (size_t i = 0; i < state.span_count; i++)
        require(state.spans[i].first >= 1 && state.spans[i].last <= MOD_MAX_PERIODS && !isnan(state.spans[i].value));
}

static void run(void *context) {
    Trial *trial = context;
    Control *control = &trial->control;
    const ModModel *model = NULL;
    ModFault fault = {0};
    const Status status = mod_compile(&trial->input, control->arena, control, &fault, &model);
    check_refusal(status, control, &fault);
    if (status != STATUS_OK)
        return;
    const ModOverride input = {model->inputs.count - 1, 0.5}, std_dev = {0, 2};
    const ModChanges none = {0};
    const ModChanges some = {&input, model->inputs.count > 0, &std_dev, model->shocks.count > 0, true, true};
    replay(model, &none, MOD_GOAL_PATH, control);
    replay(model, &some, MOD_GOAL_STEADY, control);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char divider[] = "\n=====\n";
    static const ModDefine define = {.name = "pinned", .kind = MOD_DEFINE_NUMBER, .number = 2};
    const char *text = (const char *)data, *cut = memmem(text, size, divider, strlen(divider));
    const char *part = cut ? cut + strlen(divider) : text + size;
    const ModAttachment file = {"part", part, (size_t)(text + size - part)};
    Arena arena = {.limit = ARENA_BYTES};
    Trial trial = {{text, cut ? (size_t)(cut - text) : size, &file, 1, &define, 1},
                   {.arena = &arena, .deadline = clock_seconds() + SECONDS}};
    solvers_init();
    arena_guard(&arena, run, &trial);
    arena_free(&arena);
    return 0;
}
