#include "solvers/capital_rule/roster.h"

#include <math.h>

enum { BANKS_PER_CHECK = 4096 };

static CapitalNeeds needs_of(const CapitalBank *bank, const CapitalPoint *point) {
    return (CapitalNeeds){
        .capital_shortfall = bank->assets * fmax(point->gap, 0),
        .asset_reduction = bank->assets * fmax(1 - fmax(bank->capital_ratio, 0) / point->required_ratio, 0),
        .fixed_shortfall = bank->assets * fmax(bank->rule.target_ratio - bank->capital_ratio, 0),
    };
}

static void add_up(const CapitalBank *banks, size_t count, CapitalRoster *roster) {
    /* Weights are shares of the largest bank, so that no choice of unit makes them underflow. */
    double largest = 0, weights = 0;
    for (size_t i = 0; i < count; i++)
        largest = fmax(largest, banks[i].assets);

    for (size_t i = 0; i < count; i++) {
        const double weight = banks[i].assets / largest;
        weights += weight;
        roster->mean_capital_ratio += weight * roster->points[i].capital_ratio;
        roster->mean_required_ratio += weight * roster->points[i].required_ratio;
        roster->total.capital_shortfall += roster->needs[i].capital_shortfall;
        roster->total.asset_reduction += roster->needs[i].asset_reduction;
        roster->total.fixed_shortfall += roster->needs[i].fixed_shortfall;
        roster->standings[roster->points[i].standing]++;
    }
    roster->mean_capital_ratio /= weights;
    roster->mean_required_ratio /= weights;
}

Status capital_roster(const CapitalBank *banks, size_t count, Control *control, CapitalRoster *roster) {
    *roster = (CapitalRoster){
        .points = ARENA_NEW(control->arena, CapitalPoint, count),
        .long_run_ratios = ARENA_NEW(control->arena, double, count),
        .needs = ARENA_NEW(control->arena, CapitalNeeds, count),
    };
    for (size_t i = 0; i < count; i++) {
        if (i % BANKS_PER_CHECK == 0)
            TRY(control_check(control));
        const CapitalLongRun long_run = capital_long_run(&banks[i].rule);
        roster->long_run_ratios[i] = long_run.ratio;
        roster->residual = fmax(roster->residual, long_run.residual);
        roster->points[i] = capital_point(&banks[i].rule, banks[i].capital_ratio);
        roster->needs[i] = needs_of(&banks[i], &roster->points[i]);
    }
    add_up(banks, count, roster);
    return STATUS_OK;
}
