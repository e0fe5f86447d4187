/* The texts as they were sent, and refusals that point into them.
 *
 * The main text and its files are decoded to UTF-8 with "\n" for every line end, and laid end to end. So one offset,
 * a `Spot`, names a file, a line and a column, which are worked out only when a message needs them. */
#ifndef SOLVERS_DSGE_LANGUAGE_SOURCE_H
#define SOLVERS_DSGE_LANGUAGE_SOURCE_H

#include "solvers/base/control.h"
#include "solvers/dsge/language/characters.h"
#include "solvers/dsge/language/diagnostics.h"
#include "solvers/dsge/language/input.h"

typedef uint32_t Spot;

typedef struct {
    const char *name; /* NULL for the main text */
    Spot start, end;  /* a zero byte stands at `end`, and nowhere before */
    size_t first_line;
} SourceFile;

typedef struct {
    const char *text;
    SourceFile *files; /* the main text first */
    size_t file_count;
    Spot *line_starts;
    size_t line_count;
} Source;

/* Refuses an input with too many bytes or files. */
Status source_check_size(const ModInput *input, Control *control);

Source source_decode(const ModInput *input, Arena *arena);

/* The file of exactly this name, or NULL. */
const SourceFile *source_find(const Source *source, Word name);

/* The line alone, which takes logarithmic time where a column takes linear. */
size_t source_line(const Source *source, Spot spot);

ModPlace source_place(const Source *source, Spot spot);

/* "line 12", or "line 12 of shocks.inc". */
const char *source_line_words(const Source *source, Spot spot, Arena *arena);

/* Where refusals go. */
typedef struct {
    const Source *source;
    Control *control;
    ModFault *fault;
} Reporter;

/* Each fills the fault, words the refusal with its line quoted, and gives the status. */
#define refuse_syntax(reporter, reason, spot, ...) \
    (source_report((reporter), (reason), (spot), __VA_ARGS__), STATUS_MODEL_SYNTAX)
#define refuse_feature(reporter, reason, spot, ...) \
    (source_report((reporter), (reason), (spot), __VA_ARGS__), STATUS_UNSUPPORTED_FEATURE)
#define refuse_size(reporter, spot, ...) (source_report((reporter), NULL, (spot), __VA_ARGS__), STATUS_TOO_LARGE)
#define refuse_symbol(reporter, reason, spot, name, ...) \
    (source_report((reporter), (reason), (spot), __VA_ARGS__), source_blame((reporter), (name)), STATUS_MODEL_SYNTAX)

void source_report(const Reporter *reporter, const char *reason, Spot spot, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void source_blame(const Reporter *reporter, Word name);

#endif
