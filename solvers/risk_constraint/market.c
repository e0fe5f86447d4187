#include "solvers/risk_constraint/market.h"

#include <cblas.h>
#include <float.h>
#include <lapacke.h>
#include <math.h>

static const double ASYMMETRY = 1e-12, LEAST_EIGENVALUE = 1e-12;

enum { PERIODS_AT_ONCE = 256 };

/* Takes the first row off before the mean, so that a constant series has a variance of exactly 0. */
static double *centred_returns(const RiskHistory *history, Arena *arena, double *means) {
    const size_t periods = history->period_count, count = history->asset_count;
    double *centred = ARENA_NEW(arena, double, periods *count);
    double *offsets = ARENA_NEW(arena, double, count);
    for (size_t t = 0; t < periods; t++)
        for (size_t i = 0; i < count; i++) {
            centred[t * count + i] = history->returns[t * count + i] - history->returns[i];
            offsets[i] += centred[t * count + i];
        }
    for (size_t i = 0; i < count; i++) {
        offsets[i] /= (double)periods;
        means[i] = history->returns[i] + offsets[i];
    }
    for (size_t t = 0; t < periods; t++)
        for (size_t i = 0; i < count; i++)
            centred[t * count + i] -= offsets[i];
    return centred;
}

Status risk_estimate_payoffs(const RiskHistory *history, Control *control, double *expected_payoffs,
                             double *covariance) {
    const size_t periods = history->period_count, count = history->asset_count;
    const ArenaMark mark = arena_mark(control->arena);
    const double *centred = centred_returns(history, control->arena, expected_payoffs);
    for (size_t first = 0; first < periods; first += PERIODS_AT_ONCE) {
        TRY(control_check(control));
        const size_t rows = periods - first < PERIODS_AT_ONCE ? periods - first : PERIODS_AT_ONCE;
        cblas_dsyrk(CblasRowMajor, CblasLower, CblasTrans, (int)count, (int)rows, 1, centred + first * count,
                    (int)count, first ? 1 : 0, covariance, (int)count);
    }
    for (size_t i = 0; i < count; i++) {
        expected_payoffs[i] = 1 + history->horizon * expected_payoffs[i];
        for (size_t j = 0; j <= i; j++) {
            covariance[i * count + j] *= history->horizon / (double)(periods - 1);
            covariance[j * count + i] = covariance[i * count + j];
        }
    }
    arena_rewind(control->arena, mark);
    return STATUS_OK;
}

static Status check_variances(const double *covariance, const char *const *names, size_t count, Control *control) {
    for (size_t i = 0; i < count; i++) {
        const double variance = covariance[i * count + i];
        if (variance <= 0)
            return refuse(control, STATUS_INVALID_SCENARIO,
                          "the variance of %s is %g, so the matrix is not positive definite; every asset must be risky",
                          names[i], variance);
        if (!isnormal(variance))
            return refuse(control, STATUS_INVALID_SCENARIO,
                          "the variance of %s is too large or too small to compute with; choose other units", names[i]);
    }
    return STATUS_OK;
}

/* Fills the lower triangle of `correlation`. */
static Status check_pairs(double *covariance, const char *const *names, size_t count, Control *control,
                          double *correlation) {
    for (size_t i = 0; i < count; i++) {
        correlation[i * count + i] = 1;
        for (size_t j = 0; j < i; j++) {
            double *lower = &covariance[i * count + j], *upper = &covariance[j * count + i];
            const double scale = sqrt(covariance[i * count + i]) * sqrt(covariance[j * count + j]);
            if (fabs(*lower - *upper) > ASYMMETRY * scale)
                return refuse(control, STATUS_INVALID_SCENARIO,
                              "it is not symmetric: %s with %s is %.15g above the diagonal and %.15g below it",
                              names[j], names[i], *upper, *lower);
            *lower = *upper = *lower + (*upper - *lower) / 2;
            correlation[i * count + j] = *lower / scale;
            if (!(fabs(correlation[i * count + j]) <= 1 + LEAST_EIGENVALUE))
                return refuse(control, STATUS_INVALID_SCENARIO,
                              "it is not positive definite: %s and %s would have a correlation of %.6g, outside -1 "
                              "to 1; lower their covariance or raise their variances",
                              names[j], names[i], correlation[i * count + j]);
        }
    }
    return STATUS_OK;
}

/* 0 if every eigenvalue is above `bound`; otherwise the number of leading assets among which one is not. */
static size_t first_failing_block(const double *correlation, size_t count, double bound, Arena *arena) {
    double *shifted = arena_copy(arena, correlation, count * count, sizeof *shifted);
    for (size_t i = 0; i < count; i++)
        shifted[i * count + i] -= bound;
    return (size_t)LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'U', (int)count, shifted, (int)count);
}

Status risk_accept_covariance(double *covariance, const char *const *names, size_t count, Control *control) {
    TRY(check_variances(covariance, names, count, control));
    const ArenaMark mark = arena_mark(control->arena);
    double *correlation = ARENA_NEW(control->arena, double, count *count);
    TRY(check_pairs(covariance, names, count, control, correlation));
    const size_t singular = first_failing_block(correlation, count, LEAST_EIGENVALUE, control->arena);
    const size_t indefinite = singular ? first_failing_block(correlation, count, -LEAST_EIGENVALUE, control->arena) : 0;
    arena_rewind(control->arena, mark);
    if (indefinite)
        return refuse(control, STATUS_INVALID_SCENARIO,
                      "it is not positive definite: some portfolio of %s and the assets before it would have a "
                      "negative variance; check their correlations",
                      names[indefinite - 1]);
    if (singular)
        return refuse(control, STATUS_INVALID_SCENARIO,
                      "it is singular, not positive definite: %s moves as a portfolio of the assets before it does (an "
                      "eigenvalue of the correlations is 1e-12 or less); leave that asset out",
                      names[singular - 1]);
    return STATUS_OK;
}

double risk_roster_total(const RiskBank *roster, size_t count, size_t asset) {
    long double sum = 0, gross = 0;
    for (size_t i = 0; i < count; i++) {
        const double amount = asset == RISK_CASH ? roster[i].cash : roster[i].holdings[asset];
        sum += amount;
        gross += fabs(amount);
    }
    return fabsl(sum) <= DBL_EPSILON * gross ? 0 : (double)sum;
}
