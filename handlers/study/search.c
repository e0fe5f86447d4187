/* A search sees an analysis as a function from its inputs to one output, with no value where it is refused. */
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "handlers/study/notes.h"
#include "handlers/study/output.h"
#include "handlers/study/study.h"
#include "handlers/study/subject.h"
#include "solvers/numeric/level_search.h"

#include <math.h>
#include <string.h>

typedef struct {
    Call *study;
    Subject subject;
    Bench bench;
    const char *output;
    double low[BOX_MAX_VARIABLES], high[BOX_MAX_VARIABLES];
    bool is_whole[BOX_MAX_VARIABLES];
    double goal; /* NaN for the highest or lowest */
    double sign; /* -1 for the highest, else 1 */

    size_t evaluations, refusals, values;
    double least, most;                /* of the outputs seen */
    double witness[BOX_MAX_VARIABLES]; /* the point that best tells why there is no value */
    int witness_rank;
    char first_refusal[NOTE_BYTES];
} Search;

static void read_range(Search *search, size_t index) {
    Call *study = search->study;
    const Input *input = &search->subject.inputs[index];
    const double *range = field_numbers(study->arena, json_object_get(study->scenario, "vary"), input->pointer);
    input_require_number(study, input);
    search->is_whole[index] = input_is_whole(input);
    search->low[index] = search->is_whole[index] ? ceil(range[0]) : range[0];
    search->high[index] = search->is_whole[index] ? floor(range[1]) : range[1];
    if (range[0] >= range[1])
        call_note_fault(study, input->origin, "must be [low, high], with low below high; got [%g, %g]", range[0],
                        range[1]);
    else if (search->low[index] > search->high[index] && (input->schema->types & SCHEMA_INTEGER))
        call_note_fault(study, input->origin, "must hold a whole number");
}

static Status read_search(Call *study, Search *search) {
    const json_t *vary = json_object_get(study->scenario, "vary");
    const char **pointers = sorted_keys(study->arena, vary);
    search->study = study;
    search->output = field_text(study->scenario, "output");
    search->goal = field_number(study->scenario, "goal");
    search->sign = field_is(study->scenario, "goal", "max") ? -1 : 1;
    search->least = search->most = NAN;
    TRY(subject_open(study, &search->subject));
    if (!isnan(search->goal) && json_object_size(vary) > 1)
        call_note_fault(study, "/vary", "must name one input when the goal is a number; got %zu",
                        json_object_size(vary));
    for (size_t i = 0; i < json_object_size(vary); i++)
        TRY(subject_add_input(study, &search->subject, pointers[i], pointer_join(study->arena, "/vary", pointers[i])));
    for (size_t i = 0; i < search->subject.input_count; i++)
        read_range(search, i);
    output_check(study, search->subject.operation, search->output, "/output", true);
    return subject_close(study, &search->subject);
}

static Status prepare(Call *study) {
    return read_search(study, ARENA_NEW(study->arena, Search, 1));
}

static Status solve_at(Search *search, const double *inputs, Call **point) {
    *point = bench_start(&search->bench);
    for (size_t i = 0; i < search->subject.input_count; i++)
        bench_set(&search->bench, *point, i, json_real(inputs[i]));
    return bench_solve(&search->bench, *point);
}

/* The further a point got, the more it tells: past the schema, past the analysis's own checks, or solved. */
static void note_no_value(Search *search, const double *inputs, const Call *point, Status status) {
    const int rank = 1 + (point->operation != NULL) + !refuses_the_request(status) + (status == STATUS_OK);
    if (rank > search->witness_rank) {
        search->witness_rank = rank;
        memcpy(search->witness, inputs, search->subject.input_count * sizeof *inputs);
    }
    if (status != STATUS_OK && search->refusals++ == 0)
        describe_refusal(point, search->first_refusal);
}

static Status evaluate(void *context, const double *inputs, double *value) {
    Search *search = context;
    const ArenaMark mark = arena_mark(search->study->arena);
    Call *point = NULL;
    TRY(control_check(search->study->control));
    const Status status = solve_at(search, inputs, &point);
    if (status_interrupts(status))
        return status;
    Value output;
    search->evaluations++;
    *value = NAN;
    if (status == STATUS_OK && output_find(point, search->output, &output) && output.kind == VALUE_NUMBER) {
        search->values++;
        search->least = fmin(search->least, output.number);
        search->most = fmax(search->most, output.number);
        *value = search->sign * output.number;
    } else {
        note_no_value(search, inputs, point, status);
    }
    arena_rewind(search->study->arena, mark);
    return STATUS_OK;
}

static Status refuse_without_values(Search *search) {
    Call *study = search->study, *point = NULL;
    const Status status = solve_at(search, search->witness, &point);
    if (status_interrupts(status) || refuses_the_request(status)) {
        subject_forward_faults(study, &search->subject, point);
        *study->problem = *point->problem;
        return status;
    }
    if (status != STATUS_OK)
        return refuse(study->control, STATUS_INFEASIBLE,
                      "The analysis refused each of the %zu points tried. Move the ranges of `vary`. One was %s: %s",
                      search->evaluations, status_code(status), study->control->message);
    Value output;
    if (!output_find(point, search->output, &output))
        return call_fault(study, "/output", "%s", output_explain_absence(study->arena, point, search->output));
    if (output.kind != VALUE_NULL)
        return call_fault(study, "/output", "must name a single number");
    return refuse(study->control, STATUS_INFEASIBLE,
                  "%s is null at every point that was solved. Move the ranges of `vary`, or choose another output.",
                  search->output);
}

static void put_range(Value *parent, const Search *search) {
    Value *range = put_array(parent, "output_range");
    put_number(range, NULL, search->least);
    put_number(range, NULL, search->most);
}

static Status refuse_goal(const Search *search, const Crossing *crossing) {
    Call *study = search->study;
    const char *input = search->subject.inputs[0].pointer;
    put_range(study->problem, search);
    if (crossing->jumps)
        return refuse(study->control, STATUS_INFEASIBLE,
                      "%s jumps over %.10g: it is %.10g where %s is %.12g, and %.10g where that is %.12g. In all it "
                      "ran from %.10g to %.10g.",
                      search->output, search->goal, crossing->before.value, input, crossing->before.x,
                      crossing->after.value, crossing->after.x, search->least, search->most);
    const char *refused =
        search->refusals
            ? arena_printf(study->arena, " The analysis refused %zu of the %zu points tried, first with: %s",
                           search->refusals, search->evaluations, search->first_refusal)
            : "";
    return refuse(study->control, STATUS_INFEASIBLE,
                  "%s never equals %.10g: it ran from %.10g to %.10g as %s went from %g to %g. Widen the range, or "
                  "move the goal.%s",
                  search->output, search->goal, search->least, search->most, input, search->low[0], search->high[0],
                  refused);
}

static void warn(const Search *search, const double *inputs, const Call *best) {
    Call *study = search->study;
    for (size_t i = 0; i < best->warnings->count; i++) {
        const Value *warning = best->warnings->members[i].value;
        call_warn(study, value_at(warning, 0).string, "%s", value_at(warning, 1).string);
    }
    if (search->refusals)
        call_warn(study, "points_refused", "The analysis refused %zu of the %zu points tried, first with: %s",
                  search->refusals, search->evaluations, search->first_refusal);
    if (isnan(search->goal) && search->least == search->most) {
        call_warn(study, "constant_output", "The output was the same at every point tried, so any inputs would do.");
        return;
    }
    for (size_t i = 0; i < search->subject.input_count && isnan(search->goal); i++)
        if (inputs[i] == search->low[i] || inputs[i] == search->high[i])
            call_warn(study, "bound_binds", "%s is at the %s end of its range, %g. A wider range may do better.",
                      search->subject.inputs[i].pointer, inputs[i] == search->low[i] ? "low" : "high", inputs[i]);
}

static Status put_answer(Search *search, const double *inputs) {
    Call *study = search->study, *best = NULL;
    Value output = {.number = NAN};
    TRY(solve_at(search, inputs, &best));
    output_find(best, search->output, &output);
    study->companion = best;
    Value *found = put_object(study->result, "inputs");
    for (size_t i = 0; i < search->subject.input_count; i++)
        put_number(found, search->subject.inputs[i].pointer, inputs[i]);
    put_number(study->result, "output", output.number);
    put_string(
        study->result, "link",
        arena_printf(study->arena, "/v1/results/%s", operation_id(best->operation, study->arena, best->scenario)));
    put_count(study->diagnostics, "evaluations", search->evaluations);
    put_range(study->diagnostics, search);
    if (!isnan(search->goal))
        put_number(study->diagnostics, "residual", fabs(output.number - search->goal));
    warn(search, inputs, best);
    return STATUS_OK;
}

static Status solve(Call *study) {
    Search *search = ARENA_NEW(study->arena, Search, 1);
    TRY(read_search(study, search));
    search->bench = bench_new(&search->subject, study->control);
    const BoxProblem box = {search->subject.input_count, search->low, search->high, search->is_whole, evaluate, search};
    if (isnan(search->goal)) {
        BoxMinimum minimum;
        TRY(box_search(&box, study->control, &minimum));
        return search->values ? put_answer(search, minimum.point) : refuse_without_values(search);
    }
    Crossing crossing;
    TRY(level_search(&(LevelProblem){box, search->goal}, study->control, &crossing));
    if (crossing.found)
        return put_answer(search, &crossing.x);
    return search->values ? refuse_goal(search, &crossing) : refuse_without_values(search);
}

const Analysis search_analysis = {.name = "run", .prepare = prepare, .solve = solve};
