/* The loss can have several valleys, so a local search starts from each point of a grid that no neighbour beats. */
#include "solvers/euro_banking/optimal_rule.h"

#include "solvers/dsge/numerics/minimise.h"

#include <math.h>

enum { RESPONSES = 11, SMOOTHINGS = 6, MOST_STARTS = 6 };

static const double NEAR_BOUND = 1e-4;

/* Losses that differ by less than this share are equal but for rounding. */
static const double SAME_LOSS = 1e-9;

typedef struct {
    double point[EURO_COEFFICIENTS];
    double loss; /* infinite if the rule has no unique stable path */
} Trial;

typedef struct {
    const EuroEconomy *economy;
    const EuroMandate *mandate;
    const EuroRuleBox *box;
    size_t evaluations;
    size_t rows, columns; /* of the grid: 1 for a fixed coefficient */
    Trial grid[RESPONSES][SMOOTHINGS];
} Search;

static EuroRule rule_at(const Search *search, const double *point) {
    return (EuroRule){.name = "countercyclical",
                      .response = point[EURO_RESPONSE],
                      .smoothing = point[EURO_SMOOTHING],
                      .lagged = search->box->lagged};
}

static Status loss_at(void *context, const double *point, Control *control, double *loss) {
    Search *search = context;
    const EuroRule rule = rule_at(search, point);
    search->evaluations++;
    return euro_loss(search->economy, &rule, search->mandate, control, loss);
}

static Status try_rule(Search *search, Trial *trial, Control *control) {
    const Status status = loss_at(search, trial->point, control, &trial->loss);
    return status_interrupts(status) ? status : STATUS_OK;
}

static double grid_value(const EuroRuleBox *box, size_t coefficient, size_t step, size_t count) {
    const double low = box->low[coefficient], high = box->high[coefficient];
    return step + 1 == count ? high : low + (high - low) * (double)step / (double)(count - 1);
}

static Status scan(Search *search, Control *control) {
    const EuroRuleBox *box = search->box;
    search->rows = box->low[EURO_RESPONSE] < box->high[EURO_RESPONSE] ? RESPONSES : 1;
    search->columns = box->low[EURO_SMOOTHING] < box->high[EURO_SMOOTHING] ? SMOOTHINGS : 1;
    for (size_t i = 0; i < search->rows; i++) {
        TRY(control_progress(control, "trying a grid of rules", 0.5 * (double)i / (double)search->rows));
        for (size_t j = 0; j < search->columns; j++) {
            Trial *trial = &search->grid[i][j];
            trial->point[EURO_RESPONSE] = grid_value(box, EURO_RESPONSE, i, search->rows);
            trial->point[EURO_SMOOTHING] = grid_value(box, EURO_SMOOTHING, j, search->columns);
            TRY(try_rule(search, trial, control));
        }
    }
    return STATUS_OK;
}

static bool beats(double loss, double other) {
    return loss < other * (1 - SAME_LOSS);
}

static bool is_unbeaten(const Search *search, size_t row, size_t column) {
    const double loss = search->grid[row][column].loss;
    for (size_t i = row - (row > 0); i <= row + 1 && i < search->rows; i++)
        for (size_t j = column - (column > 0); j <= column + 1 && j < search->columns; j++)
            if (beats(search->grid[i][j].loss, loss))
                return false;
    return isfinite(loss);
}

/* The lowest of the unbeaten points, by rising loss. */
static size_t choose_starts(const Search *search, Trial starts[MOST_STARTS + 1]) {
    size_t count = 0;
    for (size_t i = 0; i < search->rows; i++) {
        for (size_t j = 0; j < search->columns; j++) {
            if (!is_unbeaten(search, i, j))
                continue;
            size_t place = count;
            for (; place > 0 && search->grid[i][j].loss < starts[place - 1].loss; place--)
                starts[place] = starts[place - 1];
            starts[place] = search->grid[i][j];
            count += count < MOST_STARTS;
        }
    }
    return count;
}

static Status descend(Search *search, Control *control, Trial *trial, bool *at_edge) {
    const Minimisation problem = {EURO_COEFFICIENTS, trial->point, search->box->low,
                                  search->box->high, loss_at,      search};
    Minimum minimum;
    const bool was_quiet = control->quiet;
    control->quiet = true;
    const Status status = minimise(&problem, control, &minimum);
    control->quiet = was_quiet;
    TRY(status);
    *trial = (Trial){{minimum.point[EURO_RESPONSE], minimum.point[EURO_SMOOTHING]}, minimum.value};
    *at_edge = minimum.at_edge;
    return STATUS_OK;
}

/* Takes no response and the least smoothing, unless the rule found does better. With no response, smoothing acts only
 * on the requirement's own shock, so a search leaves it anywhere. */
static Status prefer_plain_rule(Search *search, Control *control, Trial *best) {
    Trial plain = {{0, search->box->low[EURO_SMOOTHING]}, INFINITY};
    if (search->box->low[EURO_RESPONSE] <= 0 && search->box->high[EURO_RESPONSE] >= 0)
        TRY(try_rule(search, &plain, control));
    if (isfinite(plain.loss) && !beats(best->loss, plain.loss))
        *best = plain;
    return STATUS_OK;
}

Status euro_optimal_rule(const EuroEconomy *economy, const EuroMandate *mandate, const EuroRuleBox *box,
                         Control *control, EuroOptimum *optimum) {
    Search search = {.economy = economy, .mandate = mandate, .box = box};
    TRY(scan(&search, control));
    Trial starts[MOST_STARTS + 1], best = {.loss = INFINITY};
    const size_t count = choose_starts(&search, starts);
    if (count == 0)
        return refuse(control, STATUS_INFEASIBLE,
                      "None of the rules tried, with a response from %g to %g and smoothing from %g to %g, gives the "
                      "economy one stable path. For the last of them: %s",
                      box->low[EURO_RESPONSE], box->high[EURO_RESPONSE], box->low[EURO_SMOOTHING],
                      box->high[EURO_SMOOTHING], control->message);
    *optimum = (EuroOptimum){0};
    for (size_t i = 0; i < count; i++) {
        bool at_edge = false;
        TRY(control_progress(control, "refining the best rules", 0.5 + 0.5 * (double)i / (double)count));
        TRY(descend(&search, control, &starts[i], &at_edge));
        if (beats(starts[i].loss, best.loss)) {
            best = starts[i];
            optimum->at_edge = at_edge;
        }
    }
    TRY(prefer_plain_rule(&search, control, &best));
    optimum->rule = rule_at(&search, best.point);
    optimum->evaluations = search.evaluations;
    for (size_t i = 0; i < EURO_COEFFICIENTS; i++)
        optimum->at_bound[i] =
            box->low[i] < box->high[i] && fmin(best.point[i] - box->low[i], box->high[i] - best.point[i]) <= NEAR_BOUND;
    return STATUS_OK;
}
