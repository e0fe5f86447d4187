#include "solvers/risk_constraint/contagion.h"
#include "handlers/fields.h"
#include "handlers/risk_constraint/analyses.h"
#include "handlers/risk_constraint/blocks.h"
#include "handlers/risk_constraint/read.h"
#include "handlers/risk_constraint/scenario.h"
#include "solvers/base/names.h"

#include <string.h>

/* By default the other banks may together own this much of the core. */
static const double DEFAULT_OUTSIDE_SHARE = 0.6;

static NameIndex index_names(Arena *arena, const char *const *names, size_t count) {
    NameIndex index = {0};
    for (size_t i = 0; i < count; i++)
        names_add(&index, arena, names[i], strlen(names[i]), i);
    return index;
}

static RiskTier tier_of(const json_t *bank) {
    return field_is(bank, "tier", "core") ? RISK_CORE : field_is(bank, "tier", "middle") ? RISK_MIDDLE : RISK_OUTER;
}

/* Notes a fault for each `via` that is out of place or names no middle bank. */
static const RiskLink *read_links(Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks");
    const size_t count = json_array_size(banks);
    const NameIndex names = index_names(call->arena, risk_bank_names(call), count);
    RiskLink *links = ARENA_NEW(call->arena, RiskLink, count);
    for (size_t i = 0; i < count; i++) {
        const char *via = field_text(json_array_get(banks, i), "via");
        links[i] = (RiskLink){tier_of(json_array_get(banks, i)), RISK_NO_BANK};
        if (!via)
            continue;
        const size_t found = names_find(&names, via, strlen(via));
        const char *pointer = arena_printf(call->arena, "/banks/%zu/via", i);
        if (links[i].tier != RISK_OUTER)
            call_note_fault(call, pointer, "applies only to an outer bank; leave it out");
        else if (found == NAME_ABSENT || tier_of(json_array_get(banks, found)) != RISK_MIDDLE)
            call_note_fault(call, pointer, "must name a middle bank; \"%s\" is %s", via,
                            found == NAME_ABSENT ? "not among the banks" : "of another tier");
        else
            links[i].via = found;
    }
    return links;
}

/* Notes a fault for each name that is no asset's. */
static const bool *read_open_assets(Call *call) {
    const size_t count = field_length(call->scenario, "asset_names");
    const char *const *assets = field_texts(call->arena, call->scenario, "asset_names");
    const char *const *listed = field_texts(call->arena, call->scenario, "open_assets");
    const NameIndex names = index_names(call->arena, assets, count);
    bool *open = ARENA_NEW(call->arena, bool, count);
    bool hinted = false; /* the search for a likely name is slow, so only the first fault has one */
    for (size_t i = 0; i < field_length(call->scenario, "open_assets"); i++) {
        const size_t found = names_find(&names, listed[i], strlen(listed[i]));
        if (found != NAME_ABSENT) {
            open[found] = true;
            continue;
        }
        call_note_fault(call, arena_printf(call->arena, "/open_assets/%zu", i), "must name an asset%s; got \"%s\"",
                        hinted ? ""
                               : arena_printf(call->arena, ", such as \"%s\"", names_nearest(listed[i], assets, count)),
                        listed[i]);
        hinted = true;
    }
    return open;
}

static void check_core(Call *call) {
    const json_t *banks = json_object_get(call->scenario, "banks"), *core = NULL;
    size_t cores = 0;
    for (size_t i = 0; i < json_array_size(banks); i++)
        if (tier_of(json_array_get(banks, i)) == RISK_CORE && cores++ == 0)
            core = json_array_get(banks, i);
    if (cores != 1) {
        call_note_fault(call, "/banks", "must have exactly one bank whose tier is \"core\"; got %zu", cores);
        return;
    }
    const double least = field_number(core, "risk_aversion");
    for (size_t i = 0; i < json_array_size(banks); i++) {
        const double aversion = field_number(json_array_get(banks, i), "risk_aversion");
        if (aversion < least)
            call_note_fault(call, arena_printf(call->arena, "/banks/%zu/risk_aversion", i),
                            "must be at least the core bank's, which is %.15g; got %.15g", least, aversion);
    }
}

static void prepare_max_stake(Call *call) {
    const double others = (double)field_length(call->scenario, "banks") - 1;
    if (!field_present(call->scenario, "max_stake"))
        field_set(call, call->scenario, "max_stake", json_real(DEFAULT_OUTSIDE_SHARE / others));
    const double stake = field_number(call->scenario, "max_stake");
    if (stake != 1 && stake >= 1 / others)
        call_note_fault(call, "/max_stake",
                        "must be 1, or below 1 / (banks - 1), which is %.6g, so that the core keeps owners of its own; "
                        "got %.15g",
                        1 / others, stake);
}

Status risk_prepare_contagion(Call *call) {
    risk_prepare_limit(call);
    TRY(risk_prepare_market(call, RISK_MOST_ASSETS, false));
    if (!field_present(call->scenario, "open_assets"))
        array_add(call, field_set(call, call->scenario, "open_assets", json_array()),
                  json_copy(json_array_get(json_object_get(call->scenario, "asset_names"), 0)));
    const bool *open = read_open_assets(call);
    if (call->fault_count == 0 && !risk_roster_supplies(call, open))
        call_note_fault(call, "/open_assets",
                        "must leave out an asset whose supply is not 0, or nothing sets the core bank apart");
    check_core(call);
    read_links(call);
    prepare_max_stake(call);
    return call_verdict(call);
}

static void put_curve(Call *call, const RiskContagionCurve *curve, size_t banks) {
    Value *table = put_object(call->result, "curve");
    put_numbers(table, "variance_limit", curve->variance_limits, curve->count);
    put_numbers(table, "price_of_risk", curve->prices_of_risk, curve->count);
    put_matrix(table, "gain", curve->gains, curve->count, banks);
    put_matrix(table, "failure_probability", curve->failure_probabilities, curve->count, banks);
    put_matrix(table, "contagion_from_core", curve->contagion_from_core, curve->count, banks);
}

static void put_result(Call *call, const RiskNetwork *network, const RiskContagion *found) {
    const RiskEconomy *economy = network->economy;
    const size_t count = economy->bank_count;
    risk_put_limit(call->result, found->limit);
    risk_put_range(call->result, network->range);
    put_number(call->result, "price_of_risk", found->price_of_risk);
    Value *banks = risk_put_allocation(call, economy, &found->allocation);
    put_matrix(banks, "exposure", found->exposures, count, economy->asset_count);
    put_numbers(banks, "equity", found->equities, count);
    put_numbers(banks, "preferred_variance_limit", found->curve.preferred_variance_limits, count);
    put_matrix(call->result, "stakes", found->stakes, count, count);
    put_matrix(call->result, "correlation", found->correlations, count, count);
    put_matrix(call->result, "contagion", found->contagion, count, count);
    put_curve(call, &found->curve, count);
    risk_put_evidence(call, found->evidence);
    risk_warn_of_limit(call, found->limit, found->allocation.constrained[network->core], network->range);
    risk_warn_prefers_none(call, economy, found->curve.preferred_variance_limits, 1);
}

Status risk_answer_contagion(Call *call) {
    const RiskStructure structure = {read_links(call), read_open_assets(call),
                                     field_number(call->scenario, "max_stake")};
    RiskEconomy economy;
    RiskNetwork network;
    RiskContagion found;
    TRY(risk_read_economy(call, &economy));
    TRY(risk_network_set_up(&economy, structure, call->control, &network));
    TRY(risk_name_tightest(call, network.range,
                           risk_contagion_solve(&network, risk_read_limit(call), field_count(call->scenario, "points"),
                                                call->control, &found)));
    put_result(call, &network, &found);
    return STATUS_OK;
}
