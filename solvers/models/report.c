#include "solvers/models/report.h"

static Series weights_of(const ReportedSeries *series, const double *steady) {
    static const double scales[] = {[REPORT_PERCENT] = 100,     [REPORT_POINTS] = 100,      [REPORT_BP] = 10000,
                                    [REPORT_ANNUAL_BP] = 40000, [REPORT_SPREAD_BP] = 40000, [REPORT_LEVEL] = 1};
    const double scale = scales[series->unit] / (series->unit == REPORT_PERCENT ? steady[series->other] : 1);
    return (Series){{series->variable, series->other}, {scale, series->unit == REPORT_SPREAD_BP ? -scale : 0}};
}

Series *report_weights(Report report, const double *steady, Arena *arena) {
    Series *weights = ARENA_NEW(arena, Series, report.count);
    for (size_t i = 0; i < report.count; i++)
        weights[i] = weights_of(&report.series[i], steady);
    return weights;
}

static double level(const History *history, const double *steady, size_t period, size_t variable) {
    return history->rows[period * history->width + variable] + (history->in_levels ? 0 : steady[variable]);
}

static double deviation(const History *history, const double *steady, size_t period, size_t variable) {
    return history->rows[period * history->width + variable] - (history->in_levels ? steady[variable] : 0);
}

void history_levels(const History *history, const double *steady, size_t period, size_t count, double *levels) {
    for (size_t i = 0; i < count; i++)
        levels[i] = level(history, steady, period, i);
}

void report_columns(Report report, const double *steady, const History *history, double *columns) {
    for (size_t i = 0; i < report.count; i++) {
        const ReportedSeries *series = &report.series[i];
        const Series sum = weights_of(series, steady);
        double *column = columns + i * history->periods;
        for (size_t t = 0; t < history->periods; t++)
            column[t] = series->unit == REPORT_LEVEL
                            ? level(history, steady, t, series->variable)
                            : sum.weights[0] * deviation(history, steady, t, sum.variables[0]) +
                                  sum.weights[1] * deviation(history, steady, t, sum.variables[1]);
    }
}
