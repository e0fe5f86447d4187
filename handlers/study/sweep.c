/* A sweep first solves a few pilot points, to learn what only an answer can tell: whether the names that the client
 * chose exist, and how long the series are. The rest is cut into pieces for the crew. A point depends on its index
 * alone, so the answer is the same however the pieces are shared out. */
#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "handlers/study/cell.h"
#include "handlers/study/design.h"
#include "handlers/study/harvest.h"
#include "handlers/study/output.h"
#include "handlers/study/quantiles.h"
#include "handlers/study/study.h"

#include <math.h>
#include <string.h>

enum { MOST_PILOTS = 12, PIECES = 512 };

typedef struct {
    Call *study;
    Design design;
    Harvest *harvest;
    size_t piece_size;
    atomic_size_t done;
    bool pilots_agree; /* all were refused, in the same words */
} Sweep;

static const char *origin_of(Call *study, const char *name) {
    return pointer_join(study->arena, "/outputs", name);
}

static Status read_sweep(Call *study, Design *design) {
    TRY(design_read(study, design));
    const json_t *outputs = json_object_get(study->scenario, "outputs");
    const char **names = sorted_keys(study->arena, outputs);
    for (size_t i = 0; i < json_object_size(outputs); i++)
        output_check(study, design->subject.operation, field_text(outputs, names[i]), origin_of(study, names[i]),
                     false);
    TRY(subject_close(study, &design->subject));
    return cell_check_total(study->control, "outputs", json_object_size(outputs), design->count);
}

static Status prepare(Call *study) {
    return read_sweep(study, ARENA_NEW(study->arena, Design, 1));
}

/* Fails only if the sweep cannot go on. The point's own fate is `outcome`. */
static Status run_point(Sweep *sweep, const Bench *bench, size_t index, Call **point, Status *outcome) {
    *point = design_start_point(&sweep->design, bench, index);
    *outcome = bench_solve(bench, *point);
    return status_interrupts(*outcome) ? *outcome : harvest_add(sweep->harvest, index, *point, *outcome);
}

static Status report_progress(Sweep *sweep, Control *control, size_t points) {
    const bool was_quiet = control->quiet;
    control->quiet = sweep->study->control->quiet;
    const size_t done = atomic_fetch_add(&sweep->done, points) + points;
    const Status status = control_progress(control, "solving the points", (double)done / (double)sweep->design.count);
    control->quiet = was_quiet;
    return status;
}

static Status run_piece(void *context, size_t piece, Control *control) {
    Sweep *sweep = context;
    const Bench bench = bench_new(&sweep->design.subject, control);
    const ArenaMark mark = arena_mark(control->arena);
    const size_t first = piece * sweep->piece_size;
    size_t index = first;
    for (; index < first + sweep->piece_size && index < sweep->design.count; index++) {
        Call *point = NULL;
        Status outcome = STATUS_OK;
        TRY(control_check(control));
        if (!sweep->harvest->status[index])
            TRY(run_point(sweep, &bench, index, &point, &outcome));
        arena_rewind(control->arena, mark);
    }
    return report_progress(sweep, control, index - first);
}

static Status run_pieces(Sweep *sweep) {
    Call *study = sweep->study;
    sweep->piece_size = (sweep->design.count + PIECES - 1) / PIECES;
    const size_t pieces = (sweep->design.count + sweep->piece_size - 1) / sweep->piece_size;
    TRY(report_progress(sweep, study->control, 0));
    if (study->crew)
        return study->crew->run(study->crew, study->control, pieces, run_piece, sweep);
    const ArenaMark mark = arena_mark(study->arena);
    for (size_t piece = 0; piece < pieces; piece++) {
        TRY(run_piece(sweep, piece, study->control));
        arena_rewind(study->arena, mark);
    }
    return STATUS_OK;
}

/* The first point, the last, then steps of the golden ratio, which no grid's period matches. */
static size_t pilot_index(size_t pilot, size_t count) {
    if (count <= MOST_PILOTS || pilot == 0)
        return pilot;
    return pilot == 1 ? count - 1 : (size_t)(fmod((double)(pilot - 1) * 0.6180339887498949, 1) * (double)count);
}

static bool found_all_outputs(const Harvest *harvest) {
    for (size_t i = 0; i < harvest->column_count; i++)
        if (!harvest->columns[i].was_found)
            return false;
    return true;
}

static Status run_pilots(Sweep *sweep) {
    Control *control = sweep->study->control;
    const Bench bench = bench_new(&sweep->design.subject, control);
    const ArenaMark mark = arena_mark(control->arena);
    sweep->pilots_agree = true;
    for (size_t pilot = 0; pilot < MOST_PILOTS && pilot < sweep->design.count && !found_all_outputs(sweep->harvest);
         pilot++) {
        const size_t index = pilot_index(pilot, sweep->design.count);
        if (sweep->harvest->status[index])
            continue;
        Call *point = NULL;
        Status outcome = STATUS_OK;
        char words[NOTE_BYTES];
        TRY(control_progress(control, "trying the first points", 0));
        TRY(run_point(sweep, &bench, index, &point, &outcome));
        describe_refusal(point, words);
        sweep->pilots_agree &= refuses_the_request(outcome) && strcmp(words, sweep->harvest->notes.at[0].message) == 0;
        arena_rewind(control->arena, mark);
    }
    return STATUS_OK;
}

/* Solves a point again, for the words of a refusal. */
static Status revisit(Sweep *sweep, size_t index, Call **point) {
    const Bench bench = bench_new(&sweep->design.subject, sweep->study->control);
    *point = design_start_point(&sweep->design, &bench, index);
    return bench_solve(&bench, *point);
}

/* An output that none of the solved points has is a fault. */
static Status check_outputs(Sweep *sweep) {
    const Harvest *harvest = sweep->harvest;
    size_t solved = 0;
    while (solved < harvest->count && harvest->status[solved] != status_code(STATUS_OK))
        solved++;
    if (found_all_outputs(harvest) || solved == harvest->count)
        return STATUS_OK;
    Call *study = sweep->study, *point = NULL;
    TRY(revisit(sweep, solved, &point));
    for (const OutputColumn *column = harvest->columns; column < harvest->columns + harvest->column_count; column++)
        if (!column->was_found)
            call_note_fault(study, origin_of(study, column->name), "%s",
                            output_explain_absence(study->arena, point, column->pointer));
    return call_verdict(study);
}

/* A refusal that does not change with the inputs is the sweep's own, if it is of a name that the client chose, or,
 * once every point has had it, of something that does not vary. */
static Status check_shared_refusal(Sweep *sweep, bool is_complete) {
    if (!sweep->pilots_agree || (is_complete && sweep->harvest->notes.at[0].count < sweep->design.count))
        return STATUS_OK;
    Call *point = NULL;
    const Status status = revisit(sweep, 0, &point);
    const char *pointer = point->faults->count ? value_at(point->faults->members[0].value, 0).string : "";
    const Input *input = subject_input_over(&sweep->design.subject, pointer);
    if (!status_interrupts(status) && !(input ? input->is_named_by_client && point->operation : is_complete))
        return STATUS_OK;
    subject_forward_faults(sweep->study, &sweep->design.subject, point);
    *sweep->study->problem = *point->problem;
    return status;
}

static Status put_draws(const Sweep *sweep, const Value *outputs) {
    Call *study = sweep->study;
    const json_t *draws = json_object_get(study->scenario, "draws");
    if (!draws)
        return STATUS_OK;
    const size_t count = field_length(draws, "probabilities");
    const double *probabilities = field_numbers(study->arena, draws, "probabilities");
    TRY(cell_check_total(study->control, "quantiles", sweep->harvest->width, count));
    TRY(control_progress(study->control, "finding the quantiles", 1));
    put_numbers(study->result, "probabilities", probabilities, count);
    Value *quantiles = put_object(study->result, "quantiles");
    for (const ValueMember *output = outputs->members; output < outputs->members + outputs->count; output++)
        TRY(put_quantiles(study->control, quantiles, output->key, output->value, probabilities, count));
    return STATUS_OK;
}

static Status put_answer(Sweep *sweep) {
    Call *study = sweep->study;
    Harvest *harvest = sweep->harvest;
    notes_report(&harvest->notes, study, harvest->count);
    TRY(design_put_inputs(&sweep->design, study));
    Value *outputs = put_object(study->result, "outputs");
    for (const OutputColumn *column = harvest->columns; column < harvest->columns + harvest->column_count; column++) {
        put_value(outputs, column->name, harvest_column(harvest, study->arena, column));
        if (column->absences > 0)
            call_warn(study, "output_absent", "\"%s\" is null at %zu of %zu points, whose answers have no %s.",
                      column->name, (size_t)column->absences, harvest->count, column->pointer);
    }
    put_strings(study->result, "status", harvest->status, harvest->count);
    size_t succeeded = 0;
    for (size_t i = 0; i < harvest->count; i++)
        succeeded += harvest->status[i] == status_code(STATUS_OK);
    put_count(study->diagnostics, "points", harvest->count);
    put_count(study->diagnostics, "succeeded", succeeded);
    if (field_present(study->scenario, "draws") && succeeded < harvest->count)
        call_warn(study, "quantiles_conditional",
                  "The quantiles are those of the %zu draws that were solved, out of %zu.", succeeded, harvest->count);
    return put_draws(sweep, outputs);
}

static Status solve(Call *study) {
    Sweep *sweep = ARENA_NEW(study->arena, Sweep, 1);
    sweep->study = study;
    TRY(read_sweep(study, &sweep->design));
    sweep->harvest = harvest_new(study, json_object_get(study->scenario, "outputs"), sweep->design.count);
    TRY(run_pilots(sweep));
    TRY(check_outputs(sweep));
    TRY(check_shared_refusal(sweep, false));
    TRY(run_pieces(sweep));
    TRY(check_outputs(sweep));
    TRY(check_shared_refusal(sweep, true));
    return put_answer(sweep);
}

const Analysis sweep_analysis = {.name = "run", .prepare = prepare, .solve = solve};
