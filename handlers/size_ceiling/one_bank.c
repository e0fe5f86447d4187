/* `ceiling` and `path`: one bank in two markets, now and over time. */
#include "handlers/common/shocks.h"
#include "handlers/common/tally.h"
#include "handlers/fields.h"
#include "handlers/size_ceiling/analyses.h"
#include "handlers/size_ceiling/sizes.h"
#include "solvers/size_ceiling/path.h"

#include <math.h>

static const char *const MARKET_FIELDS[PRICED_MARKETS] = {"market_1", "market_2"};

/* The relative sizes of books that are left out: the optimum, and the start of the paper's figure 1. */
static const double AT_OPTIMUM[PRICED_MARKETS] = {2, 2}, FIGURE_1[PRICED_MARKETS] = {5, 2};

static PricedBank read_bank(const json_t *scenario, const double default_relative_sizes[PRICED_MARKETS]) {
    PricedBank bank = {.correlated = field_flag(scenario, "correlated"),
                       .deposit_rate = field_number(scenario, "deposit_rate")};
    for (size_t m = 0; m < PRICED_MARKETS; m++) {
        const json_t *market = json_object_get(scenario, MARKET_FIELDS[m]);
        LoanBook *book = &bank.books[m];
        book->market = read_loan_market(market);
        book->size = field_present(market, "size") ? field_number(market, "size")
                                                   : book->market.critical_size / default_relative_sizes[m];
    }
    return bank;
}

/* A default below the smallest size stays out of the scenario, which would not pass the check again with it. */
static void fill_sizes(Call *call, const double default_relative_sizes[PRICED_MARKETS]) {
    const PricedBank bank = read_bank(call->scenario, default_relative_sizes);
    for (size_t m = 0; m < PRICED_MARKETS; m++)
        if (!size_too_small(bank.books[m].size))
            field_set(call, json_object_get(call->scenario, MARKET_FIELDS[m]), "size", json_real(bank.books[m].size));
}

/* The point columns, from every `step`-th point, with `suffix` after their names. */
static void put_points(Value *table, const char *suffix, const CeilingPoint *points, size_t rows, size_t step) {
    const struct {
        const char *name;
        const double *first;
    } columns[] = {
        {"size", &points->size},
        {"relative_size", &points->relative_size},
        {"ceiling", &points->ceiling},
        {"ceiling_relative_size", &points->ceiling_relative_size},
        {"multiplier", &points->multiplier},
        {"own_elasticity", &points->own_elasticity},
        {"cross_elasticity", &points->cross_elasticity},
        {"rate_markup", &points->rate_markup},
        {"loan_rate", &points->loan_rate},
    };
    for (size_t i = 0; i < COUNT_OF(columns); i++)
        put_strided(table, arena_printf(table->arena, "%s%s", columns[i].name, suffix), columns[i].first, rows,
                    step * sizeof *points / sizeof(double));
}

/* `points` has both markets for each of `rows`, which are periods if there are several. */
static void warn_of_points(Call *call, const PricedBank *bank, const CeilingPoint *points, size_t rows) {
    Tally beyond = {0}, unpriced = {0};
    for (size_t t = 0; t < rows; t++, points += PRICED_MARKETS) {
        if (points[0].size > bank->books[0].market.critical_size ||
            points[1].size > bank->books[1].market.critical_size)
            tally_add(&beyond, t);
        if (isnan(points[0].rate_markup))
            tally_add(&unpriced, t);
    }
    if (beyond.count)
        warn_beyond_critical_size(call, rows > 1 ? tally_text(call->arena, &beyond, "period", NULL) : "this bank");
    if (unpriced.count)
        call_warn(call, "no_loan_rate",
                  "No pair of positive loan rates makes a marginal loan break even for %s, so the markups and rates "
                  "are null. This happens to very small books under the correlated rule.",
                  rows > 1 ? tally_text(call->arena, &unpriced, "period", NULL) : "this bank");
}

Status size_ceiling_prepare(Call *call) {
    fill_sizes(call, AT_OPTIMUM);
    return STATUS_OK;
}

static void put_terms(Call *call, const PricedBank *bank) {
    CorrelationTerms *terms = ARENA_NEW(call->arena, CorrelationTerms, 1);
    correlation_terms(bank, terms);
    Value *table = put_object(call->result, "terms");
    put_sequence(table, "term", 0, CORRELATION_TERMS);
    put_numbers(table, "correlation_reach", terms->reach, CORRELATION_TERMS);
    put_numbers(table, "log_contribution_1", terms->log_contributions[0], CORRELATION_TERMS);
    put_numbers(table, "log_contribution_2", terms->log_contributions[1], CORRELATION_TERMS);
}

Status size_ceiling_solve(Call *call) {
    PricedBank bank = read_bank(call->scenario, AT_OPTIMUM);
    CeilingPoint *points = ARENA_NEW(call->arena, CeilingPoint, PRICED_MARKETS);
    double residual = 0;
    TRY(ceiling_calibrate(priced_books(&bank), call->control, &residual));
    ceiling_price(&bank, points);

    put_number(call->result, "gamma", bank.books[0].gamma);
    put_number(call->result, "market_size_ratio",
               bank.books[0].market.critical_size / bank.books[1].market.critical_size);
    Value *table = put_object(call->result, "markets");
    put_sequence(table, "market", 1, PRICED_MARKETS);
    put_points(table, "", points, PRICED_MARKETS, 1);
    PUT_COLUMN(table, "correlation_factor", points, PRICED_MARKETS, correlation_factor);
    put_terms(call, &bank);
    put_number(call->diagnostics, "residual", residual);
    warn_of_points(call, &bank, points, 1);
    return STATUS_OK;
}

Status size_path_prepare(Call *call) {
    fill_sizes(call, FIGURE_1);
    check_shock_periods(call);
    return call_verdict(call);
}

Status size_path_solve(Call *call) {
    const CeilingPathProblem problem = {.bank = read_bank(call->scenario, FIGURE_1),
                                        .dynamics = read_ceiling_dynamics(call->scenario),
                                        .shocks = read_shocks(call, "change", "market"),
                                        .shock_count = field_length(call->scenario, "shocks")};
    CeilingPath path;
    TRY(blame_shocks(call, ceiling_path(&problem, call->control, &path)));

    const size_t rows = problem.dynamics.periods + 1;
    Value *table = put_object(call->result, "path");
    put_sequence(table, "period", 0, rows);
    put_points(table, "_1", path.points, rows, PRICED_MARKETS);
    put_points(table, "_2", path.points + 1, rows, PRICED_MARKETS);
    put_number(call->result, "gamma", path.gamma);
    warn_of_points(call, &problem.bank, path.points, rows);
    put_periods_to_converge(call, path.periods_to_converge, "its optimum in both markets");
    put_number(call->diagnostics, "residual", path.residual);
    return STATUS_OK;
}
