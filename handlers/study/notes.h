/* The refusals and warnings of a study's points, counted by their code. Each keeps the words of its earliest point,
 * so the order in which points are added does not matter. */
#ifndef HANDLERS_STUDY_NOTES_H
#define HANDLERS_STUDY_NOTES_H

#include "handlers/call.h"

enum { NOTES_MAX_CODES = 64, NOTE_BYTES = 1024 };

typedef struct {
    const char *code;
    bool is_refusal;
    size_t count, first;
    char message[NOTE_BYTES];
} Note;

typedef struct {
    Note at[NOTES_MAX_CODES];
    size_t count;
} Notes;

/* These allocate nothing, so they may run under a lock. */
void notes_add_refusal(Notes *notes, size_t index, const Call *point, Status status);
void notes_add_warnings(Notes *notes, size_t index, const Call *point);

/* Raises `points_refused` for each kind of refusal, and each warning under its own code. */
void notes_report(Notes *notes, Call *study, size_t points);

/* Why a point was refused: its first fault, or the solver's words. */
void describe_refusal(const Call *point, char message[NOTE_BYTES]);

/* Whether a refusal is of the way the scenario is written, and not of its economics. */
bool refuses_the_request(Status status);

#endif
