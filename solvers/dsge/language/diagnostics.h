/* What the front end has to say about a text: where it is at fault, and what to beware of. */
#ifndef SOLVERS_DSGE_LANGUAGE_DIAGNOSTICS_H
#define SOLVERS_DSGE_LANGUAGE_DIAGNOSTICS_H

#include <stddef.h>

/* A place in the text as it was sent, before macros. Lines and columns count characters, from 1. */
typedef struct {
    const char *file; /* NULL for the main text */
    size_t line, column;
} ModPlace;

/* The facts of a STATUS_MODEL_SYNTAX or STATUS_UNSUPPORTED_FEATURE. The control's message has the words, and quotes
 * the line. The strings live as long as the control's arena. */
typedef struct {
    const char *reason; /* such as "unknown_symbol" */
    ModPlace place;
    const char *symbol;          /* the name at fault, or NULL */
    size_t equations, variables; /* for the reason "equation_count" */
} ModFault;

/* The answers that a warning bears on. */
typedef enum {
    MOD_WARN_ALWAYS,
    MOD_WARN_FIRST_ORDER, /* those that rest on the linear approximation */
    MOD_WARN_MOMENTS,
} ModWarningScope;

typedef struct {
    const char *code; /* a string literal, such as "rest_ignored" */
    const char *message;
    ModWarningScope scope;
} ModWarning;

#endif
