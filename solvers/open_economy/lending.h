/* One bank in partial equilibrium: figures 1 and 2 of Beneš, Kumhof & Vávra (2011). */
#ifndef SOLVERS_OPEN_ECONOMY_LENDING_H
#define SOLVERS_OPEN_ECONOMY_LENDING_H

#include "solvers/open_economy/loans.h"

/* A bank's own book, in an economy at its steady state. Returns and rates are gross, a quarter. */
typedef struct {
    LoanBook book;
    double expected_capital_return, expected_loan_return;
} Lender;

/* The economy must outlive the lender. */
Lender lender_new(const OpenEconomy *economy, double lending_rate, double loan_to_value);

typedef struct {
    double capital_ratio;
    double breach_probability;
    double wholesale_spread_bp; /* a year */
    double residual;            /* of the equation for the breach threshold */
} SupplyPoint;

/* The spread that the bank needs at a capital ratio. `*certain` is set if it would miss the requirement even with
 * every loan repaid. */
Status lender_supply(const Lender *lender, double capital_ratio, Control *control, SupplyPoint *point, bool *certain);

typedef struct {
    double capital_return, capital_return_density;
    double loan_return;
    double loan_return_density; /* NaN if it is too large for a double */
    double probability_below;   /* of either return */
} ReturnPoint;

/* The book's return if capital earns `capital_return`, and how likely that is. */
ReturnPoint lender_return(const Lender *lender, double capital_return);

#endif
