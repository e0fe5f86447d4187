/* The exact maximum of an objective along one decision t of one bank:
 *
 *     slope t + sum_k [p_k v(w_k) + C_k min(S_k, 0) + price_k S_k + jump_k 1(t > t_k)]
 *
 * with w_k = h(margin_k + rate_k t) and S_k = w_k + offset_k - need t. */
#ifndef SOLVERS_SYSTEMIC_TAX_LINE_H
#define SOLVERS_SYSTEMIC_TAX_LINE_H

#include "solvers/systemic_tax/system.h"

typedef struct {
    double probability;
    double margin, rate; /* the rate is -1 along debt, and the return along an investment */
    double offset;
    double shortfall_cost, price; /* C, and the price of surplus: both at least 0 */
    double jump, jump_at;
} TaxLineTerm;

typedef struct {
    TaxDistress distress;
    TaxUtility utility;
    double default_slope; /* kappa */
    double slope;
    double need;      /* the capital required for a unit of t */
    double clearance; /* how far the maximum stays from a jump, so that rounding cannot carry it across */
    const TaxLineTerm *terms;
    size_t count;
} TaxLine;

typedef struct {
    double at, value;
} TaxPeak;

double tax_line_value(const TaxLine *line, double t);

/* Over [from, to], which the debt ceiling must allow. */
Status tax_line_maximum(const TaxLine *line, double from, double to, Control *control, TaxPeak *peak);

/* The real roots of one term's S, which is concave in t. Gives their number. */
size_t tax_line_crisis_roots(const TaxLine *line, const TaxLineTerm *term, double roots[2]);

#endif
