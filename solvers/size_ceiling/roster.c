#include "solvers/size_ceiling/roster.h"

#include "solvers/base/names.h"

#include <math.h>
#include <stdint.h>

/* At most some 10 ms of work. */
enum { BANKS_PER_CHECK = 32 };

typedef struct {
    const CeilingRosterProblem *problem;
    CeilingRoster *roster;
    Control *control;
    uint64_t *market_sets;  /* of each bank, a bit for each market */
    NameIndex first_in_set; /* from a set of markets to the first book of the first bank that has it */
} Survey;

static void size_markets(const CeilingRosterProblem *problem, MarketSummary *markets) {
    for (size_t i = 0; i < problem->first_books[problem->bank_count]; i++) {
        MarketSummary *market = &markets[problem->books[i].market];
        market->banks++;
        market->total_size += problem->books[i].size;
        market->critical_size = fmax(market->critical_size, problem->books[i].size);
    }
    for (size_t m = 0; m < problem->market_count; m++) {
        if (!isnan(problem->markets[m].critical_size))
            markets[m].critical_size = problem->markets[m].critical_size;
        markets[m].neutral_critical_size = 2 * markets[m].total_size / markets[m].banks;
    }
}

/* Gamma depends on a bank's markets and not on its books, so banks in the same markets share it. */
static Status calibrate(Survey *survey, size_t index, LoanBank bank) {
    const size_t twin =
        names_add(&survey->first_in_set, survey->control->arena, (const char *)&survey->market_sets[index],
                  sizeof *survey->market_sets, survey->problem->first_books[index]);
    if (twin != NAME_ABSENT) {
        for (size_t m = 0; m < bank.count; m++)
            bank.books[m].gamma = survey->roster->books[twin + m].gamma;
        return STATUS_OK;
    }
    double residual = 0;
    TRY(ceiling_calibrate(bank, survey->control, &residual));
    survey->roster->residual = fmax(survey->roster->residual, residual);
    return STATUS_OK;
}

static BookStanding standing_of(const LoanBook *book, const CeilingDynamics *dynamics) {
    if (book->size > book->market.critical_size)
        return BOOK_BEYOND_CRITICAL;
    if (book_at_optimum(book, dynamics))
        return BOOK_AT_OPTIMUM;
    return 2 * book->size > book->market.critical_size ? BOOK_ABOVE_OPTIMUM : BOOK_BELOW_OPTIMUM;
}

static void report(const Survey *survey, size_t first, LoanBank bank) {
    for (size_t m = 0; m < bank.count; m++) {
        const LoanBook *book = &bank.books[m];
        MarketSummary *market = &survey->roster->markets[survey->problem->books[first + m].market];
        market->total_ceiling += book->ceiling;
        market->required_reduction += fmax(book->size - book->ceiling, 0);
        survey->roster->books[first + m] = (BookCeiling){.relative_size = book->market.critical_size / book->size,
                                                         .gamma = book->gamma,
                                                         .ceiling = book->ceiling,
                                                         .headroom = book->ceiling - book->size,
                                                         .standing = standing_of(book, &survey->problem->dynamics)};
    }
}

/* Adds the bank's path to the projection, whose `herfindahl` holds sums of squares until every bank is in. */
static void project(const Survey *survey, size_t first, LoanBank bank) {
    const CeilingRosterProblem *problem = survey->problem;
    const size_t periods = problem->dynamics.periods;
    size_t settled_from = 0;
    for (size_t t = 0; t <= periods; t++) {
        MarketProjection *row = survey->roster->projection + t * problem->market_count;
        for (size_t m = 0; m < bank.count; m++) {
            MarketProjection *market = &row[problem->books[first + m].market];
            market->total_size += bank.books[m].size;
            market->herfindahl += bank.books[m].size * bank.books[m].size;
        }
        if (!bank_at_optimum(bank, &problem->dynamics))
            settled_from = t + 1;
        ceiling_advance(bank, &problem->dynamics);
        ceiling_apply(bank);
    }
    for (size_t m = 0; m < bank.count; m++)
        survey->roster->books[first + m].periods_to_converge = settled_from <= periods ? (double)settled_from : NAN;
}

static Status follow_bank(Survey *survey, size_t index) {
    const CeilingRosterProblem *problem = survey->problem;
    const size_t first = problem->first_books[index];
    LoanBook books[CEILING_MOST_MARKETS];
    const LoanBank bank = {books, problem->first_books[index + 1] - first, problem->correlated};
    if (bank.count == 0)
        return STATUS_OK;
    for (size_t m = 0; m < bank.count; m++) {
        const RosterBook *book = &problem->books[first + m];
        books[m] = (LoanBook){.market = problem->markets[book->market], .size = book->size};
        books[m].market.critical_size = survey->roster->markets[book->market].critical_size;
        survey->market_sets[index] |= UINT64_C(1) << book->market;
    }
    TRY(calibrate(survey, index, bank));
    ceiling_apply(bank);
    report(survey, first, bank);
    project(survey, first, bank);
    return STATUS_OK;
}

Status ceiling_roster(const CeilingRosterProblem *problem, Control *control, CeilingRoster *roster) {
    const size_t cells = (problem->dynamics.periods + 1) * problem->market_count;
    *roster = (CeilingRoster){
        .books = ARENA_NEW(control->arena, BookCeiling, problem->first_books[problem->bank_count]),
        .markets = ARENA_NEW(control->arena, MarketSummary, problem->market_count),
        .projection = ARENA_NEW(control->arena, MarketProjection, cells),
    };
    size_markets(problem, roster->markets);
    Survey survey = {.problem = problem,
                     .roster = roster,
                     .control = control,
                     .market_sets = ARENA_NEW(control->arena, uint64_t, problem->bank_count)};
    for (size_t i = 0; i < problem->bank_count; i++) {
        if (i % BANKS_PER_CHECK == 0)
            TRY(control_progress(control, "following the banks", (double)i / (double)problem->bank_count));
        TRY(follow_bank(&survey, i));
    }
    for (MarketProjection *cell = roster->projection; cell < roster->projection + cells; cell++)
        cell->herfindahl /= cell->total_size * cell->total_size;
    return STATUS_OK;
}
