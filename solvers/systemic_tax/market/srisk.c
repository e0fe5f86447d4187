#include "solvers/systemic_tax/market/srisk.h"

#include "solvers/systemic_tax/market/simulation.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double market;
    size_t index;
} Day;

static int worst_first(const void *first, const void *second) {
    const Day *a = first, *b = second;
    if (a->market != b->market)
        return a->market < b->market ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static const Day *rank_days(const SriskProblem *problem, Arena *arena) {
    Day *days = ARENA_NEW(arena, Day, problem->days);
    for (size_t t = 0; t < problem->days; t++)
        days[t] = (Day){problem->market_returns[t], t};
    qsort(days, problem->days, sizeof *days, worst_first);
    return days;
}

static double mean_loss(const double *returns, const Day *days, size_t count) {
    double sum = 0;
    for (size_t n = 0; n < count; n++)
        sum -= returns[days[n].index];
    return sum / (double)count;
}

/* Gives their mean. */
static double take_logs(const double *returns, size_t days, double *logs) {
    double sum = 0;
    for (size_t t = 0; t < days; t++) {
        logs[t] = log1p(returns[t]);
        sum += logs[t];
    }
    return sum / (double)days;
}

static double slope(const double *x, double x_mean, const double *y, double y_mean, size_t count) {
    double cross = 0, squares = 0;
    for (size_t t = 0; t < count; t++) {
        cross += (x[t] - x_mean) * (y[t] - y_mean);
        squares += (x[t] - x_mean) * (x[t] - x_mean);
    }
    return cross / squares;
}

static Status estimate_losses(const SriskProblem *problem, const Day *days, Control *control, Srisk *srisk) {
    const bool simulated = problem->method == SRISK_GARCH_DCC;
    const size_t stride = simulated ? problem->days : 0, cells = (problem->bank_count - 1) * stride + problem->days;
    double *market = ARENA_NEW(control->arena, double, problem->days),
           *logs = arena_reserve(control->arena, cells, sizeof *logs);
    const double market_mean = take_logs(problem->market_returns, problem->days, market);
    for (size_t i = 0; i < problem->bank_count; i++) {
        TRY(control_check(control));
        const double *returns = problem->banks[i].returns;
        SriskEstimate *bank = &srisk->banks[i];
        const double mean = take_logs(returns, problem->days, logs + i * stride);
        bank->beta = slope(market, market_mean, logs + i * stride, mean, problem->days);
        bank->mes = mean_loss(returns, days, srisk->tail_days);
        bank->lrmes = -expm1(problem->method == SRISK_MES ? -18 * mean_loss(returns, days, srisk->bad_days)
                                                          : bank->beta * log1p(-problem->market_fall));
    }
    return simulated ? srisk_simulate(problem, market, logs, control, srisk) : STATUS_OK;
}

static Status charge(const SriskProblem *problem, Control *control, Srisk *srisk) {
    const double k = problem->capital_ratio, rate = problem->cost_per_shortfall * problem->crisis_probability;
    for (size_t i = 0; i < problem->bank_count; i++) {
        const SriskBank *given = &problem->banks[i];
        SriskEstimate *bank = &srisk->banks[i];
        bank->leverage = (given->debt + given->equity) / given->equity;
        bank->capital_shortfall = k * given->debt - (1 - k) * given->equity * (1 - bank->lrmes);
        if (!isfinite(bank->capital_shortfall + bank->beta + bank->lrmes_standard_error))
            return refuse(
                control, STATUS_NOT_CONVERGED,
                "The loss of %s in a crisis is beyond a floating-point number. Check that its returns and the "
                "market's are daily, and written as fractions.",
                given->name);
        bank->srisk = fmax(bank->capital_shortfall, 0);
        bank->levy = rate * (problem->rebates ? bank->capital_shortfall : bank->srisk);
        srisk->total_srisk += bank->srisk;
        srisk->total_levy += bank->levy;
    }
    for (SriskEstimate *bank = srisk->banks; bank < srisk->banks + problem->bank_count; bank++) {
        bank->share = srisk->total_srisk > 0 ? bank->srisk / srisk->total_srisk : NAN;
        bank->rank = 1;
        for (size_t i = 0; i < problem->bank_count; i++)
            bank->rank += srisk->banks[i].capital_shortfall > bank->capital_shortfall;
    }
    return STATUS_OK;
}

Status srisk_estimate(const SriskProblem *problem, Control *control, Srisk *srisk) {
    const Day *days = rank_days(problem, control->arena);
    *srisk = (Srisk){.banks = ARENA_NEW(control->arena, SriskEstimate, problem->bank_count),
                     .tail_days = (size_t)fmax(ceil(problem->tail_probability * (double)problem->days - 1e-9), 1)};
    srisk->market_es = mean_loss(problem->market_returns, days, srisk->tail_days);
    while (srisk->bad_days < problem->days && days[srisk->bad_days].market < -problem->daily_fall)
        srisk->bad_days++;
    if (problem->method == SRISK_MES && srisk->bad_days == 0)
        return refuse(control, STATUS_INFEASIBLE,
                      "On no day does the market fall by more than the daily_fall of %g: its worst return is %g. Lower "
                      "daily_fall, or use a longer sample.",
                      problem->daily_fall, days[0].market);
    TRY(estimate_losses(problem, days, control, srisk));
    return charge(problem, control, srisk);
}
