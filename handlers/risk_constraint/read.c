#include "handlers/risk_constraint/read.h"

#include "handlers/common/tally.h"
#include "handlers/fields.h"

static double *read_matrix(const Call *call, const char *field, size_t width) {
    const json_t *rows = json_object_get(call->scenario, field);
    double *matrix = ARENA_NEW(call->arena, double, json_array_size(rows) * width);
    for (size_t i = 0; i < json_array_size(rows); i++)
        read_numbers(json_array_get(rows, i), matrix + i * width);
    return matrix;
}

static const RiskBank *read_roster(const Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    RiskBank *roster = ARENA_NEW(call->arena, RiskBank, json_array_size(banks));
    for (size_t i = 0; i < json_array_size(banks); i++) {
        const json_t *bank = json_array_get(banks, i);
        roster[i] = (RiskBank){
            .name = field_text(bank, "name"),
            .risk_aversion = field_number(bank, "risk_aversion"),
            .limit_scale = field_present(bank, "limit_scale") ? field_number(bank, "limit_scale") : 1,
            .cash = field_number(bank, "cash"),
            .holdings = field_numbers(call->arena, bank, "holdings"),
        };
    }
    return roster;
}

bool risk_roster_supplies(const Call *call, const bool *excluded) {
    const ArenaMark mark = arena_mark(call->arena);
    const RiskBank *roster = read_roster(call);
    const size_t banks = field_length(call->scenario, "banks"), assets = field_length(call->scenario, "asset_names");
    bool supplied = false;
    for (size_t i = 0; i < assets && !supplied; i++)
        supplied = !(excluded && excluded[i]) && risk_roster_total(roster, banks, i) != 0;
    arena_rewind(call->arena, mark);
    return supplied;
}

/* An analysis that lists no types is given one, since the solver takes the common endowment from it. */
static void read_continuum(const Call *call, RiskMarket *market) {
    static const double most_averse = 1;
    const json_t *scenario = call->scenario;
    const size_t listed = field_length(scenario, "risk_aversions");
    const RiskContinuum continuum = {
        .least_risk_aversion = field_number(scenario, "min_risk_aversion"),
        .supply = field_numbers(call->arena, scenario, "supply"),
        .cash = field_number(scenario, "cash"),
        .fixed_wealth = field_present(scenario, "fixed_wealth") ? field_number(scenario, "fixed_wealth") : 0,
        .risk_aversions = listed ? field_numbers(call->arena, scenario, "risk_aversions") : &most_averse,
    };
    market->continuum = arena_copy(call->arena, &continuum, 1, sizeof continuum);
    market->bank_count = listed ? listed : 1;
}

/* Prices and gross returns pass every check on net returns, and would give an answer that looks sound. */
static void warn_of_levels(Call *call, const RiskHistory *history, const char *const *names) {
    Tally suspects = {0};
    for (size_t i = 0; i < history->asset_count; i++) {
        size_t period = 0;
        while (period < history->period_count && history->returns[period * history->asset_count + i] > 0.5)
            period++;
        if (period == history->period_count)
            tally_add(&suspects, i);
    }
    if (suspects.count)
        call_warn(call, "returns_look_like_prices",
                  "Every return of %s is above 50%%. If these are prices or gross returns, send net returns instead: "
                  "a rise of 2%% is 0.02.",
                  tally_text(call->arena, &suspects, "asset", names));
}

static Status read_payoffs(Call *call, RiskMarket *market) {
    const size_t count = market->asset_count;
    const bool estimated = field_present(call->scenario, "returns");
    double *payoffs = ARENA_NEW(call->arena, double, count), *covariance = NULL;
    if (estimated) {
        const RiskHistory history = {read_matrix(call, "returns", count), field_length(call->scenario, "returns"),
                                     count, field_number(call->scenario, "horizon")};
        covariance = ARENA_NEW(call->arena, double, count *count);
        TRY(risk_estimate_payoffs(&history, call->control, payoffs, covariance));
        warn_of_levels(call, &history, market->asset_names);
    } else {
        read_numbers(json_object_get(call->scenario, "expected_payoffs"), payoffs);
        covariance = read_matrix(call, "covariance", count);
    }
    market->expected_payoffs = payoffs;
    market->covariance = covariance;
    if (risk_accept_covariance(covariance, market->asset_names, count, call->control) == STATUS_OK)
        return STATUS_OK;
    return call_fault(call, estimated ? "/returns" : "/covariance", "%s: %s",
                      estimated ? "give no usable covariance matrix" : "is no usable covariance matrix",
                      call->control->message);
}

Status risk_read_economy(Call *call, RiskEconomy *economy) {
    RiskMarket *market = ARENA_NEW(call->arena, RiskMarket, 1);
    *market = (RiskMarket){.asset_count = field_length(call->scenario, "asset_names"),
                           .asset_names = field_texts(call->arena, call->scenario, "asset_names"),
                           .risk_free_rate = field_number(call->scenario, "risk_free_rate"),
                           .confidence = field_number(call->scenario, "confidence"),
                           .bank_count = field_length(call->scenario, "banks")};
    TRY(read_payoffs(call, market));
    if (market->bank_count)
        market->roster = read_roster(call);
    else
        read_continuum(call, market);
    return risk_economy_set_up(market, call->control, economy);
}

RiskLimit risk_read_limit(const Call *call) {
    return (RiskLimit){field_number(call->scenario, "tightness"), field_number(call->scenario, "variance_limit"),
                       field_number(call->scenario, "var_limit")};
}
