#include "solvers/open_economy/lending.h"

#include "solvers/numeric/normal.h"
#include "solvers/numeric/roots.h"

#include <math.h>

/* So many standard deviations below 0, a threshold leaves no default that a double can show. */
static const double NO_DEFAULT_SCORE = 12;

Lender lender_new(const OpenEconomy *economy, double lending_rate, double loan_to_value) {
    const OpenParameters *p = &economy->parameters;
    const double capital_return = economy->steady.collateral / economy->steady.capital_price;
    const double threshold = log(lending_rate * loan_to_value / capital_return);
    return (Lender){.book = {p, lending_rate, threshold},
                    .expected_capital_return = capital_return,
                    .expected_loan_return =
                        lending_rate * loan_receipts(threshold, open_total_risk(p), p->liquidation_cost)};
}

typedef struct {
    const LoanBook *book;
    double needed_return; /* to end the quarter at the requirement */
} Breach;

static double spare_return(double outcome, void *context) {
    const Breach *breach = context;
    return book_return(breach->book, outcome) - breach->needed_return;
}

Status lender_supply(const Lender *lender, double capital_ratio, Control *control, SupplyPoint *point, bool *certain) {
    const LoanBook *book = &lender->book;
    const OpenParameters *p = book->parameters;
    const double cost_of_funds = open_base_rate(p) / (1 - p->capital_requirement);
    Breach breach = {book, cost_of_funds * (1 - capital_ratio)};
    double density = 0;
    *point = (SupplyPoint){.capital_ratio = capital_ratio, .breach_probability = 1};
    *certain = breach.needed_return >= book->lending_rate;
    if (!*certain) {
        /* The bank never receives more than all the collateral, which bounds the root from above. */
        const RootProblem problem = {.function = spare_return,
                                     .context = &breach,
                                     .low = -NO_DEFAULT_SCORE * p->borrower_risk,
                                     .high = log(book->lending_rate / breach.needed_return) + 1,
                                     .unknown = "the bank's breach threshold"};
        Root root;
        TRY(root_find(&problem, control, &root));
        point->residual = root.residual;
        point->breach_probability = book_probability_below(book, root.x);
        density = exp(book_log_density(book, root.x));
    }
    point->wholesale_spread_bp =
        40000 * p->penalty * (point->breach_probability + density * cost_of_funds * capital_ratio);
    return STATUS_OK;
}

ReturnPoint lender_return(const Lender *lender, double capital_return) {
    const LoanBook *book = &lender->book;
    const double risk = book->parameters->portfolio_risk;
    const double surprise = log(capital_return / lender->expected_capital_return), outcome = book->threshold - surprise;
    const double density = exp(book_log_density(book, outcome));
    return (ReturnPoint){.capital_return = capital_return,
                         .capital_return_density =
                             normal_density(default_score(surprise, risk)) / (risk * capital_return),
                         .loan_return = book_return(book, outcome),
                         .loan_return_density = isfinite(density) ? density : NAN,
                         .probability_below = book_probability_below(book, outcome)};
}
