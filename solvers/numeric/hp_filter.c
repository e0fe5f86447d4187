#include "solvers/numeric/hp_filter.h"

#include <lapacke.h>
#include <string.h>

/* The Kalman filter of a level whose slope is a random walk. The first two values fix both exactly, with the
 * variances and covariance below in units of the noise's variance, so no diffuse start has to be approximated. */
void hp_one_sided_trend(const double *series, size_t count, double smoothing, double *trend) {
    double level = series[1], slope = series[1] - series[0];
    double level_variance = 1, covariance = 1, slope_variance = 2;
    trend[0] = series[0];
    trend[1] = series[1];
    for (size_t t = 2; t < count; t++) {
        slope_variance += 1 / smoothing;
        level += slope;
        level_variance += 2 * covariance + slope_variance;
        covariance += slope_variance;

        const double forecast_variance = level_variance + 1;
        const double surprise = (series[t] - level) / forecast_variance;
        level += level_variance * surprise;
        slope += covariance * surprise;
        slope_variance -= covariance * covariance / forecast_variance;
        covariance /= forecast_variance;
        level_variance /= forecast_variance;
        trend[t] = level;
    }
}

static double second_difference(const double *values) {
    return (values[2] - values[1]) - (values[1] - values[0]);
}

/* With D the second difference, the cycle is D'z where (DD' + I/smoothing) z = Dy. That form never subtracts the trend
 * from the nearly equal series. The second pass solves for what the first left over: 6 + 1/smoothing keeps few of the
 * digits of a large smoothing. */
Status hp_two_sided_cycle(const double *series, size_t count, double smoothing, Control *control, double *cycle) {
    enum { BANDS = 3, PASSES = 2 };
    const size_t rows = count - 2;
    const lapack_int order = (lapack_int)rows;
    double *bands = ARENA_NEW(control->arena, double, BANDS *rows);
    double *z = ARENA_NEW(control->arena, double, rows);
    double *padded_step = ARENA_NEW(control->arena, double, count + 2); /* two zeros at each end, for D' */
    double *step = padded_step + 2;

    for (size_t i = 0; i < rows; i++)
        memcpy(bands + BANDS * i, (double[BANDS]){6 + 1 / smoothing, -4, 1}, BANDS * sizeof *bands);
    if (LAPACKE_dpbtrf_work(LAPACK_COL_MAJOR, 'L', order, BANDS - 1, bands, BANDS) != 0)
        return refuse(control, STATUS_NOT_CONVERGED, "The trend cannot be computed with a smoothing of %g. Lower it.",
                      smoothing);

    memset(cycle, 0, count * sizeof *cycle);
    for (int pass = 0; pass < PASSES; pass++) {
        for (size_t i = 0; i < rows; i++)
            step[i] = second_difference(series + i) - second_difference(cycle + i) - z[i] / smoothing;
        LAPACKE_dpbtrs_work(LAPACK_COL_MAJOR, 'L', order, BANDS - 1, 1, bands, BANDS, step, order);
        for (size_t i = 0; i < rows; i++)
            z[i] += step[i];
        for (size_t t = 0; t < count; t++)
            cycle[t] += second_difference(padded_step + t);
    }
    return STATUS_OK;
}
