#include "server/jobs/run.h"

#include "handlers/codec/json_parse.h"
#include "handlers/codec/json_write.h"
#include "handlers/fields.h"
#include "server/base/calendar.h"
#include "server/base/problem.h"
#include "solvers/base/embedded.h"

#include <math.h>

typedef struct {
    Order *order;
    Control *control;
    const Crew *crew;
    Outcome outcome;
} Run;

void put_result_links(Arena *arena, Value *document, const char *id) {
    Value *links = put_object(document, "links");
    put_string(links, "self", arena_printf(arena, "/v1/results/%s", id));
    put_string(links, "scenario", arena_printf(arena, "/v1/results/%s/scenario", id));
}

static Blob *write_answer(const Call *call, const char *id, double seconds) {
    Arena *arena = call->arena;
    Value *answer = value_object(arena);
    put_string(answer, "id", id);
    put_string(answer, "model", call->operation->model);
    put_string(answer, "analysis", call->operation->analysis->name);
    put_string(answer, "status", "succeeded");
    put_value(answer, "result", *call->result);
    put_value(answer, "diagnostics", *call->diagnostics);
    put_value(answer, "warnings", *call->warnings);
    Value *provenance = put_object(answer, "provenance");
    put_string(provenance, "solver_version", solver_version);
    put_string(provenance, "software", software_version);
    put_string(provenance, "solved_at", calendar_text(calendar_now(), ARENA_NEW(arena, char, CALENDAR_TEXT_SIZE)));
    put_number(provenance, "solve_seconds", ceil(seconds * 1e6) / 1e6);
    put_result_links(arena, answer, id);
    Buffer *out = buffer_new(arena);
    write_value(out, answer);
    buffer_add_char(out, '\n');
    return blob_from_buffer(out);
}

static void write_companion(const Call *call, double seconds, Companion *companion) {
    Buffer *canonical = buffer_new(call->arena);
    write_canonical(canonical, call->scenario);
    companion->operation = call->operation;
    operation_hash(call->operation, canonical->bytes, canonical->size, companion->id);
    companion->scenario = blob_from_buffer(canonical);
    companion->answer = write_answer(call, companion->id, seconds);
}

static json_t *take_scenario(Arena *arena, Order *order) {
    json_t *parsed = order->parsed;
    order->parsed = NULL;
    /* The text is our own, so it is held to no limit on what clients send. */
    return json_owned(arena, parsed ? parsed : json_incref(json_parse(arena, order->scenario->text, &(JsonFault){0})));
}

static void solve(void *context) {
    Run *run = context;
    Control *control = run->control;
    Call *call = call_new(control, take_scenario(control->arena, run->order));
    call->crew = run->crew;
    const double start = clock_seconds();
    control->deadline = start + run->order->timeout;
    const Status status = operation_solve(run->order->operation, call);
    run->outcome.seconds = clock_seconds() - start;
    run->outcome.code = status_code(status);
    if (status == STATUS_OK) {
        if (call->companion)
            write_companion(call->companion, run->outcome.seconds, &run->outcome.companion);
        run->outcome.document = write_answer(call, run->order->id, run->outcome.seconds);
        return;
    }
    if (status == STATUS_TIMED_OUT)
        control_say(control,
                    "The solve ran past its deadline of %g s. Make the scenario smaller, or ask the service's operator "
                    "to raise --%s-timeout.",
                    run->order->timeout, run->order->operation->uses_crew ? "sweep" : "solve");
    Buffer *out = buffer_new(control->arena);
    problem_write_refusal(out, status, call);
    run->outcome.document = blob_from_buffer(out);
}

Outcome run_order(Order *order, Control *control, const Crew *crew) {
    Arena arena = {.limit = order->memory_limit};
    control->arena = &arena;
    Run run = {.order = order, .control = control, .crew = crew};
    const bool whole = arena_guard(&arena, solve, &run), limited = arena.limit_reached;
    const size_t memory = arena.held;
    arena_free(&arena);
    control->arena = NULL;
    if (!whole) {
        outcome_release(&run.outcome);
        control_say(control, "The solve needs more than its limit of %zu MB of memory (--solve-memory).",
                    order->memory_limit >> 20);
        run.outcome = limited ? outcome_of_problem("too_large", control->message) : (Outcome){.code = "out_of_memory"};
    }
    run.outcome.memory = memory;
    return run.outcome;
}

bool outcome_succeeded(const Outcome *outcome) {
    return strcmp(outcome->code, status_code(STATUS_OK)) == 0;
}

void outcome_release(Outcome *outcome) {
    blob_release(outcome->document);
    blob_release(outcome->companion.scenario);
    blob_release(outcome->companion.answer);
    *outcome = (Outcome){0};
}

typedef struct {
    Arena arena;
    const char *detail;
    Outcome outcome;
} Wording;

static void word_problem(void *context) {
    Wording *wording = context;
    Buffer *out = buffer_new(&wording->arena);
    problem_write(out, wording->outcome.code, wording->detail);
    wording->outcome.document = blob_from_buffer(out);
}

Outcome outcome_of_problem(const char *code, const char *detail) {
    Wording wording = {.detail = detail, .outcome.code = code};
    if (!arena_guard(&wording.arena, word_problem, &wording))
        wording.outcome.code = "out_of_memory";
    arena_free(&wording.arena);
    return wording.outcome;
}
