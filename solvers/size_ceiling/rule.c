#include "solvers/size_ceiling/rule.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_lambert.h>
#include <math.h>

/* h is the sum of u^n/(2n + 1)!. As a series it has no 0/0 at u = 0, and up to u = 1 the next term is below 1e-25. */
enum { TERMS = 12 };
static const double COEFFICIENTS[TERMS] = {
    1,
    1 / 6.0,
    1 / 120.0,
    1 / 5040.0,
    1 / 362880.0,
    1 / 39916800.0,
    1 / 6227020800.0,
    1 / 1307674368000.0,
    1 / 355687428096000.0,
    1 / 121645100408832000.0,
    1 / 51090942171709440000.0,
    1 / 25852016738884976640000.0,
};

double correlation_factor(double exposure) {
    double sum = 0;
    for (size_t n = TERMS; n-- > 0;)
        sum = sum * exposure + COEFFICIENTS[n];
    return sum;
}

double correlation_factor_slope(double exposure) {
    double sum = 0;
    for (size_t n = TERMS; n-- > 1;)
        sum = sum * exposure + (double)n * COEFFICIENTS[n];
    return sum;
}

double counted_size(const LoanBook *book) {
    return book->size < book->market.critical_size ? book->size : book->market.critical_size;
}

/* 1 - x. */
static double room_left(const LoanBook *book) {
    return 1 - counted_size(book) / book->market.critical_size;
}

/* A book, or a sum of books, split into alpha A and (1 - alpha) A. */
typedef struct {
    double own, shared;
} Split;

static Split add_book(Split sum, const LoanBook *book) {
    const double size = counted_size(book);
    return (Split){sum.own + book->market.own_weight * size, sum.shared + (1 - book->market.own_weight) * size};
}

/* Both w and 1 - w are summed from their own terms, and "the other markets" from those before and those after: one
 * market may be 1e30 times another, so nothing can be found by subtraction. */
static void set_exposures(LoanBank bank) {
    Split before[CEILING_MOST_MARKETS], all = {0}, after = {0};
    for (size_t m = 0; m < bank.count; m++) {
        before[m] = all;
        all = add_book(all, &bank.books[m]);
    }
    const double per_total = 1 / (all.own + all.shared);
    for (size_t m = bank.count; m-- > 0;) {
        LoanBook *book = &bank.books[m];
        const Split self = add_book((Split){0}, book);
        const double weight = (self.own + before[m].shared + after.shared) * per_total;
        const double rest = (self.shared + before[m].own + after.own) * per_total;
        book->exposure = 4 * weight * rest * room_left(book) * room_left(book);
        after = add_book(after, book);
    }
}

void ceiling_apply(LoanBank bank) {
    if (bank.correlated)
        set_exposures(bank);
    for (LoanBook *book = bank.books; book < bank.books + bank.count; book++) {
        book->ceiling = book->market.critical_size / book->gamma * exp(-book->gamma * room_left(book));
        if (bank.correlated)
            book->ceiling *= correlation_factor(book->exposure);
        else
            book->exposure = 0;
    }
}

/* Notes 8 and 14: gamma exp(gamma/2) = 2h at the optimum, which Lambert's function solves. */
Status ceiling_calibrate(LoanBank bank, Control *control, double *residual) {
    LoanBook books[CEILING_MOST_MARKETS];
    const LoanBank optimal = {books, bank.count, bank.correlated};
    for (size_t m = 0; m < bank.count; m++)
        books[m] = (LoanBook){.market = bank.books[m].market, .size = bank.books[m].market.critical_size / 2};
    if (bank.correlated)
        set_exposures(optimal);
    for (size_t m = 0; m < bank.count; m++) {
        gsl_sf_result lambert;
        if (gsl_sf_lambert_W0_e(correlation_factor(books[m].exposure), &lambert) != GSL_SUCCESS)
            return refuse(control, STATUS_NOT_CONVERGED, "No gamma makes half the critical size a resting point.");
        bank.books[m].gamma = books[m].gamma = 2 * lambert.val;
    }
    ceiling_apply(optimal);
    *residual = 0;
    for (size_t m = 0; m < bank.count; m++)
        *residual = fmax(*residual, fabs(books[m].ceiling / books[m].size - 1));
    return STATUS_OK;
}

void ceiling_advance(LoanBank bank, const CeilingDynamics *dynamics) {
    for (LoanBook *book = bank.books; book < bank.books + bank.count; book++) {
        const double reachable = book->size * (1 + dynamics->max_growth);
        book->size = book->ceiling < reachable ? book->ceiling : reachable;
    }
}

bool book_at_optimum(const LoanBook *book, const CeilingDynamics *dynamics) {
    return fabs(2 * book->size / book->market.critical_size - 1) <= dynamics->tolerance;
}

bool bank_at_optimum(LoanBank bank, const CeilingDynamics *dynamics) {
    for (size_t m = 0; m < bank.count; m++)
        if (!book_at_optimum(&bank.books[m], dynamics))
            return false;
    return true;
}
