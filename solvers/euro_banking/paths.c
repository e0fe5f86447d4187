#include "solvers/euro_banking/paths.h"

#include "solvers/dsge/numerics/path.h"
#include "solvers/euro_banking/steady.h"

#include <math.h>

static EuroPath path_new(size_t periods, Arena *arena) {
    return (EuroPath){.periods = periods, .columns = ARENA_NEW(arena, double, EURO_SERIES *periods)};
}

/* `targets` is the requirement's target in each period. */
static void report_path(const EuroEconomy *start, const History *history, const double *targets, EuroPath *path) {
    report_columns(euro_report, start->steady.values, history, path->columns);
    for (size_t caution = 0; caution < EURO_CAUTIONS; caution++)
        path->first_period[caution] = path->periods;
    for (size_t t = path->periods; t-- > 0;) {
        EuroState now;
        history_levels(history, start->steady.values, t, SYMBOL_COUNT(EuroState), now.values);
        if (now.borrower_shadow <= 0 || now.firm_shadow <= 0)
            path->first_period[EURO_LIMIT_SLACK] = t;
        if (now.policy_rate < 0)
            path->first_period[EURO_NEGATIVE_RATE] = t;
        if (start->parameters.rule_progressive != 0 && now.capital_ratio < (targets[t] + now.surcharge) / 2)
            path->first_period[EURO_BELOW_MINIMUM] = t;
    }
}

Status euro_impulse_response(const EuroEconomy *economy, const EuroRule *rule, const EuroShocks *shock, size_t periods,
                             Control *control, EuroPath *path) {
    *path = path_new(periods, control->arena);
    const ArenaMark mark = arena_mark(control->arena);
    const EuroEconomy ruled = euro_under_rule(economy, rule);
    Equilibrium equilibrium;
    TRY(euro_linearise(&ruled, rule->name, control, &equilibrium));
    path->residual = equilibrium.residual;

    EuroShocks *shocks = ARENA_NEW(control->arena, EuroShocks, periods);
    double *targets = ARENA_NEW(control->arena, double, periods), *deviations = NULL;
    shocks[0] = *shock;
    for (size_t t = 0; t < periods; t++)
        targets[t] = ruled.parameters.target_ratio;
    TRY(first_order_path(&equilibrium.solution, (const double *)shocks, periods, control, &deviations));
    const size_t width = economy->system->variable_count;
    report_path(&ruled, &(History){deviations + width, width, periods, false}, targets, path);
    arena_rewind(control->arena, mark);
    return STATUS_OK;
}

/* ---- Transitions */

/* The model runs on the final constants, and three shifts hold them back. Gives periods 0 to the horizon. */
static EuroShocks *phase_in(const EuroParameters *initial, const EuroParameters *final, const EuroReform *reform,
                            Arena *arena) {
    EuroShocks *shocks = ARENA_NEW(arena, EuroShocks, reform->horizon + 1);
    shocks[1] = reform->shock;
    for (size_t t = 0; t <= reform->horizon; t++) {
        const double to_come = share_to_come(t, reform->delay, reform->phase_in);
        shocks[t].target_shift = to_come * (initial->target_ratio - final->target_ratio);
        shocks[t].payout_shift = to_come * (initial->bank_payout - final->bank_payout);
        shocks[t].trend_shift = to_come * (initial->credit_trend - final->credit_trend);
    }
    return shocks;
}

/* Far from the steady state the equations also have roots with negative quantities, which mean nothing. */
static bool quantities_are_positive(void *context, const double *variables, size_t periods) {
    static const size_t quantities[] = {EURO_VARIABLE(saver_mu),         EURO_VARIABLE(borrower_mu),
                                        EURO_VARIABLE(firm_mu),          EURO_VARIABLE(saver_housing),
                                        EURO_VARIABLE(borrower_housing), EURO_VARIABLE(house_price),
                                        EURO_VARIABLE(credit),           EURO_VARIABLE(bank_capital)};
    const size_t width = *(const size_t *)context;
    for (size_t t = 0; t < periods; t++)
        for (size_t i = 0; i < sizeof quantities / sizeof *quantities; i++)
            if (!(variables[t * width + quantities[i]] > 0))
                return false;
    return true;
}

static double largest_relative_gap(const double *variables, const EuroState *steady) {
    double gap = 0;
    for (size_t i = 0; i < SYMBOL_COUNT(EuroState); i++)
        if (steady->values[i] != 0)
            gap = fmax(gap, fabs(variables[i] / steady->values[i] - 1));
    return gap;
}

/* A guess that moves smoothly from one steady state to the other. The final one alone would have every rate jump in
 * period 1, which their costs of adjustment make a poor start for Newton's method. */
static double *drift(const double *from, const double *to, size_t width, size_t horizon, Arena *arena) {
    double *guess = ARENA_NEW(arena, double, width *horizon), left = 1;
    for (size_t t = 0; t < horizon; t++) {
        left *= 0.97;
        for (size_t i = 0; i < width; i++)
            guess[t * width + i] = to[i] + left * (from[i] - to[i]);
    }
    return guess;
}

static Status find_path(const EuroEconomy *start, const EuroEconomy *end, const char *rule_name,
                        const EuroShocks *shocks, size_t horizon, Control *control, Path *path) {
    Equilibrium initial, final;
    TRY(builtin_settle(start->system, start->parameters.values, start->steady.values, control, &initial));
    TRY(euro_linearise(end, rule_name, control, &final));
    size_t width = end->system->variable_count;
    const Outlook outlook = {1, (const double *)shocks, final.point.variables, final.point.shocks};
    const PathProblem problem = {
        .system = end->system,
        .parameters = end->parameters.values,
        .periods = horizon,
        .initial = initial.point.variables,
        .outlooks = &outlook,
        .outlook_count = 1,
        .guess = drift(initial.point.variables, final.point.variables, width, horizon, control->arena),
        .admissible = quantities_are_positive,
        .context = &width};
    const Status status = path_solve(&problem, control, path);
    if (status == STATUS_NOT_CONVERGED)
        return refuse(control, status,
                      "Under the rule \"%s\" a path was found for only %.1f%% of the change and the shock. Make them "
                      "smaller, or lengthen phase_in.",
                      rule_name, floor(1000 * path->share_solved) / 10);
    TRY(status);
    TRY(builtin_check_residual(path->residual, control));
    path->residual = fmax(path->residual, fmax(initial.residual, final.residual));
    return STATUS_OK;
}

Status euro_transition(const EuroEconomy *economy, const EuroRule *rule, const EuroReform *reform, Control *control,
                       EuroTransition *transition) {
    const size_t periods = reform->periods + 1, width = economy->system->variable_count;
    *transition = (EuroTransition){.path = path_new(periods, control->arena), .share_solved = NAN};
    const ArenaMark mark = arena_mark(control->arena);
    const EuroEconomy start = euro_under_rule(economy, rule);
    EuroEconomy end = start;
    TRY((reform->payout_adjusts ? euro_calibrate : euro_change_requirement)(&end, reform->requirement, control));

    const EuroShocks *shocks = phase_in(&start.parameters, &end.parameters, reform, control->arena);
    Path path = {.share_solved = NAN};
    const Status status = find_path(&start, &end, rule->name, shocks + 1, reform->horizon, control, &path);
    if (status != STATUS_OK) {
        transition->share_solved = status == STATUS_NOT_CONVERGED ? path.share_solved : NAN;
        return status;
    }

    double *targets = ARENA_NEW(control->arena, double, periods);
    for (size_t t = 0; t < periods; t++)
        targets[t] = reform->requirement + shocks[t].target_shift;
    report_path(&start, &(History){path.variables, width, periods, true}, targets, &transition->path);
    report_columns(euro_report, start.steady.values, &(History){end.steady.values, width, 1, true},
                   transition->long_run);
    transition->path.residual = path.residual;
    transition->iterations = path.iterations;
    transition->final_capital_ratio = end.steady.capital_ratio;
    transition->terminal_gap = largest_relative_gap(path.variables + reform->horizon * width, &end.steady);
    arena_rewind(control->arena, mark);
    return STATUS_OK;
}

EuroSummary euro_summarise(const double *column, size_t periods) {
    EuroSummary summary = {0};
    for (size_t t = 0; t < periods; t++) {
        summary.sum += column[t];
        if (fabs(column[t]) > fabs(summary.peak)) {
            summary.peak = column[t];
            summary.peak_period = t;
        }
    }
    return summary;
}
