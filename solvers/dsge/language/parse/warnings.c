/* Warnings. Remarks of one kind are gathered into one warning, so that their number is bounded. */
#include "solvers/dsge/language/parse/parser.h"

void warn(Parser *parser, const char *code, ModWarningScope scope, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(parser->home, format, arguments);
    va_end(arguments);
    LIST_ADD(parser->home, parser->warnings, (ModWarning){code, message, scope});
}

void remark(Remarks *remarks, const char *text) {
    if (remarks->count < REMARKS_SHOWN)
        remarks->items[remarks->count] = text;
    remarks->count++;
}

static const char *line_words(Parser *parser, const Remarks *remarks, Spot spot) {
    return remarks->count < REMARKS_SHOWN ? source_line_words(parser->reporter->source, spot, parser->scratch) : NULL;
}

void remark_at(Parser *parser, Remarks *remarks, Word name, Spot spot) {
    const char *line = line_words(parser, remarks, spot);
    remark(remarks, line ? arena_printf(parser->scratch, "%.*s (%s)", WORD_SHOWN(name), line) : NULL);
}

void remark_skipped(Parser *parser, Spot spot) {
    const size_t line = source_line(parser->reporter->source, spot);
    if (line != parser->last_skipped_line)
        remark(&parser->skipped_lines, line_words(parser, &parser->skipped_lines, spot));
    parser->last_skipped_line = line;
}

const char *remarks_text(Parser *parser, const Remarks *remarks) {
    const char *text = remarks->items[0];
    for (size_t i = 1; i < remarks->count && i < REMARKS_SHOWN; i++)
        text =
            arena_printf(parser->scratch, "%s%s%s", text, i + 1 < remarks->count ? ", " : " and ", remarks->items[i]);
    if (remarks->count > REMARKS_SHOWN)
        return arena_printf(parser->scratch, "%s and %zu more", text, remarks->count - REMARKS_SHOWN);
    return text;
}

void warn_of_remarks(Parser *parser) {
    if (parser->skipped_lines.count)
        warn(parser, "matlab_skipped", MOD_WARN_ALWAYS,
             "MATLAB code was skipped on %s. No value that the answer needs comes from it.",
             remarks_text(parser, &parser->skipped_lines));
    if (parser->shadowed_parameters.count)
        warn(parser, "parameter_not_set", MOD_WARN_ALWAYS,
             "As in Dynare, an assignment within MATLAB code does not change a parameter: %s. To set the parameter, "
             "start a line with its name.",
             remarks_text(parser, &parser->shadowed_parameters));
    if (parser->ignored_options.count)
        warn(parser, "option_ignored", MOD_WARN_ALWAYS, "These options are not known here, and were ignored: %s.",
             remarks_text(parser, &parser->ignored_options));
}
