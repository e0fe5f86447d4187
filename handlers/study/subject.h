/* What a study varies: an analysis, a scenario, and the inputs that change from point to point. */
#ifndef HANDLERS_STUDY_SUBJECT_H
#define HANDLERS_STUDY_SUBJECT_H

#include "handlers/contract.h"

enum { STUDY_MAX_INPUTS = 64 };

typedef struct {
    const char *key;
    const Schema *schema; /* of what the key names */
} InputStep;

typedef struct {
    const char *pointer; /* into the scenario */
    const char *origin;  /* where the study names it, for faults */
    InputStep *steps;
    size_t depth;
    const Schema *schema;
    bool is_named_by_client; /* it passes through a map, whose keys only the analysis can check */
} Input;

typedef struct {
    const Operation *operation;
    const json_t *scenario; /* as it was sent */
    Input inputs[STUDY_MAX_INPUTS];
    size_t input_count;
    json_t *fixed;        /* the fields that were sent and that no input touches: checked, with their defaults */
    const Schema *schema; /* the analysis's, but taking the fixed fields on trust */
} Subject;

/* These three check the study's `model`, `analysis` and `scenario` and its inputs, in this order. */
Status subject_open(Call *study, Subject *subject);
Status subject_add_input(Call *study, Subject *subject, const char *pointer, const char *origin);
Status subject_close(Call *study, Subject *subject);

/* Notes a fault unless the input takes numbers. */
void input_require_number(Call *study, const Input *input);
bool input_is_whole(const Input *input);

/* The input at or above a pointer into the scenario; NULL if there is none. */
const Input *subject_input_over(const Subject *subject, const char *pointer);

/* Notes the faults of a point as the study's own: at an input's origin, or under `/scenario`. */
void subject_forward_faults(Call *study, const Subject *subject, const Call *point);

/* One thread's means of solving points. It keeps a copy of the fixed fields from one point to the next. */
typedef struct {
    const Subject *subject;
    Control *control;
    json_t *fixed;
} Bench;

Bench bench_new(const Subject *subject, Control *control);

/* A call, in the bench's arena, whose scenario has no input set yet. */
Call *bench_start(const Bench *bench);

/* Takes over the value's reference. */
void bench_set(const Bench *bench, Call *point, size_t input, json_t *value);

/* Checks and solves it, exactly as if that scenario had been sent. `operation` stays NULL if the schema refuses it. */
Status bench_solve(const Bench *bench, Call *point);

#endif
