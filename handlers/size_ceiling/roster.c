/* The answer of `roster`: ceilings for a supervisor's banks. Its scenario is checked and read in books.c. */
#include "handlers/common/tally.h"
#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"
#include "handlers/size_ceiling/books.h"
#include "handlers/size_ceiling/sizes.h"

#include <math.h>

typedef struct {
    CeilingRosterProblem problem;
    CeilingRoster roster;
    const char **bank_names, **market_names;
} Report;

static void put_ceilings(Value *table, const Report *report) {
    static const char *const standings[] = {[BOOK_BEYOND_CRITICAL] = "beyond_critical",
                                            [BOOK_AT_OPTIMUM] = "at_optimum",
                                            [BOOK_ABOVE_OPTIMUM] = "above_optimum",
                                            [BOOK_BELOW_OPTIMUM] = "below_optimum"};
    const CeilingRosterProblem *problem = &report->problem;
    const BookCeiling *books = report->roster.books;
    const size_t count = problem->first_books[problem->bank_count];
    const char **banks = ARENA_NEW(table->arena, const char *, count);
    const char **markets = ARENA_NEW(table->arena, const char *, count);
    const char **statuses = ARENA_NEW(table->arena, const char *, count);
    for (size_t bank = 0; bank < problem->bank_count; bank++) {
        for (size_t i = problem->first_books[bank]; i < problem->first_books[bank + 1]; i++) {
            banks[i] = report->bank_names[bank];
            markets[i] = report->market_names[problem->books[i].market];
            statuses[i] = standings[books[i].standing];
        }
    }
    put_strings(table, "bank", banks, count);
    put_strings(table, "market", markets, count);
    PUT_COLUMN(table, "size", problem->books, count, size);
    PUT_COLUMN(table, "relative_size", books, count, relative_size);
    PUT_COLUMN(table, "gamma", books, count, gamma);
    PUT_COLUMN(table, "ceiling", books, count, ceiling);
    PUT_COLUMN(table, "headroom", books, count, headroom);
    put_strings(table, "status", statuses, count);
    PUT_COLUMN(table, "periods_to_converge", books, count, periods_to_converge);
}

static void put_markets(Value *table, const Report *report) {
    const MarketSummary *markets = report->roster.markets;
    const size_t count = report->problem.market_count;
    put_strings(table, "market", report->market_names, count);
    PUT_COLUMN(table, "critical_size", markets, count, critical_size);
    PUT_COLUMN(table, "banks", markets, count, banks);
    PUT_COLUMN(table, "total_size", markets, count, total_size);
    PUT_COLUMN(table, "total_ceiling", markets, count, total_ceiling);
    PUT_COLUMN(table, "required_reduction", markets, count, required_reduction);
    PUT_COLUMN(table, "neutral_critical_size", markets, count, neutral_critical_size);
}

static void put_projection(Value *table, const Report *report) {
    const size_t width = report->problem.market_count, count = (report->problem.dynamics.periods + 1) * width;
    size_t *periods = ARENA_NEW(table->arena, size_t, count);
    const char **markets = ARENA_NEW(table->arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        periods[i] = i / width;
        markets[i] = report->market_names[i % width];
    }
    put_counts(table, "period", periods, count);
    put_strings(table, "market", markets, count);
    PUT_COLUMN(table, "total_size", report->roster.projection, count, total_size);
    PUT_COLUMN(table, "herfindahl", report->roster.projection, count, herfindahl);
}

static void warn_of_markets(Call *call, const Report *report) {
    Tally assumed = {0};
    for (size_t m = 0; m < report->problem.market_count; m++)
        if (isnan(report->problem.markets[m].critical_size))
            tally_add(&assumed, m);
    if (assumed.count)
        call_warn(call, "critical_size_assumed",
                  "The largest book stands in for the critical size in %s. Every ceiling depends on that size, which "
                  "is the supervisor's to choose: set it under markets.",
                  tally_text(call->arena, &assumed, "market", report->market_names));
}

static void warn_of_banks(Call *call, const Report *report) {
    Tally idle = {0}, beyond = {0}, unsettled = {0};
    for (size_t bank = 0; bank < report->problem.bank_count; bank++) {
        const BookCeiling *book = report->roster.books + report->problem.first_books[bank];
        const BookCeiling *end = report->roster.books + report->problem.first_books[bank + 1];
        if (book == end)
            tally_add(&idle, bank);
        else if (isnan(book->periods_to_converge))
            tally_add(&unsettled, bank);
        while (book < end && book->standing != BOOK_BEYOND_CRITICAL)
            book++;
        if (book < end)
            tally_add(&beyond, bank);
    }
    if (idle.count)
        call_warn(call, "bank_without_loans", "There are no loans, and so no rows, for %s.",
                  tally_text(call->arena, &idle, "bank", report->bank_names));
    if (beyond.count)
        warn_beyond_critical_size(call, tally_text(call->arena, &beyond, "bank", report->bank_names));
    if (unsettled.count)
        call_warn(call, "still_converging",
                  "A book is still off its optimum in period %zu for %s, so periods_to_converge is null there. Raise "
                  "periods or tolerance.",
                  report->problem.dynamics.periods, tally_text(call->arena, &unsettled, "bank", report->bank_names));
}

Status size_roster_solve(Call *call) {
    Report report = {.bank_names = record_texts(call->arena, json_object_get(call->scenario, "banks"), "name"),
                     .market_names = sorted_keys(call->arena, json_object_get(call->scenario, "markets"))};
    TRY(read_roster_problem(call, report.market_names, &report.problem));
    TRY(ceiling_roster(&report.problem, call->control, &report.roster));
    put_ceilings(put_object(call->result, "ceilings"), &report);
    put_markets(put_object(call->result, "markets"), &report);
    put_projection(put_object(call->result, "projection"), &report);
    put_number(call->diagnostics, "residual", report.roster.residual);
    warn_of_markets(call, &report);
    warn_of_banks(call, &report);
    return STATUS_OK;
}
