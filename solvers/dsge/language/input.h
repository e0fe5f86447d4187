/* What the front end is given to read, and how much of it it will take. */
#ifndef SOLVERS_DSGE_LANGUAGE_INPUT_H
#define SOLVERS_DSGE_LANGUAGE_INPUT_H

#include <stddef.h>

/* Past any of these the answer is STATUS_TOO_LARGE. */
enum {
    MOD_MAX_TEXT_BYTES = 2 << 20, /* the text and its files together */
    MOD_MAX_FILES = 64,
    MOD_MAX_EXPANDED_BYTES = 16 << 20,
    MOD_MAX_MACRO_STEPS = 1000000, /* directives, substitutions, turns of loops and calls */
    MOD_MAX_MACRO_ELEMENTS = 1000000,
    MOD_MAX_MACRO_DEPTH = 32, /* of includes, and of calls */
    MOD_MAX_NESTING = 256,    /* of brackets and signs, and of @#if and @#for */
    MOD_MAX_NODES = 2000000,
    MOD_MAX_NAMES = 100000,
    MOD_MAX_NAME_BYTES = 256,
    MOD_MAX_ASSIGNMENTS = 200000,
    MOD_MAX_STEADY_COMMANDS = 1000,
    MOD_MAX_SHIFT = 200,      /* the longest lead or lag */
    MOD_MAX_VARIABLES = 3000, /* with the auxiliary ones */
    MOD_MAX_SHOCKS = 3000,
    MOD_MAX_PERIODS = 20000,       /* the last date of a deterministic shock */
    MOD_MAX_SHOCK_DATES = 1000000, /* of all deterministic shocks together */
    MOD_MAX_HORIZON = 10000,       /* of a variance decomposition, and the number of them */
};

/* A text that `@#include` or `load` may ask for. */
typedef struct {
    const char *name;
    const char *bytes;
    size_t size;
} ModAttachment;

typedef enum { MOD_DEFINE_NUMBER, MOD_DEFINE_BOOLEAN, MOD_DEFINE_STRING } ModDefineKind;

/* A macro variable that no `@#define` can change. */
typedef struct {
    const char *name;
    ModDefineKind kind;
    double number;      /* 0 or 1 for a boolean */
    const char *string; /* UTF-8 */
} ModDefine;

typedef struct {
    const char *bytes; /* UTF-8, or else read as Latin-1 */
    size_t size;
    const ModAttachment *files;
    size_t file_count;
    const ModDefine *defines;
    size_t define_count;
} ModInput;

#endif
