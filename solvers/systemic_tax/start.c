#include "solvers/systemic_tax/start.h"

#include "solvers/numeric/linear_program.h"

typedef struct {
    const TaxSystem *system;
    const double *returns;
    Control *control;
    double *shares, *payoffs; /* a portfolio of one unit, and what it pays */
} Portfolio;

static double worst_payoff(const Portfolio *portfolio) {
    tax_payoffs(portfolio->system, portfolio->returns, portfolio->shares, portfolio->payoffs);
    return tax_least(portfolio->payoffs, portfolio->system->scenario_count);
}

/* The portfolio whose worst payoff is highest. A scenario gets its row once it has been the worst. */
static Status find_safest(LinearProgram *program, void *context) {
    const Portfolio *portfolio = context;
    const size_t assets = portfolio->system->asset_count, count = portfolio->system->scenario_count;
    const double unit = tax_greatest(portfolio->returns, assets * count);
    LinearTerm *terms = ARENA_NEW(portfolio->control->arena, LinearTerm, assets + 1);
    bool *has_row = ARENA_NEW(portfolio->control->arena, bool, count);
    for (size_t j = 0; j < assets; j++)
        terms[j] = (LinearTerm){linear_program_add_column(program, 0, 0, INFINITY), 1};
    linear_program_add_row(program, terms, assets, 1, 1);
    terms[assets] = (LinearTerm){linear_program_add_column(program, 1, 0, INFINITY), -1};
    for (;;) {
        const double least = worst_payoff(portfolio);
        size_t worst = 0;
        while (portfolio->payoffs[worst] > least)
            worst++;
        if (has_row[worst])
            return STATUS_OK;
        has_row[worst] = true;
        for (size_t j = 0; j < assets; j++)
            terms[j].coefficient = portfolio->returns[j * count + worst] / unit;
        linear_program_add_row(program, terms, assets + 1, 0, INFINITY);
        TRY(linear_program_solve(program));
        for (size_t j = 0; j < assets; j++)
            portfolio->shares[j] = fmax(linear_program_value(program, j), 0);
        const double sum = tax_assets(portfolio->system, portfolio->shares);
        for (size_t j = 0; j < assets; j++)
            portfolio->shares[j] /= sum;
    }
}

static Status find_start(const Portfolio *portfolio, const TaxBank *bank, double limit) {
    const TaxSystem *system = portfolio->system;
    const double solvent = tax_margin_for(system->distress, 0), even = 1 / (double)system->asset_count;
    double *decisions = portfolio->shares;
    for (size_t j = 0; j < system->asset_count; j++)
        decisions[j] = even;
    double worst = worst_payoff(portfolio), assets = isinf(limit) ? 2 * solvent / worst : limit / 2;
    if (assets * worst < 1.5 * solvent) {
        TRY(linear_program_run(portfolio->control, find_safest, (void *)portfolio));
        worst = worst_payoff(portfolio);
        const double room = 1 - solvent / (limit * worst);
        if (!(room > 1e-12))
            return refuse(portfolio->control, STATUS_INFEASIBLE,
                          "%s cannot cover the cost of distress within its limit of %.12g: its assets must pay more "
                          "than %.6g in every scenario, and its safest portfolio pays %.6g. Raise its max_assets above "
                          "%.6g, or lower distress.level.",
                          bank->name, limit, solvent, limit * worst, solvent / worst);
        for (size_t j = 0; j < system->asset_count; j++)
            decisions[j] += room / 3 * (even - decisions[j]);
        assets = limit * (1 - room / 3);
    }
    for (size_t j = 0; j < system->asset_count; j++)
        decisions[j] *= assets;
    tax_payoffs(system, bank->returns, decisions, portfolio->payoffs);
    decisions[system->asset_count] = tax_most_debt(system, assets, portfolio->payoffs) / 2;
    TRY(tax_check_finite(decisions[system->asset_count], portfolio->control));
    return control_check(portfolio->control);
}

Status tax_start(const TaxSystem *system, const TaxBank *bank, double limit, Control *control, double *decisions) {
    const ArenaMark mark = arena_mark(control->arena);
    Portfolio portfolio = {system, bank->returns, control, NULL,
                           ARENA_NEW(control->arena, double, system->scenario_count)};
    portfolio.shares = decisions;
    const Status status = find_start(&portfolio, bank, limit);
    arena_rewind(control->arena, mark);
    return status;
}
