#include "solvers/size_ceiling/pricing.h"

#include <math.h>

/* A determinant this small beside its two products is rounding. */
static const double SINGULAR = 1e-12;

LoanBank priced_books(PricedBank *bank) {
    return (LoanBank){bank->books, PRICED_MARKETS, bank->correlated};
}

/* The derivatives of a book's u with respect to its own size and the other's. */
typedef struct {
    double own, cross;
} Slopes;

static Slopes exposure_slopes(const LoanBook *book, const LoanBook *other) {
    const double total = counted_size(book) + counted_size(other);
    const double share = counted_size(book) / total, other_share = counted_size(other) / total;
    const double alpha = book->market.own_weight, other_alpha = other->market.own_weight;
    const double weight = alpha * share + (1 - other_alpha) * other_share;
    const double rest = (1 - alpha) * share + other_alpha * other_share;
    const double room = 1 - counted_size(book) / book->market.critical_size;
    const double tilt = (1 - 2 * alpha) * share + (2 * other_alpha - 1) * other_share; /* 1 - 2w, without cancelling */
    const double through_weight = 4 * tilt * room * room * (alpha + other_alpha - 1) / total;
    return (Slopes){.own = through_weight * other_share - 8 * weight * rest * room / book->market.critical_size,
                    .cross = -through_weight * share};
}

static CeilingPoint point_of(const LoanBook *book, Slopes slopes) {
    const double critical = book->market.critical_size, factor = correlation_factor(book->exposure);
    const double log_slope = correlation_factor_slope(book->exposure) / factor;
    return (CeilingPoint){
        .size = book->size,
        .relative_size = critical / book->size,
        .ceiling = book->ceiling,
        .ceiling_relative_size = critical / book->ceiling,
        .multiplier = book->ceiling / book->size,
        .own_elasticity = book->ceiling * (book->gamma / critical + log_slope * slopes.own),
        .cross_elasticity = book->ceiling * log_slope * slopes.cross,
        .correlation_factor = factor,
    };
}

/* Equations 14 and 15, which solve R_1 e_1j + R_2 e_2j = R_D for both j. */
static void set_rates(CeilingPoint points[PRICED_MARKETS], double deposit_rate) {
    const double direct = points[0].own_elasticity * points[1].own_elasticity;
    const double crossed = points[0].cross_elasticity * points[1].cross_elasticity;
    bool exist = fabs(direct - crossed) > SINGULAR * (fabs(direct) + fabs(crossed));
    for (size_t m = 0; m < PRICED_MARKETS; m++) {
        points[m].rate_markup = (points[1 - m].own_elasticity - points[1 - m].cross_elasticity) / (direct - crossed);
        exist = exist && points[m].rate_markup > 0;
    }
    for (size_t m = 0; m < PRICED_MARKETS; m++) {
        if (!exist)
            points[m].rate_markup = NAN;
        points[m].loan_rate = points[m].rate_markup * deposit_rate;
    }
}

void ceiling_price(PricedBank *bank, CeilingPoint points[PRICED_MARKETS]) {
    ceiling_apply(priced_books(bank));
    for (size_t m = 0; m < PRICED_MARKETS; m++) {
        const LoanBook *book = &bank->books[m];
        points[m] = point_of(book, bank->correlated ? exposure_slopes(book, &bank->books[1 - m]) : (Slopes){0});
    }
    set_rates(points, bank->deposit_rate);
}

void correlation_terms(const PricedBank *bank, CorrelationTerms *terms) {
    for (int j = 0; j < CORRELATION_TERMS; j++) {
        const double step = ldexp(1, -(j + 1));
        terms->reach[j] = 1 - step;
        for (size_t m = 0; m < PRICED_MARKETS; m++) {
            /* ln cosh y, in a form that keeps its digits for a small y. */
            const double half = sinh(sqrt(bank->books[m].exposure) * step / 2);
            terms->log_contributions[m][j] = log1p(2 * half * half);
        }
    }
}
