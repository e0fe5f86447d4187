/* The first-order solution's means, variances and correlations, and each shock's share of the variances. */
#include "handlers/dsge/analyses.h"
#include "handlers/dsge/findings.h"
#include "handlers/dsge/linear.h"

#include <math.h>

enum { DEFAULT_LAGS = 5, LAG_LIMIT = 200, HORIZON_LIMIT = 1000 };

/* A standard deviation of 1e-12. Below it a ratio would be rounding error. */
#define LEAST_VARIANCE 1e-24

static MomentSettings read_settings(const Study *study) {
    const json_t *scenario = study->call->scenario;
    const ModCommand *command = &study->model->command;
    MomentSettings settings = {true, true, command->has_ar ? command->ar : DEFAULT_LAGS, command->hp_filter};
    if (field_present(scenario, "lags"))
        settings.lags = field_count(scenario, "lags");
    if (field_present(scenario, "hp_filter"))
        settings.hp_filter = field_number(scenario, "hp_filter");
    if (settings.lags > LAG_LIMIT)
        call_note_fault(study->call, "/lags", "must be given, since the file's ar=%zu is past the limit of %d",
                        settings.lags, LAG_LIMIT);
    return settings;
}

static ModList read_horizons(const Study *study) {
    Call *call = study->call;
    const json_t *asked = json_object_get(call->scenario, "horizons");
    if (asked) {
        size_t *horizons = ARENA_NEW(call->arena, size_t, json_array_size(asked));
        for (size_t i = 0; i < json_array_size(asked); i++)
            horizons[i] = (size_t)json_number_value(json_array_get(asked, i));
        return (ModList){horizons, json_array_size(asked)};
    }
    const ModList commanded = study->model->command.horizons;
    if (commanded.count > HORIZON_LIMIT)
        call_note_fault(call, "/horizons", "must be given, since the file's %zu are past the limit of %d",
                        commanded.count, HORIZON_LIMIT);
    return commanded;
}

static double ratio(double part, double variance) {
    return variance >= LEAST_VARIANCE ? part / variance : NAN;
}

static void put_sizes(const Study *study, const Moments *moments) {
    Call *call = study->call;
    Value *means = put_object(call->result, "mean"), *std_devs = put_object(call->result, "std_dev");
    Value *variances = put_object(call->result, "variance");
    Mentions drifting = {0}, constant = {0};
    for (size_t i = 0; i < study->variables.count; i++) {
        const char *name = study_variable_name(study, i);
        const double steady = study->state.point.variables[study->variables.items[i]], variance = moments->variances[i];
        put_number(means, name, isnan(variance) ? NAN : study->model->command.loglinear ? log(steady) : steady + 0.0);
        put_number(std_devs, name, sqrt(variance));
        put_number(variances, name, variance);
        if (!(variance >= LEAST_VARIANCE))
            mention(isnan(variance) ? &drifting : &constant, name);
    }
    warn_of_names(call, "nonstationary", &drifting,
                  "These variables load on a unit root, and have no moments. hp_filter removes a trend, but not a "
                  "cycle that never fades");
    warn_of_names(call, "constant_variable", &constant,
                  "These variables do not vary, so their correlations and shares are null");
}

static void put_correlations(const Study *study, const Moments *moments, size_t lags) {
    const size_t count = study->variables.count;
    const double *variances = moments->variances;
    Value *correlations = put_object(study->call->result, "correlation");
    Value *autocorrelations = put_object(study->call->result, "autocorrelation");
    for (size_t i = 0; i < count; i++) {
        Value *row = put_object(correlations, study_variable_name(study, i));
        for (size_t j = 0; j < count; j++) {
            const bool defined = variances[i] >= LEAST_VARIANCE && variances[j] >= LEAST_VARIANCE;
            const double value = moments->covariances[i * count + j] / (sqrt(variances[i]) * sqrt(variances[j]));
            put_number(row, study_variable_name(study, j), !defined ? NAN : i == j ? 1 : fmax(-1, fmin(1, value)));
        }
        double *series = moments->autocovariances + i * lags;
        for (size_t k = 0; k < lags; k++)
            series[k] = ratio(series[k], variances[i]);
        if (variances[i] >= LEAST_VARIANCE)
            put_numbers(autocorrelations, study_variable_name(study, i), series, lags);
        else
            put_null(autocorrelations, study_variable_name(study, i));
    }
}

/* Turns every `stride`-th of the parts into its share of their sum. False if they are too small for that. */
static bool make_shares(double *parts, size_t count, size_t stride) {
    double sum = 0;
    for (size_t j = 0; j < count; j++)
        sum += parts[j * stride];
    for (size_t j = 0; j < count; j++)
        parts[j * stride] = ratio(parts[j * stride], sum);
    return sum >= LEAST_VARIANCE;
}

static void put_shares(const Study *study, const Moments *moments) {
    const ModNames *shocks = &study->model->shocks;
    Value *all = put_object(study->call->result, "variance_decomposition");
    for (size_t i = 0; i < study->variables.count; i++) {
        double *parts = moments->parts + i * shocks->count;
        if (!(moments->variances[i] >= LEAST_VARIANCE) || !make_shares(parts, shocks->count, 1)) {
            put_null(all, study_variable_name(study, i));
            continue;
        }
        Value *shares = put_object(all, study_variable_name(study, i));
        for (size_t j = 0; j < shocks->count; j++)
            put_number(shares, shocks->items[j], parts[j]);
    }
}

static Status put_forecast_shares(const Study *study, const StateSpace *space, ModList horizons) {
    Call *call = study->call;
    const ModNames *shocks = &study->model->shocks;
    double *parts = NULL;
    TRY(forecast_error_parts(space, horizons.items, horizons.count, call->control, &parts));
    put_counts(call->result, "horizon", horizons.items, horizons.count);
    Value *all = put_object(call->result, "conditional_variance_decomposition");
    Mentions foreseen = {0};
    for (size_t i = 0; i < study->variables.count && horizons.count; i++) {
        double *own = parts + i * shocks->count * horizons.count;
        bool defined = true;
        for (size_t h = 0; h < horizons.count && shocks->count; h++)
            defined &= make_shares(own + h, shocks->count, horizons.count);
        if (!defined)
            mention(&foreseen, study_variable_name(study, i));
        Value *shares = put_object(all, study_variable_name(study, i));
        for (size_t j = 0; j < shocks->count; j++)
            put_numbers(shares, shocks->items[j], own + j * horizons.count, horizons.count);
    }
    warn_of_names(call, "constant_variable", &foreseen,
                  "These variables have no forecast error at some horizon, where their shares are null");
    return STATUS_OK;
}

Status dsge_moments(Call *call) {
    Study study;
    TRY(study_open(call, true, &study));
    const ModModel *model = study.model;
    if (!field_present(call->scenario, "hp_filter"))
        TRY(explain_fault(call, mod_check_filter(model, call->control, &study.fault), &study.fault));
    const MomentSettings settings = read_settings(&study);
    const ModList horizons = read_horizons(&study);
    TRY(call_verdict(call));
    const size_t count = study.variables.count, shocks = model->shocks.count;
    TRY(study_limit_result(&study, (double)(count * (3 + count + settings.lags + shocks * (1 + horizons.count))),
                           "variables or horizons"));
    TRY(study_replay(&study, MOD_GOAL_STEADY));
    FirstOrder solution;
    TRY(linear_solve(&study, &solution));
    warn_of_text(call, model, MOD_WARN_MOMENTS);
    const StateSpace space =
        state_space(&solution, linear_series(model, &study.state, study.variables, call->arena), count,
                    impulses_of_covariance(study.state.covariance, shocks, 0, call->arena), shocks, call->arena);
    Moments moments;
    TRY(moments_solve(&space, settings, call->control, &moments));
    put_sizes(&study, &moments);
    put_sequence(call->result, "lag", 1, settings.lags);
    put_correlations(&study, &moments, settings.lags);
    put_shares(&study, &moments);
    put_number(call->diagnostics, "lyapunov_residual", moments.residual);
    return put_forecast_shares(&study, &space, horizons);
}
