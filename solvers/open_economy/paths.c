#include "solvers/open_economy/paths.h"

#include "solvers/dsge/numerics/path.h"

#include <math.h>
#include <string.h>

/* A level is below another only if rounding cannot have put it there. */
static const double ROUNDING = 1e-12;

/* ---- Reporting */

static void note_period(const OpenState *now, size_t t, bool linear, OpenPath *path) {
    const bool applies[OPEN_CAUTIONS] = {
        [OPEN_BELOW_REQUIREMENT] = now->capital_ratio < now->requirement - ROUNDING,
        [OPEN_NEGATIVE_REQUIREMENT] = now->requirement < -ROUNDING,
        [OPEN_OUTSIDE_LINEAR_RANGE] =
            linear && (now->default_rate < 0 || now->breach_share < 0 || now->capital_ratio < 0),
    };
    for (size_t caution = 0; caution < OPEN_CAUTIONS; caution++)
        if (applies[caution] && t < path->first_period[caution])
            path->first_period[caution] = t;
    const double before = t > 0 ? path->exchange_rate_percent[t - 1] : 0;
    path->exchange_rate_percent[t] = before + (linear ? 100 : 100 + before) * (now->depreciation - 1);
}

/* The highest value, by `fmax`, or the lowest, by `fmin`, of the series that reports a variable. */
static double extreme(const OpenPath *path, size_t variable, double (*choose)(double, double)) {
    const double *column = path->columns;
    for (const ReportedSeries *series = open_report.series; series->variable != variable; series++)
        column += path->periods;
    double chosen = column[0];
    for (size_t t = 1; t < path->periods; t++)
        chosen = choose(chosen, column[t]);
    return chosen;
}

static void report_path(const OpenState *steady, const History *history, Arena *arena, OpenPath *path) {
    path->periods = history->periods;
    path->columns = ARENA_NEW(arena, double, OPEN_SERIES * history->periods);
    path->exchange_rate_percent = ARENA_NEW(arena, double, history->periods);
    report_columns(open_report, steady->values, history, path->columns);
    for (size_t caution = 0; caution < OPEN_CAUTIONS; caution++)
        path->first_period[caution] = path->periods;
    for (size_t t = 0; t < path->periods; t++) {
        OpenState now;
        history_levels(history, steady->values, t, SYMBOL_COUNT(OpenState), now.values);
        note_period(&now, t, !history->in_levels, path);
    }
    path->lowest_capital_ratio = extreme(path, OPEN_VARIABLE(capital_ratio), fmin);
    path->lowest_gdp_percent = extreme(path, OPEN_VARIABLE(gdp), fmin);
    path->highest_lending_spread_bp = extreme(path, OPEN_VARIABLE(lending_rate), fmax);
    path->highest_default_rate = extreme(path, OPEN_VARIABLE(default_rate), fmax);
}

/* Households' spending less their income. It is 0 only if the firms' demands and the markets' equations fit together.
 */
static double budget_gap(const OpenParameters *p, const OpenState *before, const OpenState *now) {
    const double local_share = 1 - p->direct_import_share;
    const double spending = now->consumption + now->investment_price * now->investment +
                            now->repaid * now->valuation * before->loans - now->loans +
                            p->local_ownership * (now->bank_capital - now->equity_return * before->bank_capital);
    const double retail_profit = (1 - now->producer_price) * (now->consumption + local_share * now->investment);
    const double export_margin =
        (now->terms_of_trade - p->direct_import_share) * now->real_exchange_rate - local_share * now->producer_price;
    return spending -
           (now->wage * now->hours + now->rental * before->capital + retail_profit + export_margin * now->exports);
}

static double largest_budget_gap(const OpenParameters *parameters, const double *variables, size_t width) {
    double largest = 0;
    for (size_t t = 1; t <= OPEN_HORIZON; t++) {
        OpenState before, now;
        memcpy(&before, variables + (t - 1) * width, sizeof before);
        memcpy(&now, variables + t * width, sizeof now);
        largest = fmax(largest, fabs(budget_gap(parameters, &before, &now)));
    }
    return largest;
}

/* ---- Shocks */

static bool is_bubble(const OpenEvent *event) {
    return event->shock == SYMBOL_INDEX(OpenShocks, e_bubble);
}

/* The surprise that takes a bubble's wedge to its size at `age` quarters, where agents expect only a share to last. */
static double bubble_surprise(const OpenEvent *bubble, size_t age, double survival) {
    const double growth = log1p(bubble->size), wedge = age <= bubble->duration ? (double)age * growth : 0;
    return wedge - survival * (double)(age - 1) * growth;
}

/* Adds what agents learn in period `now` to the shocks of periods 1 to OPEN_HORIZON; false if they learn nothing. */
static bool add_news(const OpenEconomy *economy, const OpenEvent *events, size_t count, size_t now,
                     OpenShocks *shocks) {
    bool any = false;
    for (const OpenEvent *event = events; event < events + count; event++) {
        if (is_bubble(event) && now >= event->period && now <= event->period + event->duration) {
            shocks[now - 1].e_bubble +=
                bubble_surprise(event, now - event->period + 1, economy->parameters.bubble_survival);
            any = true;
        } else if (!is_bubble(event) && now == (event->anticipated ? 1 : event->period)) {
            shocks[event->period - 1].values[event->shock] += event->size;
            any = true;
        }
    }
    return any;
}

Status open_simulate_first_order(const OpenEconomy *economy, const OpenEvent *events, size_t event_count,
                                 size_t periods, Control *control, OpenPath *path) {
    *path = (OpenPath){.share_solved = NAN};
    Equilibrium equilibrium;
    TRY(open_linearise(economy, control, &equilibrium));
    OpenShocks *shocks = ARENA_NEW(control->arena, OpenShocks, OPEN_HORIZON);
    for (size_t now = 1; now <= periods; now++)
        add_news(economy, events, event_count, now, shocks);
    double *deviations = NULL;
    TRY(first_order_path(&equilibrium.solution, (const double *)shocks, periods, control, &deviations));
    path->residual = equilibrium.residual;
    report_path(&economy->steady, &(History){deviations, economy->system->variable_count, periods + 1, false},
                control->arena, path);
    return STATUS_OK;
}

/* ---- Nonlinear paths */

static bool banks_are_solvent(void *context, const double *variables, size_t periods) {
    const size_t width = *(const size_t *)context;
    for (size_t t = 0; t < periods; t++)
        if (!(variables[t * width + OPEN_VARIABLE(bank_capital)] > 0))
            return false;
    return true;
}

/* Fills in the rest of `problem`, solves it, and reports `periods` quarters as deviations from `start`. A refusal
 * calls what sets the economy moving `news`. */
static Status follow(const OpenEconomy *start, PathProblem problem, const char *news, size_t periods, Control *control,
                     OpenPath *path) {
    size_t width = start->system->variable_count;
    problem.system = start->system;
    problem.periods = OPEN_HORIZON;
    problem.stay_on_branch = true;
    problem.admissible = banks_are_solvent;
    problem.context = &width;
    Path solved = {0};
    const Status status = path_solve(&problem, control, &solved);
    if (status == STATUS_NOT_CONVERGED) {
        path->share_solved = solved.share_solved;
        path->failed_period = problem.outlooks[solved.failed_outlook].known_from;
        return refuse(control, status,
                      "Only %.1f%% of the %s that becomes known in quarter %zu could be solved. The economy has no "
                      "orderly path beyond that%s. Make it smaller or more gradual.",
                      floor(1000 * path->share_solved) / 10, news, path->failed_period,
                      solved.inadmissible ? ": banks would lose all their capital" : ", which is its tipping point");
    }
    TRY(status);
    path->iterations = solved.iterations;
    path->residual = fmax(path->residual, solved.residual);
    path->walras_residual = largest_budget_gap(&start->parameters, solved.variables, width);
    report_path(&start->steady, &(History){solved.variables, width, periods + 1, true}, control->arena, path);
    return builtin_check_residual(fmax(path->residual, path->walras_residual), control);
}

Status open_simulate(const OpenEconomy *economy, const OpenEvent *events, size_t event_count, size_t periods,
                     Control *control, OpenPath *path) {
    *path = (OpenPath){.share_solved = NAN};
    Equilibrium rest;
    TRY(open_linearise(economy, control, &rest));
    path->residual = rest.residual;

    OpenShocks *known = ARENA_NEW(control->arena, OpenShocks, OPEN_HORIZON);
    Outlook *outlooks = ARENA_NEW(control->arena, Outlook, OPEN_HORIZON);
    PathProblem problem = {.parameters = rest.point.parameters, .initial = rest.point.variables, .outlooks = outlooks};
    for (size_t now = 1; now <= OPEN_HORIZON; now++)
        if (add_news(economy, events, event_count, now, known) || now == 1)
            outlooks[problem.outlook_count++] =
                (Outlook){now, arena_copy(control->arena, known, OPEN_HORIZON, sizeof *known), rest.point.variables,
                          rest.point.shocks};
    return follow(economy, problem, "shock", periods, control, path);
}

Status open_transition(const OpenEconomy *start, const OpenEconomy *end, size_t delay, size_t phase_in, size_t periods,
                       Control *control, OpenPath *path) {
    *path = (OpenPath){.share_solved = NAN};
    /* The model runs on the new requirement, and a shock with no persistence holds it back. */
    OpenEconomy reformed = *end;
    reformed.parameters.requirement_persistence = 0;
    Equilibrium initial, final;
    TRY(builtin_settle(start->system, start->parameters.values, start->steady.values, control, &initial));
    TRY(open_linearise(&reformed, control, &final));
    path->residual = fmax(initial.residual, final.residual);

    const double gap = start->parameters.capital_requirement - end->parameters.capital_requirement;
    OpenShocks *shocks = ARENA_NEW(control->arena, OpenShocks, OPEN_HORIZON);
    for (size_t t = 1; t <= OPEN_HORIZON; t++)
        shocks[t - 1].e_requirement = gap * share_to_come(t, delay, phase_in);
    const Outlook outlook = {1, (const double *)shocks, final.point.variables, final.point.shocks};
    const PathProblem problem = {.parameters = final.point.parameters,
                                 .initial = initial.point.variables,
                                 .outlooks = &outlook,
                                 .outlook_count = 1};
    return follow(start, problem, "change of requirement", periods, control, path);
}
