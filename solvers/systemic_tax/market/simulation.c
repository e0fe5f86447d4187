/* Paths are drawn in batches, so that memory does not grow with their number. Within a batch every path takes its step
 * before any takes the next, since one path's steps must wait for each other. */
#include "solvers/systemic_tax/market/simulation.h"

#include "solvers/systemic_tax/market/volatility.h"

#include <gsl/gsl_rng.h>
#include <math.h>

enum { BATCH = 512, LEAST_CRISIS_PATHS = 100 };

typedef struct {
    Garch garch;
    Dcc dcc;
    double *own;          /* by day */
    double mean, squares; /* of its loss on the crisis paths so far, as Welford (1962) keeps them */
} Firm;

typedef struct {
    const SriskProblem *problem;
    Control *control;
    Garch market;
    double *shocks; /* the market's, by day */
    Firm *firms;
    gsl_rng *random;
    uint32_t *drawn, *kept; /* days: a row of BATCH for each step; of all paths, and of crisis paths that wait */
    size_t waiting, crises;
    double variances[BATCH], sums[BATCH];
    Comoments comoments[BATCH];
} Simulation;

static void run_firm(Simulation *simulation, Firm *firm) {
    const Garch garch = firm->garch;
    const Dcc dcc = firm->dcc;
    for (size_t n = 0; n < simulation->waiting; n++) {
        simulation->variances[n] = garch.variance;
        simulation->comoments[n] = dcc.next;
        simulation->sums[n] = 0;
    }
    for (size_t step = 0; step < simulation->problem->horizon; step++) {
        for (size_t n = 0; n < simulation->waiting; n++) {
            const uint32_t day = simulation->kept[step * BATCH + n];
            const Comoments q = simulation->comoments[n];
            const double rho = q.cross / sqrt(q.bank * q.market), market = simulation->shocks[day];
            const double shock = rho * market + sqrt(fabs(1 - rho * rho)) * firm->own[day];
            const double change = sqrt(simulation->variances[n]) * shock;
            simulation->sums[n] += change;
            simulation->variances[n] = garch_step(&garch, simulation->variances[n], change);
            simulation->comoments[n] = dcc_step(&dcc, q, shock, market);
        }
    }
    for (size_t n = 0; n < simulation->waiting; n++) {
        const double loss = -expm1(simulation->sums[n]), surprise = loss - firm->mean;
        firm->mean += surprise / (double)(simulation->crises + n + 1);
        firm->squares += surprise * (loss - firm->mean);
    }
}

static Status run_firms(Simulation *simulation) {
    for (size_t i = 0; i < simulation->problem->bank_count; i++) {
        TRY(control_check(simulation->control));
        run_firm(simulation, &simulation->firms[i]);
    }
    simulation->crises += simulation->waiting;
    simulation->waiting = 0;
    return STATUS_OK;
}

static Status run_market(Simulation *simulation, size_t count) {
    const SriskProblem *problem = simulation->problem;
    const Garch garch = simulation->market;
    double variances[BATCH], sums[BATCH] = {0};
    for (size_t n = 0; n < BATCH; n++)
        variances[n] = garch.variance;
    for (size_t step = 0; step < problem->horizon; step++) {
        uint32_t *days = simulation->drawn + step * BATCH;
        /* 32 random bits, scaled: no day is likelier than another by more than 5 parts in a million. */
        for (size_t n = 0; n < count; n++)
            days[n] = (uint32_t)((uint64_t)gsl_rng_get(simulation->random) * problem->days >> 32);
        for (size_t n = 0; n < count; n++) {
            const double change = sqrt(variances[n]) * simulation->shocks[days[n]];
            sums[n] += change;
            variances[n] = garch_step(&garch, variances[n], change);
        }
    }
    const double edge = log1p(-problem->market_fall);
    for (size_t n = 0; n < count; n++) {
        if (!(sums[n] < edge))
            continue;
        for (size_t step = 0; step < problem->horizon; step++)
            simulation->kept[step * BATCH + simulation->waiting] = simulation->drawn[step * BATCH + n];
        if (++simulation->waiting == BATCH)
            TRY(run_firms(simulation));
    }
    return STATUS_OK;
}

static Status fit_all(Simulation *simulation, const double *market, const double *banks) {
    Control *control = simulation->control;
    const size_t days = simulation->problem->days, count = simulation->problem->bank_count;
    double *shocks = ARENA_NEW(control->arena, double, days);
    TRY(garch_fit(market, days, control, &simulation->market, simulation->shocks));
    for (size_t i = 0; i < count; i++) {
        Firm *firm = &simulation->firms[i];
        TRY(control_progress(control, "fitting volatilities", 0.5 * (double)i / (double)count));
        firm->own = ARENA_NEW(control->arena, double, days);
        TRY(garch_fit(banks + i * days, days, control, &firm->garch, shocks));
        TRY(dcc_fit(shocks, simulation->shocks, days, control, &firm->dcc, firm->own));
    }
    return STATUS_OK;
}

static void free_random(void *random) {
    gsl_rng_free(random);
}

/* The generator takes 32 bits, and treats 0 as 1. Fibonacci hashing lets every bit of the seed count. */
static gsl_rng *new_random(Arena *arena, int64_t seed) {
    gsl_rng *random = arena_defer(arena, gsl_rng_alloc(gsl_rng_taus2), free_random);
    gsl_rng_set(random, (unsigned long)((uint64_t)seed * UINT64_C(0x9E3779B97F4A7C15) >> 32));
    return random;
}

Status srisk_simulate(const SriskProblem *problem, const double *market, const double *banks, Control *control,
                      Srisk *srisk) {
    Arena *arena = control->arena;
    const size_t steps = problem->horizon * BATCH;
    Simulation *simulation = ARENA_NEW(arena, Simulation, 1);
    simulation->problem = problem;
    simulation->control = control;
    simulation->shocks = ARENA_NEW(arena, double, problem->days);
    simulation->firms = ARENA_NEW(arena, Firm, problem->bank_count);
    simulation->random = new_random(arena, problem->seed);
    simulation->drawn = ARENA_NEW(arena, uint32_t, steps);
    simulation->kept = ARENA_NEW(arena, uint32_t, steps);
    TRY(fit_all(simulation, market, banks));
    for (size_t done = 0; done < problem->paths; done += BATCH) {
        TRY(control_progress(control, "simulating crises", 0.5 + 0.5 * (double)done / (double)problem->paths));
        TRY(run_market(simulation, problem->paths - done < BATCH ? problem->paths - done : BATCH));
    }
    TRY(run_firms(simulation));
    srisk->crisis_paths = simulation->crises;
    if (simulation->crises < LEAST_CRISIS_PATHS)
        return refuse(control, STATUS_NOT_CONVERGED,
                      "The market falls by more than %g on only %zu of %zu paths, and a mean needs at least %d. Raise "
                      "paths or horizon_days, or lower market_fall.",
                      problem->market_fall, simulation->crises, problem->paths, LEAST_CRISIS_PATHS);
    const double count = (double)simulation->crises;
    for (size_t i = 0; i < problem->bank_count; i++) {
        srisk->banks[i].lrmes = simulation->firms[i].mean;
        srisk->banks[i].lrmes_standard_error = sqrt(simulation->firms[i].squares / (count - 1) / count);
    }
    return STATUS_OK;
}
