/* `homotopy_setup` is more than a way to find a steady state: a `steady` with a `homotopy_mode` leaves the parameters
 * and shocks at their final values. It becomes two searches, the second of which can follow the first. */
#include "solvers/dsge/language/parse/parser.h"

/* entry = (parameter | shock) "," (expression ",")? expression ";" */
static Status parse_entry(Parser *parser, void *unused) {
    (void)unused;
    Symbol *symbol = NULL;
    TRY(expect_symbol(parser, PARAMETERS | SHOCKS, &symbol));
    Homotopy entry = {.symbol = symbol};
    TRY(expect_token(parser, ','));
    TRY(parse_operand(parser, &entry.last));
    entry.has_first = accept_token(parser, ',');
    if (entry.has_first) {
        entry.first = entry.last;
        TRY(parse_operand(parser, &entry.last));
    }
    LIST_ADD(parser->scratch, parser->homotopy, entry);
    return end_expression(parser);
}

Status parse_homotopy(Parser *parser) {
    parser->homotopy.count = 0;
    return parse_entries(parser, parse_entry, NULL);
}

Status assign_homotopy(Parser *parser, bool last) {
    for (size_t i = 0; i < parser->homotopy.count; i++) {
        const Homotopy *entry = &parser->homotopy.items[i];
        if (last || entry->has_first)
            TRY(assign_operand(parser, entry->symbol, last ? entry->last : entry->first));
    }
    return STATUS_OK;
}
