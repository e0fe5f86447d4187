/* Two passes over the banks: the first finds the crises, and the second each bank's part in them. Net
 * worths are computed again rather than kept, so that memory grows with N + K only. */
#include "solvers/systemic_tax/assess.h"

Status tax_bank_worths(const TaxSystem *system, size_t bank, const double *decisions, Control *control,
                       double *worths) {
    const double *own = decisions + bank * (system->asset_count + 1), debt = own[system->asset_count];
    const TaxDistress distress = system->distress;
    TRY(tax_given_payoffs(system, &system->banks[bank], own, control, worths));
    for (size_t k = 0; k < system->scenario_count; k++)
        worths[k] = tax_net_worth(distress, worths[k] - debt).value;
    return STATUS_OK;
}

/* What depends on the bank alone. Its payoff is left before tax. */
static void add_bank(const TaxSystem *system, size_t i, const double *own, const double *worths, TaxAssessment *out) {
    const TaxBank *bank = &system->banks[i];
    const double assets = tax_assets(system, own), c = system->consumption_value;
    const double required = system->capital_threshold * assets, edge = -system->event_tolerance * assets;
    double utility = 0, losses = 0, default_losses = 0, defaults = 0, undercapitalised = 0;
    for (size_t k = 0; k < system->scenario_count; k++) {
        const double p = system->probabilities[k], worth = worths[k];
        out->worths[k] += worth;
        out->surpluses[k] += worth - required;
        undercapitalised += worth - required < edge ? p : 0;
        if (worth >= 0)
            utility += p * tax_utility(system->utility, worth).value;
        else
            losses -= p * worth;
        if (worth < edge) {
            defaults += p;
            default_losses -= p * worth;
            out->defaults[k]++;
        }
    }
    const double raised = own[system->asset_count] - (1 - bank->insured_share) * losses;
    const double consumption = c * (bank->endowment - (assets - raised));
    out->bills[i] = (TaxBill){.assets = assets,
                              .debt_raised = raised,
                              .equity_raised = assets - raised,
                              .default_probability = fmin(defaults, 1),
                              .undercapitalisation_probability = fmin(undercapitalised, 1),
                              .expected_shortfall = defaults > 0 ? default_losses / defaults : NAN,
                              .default_tax = bank->insured_share * system->bailout_cost / c * default_losses,
                              .payoff = consumption + utility};
    out->consumption += consumption;
    out->equity_utility += utility;
    out->bailout -= system->bailout_cost * bank->insured_share * losses;
    out->scale += c * (bank->endowment + assets);
}

static void find_crises(const TaxSystem *system, TaxAssessment *out) {
    double edge = 0;
    for (size_t i = 0; i < system->bank_count; i++)
        edge += system->event_tolerance * out->bills[i].assets;
    for (size_t k = 0; k < system->scenario_count; k++) {
        const double p = system->probabilities[k], surplus = out->surpluses[k];
        out->crises[k] = surplus < -edge;
        out->on_boundary |= fabs(surplus) <= edge;
        out->crisis_probability += out->crises[k] ? p : 0;
        out->crisis += system->crisis_cost * p * tax_negative_part(surplus);
    }
    out->crisis_probability = fmin(out->crisis_probability, 1);
}

static void charge_bank(const TaxSystem *system, const TaxAssessment *out, const double *worths, TaxBill *bill) {
    const double required = system->capital_threshold * bill->assets;
    const double rate = system->crisis_cost / system->consumption_value;
    double shortfall = 0, added = 0;
    for (size_t k = 0; k < system->scenario_count; k++) {
        const double p = system->probabilities[k], own = worths[k] - required, all = out->surpluses[k];
        shortfall -= out->crises[k] ? p * own : 0;
        added += p * (tax_negative_part(all - own) - tax_negative_part(all));
    }
    bill->systemic_shortfall = out->crisis_probability > 0 ? shortfall / out->crisis_probability : NAN;
    bill->systemic_tax = rate * shortfall;
    bill->tax = bill->default_tax + bill->systemic_tax;
    bill->marginal_tax = bill->default_tax + rate * added;
    bill->payoff -= system->consumption_value * bill->tax;
}

static void add_up(const TaxSystem *system, TaxAssessment *out) {
    const double count = (double)system->bank_count, revenue = system->consumption_value * system->tax_revenue;
    const double before_revenue = out->consumption + out->equity_utility + out->bailout + out->crisis;
    double taxes = 0, payoffs = 0;
    for (size_t i = 0; i < system->bank_count; i++) {
        taxes += out->bills[i].tax;
        payoffs += out->bills[i].payoff;
    }
    out->lump_sum = (system->tax_revenue - taxes) / count;
    for (size_t i = 0; i < system->bank_count; i++)
        out->bills[i].total_tax = out->bills[i].tax + out->lump_sum;
    out->consumption -= revenue;
    out->welfare = before_revenue - revenue;
    out->average_objective = before_revenue / count;
    out->residual = fabs(before_revenue - payoffs) / out->scale;
}

Status tax_assess(const TaxSystem *system, const double *decisions, bool keep_worths, Control *control,
                  TaxAssessment *assessment) {
    Arena *arena = control->arena;
    const size_t banks = system->bank_count, scenarios = system->scenario_count;

    *assessment = (TaxAssessment){.bills = ARENA_NEW(arena, TaxBill, banks),
                                  .worths = ARENA_NEW(arena, double, scenarios),
                                  .surpluses = ARENA_NEW(arena, double, scenarios),
                                  .defaults = ARENA_NEW(arena, double, scenarios),
                                  .crises = ARENA_NEW(arena, bool, scenarios)};
    double *worths = ARENA_NEW(arena, double, keep_worths ? banks *scenarios : scenarios);
    const size_t stride = keep_worths ? scenarios : 0;
    for (size_t i = 0; i < banks; i++) {
        TRY(tax_bank_worths(system, i, decisions, control, worths + i * stride));
        add_bank(system, i, decisions + i * (system->asset_count + 1), worths + i * stride, assessment);
    }
    find_crises(system, assessment);
    for (size_t i = 0; i < banks; i++) {
        if (!keep_worths)
            TRY(tax_bank_worths(system, i, decisions, control, worths));
        charge_bank(system, assessment, worths + i * stride, &assessment->bills[i]);
    }
    add_up(system, assessment);
    assessment->bank_worths = keep_worths ? worths : NULL;
    return tax_check_finite(assessment->residual, control);
}
