/* The series that a built-in model reports: its variables' deviations from the steady state, in an analyst's units. */
#ifndef SOLVERS_MODELS_REPORT_H
#define SOLVERS_MODELS_REPORT_H

#include "solvers/dsge/numerics/responses.h"

typedef enum {
    REPORT_PERCENT,   /* of the steady value of `other` */
    REPORT_POINTS,    /* of a ratio, in percentage points */
    REPORT_BP,        /* of a ratio, in basis points */
    REPORT_ANNUAL_BP, /* of a quarterly rate, in basis points a year */
    REPORT_SPREAD_BP, /* the same, less the rate `other` */
    REPORT_LEVEL,     /* the variable itself */
} ReportUnit;

typedef struct {
    const char *name;
    ReportUnit unit;
    size_t variable, other;
} ReportedSeries;

typedef struct {
    const ReportedSeries *series;
    size_t count;
} Report;

/* Each series as a sum of deviations, for the moments. */
Series *report_weights(Report report, const double *steady, Arena *arena);

/* The variables over time. */
typedef struct {
    const double *rows; /* one for each period */
    size_t width, periods;
    bool in_levels; /* else the rows are deviations from the steady state */
} History;

/* The levels of the first `count` variables in one period. */
void history_levels(const History *history, const double *steady, size_t period, size_t count, double *levels);

/* Writes series `i` in period `t` to `columns[i * history->periods + t]`. */
void report_columns(Report report, const double *steady, const History *history, double *columns);

#endif
