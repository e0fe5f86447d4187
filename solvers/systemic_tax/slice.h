/* Psi along one decision of one bank, with the rest as given: Wai (2014), chapter 3 and appendix C.2. */
#ifndef SOLVERS_SYSTEMIC_TAX_SLICE_H
#define SOLVERS_SYSTEMIC_TAX_SLICE_H

#include "solvers/systemic_tax/line.h"

typedef struct {
    size_t bank;
    size_t variable; /* an asset, or J for the debt */
    size_t points;
    double from, to;  /* NaN for the domain's end */
    bool by_scenario; /* also give psi: Psi with each scenario certain */
} TaxSliceRequest;

typedef struct {
    double value;
    size_t scenario;
    bool is_crisis; /* a root of S_k, not of w_ik */
    bool in_domain;
} TaxKink;

typedef struct {
    double lower, upper; /* the domain; an investment's has no upper end, which is infinite */
    TaxKink *kinks;      /* by value */
    size_t kink_count;
    double residual;                        /* the largest |w| or |S| at a kink, over the scale */
    double *values, *objectives, *welfares; /* the curve */
    TaxPeak maximum;
    double *scenario_objectives; /* a row of `points` for each scenario, if asked for */
    TaxPeak *scenario_maxima;
} TaxSlice;

Status tax_slice(const TaxSystem *system, const double *decisions, const TaxSliceRequest *request, Control *control,
                 TaxSlice *slice);

#endif
