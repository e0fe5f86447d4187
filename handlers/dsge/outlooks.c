#include "handlers/dsge/outlooks.h"

#include "handlers/dsge/analyses.h"
#include "handlers/dsge/findings.h"

/* Shocks times periods times outlooks. */
enum { SCHEDULE_LIMIT = 20000000 };

static const json_t *shock_paths(const Call *call) {
    return json_object_get(call->scenario, "shock_paths");
}

static const char *path_pointer(const Call *call, size_t index, const char *field) {
    return arena_printf(call->arena, "/shock_paths/%zu/%s", index, field);
}

Status dsge_simulate_prepare(Call *call) {
    for (size_t i = 0; i < json_array_size(shock_paths(call)); i++) {
        const json_t *path = json_array_get(shock_paths(call), i);
        if (field_count(path, "known_from") > field_count(path, "start"))
            call_note_fault(call, path_pointer(call, i, "known_from"), "must be at most start, which is %zu; got %zu",
                            field_count(path, "start"), field_count(path, "known_from"));
    }
    return call_verdict(call);
}

void outlooks_check(const Study *study, size_t periods) {
    Call *call = study->call;
    for (size_t i = 0; i < json_array_size(shock_paths(call)); i++) {
        const json_t *path = json_array_get(shock_paths(call), i);
        const size_t start = field_count(path, "start"), last = start + field_length(path, "values") - 1;
        study_find(study, &study->model->shocks, "a shock", field_text(path, "shock"), path_pointer(call, i, "shock"));
        if (last > periods)
            call_note_fault(call, path_pointer(call, i, start > periods ? "start" : "values"),
                            "reaches period %zu, past the last, which is %zu; raise periods", last, periods);
    }
}

/* A row for each period, and a last one for ever after. */
static double *file_schedule(const Study *study, size_t periods) {
    const ModState *state = &study->state;
    const size_t shocks = study->model->shocks.count;
    double *levels = matrix_new(shocks, periods + 1, study->call->arena).values;
    for (size_t i = 0; i < shocks * (periods + 1); i++)
        levels[i] = state->point.shocks[i % shocks];
    size_t latest = 0;
    for (size_t i = 0; i < state->span_count; i++) {
        const ModShockSpan *span = &state->spans[i];
        for (size_t t = span->first ? span->first : 1; t <= span->last && t <= periods; t++)
            levels[(t - 1) * shocks + span->shock] = span->value;
        latest = span->last > latest ? span->last : latest;
    }
    if (latest > periods)
        call_warn(study->call, "shocks_cut_off",
                  "The file's shocks run to period %zu, and those after period %zu were left out. Raise periods.",
                  latest, periods);
    return levels;
}

static void lay_over(const Study *study, const json_t *path, size_t periods, double *levels) {
    const size_t shocks = study->model->shocks.count, start = field_count(path, "start");
    const json_t *values = json_object_get(path, "values");
    const size_t given = json_array_size(values), count = field_flag(path, "permanent") ? periods + 2 - start : given;
    double *first = levels + (start - 1) * shocks + mod_find(&study->model->shocks, field_text(path, "shock"));
    for (size_t k = 0; k < count; k++)
        first[k * shocks] = json_number_value(json_array_get(values, k < given ? k : given - 1));
}

static Status find_terminal(const Study *study, const Outlook *before, bool permanent, Outlook *outlook) {
    Call *call = study->call;
    outlook->terminal = before ? before->terminal : study->state.point.variables;
    if (!permanent)
        return STATUS_OK;
    SteadyState steady = {0};
    const Status status = mod_steady_at(study->model, &study->state, outlook->terminal_shocks, call->control, &steady);
    if (status == STATUS_NO_STEADY_STATE)
        control_say(call->control, "The permanent shock leaves the path nowhere to end. %s", call->control->message);
    TRY(explain_diagnosis(call, status, &steady.diagnosis));
    warn_of_steady_state(call, &steady, false);
    outlook->terminal = steady.variables;
    return STATUS_OK;
}

static Status build_outlook(const Study *study, const double *schedule, size_t periods, const Outlook *before,
                            Outlook *outlook) {
    const size_t shocks = study->model->shocks.count;
    const json_t *paths = shock_paths(study->call);
    double *levels = arena_copy(study->call->arena, schedule, shocks * (periods + 1), sizeof *levels);
    bool permanent = false;
    for (size_t i = 0; i < json_array_size(paths); i++) {
        const json_t *path = json_array_get(paths, i);
        if (field_count(path, "known_from") <= outlook->known_from)
            lay_over(study, path, periods, levels);
        permanent |= field_count(path, "known_from") == outlook->known_from && field_flag(path, "permanent");
    }
    outlook->shocks = levels;
    outlook->terminal_shocks = levels + periods * shocks;
    TRY(control_check(study->call->control));
    return find_terminal(study, before, permanent, outlook);
}

Status outlooks_build(const Study *study, PathProblem *problem) {
    Call *call = study->call;
    const json_t *paths = shock_paths(call);
    const size_t periods = problem->periods;
    bool *news = ARENA_NEW(call->arena, bool, periods + 1);
    for (size_t i = 0; i < json_array_size(paths); i++)
        news[field_count(json_array_get(paths, i), "known_from")] = true;
    Outlook *outlooks = ARENA_NEW(call->arena, Outlook, json_array_size(paths) + 1);
    size_t count = 0;
    for (size_t t = 1; t <= periods; t++)
        if (t == 1 || news[t])
            outlooks[count++].known_from = t;
    if (count * periods * study->model->shocks.count > SCHEDULE_LIMIT)
        return refuse(call->control, STATUS_TOO_LARGE,
                      "Shocks times periods times dates of news is limited to %d. Ask for fewer periods or surprises.",
                      SCHEDULE_LIMIT);
    const double *schedule = file_schedule(study, periods);
    for (size_t i = 0; i < count; i++)
        TRY(build_outlook(study, schedule, periods, i ? &outlooks[i - 1] : NULL, &outlooks[i]));
    problem->outlooks = outlooks;
    problem->outlook_count = count;
    return STATUS_OK;
}
