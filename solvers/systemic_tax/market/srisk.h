/* A bank's capital shortfall in a crisis, estimated from daily returns: Brownlees & Engle (2017).
 *
 *     shortfall = k D - (1 - k) W (1 - LRMES)        SRISK = max(shortfall, 0)        levy = (e/c) P SRISK
 *
 * LRMES is the share of its equity that the bank expects to lose when the market falls by d. */
#ifndef SOLVERS_SYSTEMIC_TAX_MARKET_SRISK_H
#define SOLVERS_SYSTEMIC_TAX_MARKET_SRISK_H

#include "solvers/base/control.h"

#include <stdint.h>

typedef enum {
    SRISK_BETA,     /* 1 - (1 - d)^beta */
    SRISK_MES,      /* 1 - exp(18 x the mean return on the market's bad days): Acharya, Engle & Richardson (2012) */
    SRISK_GARCH_DCC /* by simulation */
} SriskMethod;

typedef struct {
    const char *name;
    const double *returns; /* simple, above -1, not constant */
    double equity, debt;   /* W at market value, D at book value */
} SriskBank;

typedef struct {
    size_t days, bank_count;
    const double *market_returns;
    const SriskBank *banks;
    SriskMethod method;
    double tail_probability; /* q: the share of days behind MES */
    double capital_ratio;    /* k */
    double market_fall;      /* d */
    double daily_fall;       /* what makes a bad day */
    size_t horizon, paths;
    int64_t seed;
    double cost_per_shortfall, crisis_probability; /* e/c, P */
    bool rebates;                                  /* the levy is on the shortfall, whatever its sign */
} SriskProblem;

typedef struct {
    double leverage, beta, mes, lrmes, lrmes_standard_error;
    double capital_shortfall, srisk;
    double share; /* NaN if no bank is short */
    double rank, levy;
} SriskEstimate;

typedef struct {
    SriskEstimate *banks;
    size_t tail_days;
    size_t bad_days;     /* of SRISK_MES */
    size_t crisis_paths; /* of SRISK_GARCH_DCC */
    double market_es, total_srisk, total_levy;
} Srisk;

Status srisk_estimate(const SriskProblem *problem, Control *control, Srisk *srisk);

#endif
