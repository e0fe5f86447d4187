#include "handlers/size_ceiling/books.h"

#include "handlers/codec/pointer.h"
#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"
#include "handlers/size_ceiling/sizes.h"
#include "solvers/base/names.h"

#include <string.h>

/* Books times periods. */
static const size_t MOST_STEPS = 20000000;

/* The markets in which banks lend, in the order met. */
typedef struct {
    NameIndex index;
    const char *names[CEILING_MOST_MARKETS];
    size_t books;
} Census;

Status refuse_too_many_markets(Call *call) {
    return call_fault(call, "/banks", "lend in more than %d markets, which is the limit; merge some, or send fewer",
                      CEILING_MOST_MARKETS);
}

/* Drops the nulls too, so that an empty cell, a null and an absent book make one scenario. */
static Status count_loans(Call *call, json_t *loans, size_t bank, Census *census) {
    const char *market = NULL;
    json_t *loan = NULL;
    void *next = NULL;
    json_object_foreach_safe(loans, next, market, loan) {
        const double size = json_number_value(loan);
        if (json_is_null(loan))
            json_object_del(loans, market);
        if (size == 0)
            continue;
        if (size_too_small(size))
            note_size_too_small(
                call, pointer_join(call->arena, arena_printf(call->arena, "/banks/%zu/loans", bank), market), size);
        const size_t known = census->index.count;
        census->books++;
        if (names_add(&census->index, call->arena, market, strlen(market), known) != NAME_ABSENT)
            continue;
        if (known == CEILING_MOST_MARKETS)
            return refuse_too_many_markets(call);
        census->names[known] = market;
    }
    return STATUS_OK;
}

static void check_market_names(Call *call, const json_t *markets, const Census *census) {
    const char **keys = sorted_keys(call->arena, markets);
    for (size_t i = 0; i < json_object_size(markets); i++)
        if (names_find(&census->index, keys[i], strlen(keys[i])) == NAME_ABSENT)
            call_note_fault(call, pointer_join(call->arena, "/markets", keys[i]),
                            "is not a market in which any bank lends; did you mean \"%s\"?",
                            names_nearest(keys[i], census->names, census->index.count));
}

/* Gives every market its entry. The default banks are stated in shares of the critical size. */
static void fill_markets(Call *call, json_t *markets, const Census *census) {
    for (size_t m = 0; m < census->index.count; m++) {
        json_t *market = json_object_get(markets, census->names[m]);
        if (!market) {
            market = field_set(call, markets, census->names[m], json_object());
            field_set(call, market, "critical_size", json_null());
            field_set(call, market, "own_weight", json_real(1));
        }
        if (!call_was_given(call, "banks") && !field_present(market, "critical_size"))
            field_set(call, market, "critical_size", json_real(1));
    }
}

Status size_roster_prepare(Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    json_t *markets = json_object_get(call->scenario, "markets");
    Census census = {0};
    check_distinct_names(call, banks, "/banks");
    for (size_t i = 0; i < json_array_size(banks); i++)
        TRY(count_loans(call, json_object_get(json_array_get(banks, i), "loans"), i, &census));
    if (census.books == 0)
        return call_fault(call, "/banks", "have no loans; at least one bank needs a book above 0");
    check_market_names(call, markets, &census);
    TRY(call_verdict(call));

    const size_t periods = field_count(call->scenario, "periods");
    if (census.books * periods > MOST_STEPS)
        return refuse(call->control, STATUS_TOO_LARGE,
                      "The roster has %zu books over %zu periods, and books times periods may be at most %zu. Lower "
                      "periods to %zu, or send fewer banks.",
                      census.books, periods, MOST_STEPS, MOST_STEPS / census.books);
    fill_markets(call, markets, &census);
    return STATUS_OK;
}

/* Writes a bank's books in the markets' order, and returns their number. */
static size_t read_books(json_t *loans, const NameIndex *markets, RosterBook *books) {
    size_t count = 0;
    const char *name = NULL;
    json_t *loan = NULL;
    json_object_foreach(loans, name, loan) {
        if (json_number_value(loan) == 0)
            continue;
        const RosterBook book = {names_find(markets, name, strlen(name)), json_number_value(loan)};
        size_t at = count++;
        for (; at > 0 && books[at - 1].market > book.market; at--)
            books[at] = books[at - 1];
        books[at] = book;
    }
    return count;
}

Status read_roster_problem(Call *call, const char *const *names, CeilingRosterProblem *problem) {
    const json_t *banks = json_object_get(call->scenario, "banks"), *given = json_object_get(call->scenario, "markets");
    const size_t bank_count = json_array_size(banks), market_count = json_object_size(given);
    LoanMarket *markets = ARENA_NEW(call->arena, LoanMarket, market_count);
    NameIndex index = {0};
    for (size_t m = 0; m < market_count; m++) {
        markets[m] = read_loan_market(json_object_get(given, names[m]));
        names_add(&index, call->arena, names[m], strlen(names[m]), m);
    }
    size_t most_books = 0;
    for (size_t i = 0; i < bank_count; i++)
        most_books += json_object_size(json_object_get(json_array_get(banks, i), "loans"));
    RosterBook *books = ARENA_NEW(call->arena, RosterBook, most_books);
    size_t *first = ARENA_NEW(call->arena, size_t, bank_count + 1);
    for (size_t i = 0; i < bank_count; i++) {
        TRY(control_check(call->control));
        first[i + 1] =
            first[i] + read_books(json_object_get(json_array_get(banks, i), "loans"), &index, books + first[i]);
    }
    *problem = (CeilingRosterProblem){.markets = markets,
                                      .market_count = market_count,
                                      .books = books,
                                      .first_books = first,
                                      .bank_count = bank_count,
                                      .correlated = field_flag(call->scenario, "correlated"),
                                      .dynamics = read_ceiling_dynamics(call->scenario)};
    return STATUS_OK;
}
