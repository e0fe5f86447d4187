/* The pointers with which a study names its outputs: `/result/...` or `/diagnostics/...`. */
#ifndef HANDLERS_STUDY_OUTPUT_H
#define HANDLERS_STUDY_OUTPUT_H

#include "handlers/contract.h"

/* Notes a fault at `origin` if, by the contract, no answer of the operation has such a place, or a number there. */
void output_check(Call *study, const Operation *operation, const char *pointer, const char *origin, bool needs_number);

/* False if a solved point has no such place. What lies within a null is null. */
bool output_find(const Call *point, const char *pointer, Value *found);

/* Why it is not there, in words that continue a fault. */
const char *output_explain_absence(Arena *arena, const Call *point, const char *pointer);

#endif
