/* Each step predicts along the branch's tangent and corrects by damped Newton. It is kept only if the tangents at both
 * its ends foretell it and the Jacobian keeps its orientation, so that it cannot leap a fold to another branch. */
#include "solvers/risk_constraint/branch.h"

#include "solvers/risk_constraint/audit.h"

#include <float.h>
#include <lapacke.h>
#include <math.h>
#include <string.h>

/* How far a tangent may miss, relatively, in any price or any bank's wealth. */
static const double LARGEST_MISS = 0.005;

/* Steps in the scale of the weights. The shortest is relative to the way gone and the way left. */
static const double LONGEST_STEP = 0.125, SHORTEST_STEP = 1e-8;

/* A Newton step this small, relatively, ends a correction. */
static const double SETTLED = 1e-6;

/* An indeterminate market is solved this far short of its weights, and the rest is extrapolated. */
static const double SHORT_OF_END = 1e-12;

/* Among assets as alike as this, rounding can halt the walk, and a halt is no evidence of a fold. */
static const double NOISY_INFLATION = 1e7;

enum { MOST_CORRECTIONS = 30, MOST_HALVINGS = 3, MOST_POLISHES = 6, MOST_STEPS = 3000 };

typedef struct {
    double scale;
    RiskQuote quote;
    double *tangent; /* of the wish, in the scale */
} Point;

typedef struct {
    RiskDemand *demand;
    Control *control;
    size_t count;
    Point here, next;
    RiskQuote trial;
    double *solutions; /* minus Newton's step, then the tangent times the scale */
    lapack_int *pivots;
    size_t iterations;
} Walk;

bool risk_branch_is_indeterminate(const RiskDemand *demand) {
    const RiskEconomy *economy = demand->economy;
    for (size_t i = 0; i < economy->asset_count; i++)
        if (economy->supply[i] < 0 || (economy->supply[i] > 0 && fabs(demand->weights[i] - 1) > 1e-15))
            return false;
    return economy->cash == 0;
}

static void swap_quotes(RiskQuote *first, RiskQuote *second) {
    const RiskQuote kept = *first;
    *first = *second;
    *second = kept;
}

/* Sets the trial quote; false if it has a price or a wealth of 0 or less. */
static bool try_move(Walk *walk, const RiskQuote *from, const double *direction, double length) {
    for (size_t i = 0; i < walk->count; i++)
        walk->trial.wish[i] = from->wish[i] + length * direction[i];
    return risk_quote_complete(walk->demand, &walk->trial);
}

static double largest_change(const double *first, const double *second, size_t count) {
    double largest = 0;
    for (size_t i = 0; i < count; i++)
        largest = fmax(largest, fabs(first[i] - second[i]) / fmin(first[i], second[i]));
    return largest;
}

static double distance(const Walk *walk, const RiskQuote *first, const RiskQuote *second) {
    return fmax(largest_change(first->prices, second->prices, walk->count),
                largest_change(first->wealth, second->wealth, walk->demand->wealth_count));
}

/* How far the tangent at one point passes from another. */
static double miss(Walk *walk, const Point *from, const Point *to) {
    return try_move(walk, &from->quote, from->tangent, to->scale - from->scale)
               ? distance(walk, &walk->trial, &to->quote)
               : INFINITY;
}

/* Solves with the Jacobian last evaluated, and gives the sign of its determinant, which is 1 with no regulation. */
static int solve_linear(Walk *walk) {
    const size_t count = walk->count;
    const lapack_int size = (lapack_int)count;
    double *factors = walk->demand->jacobian;
    memcpy(walk->solutions, walk->demand->excess, count * sizeof *walk->solutions);
    memcpy(walk->solutions + count, walk->demand->pressure, count * sizeof *walk->solutions);
    walk->iterations++;
    if (LAPACKE_dgetrf_work(LAPACK_COL_MAJOR, size, size, factors, size, walk->pivots) != 0 ||
        LAPACKE_dgetrs_work(LAPACK_COL_MAJOR, 'T', size, 2, factors, size, walk->pivots, walk->solutions, size) != 0)
        return 0;
    int sign = 1;
    for (size_t i = 0; i < count; i++)
        sign *= (factors[i * count + i] < 0) != (walk->pivots[i] != (lapack_int)i + 1) ? -1 : 1;
    return sign;
}

/* Takes Newton's step as the trial, and gives its relative size. */
static double try_newton(Walk *walk) {
    const RiskQuote *from = &walk->next.quote;
    if (!try_move(walk, from, walk->solutions, -1))
        return INFINITY;
    double step = 0, wish = 0;
    for (size_t i = 0; i < walk->count; i++) {
        step = fmax(step, fabs(walk->solutions[i]) * walk->demand->economy->volatilities[i]);
        wish = fmax(wish, fabs(from->wish[i]) * walk->demand->economy->volatilities[i]);
    }
    return fmax(step / wish, distance(walk, from, &walk->trial));
}

/* Makes the trial the next point, with the tangent that was found along with it. */
static void settle(Walk *walk) {
    swap_quotes(&walk->next.quote, &walk->trial);
    for (size_t i = 0; i < walk->count; i++)
        walk->next.tangent[i] = walk->solutions[walk->count + i] / walk->next.scale;
}

/* Moves along Newton's step, halved as needed, to where the excess demand is below `bound`. */
static bool damp(Walk *walk, double bound) {
    for (int halving = 0; halving <= MOST_HALVINGS; halving++)
        if (try_move(walk, &walk->next.quote, walk->solutions, -ldexp(1, -halving)) &&
            risk_demand_evaluate(walk->demand, &walk->trial, walk->next.scale) && walk->demand->error < bound) {
            swap_quotes(&walk->next.quote, &walk->trial);
            return true;
        }
    return false;
}

/* Clears the market at the next point's scale. The excess may rise for one step, as it does across a kink. */
static Status correct(Walk *walk, bool *cleared) {
    *cleared = false;
    if (!risk_demand_evaluate(walk->demand, &walk->next.quote, walk->next.scale))
        return STATUS_OK;
    double earlier_error = 4 * walk->demand->error;
    for (int iteration = 0; iteration < MOST_CORRECTIONS; iteration++) {
        TRY(control_check(walk->control));
        const double error = walk->demand->error;
        const int orientation = solve_linear(walk);
        if (orientation != 0 && try_newton(walk) <= SETTLED) {
            settle(walk);
            *cleared = orientation > 0;
            break;
        }
        if (orientation == 0 || !damp(walk, fmax(error, 0.9 * earlier_error)))
            break;
        earlier_error = error;
    }
    return STATUS_OK;
}

/* Finds the next point, and how badly the tangents foretold it; infinity if there is none. */
static Status try_step(Walk *walk, double scale, double *missed) {
    *missed = INFINITY;
    walk->next.scale = scale;
    if (!try_move(walk, &walk->here.quote, walk->here.tangent, scale - walk->here.scale))
        return STATUS_OK;
    swap_quotes(&walk->next.quote, &walk->trial);
    bool cleared = false;
    TRY(correct(walk, &cleared));
    if (cleared) {
        /* Where the branch ends upright its tangent says nothing, but a short step needs none. */
        const double backwards =
            fmin(miss(walk, &walk->next, &walk->here), 4 * distance(walk, &walk->next.quote, &walk->here.quote));
        *missed = fmax(miss(walk, &walk->here, &walk->next), backwards);
    }
    return STATUS_OK;
}

static void advance(Walk *walk) {
    const Point kept = walk->here;
    walk->here = walk->next;
    walk->next = kept;
}

/* Walks until the scale is `end`, or no step can be taken. */
static Status walk_to(Walk *walk, double end) {
    double step = LONGEST_STEP;
    bool after_failure = false;
    for (int tries = 0; tries < MOST_STEPS && walk->here.scale < end; tries++) {
        TRY(control_progress(walk->control, "raising the weights from 0", walk->here.scale));
        const double scale = fmin(end, walk->here.scale + step);
        double missed = 0;
        TRY(try_step(walk, scale, &missed));
        const bool failed = !(missed <= LARGEST_MISS);
        const double growth = isinf(missed) ? 0.4 : fmax(0.2, 0.8 * sqrt(LARGEST_MISS / missed));
        step = fmin(LONGEST_STEP, (scale - walk->here.scale) * fmin(growth, after_failure ? 1 : 3));
        after_failure = failed;
        if (!failed)
            advance(walk);
        else if (step < walk->here.scale * (SHORTEST_STEP * (1 - walk->here.scale) + 4 * DBL_EPSILON))
            break;
    }
    return STATUS_OK;
}

/* Takes Newton's steps at the point reached for as long as they shrink. */
static Status polish(Walk *walk) {
    advance(walk);
    double last_size = INFINITY;
    for (int iteration = 0; iteration < MOST_POLISHES && last_size > 1e-14; iteration++) {
        TRY(control_check(walk->control));
        if (!risk_demand_evaluate(walk->demand, &walk->next.quote, walk->next.scale) || solve_linear(walk) == 0)
            break;
        const double size = try_newton(walk);
        if (!(size < fmin(last_size, 10 * SETTLED)))
            break;
        settle(walk);
        last_size = size;
    }
    advance(walk);
    return STATUS_OK;
}

/* The position of the value that has kept the least of its start, if that is next to nothing; else `count`. */
static size_t find_collapse(const double *values, const double *starts, size_t count) {
    size_t found = count;
    double least = 1e-5;
    for (size_t i = 0; i < count; i++)
        if (values[i] < least * starts[i]) {
            least = values[i] / starts[i];
            found = i;
        }
    return found;
}

static Status explain_halt(const Walk *walk, const RiskQuote *unregulated, double *reached) {
    const RiskMarket *market = walk->demand->economy->market;
    const size_t banks = walk->demand->wealth_count;
    const size_t asset = find_collapse(walk->here.quote.prices, unregulated->prices, walk->count);
    const size_t bank = find_collapse(walk->here.quote.wealth, unregulated->wealth, banks);
    if (asset == walk->count && bank == banks && walk->demand->frontier.inflation > NOISY_INFLATION)
        return risk_audit_verdict(INFINITY, walk->control);
    *reached = walk->here.scale;
    Arena *arena = walk->control->arena;
    const char *cause = "forced sales and falling wealth feed each other, and the equilibrium disappears";
    if (asset < walk->count)
        cause = arena_printf(arena, "forced sales drive the price of %s to 0", market->asset_names[asset]);
    else if (bank < banks)
        cause = arena_printf(arena, "forced sales drive the wealth of %s to 0",
                             market->roster ? market->roster[bank].name : "the banks");
    return refuse(walk->control, STATUS_NOT_CONVERGED,
                  "A fire sale: at a fraction %.6g of these capital requirements, %s. Lower capital_ratio or "
                  "risk_weights to below that fraction of their values, or give the banks more cash.",
                  walk->here.scale, cause);
}

/* The scale at which the first bank reaches its limit. */
static double binding_scale(RiskDemand *demand, const RiskQuote *quote) {
    risk_demand_start(demand, quote, 1, demand->wealth_count);
    return demand->least_budget / demand->frontier.floor;
}

static Point point_new(const RiskDemand *demand, Arena *arena) {
    return (Point){0, risk_quote_new(demand, arena), ARENA_NEW(arena, double, demand->economy->asset_count)};
}

Status risk_branch_follow(RiskDemand *demand, Control *control, RiskQuote *quote, double *reached, size_t *iterations) {
    const size_t count = demand->economy->asset_count;
    const bool indeterminate = risk_branch_is_indeterminate(demand);
    const double end = indeterminate ? 1 - SHORT_OF_END : 1, start = binding_scale(demand, quote);
    *reached = 1;
    if (start >= end)
        return STATUS_OK;
    Walk walk = {.demand = demand,
                 .control = control,
                 .count = count,
                 .here = point_new(demand, control->arena),
                 .next = point_new(demand, control->arena),
                 .trial = risk_quote_new(demand, control->arena),
                 .solutions = ARENA_NEW(control->arena, double, 2 * count),
                 .pivots = ARENA_NEW(control->arena, lapack_int, count)};
    walk.here.scale = start;
    memcpy(walk.here.quote.wish, quote->wish, count * sizeof *quote->wish);
    risk_quote_complete(demand, &walk.here.quote);
    TRY(walk_to(&walk, end));
    if (!(walk.here.scale >= end))
        return explain_halt(&walk, quote, reached);
    TRY(polish(&walk));
    /* A roster's last free bank reaches its limit at an even pace. The continuum's free types dwindle as the square
     * root of the distance to the end, so its branch goes twice as far as the tangent. */
    const double rest = (1 - end) * (demand->economy->market->continuum ? 2 : 1);
    *quote = try_move(&walk, &walk.here.quote, walk.here.tangent, rest) ? walk.trial : walk.here.quote;
    *iterations = walk.iterations;
    return STATUS_OK;
}
