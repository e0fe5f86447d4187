#include "handlers/study/notes.h"

#include "handlers/codec/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void write_message(char message[NOTE_BYTES], const char *subject, const char *words) {
    const int length = snprintf(message, NOTE_BYTES, "%s%s%s", subject, *subject ? " " : "", words);
    if (length >= NOTE_BYTES)
        message[utf8_prefix(message, NOTE_BYTES - 1)] = '\0';
}

void describe_refusal(const Call *point, char message[NOTE_BYTES]) {
    const Value *fault = point->faults->count ? point->faults->members[0].value : NULL;
    write_message(message, fault ? value_at(fault, 0).string : "",
                  fault ? value_at(fault, 1).string : point->control->message);
}

bool refuses_the_request(Status status) {
    return status == STATUS_INVALID_SCENARIO || status == STATUS_TOO_LARGE || status == STATUS_MODEL_SYNTAX ||
           status == STATUS_UNSUPPORTED_FEATURE;
}

/* Counts a point, and gives the note if that point's words belong in it. */
static Note *count_point(Notes *notes, const char *code, bool is_refusal, size_t index) {
    Note *note = notes->at;
    while (note < notes->at + notes->count && (note->is_refusal != is_refusal || strcmp(note->code, code) != 0))
        note++;
    if (note == notes->at + NOTES_MAX_CODES)
        return NULL;
    if (note == notes->at + notes->count)
        notes->at[notes->count++] = (Note){.code = code, .is_refusal = is_refusal, .first = index};
    note->count++;
    note->first = index < note->first ? index : note->first;
    return note->first == index ? note : NULL;
}

void notes_add_refusal(Notes *notes, size_t index, const Call *point, Status status) {
    Note *note = count_point(notes, status_code(status), true, index);
    if (note)
        describe_refusal(point, note->message);
}

static const char *code_of(const Value *warnings, size_t index) {
    return value_at(warnings->members[index].value, 0).string;
}

void notes_add_warnings(Notes *notes, size_t index, const Call *point) {
    const Value *warnings = point->warnings;
    for (size_t i = 0; i < warnings->count; i++) {
        size_t first = 0;
        while (strcmp(code_of(warnings, first), code_of(warnings, i)) != 0)
            first++;
        Note *note = first == i ? count_point(notes, code_of(warnings, i), false, index) : NULL;
        if (note)
            write_message(note->message, "", value_at(warnings->members[i].value, 1).string);
    }
}

static int refusals_first(const void *a, const void *b) {
    const Note *one = a, *other = b;
    return one->is_refusal != other->is_refusal ? other->is_refusal - one->is_refusal : strcmp(one->code, other->code);
}

void notes_report(Notes *notes, Call *study, size_t points) {
    qsort(notes->at, notes->count, sizeof *notes->at, refusals_first);
    for (const Note *note = notes->at; note < notes->at + notes->count; note++) {
        if (note->is_refusal)
            call_warn(study, "points_refused", "Refused as %s: %zu of %zu points. The first, point %zu: %s", note->code,
                      note->count, points, note->first, note->message);
        else
            call_warn(study, note->code, "At %zu of %zu points. The first, point %zu: %s", note->count, points,
                      note->first, note->message);
    }
}
