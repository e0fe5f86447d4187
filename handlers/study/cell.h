/* One input or output at one point of a sweep. It is mostly a number, but may be any JSON value. */
#ifndef HANDLERS_STUDY_CELL_H
#define HANDLERS_STUDY_CELL_H

#include "handlers/call.h"

enum { SWEEP_MAX_NUMBERS = 20000000, CELL_BYTES_PER_NUMBER = 32 };

/* In numbers, and at least 1. Every CELL_BYTES_PER_NUMBER of a text or a key count as one more. */
size_t cell_size(const Value *value);
size_t cell_size_of_json(const json_t *json);

/* STATUS_TOO_LARGE if `points` rows of `width` numbers are more than a sweep may hold of its inputs, or outputs. */
Status cell_check_total(Control *control, const char *what, size_t width, size_t points);

/* A copy that owes nothing to the original's memory. */
Value cell_copy(Arena *arena, const Value *value);

/* It points to the JSON's strings. NULL gives null. */
Value cell_from_json(Arena *arena, const json_t *json);

#endif
