/* Both likelihoods are minimised by GSL's BFGS, with exact gradients, in angles that keep the constraints: each
 * parameter takes the share sin^2 of what the ones before it leave of 0.999. A bound is then an ordinary minimum in its
 * angle. A likelihood can have several peaks, so each fit starts from several values of b. */
#include "solvers/systemic_tax/market/volatility.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_multimin.h>
#include <math.h>

enum { MOST_PARAMETERS = 4, MOST_ITERATIONS = 200 };

static const double MOST_PERSISTENCE = 0.999, LEAST_OMEGA = 1e-6;
static const double STARTS[] = {0.001, 0.3, 0.6, 0.8, 0.9, 0.95}; /* of b; an angle of exactly 0 would never move */

typedef struct Fit {
    /* Minus twice the mean log likelihood, less a constant, and its gradient. */
    double (*deviance)(const struct Fit *fit, const double *parameters, double *gradient);
    size_t shares; /* the first parameters, which add up to at most 0.999; one more would be omega */
    size_t size;
    const double *own, *market;
    size_t days;
    double mean;                                                  /* of r^2, or Qbar */
    double at[MOST_PARAMETERS], value, gradient[MOST_PARAMETERS]; /* the last evaluation */
} Fit;

/* A sum of logarithms, kept as a product to save taking most of them. */
typedef struct {
    double product, logs;
} LogSum;

static void add_log(LogSum *sum, double factor) {
    sum->product *= factor;
    if (sum->product > 1e100 || sum->product < 1e-100) {
        sum->logs += log(sum->product);
        sum->product = 1;
    }
}

/* The parameters are b, a, g/2 and omega, with variances in units of the mean. */
static double garch_deviance(const Fit *fit, const double *parameters, double *gradient) {
    const double b = parameters[0], unit = 1 / fit->mean;
    double variance = 1, ratios = 0, slopes[4] = {0}, sums[4] = {0};
    LogSum logs = {1, 0};
    for (size_t t = 0; t < fit->days; t++) {
        const double change = fit->own[t], fall = change < 0 ? change : 0;
        const double drivers[4] = {variance, change * change * unit, 2 * fall * fall * unit, 1};
        const double precision = 1 / variance, ratio = drivers[1] * precision, weight = (1 - ratio) * precision;
        add_log(&logs, variance);
        ratios += ratio;
        for (size_t n = 0; n < 4; n++) {
            sums[n] += weight * slopes[n];
            slopes[n] = drivers[n] + b * slopes[n];
        }
        variance = parameters[3] + parameters[1] * drivers[1] + parameters[2] * drivers[2] + b * variance;
    }
    for (size_t n = 0; n < 4; n++)
        gradient[n] = sums[n] / (double)fit->days;
    return (logs.logs + log(logs.product) + ratios) / (double)fit->days;
}

static double correlation(Comoments q) {
    return q.cross / sqrt(q.bank * q.market);
}

/* 1 - rho^2. */
static double unexplained(double rho) {
    const double share = 1 - rho * rho;
    return share > 1e-14 ? share : 1e-14;
}

/* The parameters are b and a. */
static double dcc_deviance(const Fit *fit, const double *parameters, double *gradient) {
    const Dcc dcc = {.b = parameters[0], .a = parameters[1], .mean = fit->mean};
    Comoments q = {1, 1, fit->mean}, slopes[2] = {{0, 0, 0}, {0, 0, 0}};
    double squares = 0, sums[2] = {0};
    LogSum logs = {1, 0};
    for (size_t t = 0; t < fit->days; t++) {
        const double x = fit->own[t], y = fit->market[t], inverse = 1 / (q.bank * q.market), norm = sqrt(inverse);
        const double rho = q.cross * norm, share = unexplained(rho), precision = 1 / share;
        const double square = (x * x + y * y - 2 * rho * x * y) * precision;
        const double weight = 2 * precision * (rho * (square - 1) - x * y);
        const Comoments drivers[2] = {q, {x * x, y * y, x * y}};
        add_log(&logs, share);
        squares += square;
        for (size_t n = 0; n < 2; n++) {
            const Comoments slope = slopes[n];
            sums[n] +=
                weight * (slope.cross * norm - rho / 2 * inverse * (slope.bank * q.market + slope.market * q.bank));
            slopes[n] =
                (Comoments){drivers[n].bank - 1 + dcc.b * slope.bank, drivers[n].market - 1 + dcc.b * slope.market,
                            drivers[n].cross - fit->mean + dcc.b * slope.cross};
        }
        q = dcc_step(&dcc, q, x, y);
    }
    for (size_t n = 0; n < 2; n++)
        gradient[n] = sums[n] / (double)fit->days;
    return (logs.logs + log(logs.product) + squares) / (double)fit->days;
}

static void to_parameters(const Fit *fit, const double *angles, double *parameters) {
    double left = MOST_PERSISTENCE;
    for (size_t n = 0; n < fit->shares; n++) {
        parameters[n] = left * sin(angles[n]) * sin(angles[n]);
        left -= parameters[n];
    }
    for (size_t n = fit->shares; n < fit->size; n++)
        parameters[n] = LEAST_OMEGA + angles[n] * angles[n];
}

static void to_angles(const Fit *fit, const double *parameters, double *angles) {
    double left = MOST_PERSISTENCE;
    for (size_t n = 0; n < fit->size; n++) {
        angles[n] = n < fit->shares ? asin(sqrt(parameters[n] / left)) : sqrt(parameters[n]);
        left -= parameters[n];
    }
}

/* GSL asks for the value and the gradient at a point in separate calls. */
static void evaluate(Fit *fit, const gsl_vector *angles) {
    bool same = true;
    for (size_t n = 0; n < fit->size; n++) {
        same &= fit->at[n] == gsl_vector_get(angles, n);
        fit->at[n] = gsl_vector_get(angles, n);
    }
    if (same)
        return;
    double parameters[MOST_PARAMETERS] = {0}, slopes[MOST_PARAMETERS] = {0}, left = MOST_PERSISTENCE;
    to_parameters(fit, fit->at, parameters);
    fit->value = fit->deviance(fit, parameters, slopes);
    double lefts[MOST_PARAMETERS] = {0}, per_left = 0; /* the slope in what is left for the later shares */
    for (size_t n = 0; n < fit->size; n++) {
        lefts[n] = left;
        left -= parameters[n];
        fit->gradient[n] = 2 * fit->at[n] * slopes[n];
    }
    for (size_t n = fit->shares; n-- > 0;) {
        fit->gradient[n] = lefts[n] * sin(2 * fit->at[n]) * (slopes[n] - per_left);
        per_left += sin(fit->at[n]) * sin(fit->at[n]) * (slopes[n] - per_left);
    }
}

static double value_of(const gsl_vector *angles, void *context) {
    Fit *fit = context;
    evaluate(fit, angles);
    return fit->value;
}

static void gradient_of(const gsl_vector *angles, void *context, gsl_vector *gradient) {
    Fit *fit = context;
    evaluate(fit, angles);
    for (size_t n = 0; n < fit->size; n++)
        gsl_vector_set(gradient, n, fit->gradient[n]);
}

static void both_of(const gsl_vector *angles, void *context, double *value, gsl_vector *gradient) {
    *value = value_of(angles, context);
    gradient_of(angles, context, gradient);
}

static void free_minimiser(void *minimiser) {
    gsl_multimin_fdfminimizer_free(minimiser);
}

/* Descends from `start`, and keeps the end in `best` if its deviance is under `least`. */
static Status descend(Fit *fit, const double *start, Control *control, double *least, double *best) {
    const ArenaMark mark = arena_mark(control->arena);
    gsl_multimin_fdfminimizer *minimiser =
        arena_defer(control->arena, gsl_multimin_fdfminimizer_alloc(gsl_multimin_fdfminimizer_vector_bfgs2, fit->size),
                    free_minimiser);
    gsl_multimin_function_fdf function = {value_of, gradient_of, both_of, fit->size, fit};
    double angles[MOST_PARAMETERS] = {0};
    to_angles(fit, start, angles);
    const gsl_vector_const_view view = gsl_vector_const_view_array(angles, fit->size);
    fit->at[0] = NAN;
    int failure = gsl_multimin_fdfminimizer_set(minimiser, &function, &view.vector, 0.05, 0.1);
    for (int step = 0; !failure && step < MOST_ITERATIONS; step++) {
        TRY(control_check(control));
        failure = gsl_multimin_fdfminimizer_iterate(minimiser) ||
                  gsl_multimin_test_gradient(minimiser->gradient, 1e-6) == GSL_SUCCESS;
    }
    const double value = value_of(minimiser->x, fit);
    if (value < *least) {
        *least = value;
        to_parameters(fit, fit->at, best);
    }
    arena_rewind(control->arena, mark);
    return STATUS_OK;
}

static Status minimise(Fit *fit, Control *control, double *best) {
    double least = INFINITY;
    for (size_t n = 0; n < sizeof STARTS / sizeof *STARTS; n++) {
        const double b = STARTS[n], news = fmin(0.05, (MOST_PERSISTENCE - b) / 3);
        const double start[MOST_PARAMETERS] = {b, news, news, 1 - b - 2 * news};
        TRY(descend(fit, start, control, &least, best));
    }
    if (!isfinite(least))
        return refuse(control, STATUS_NOT_CONVERGED,
                      "The volatility of these returns could not be fitted. Check that they are daily, and written as "
                      "fractions; or use the method `beta`.");
    return STATUS_OK;
}

Status garch_fit(const double *changes, size_t days, Control *control, Garch *garch, double *shocks) {
    Fit fit = {.deviance = garch_deviance, .shares = 3, .size = 4, .own = changes, .days = days};
    double best[MOST_PARAMETERS] = {0};
    for (size_t t = 0; t < days; t++)
        fit.mean += changes[t] * changes[t] / (double)days;
    TRY(minimise(&fit, control, best));
    *garch = (Garch){.omega = best[3] * fit.mean, .a = best[1], .g = 2 * best[2], .b = best[0], .variance = fit.mean};
    for (size_t t = 0; t < days; t++) {
        shocks[t] = changes[t] / sqrt(garch->variance);
        garch->variance = garch_step(garch, garch->variance, changes[t]);
    }
    return STATUS_OK;
}

Status dcc_fit(const double *bank, const double *market, size_t days, Control *control, Dcc *dcc, double *own) {
    Comoments sums = {0, 0, 0};
    for (size_t t = 0; t < days; t++)
        sums = (Comoments){sums.bank + bank[t] * bank[t], sums.market + market[t] * market[t],
                           sums.cross + bank[t] * market[t]};
    Fit fit = {dcc_deviance, 2, 2, bank, market, days, .mean = correlation(sums)};
    double best[MOST_PARAMETERS] = {0};
    /* A bank that is the market has no likelihood, and nothing of its own. */
    const bool distinct = unexplained(fit.mean) > 1e-12;
    if (distinct)
        TRY(minimise(&fit, control, best));
    *dcc = (Dcc){.a = best[1], .b = best[0], .mean = fit.mean, .next = {1, 1, fit.mean}};
    for (size_t t = 0; t < days; t++) {
        const double rho = correlation(dcc->next);
        own[t] = distinct ? (bank[t] - rho * market[t]) / sqrt(unexplained(rho)) : 0;
        dcc->next = dcc_step(dcc, dcc->next, bank[t], market[t]);
    }
    return STATUS_OK;
}
