#include "server/base/problem.h"

#include "handlers/codec/json_write.h"
#include "handlers/codec/pointer.h"
#include "handlers/codec/value_read.h"

#define TYPE_PREFIX "urn:macroprud:problem:"

const ProblemKind problem_kinds[PROBLEM_KIND_COUNT] = {
    {"malformed_json", "The body is not JSON", 400},
    {"malformed_csv", "The CSV file cannot be read", 400},
    {"invalid_query", "A parameter of the query is wrong", 400},
    {"unauthorized", "A valid token is needed", 401},
    {"forbidden", "This request is not allowed", 403},
    {"not_found", "There is no such thing here", 404},
    {"method_not_allowed", "The route does not take this method", 405},
    {"not_acceptable", "The answer does not come in that format", 406},
    {"cancelled", "The job was cancelled", 409},
    {"too_large", "The request is past a limit", 413},
    {"unsupported_media_type", "The body is not of a type that the route takes", 415},
    {"invalid_scenario", "The scenario is not valid", 422},
    {"no_equilibrium", "The scenario has no equilibrium", 422},
    {"unbounded", "The problem is unbounded", 422},
    {"infeasible", "The problem is infeasible", 422},
    {"not_converged", "The solver did not converge", 422},
    {"timed_out", "The solve ran past its deadline", 422},
    {"model_syntax", "The model cannot be read", 422},
    {"unsupported_feature", "The model uses a feature that is not supported", 422},
    {"no_steady_state", "No steady state was found", 422},
    {"indeterminate", "The model has many stable solutions", 422},
    {"no_stable_solution", "The model has no stable solution", 422},
    {"rate_limited", "The token asks for too much", 429},
    {"crashed", "The scenario has crashed the service", 500},
    {"queue_full", "The service is too busy", 503},
    {"storage_unavailable", "The store cannot be used", 503},
    {"out_of_memory", "The service ran out of memory", 503},
    {"shutting_down", "The service is stopping", 503},
    {"internal_error", "The service has a fault", 500},
};

const char out_of_memory_problem[] =
    "{\"type\":\"" TYPE_PREFIX "out_of_memory\",\"title\":\"The service ran out of memory\",\"status\":503,"
    "\"detail\":\"There was no memory left for this request. Try again later, or with a smaller scenario.\","
    "\"code\":\"out_of_memory\"}\n";

const ProblemKind *problem_kind(const char *code) {
    const ProblemKind *kind = problem_kinds;
    while (kind < problem_kinds + PROBLEM_KIND_COUNT - 1 && strcmp(kind->code, code) != 0)
        kind++;
    return kind;
}

static Value *new_problem(Arena *arena, const char *code, const char *detail) {
    const ProblemKind *kind = problem_kind(code);
    Value *problem = value_object(arena);
    put_string(problem, "type", arena_printf(arena, TYPE_PREFIX "%s", kind->code));
    put_string(problem, "title", kind->title);
    put_number(problem, "status", kind->status);
    put_string(problem, "detail", detail);
    put_string(problem, "code", kind->code);
    return problem;
}

static void write_line(Buffer *out, const Value *problem) {
    write_value(out, problem);
    buffer_add_char(out, '\n');
}

void problem_write(Buffer *out, const char *code, const char *detail) {
    write_line(out, new_problem(out->arena, code, detail));
}

static const char *summarise_faults(Arena *arena, const Call *call) {
    const Value first = value_at(call->faults, 0);
    const char *pointer = value_at(&first, 0).string, *message = value_at(&first, 1).string;
    const char *fault = arena_printf(arena, "%s %s", pointer[0] ? pointer : "The scenario", message);
    return call->fault_count == 1
               ? fault
               : arena_printf(arena, "There are %zu faults. The first: %s", call->fault_count, fault);
}

void problem_write_refusal(Buffer *out, Status status, const Call *call) {
    const bool by_faults = status == STATUS_INVALID_SCENARIO && call->faults->count > 0;
    const char *detail = by_faults ? summarise_faults(out->arena, call) : call->control->message;
    Value *problem = new_problem(out->arena, status_code(status), detail);
    if (call->faults->count > 0) {
        put_value(problem, "errors", *call->faults);
    } else if (status == STATUS_INVALID_SCENARIO) {
        Value *fault = put_object(put_array(problem, "errors"), NULL);
        put_string(fault, "pointer", "");
        put_string(fault, "message", detail);
    }
    for (size_t i = 0; i < call->problem->count; i++)
        put_value(problem, call->problem->members[i].key, value_at(call->problem, i));
    write_line(out, problem);
}

/* 0 if the field came from no line. */
static size_t line_of(const char *pointer, const LineOrigin *origins) {
    for (const LineOrigin *origin = origins; origin; origin = origin->next) {
        const size_t length = strlen(origin->pointer);
        if (strncmp(pointer, origin->pointer, length) != 0)
            continue;
        const char *rest = pointer + length;
        PointerStep step;
        size_t index = 0;
        if (pointer_next(&rest, &step) && pointer_step_index(step, &index) && index < origin->count)
            return origin->lines[index];
    }
    return 0;
}

static void name_line(Arena *arena, Value *text, size_t line) {
    text->string = arena_printf(arena, "%s (line %zu of the file)", text->string, line);
}

Text problem_locate(Arena *arena, Text problem, const LineOrigin *origins) {
    enum { DETAIL = 3 };
    Value document = value_read(arena, problem.bytes, problem.size), faults;
    if (!value_find(&document, "/errors", &faults))
        return problem;
    for (size_t i = 0; i < faults.count; i++) {
        Value *fault = faults.members[i].value;
        const size_t line = line_of(value_at(fault, 0).string, origins);
        if (!line)
            continue;
        name_line(arena, fault->members[1].value, line);
        put_count(fault, "line", line);
        if (i == 0)
            name_line(arena, document.members[DETAIL].value, line);
    }
    Buffer *out = buffer_new(arena);
    write_line(out, &document);
    return (Text){buffer_text(out), out->size};
}
