/* The countercyclical buffer guide of the Basel Committee (2010): the gap between credit-to-GDP and its one-sided
 * Hodrick-Prescott trend, mapped linearly on to a buffer between two thresholds. Ratios and gaps are in percent. */
#ifndef SOLVERS_CAPITAL_RULE_BUFFER_GUIDE_H
#define SOLVERS_CAPITAL_RULE_BUFFER_GUIDE_H

#include "solvers/base/control.h"

/* The BIS publishes no gap for the first ten years of a series. */
enum { BUFFER_UNSETTLED_QUARTERS = 40 };

typedef enum {
    GDP_QUARTERLY,        /* a quarter's own output: four are summed */
    GDP_ANNUALISED,       /* a quarter at an annual rate: four are averaged */
    GDP_FOUR_QUARTER_SUM, /* used as it is */
} GdpBasis;

typedef struct {
    const double *credit_to_gdp;
    size_t count;     /* quarters: at least 3 */
    double smoothing; /* lambda */
    double lower_gap, upper_gap;
    double max_buffer; /* a fraction of risk-weighted assets */
} BufferProblem;

/* Columns, by quarter. */
typedef struct {
    double *trend, *gap;   /* as they could be known at the time */
    double *hindsight_gap; /* from the trend of the whole series */
    double *buffer;
    bool *settled;
    double residual; /* between the two gaps in the last quarter, where they are one number reached in two ways */
} BufferGuide;

/* How many quarters pass before a year's GDP is known. */
size_t gdp_lead_in(GdpBasis basis);

/* Credit as a percentage of the GDP of the year to `quarter`, which is at least the lead-in. */
double credit_to_gdp(const double *credit, const double *gdp, GdpBasis basis, size_t quarter);

Status buffer_guide(const BufferProblem *problem, Control *control, BufferGuide *guide);

#endif
