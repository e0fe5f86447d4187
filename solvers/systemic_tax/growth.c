/* The whole program has N K walls and K dense rows, of which few matter. So a wall m_ik >= 0 is added once a solution
 * breaks it, and the scenarios share one crisis term until a solution has some of them in crisis and some not. Each
 * program on the way lies above the whole one, and the last one's prices prove the bound. */
#include "solvers/systemic_tax/growth.h"

#include "solvers/numeric/linear_program.h"

#include <cblas.h>
#include <float.h>
#include <string.h>

static const double NEGLIGIBLE = 1e-12;

/* Scenarios that share a term `t <= min(E[S | group], 0)`. */
typedef struct {
    size_t first, count; /* in `order` */
    double probability;
    size_t column, row;
    double error; /* by how much its term overstates theirs, at the last solution */
} Group;

typedef struct {
    const TaxSystem *system;
    Control *control;
    TaxGrowth *growth;
    LinearProgram *program;
    size_t *members, member_count; /* the banks with no limit; member n has the columns from n (J + 1) */
    size_t *wall_rows;             /* by member and scenario; 0 for none */
    size_t *order;                 /* the scenarios, group by group */
    Group *groups;
    size_t group_count;
    LinearTerm *terms;
    double *payoffs, *surpluses;
    double unit; /* of the objective, which keeps its coefficients near 1 */
} Growing;

static const double *returns_of(const Growing *growing, size_t member) {
    return growing->system->banks[growing->members[member]].returns;
}

static double *ray_of(const Growing *growing, size_t member) {
    return growing->growth->ray + growing->members[member] * (growing->system->asset_count + 1);
}

/* f - y_k <= 0. False if it is there already. */
static bool add_wall(Growing *growing, size_t member, size_t k) {
    const size_t assets = growing->system->asset_count, count = growing->system->scenario_count;
    size_t *row = &growing->wall_rows[member * count + k];
    if (*row)
        return false;
    for (size_t j = 0; j <= assets; j++)
        growing->terms[j] =
            (LinearTerm){member * (assets + 1) + j, j < assets ? -returns_of(growing, member)[j * count + k] : 1};
    *row = linear_program_add_row(growing->program, growing->terms, assets + 1, -INFINITY, 0);
    return true;
}

static size_t lowest(const double *numbers, size_t count) {
    size_t at = 0;
    for (size_t k = 1; k < count; k++)
        at = numbers[k] < numbers[at] ? k : at;
    return at;
}

static Status add_group(Growing *growing, size_t first, size_t count, Group *group) {
    const TaxSystem *system = growing->system;
    const size_t assets = system->asset_count, *scenarios = growing->order + first;
    double probability = 0;
    size_t terms = 0;
    for (size_t n = 0; n < count; n++)
        probability += system->probabilities[scenarios[n]];
    for (size_t member = 0; member < growing->member_count; member++) {
        TRY(control_check(growing->control));
        for (size_t j = 0; j < assets; j++, terms++) {
            const double *returns = returns_of(growing, member) + j * system->scenario_count;
            double mean = 0;
            for (size_t n = 0; n < count; n++)
                mean += system->probabilities[scenarios[n]] * returns[scenarios[n]];
            growing->terms[terms] = (LinearTerm){terms, system->capital_threshold - mean / probability};
        }
        growing->terms[terms] = (LinearTerm){terms, 1};
        terms++;
    }
    const double gain = system->crisis_cost * probability / growing->unit;
    *group = (Group){first, count, probability, linear_program_add_column(growing->program, gain, -INFINITY, 0), 0, 0};
    growing->terms[terms] = (LinearTerm){group->column, 1};
    group->row = linear_program_add_row(growing->program, growing->terms, terms + 1, -INFINITY, 0);
    return STATUS_OK;
}

static Status lay_program(Growing *growing) {
    const TaxSystem *system = growing->system;
    const size_t assets = system->asset_count, count = system->scenario_count;
    const double c = system->consumption_value, lambda = system->utility.slope;
    size_t terms = 0;
    for (size_t member = 0; member < growing->member_count; member++) {
        for (size_t j = 0; j < assets; j++) {
            const double mean =
                cblas_ddot((int)count, system->probabilities, 1, returns_of(growing, member) + j * count, 1);
            const double gain = (lambda * mean - c) / growing->unit;
            growing->terms[terms++] = (LinearTerm){linear_program_add_column(growing->program, gain, 0, INFINITY), 1};
        }
        linear_program_add_column(growing->program, (c - lambda) / growing->unit, 0, INFINITY);
    }
    linear_program_add_row(growing->program, growing->terms, terms, 1, 1);
    for (size_t member = 0; member < growing->member_count; member++) {
        TRY(control_check(growing->control));
        for (size_t j = 0; j <= assets; j++)
            growing->terms[j] = (LinearTerm){member * (assets + 1) + j, j < assets ? -1 : 1};
        linear_program_add_row(growing->program, growing->terms, assets + 1, -INFINITY, 0);
        for (size_t j = 0; j < assets; j++)
            add_wall(growing, member, lowest(returns_of(growing, member) + j * count, count));
    }
    growing->group_count = 1;
    return add_group(growing, 0, count, growing->groups);
}

/* Makes the solution a feasible ray, by cutting each debt to its walls, and adds the wall that it broke most. */
static Status read_ray(Growing *growing, bool *grew) {
    const TaxSystem *system = growing->system;
    const size_t assets = system->asset_count, count = system->scenario_count;
    double total = 0, gain = 0;
    for (size_t member = 0; member < growing->member_count; member++) {
        for (size_t j = 0; j <= assets; j++)
            ray_of(growing, member)[j] = fmax(linear_program_value(growing->program, member * (assets + 1) + j), 0);
        total += tax_assets(system, ray_of(growing, member));
    }
    memset(growing->surpluses, 0, count * sizeof *growing->surpluses);
    for (size_t member = 0; member < growing->member_count; member++) {
        TRY(control_check(growing->control));
        double *own = ray_of(growing, member);
        for (size_t j = 0; j <= assets; j++)
            own[j] /= total;
        const double size = tax_assets(system, own), asked = own[assets];
        if (size > 0)
            tax_payoffs(system, returns_of(growing, member), own, growing->payoffs);
        const size_t worst = size > 0 ? lowest(growing->payoffs, count) : 0;
        own[assets] = fmin(asked, fmin(size, growing->payoffs[worst]));
        if (size > 0 && asked > growing->payoffs[worst] + NEGLIGIBLE)
            *grew |= add_wall(growing, member, worst);
        gain += system->consumption_value * (own[assets] - size);
        for (size_t k = 0; size > 0 && k < count; k++) {
            gain += system->utility.slope * system->probabilities[k] * (growing->payoffs[k] - own[assets]);
            growing->surpluses[k] += growing->payoffs[k] - own[assets] - system->capital_threshold * size;
        }
    }
    for (size_t k = 0; k < count; k++)
        gain += system->crisis_cost * system->probabilities[k] * tax_negative_part(growing->surpluses[k]);
    growing->growth->gain = gain;
    return STATUS_OK;
}

/* Puts the group's scenarios in crisis first, and gives their number. */
static size_t sort_group(Growing *growing, Group *group) {
    size_t *scenarios = growing->order + group->first, crises = 0;
    double shortfall = 0, surplus = 0;
    for (size_t n = 0; n < group->count; n++) {
        const size_t k = scenarios[n];
        const double weighted = growing->system->probabilities[k] * growing->surpluses[k];
        *(weighted < 0 ? &shortfall : &surplus) += fabs(weighted);
        if (weighted < 0) {
            scenarios[n] = scenarios[crises];
            scenarios[crises++] = k;
        }
    }
    group->error = growing->system->crisis_cost * fmin(shortfall, surplus);
    return crises;
}

static Status split_groups(Growing *growing, bool *grew) {
    const size_t count = growing->group_count;
    double worst = 0;
    for (size_t n = 0; n < count; n++) {
        sort_group(growing, &growing->groups[n]);
        worst = fmax(worst, growing->groups[n].error);
    }
    for (size_t n = 0; n < count && worst > NEGLIGIBLE * growing->unit; n++) {
        Group old = growing->groups[n];
        if (old.error < 0.3 * worst)
            continue;
        const size_t crises = sort_group(growing, &old);
        linear_program_set_gain(growing->program, old.column, 0);
        TRY(add_group(growing, old.first, crises, &growing->groups[n]));
        TRY(add_group(growing, old.first + crises, old.count - crises, &growing->groups[growing->group_count++]));
        *grew = true;
    }
    return STATUS_OK;
}

/* With any theta_k in [0, e p_k] and nu_ik >= 0, the objective is at most a linear function, whose greatest value on
 * a unit of assets is had by one bank in one asset, with no debt or no equity. */
static Status prove_bound(Growing *growing) {
    const TaxSystem *system = growing->system;
    const size_t count = system->scenario_count;
    double *thetas = growing->surpluses, *weights = growing->payoffs, theta = 0, most = -INFINITY;
    for (const Group *group = growing->groups; group < growing->groups + growing->group_count; group++) {
        const double price = growing->unit * linear_program_price(growing->program, group->row) / group->probability;
        for (size_t n = group->first; n < group->first + group->count; n++) {
            const size_t k = growing->order[n];
            thetas[k] = system->probabilities[k] * fmin(fmax(price, 0), system->crisis_cost);
            theta += thetas[k];
        }
    }
    for (size_t member = 0; member < growing->member_count; member++) {
        TRY(control_check(growing->control));
        double per_margin = 0, earned = 0;
        for (size_t k = 0; k < count; k++) {
            const size_t row = growing->wall_rows[member * count + k];
            const double nu = row ? growing->unit * fmax(linear_program_price(growing->program, row), 0) : 0;
            weights[k] = system->utility.slope * system->probabilities[k] + thetas[k] + nu;
            per_margin += weights[k];
        }
        for (size_t j = 0; j < system->asset_count; j++)
            earned = fmax(earned, cblas_ddot((int)count, weights, 1, returns_of(growing, member) + j * count, 1));
        const double spent = system->consumption_value + system->capital_threshold * theta;
        const double rounding = (double)(count + 8) * DBL_EPSILON * (earned + spent + per_margin);
        most = fmax(most, earned - spent + fmax(system->consumption_value - per_margin, 0) + rounding);
    }
    growing->growth->most_gain = most;
    return STATUS_OK;
}

static Status solve(LinearProgram *program, void *context) {
    Growing *growing = context;
    growing->program = program;
    TRY(lay_program(growing));
    for (;;) {
        bool grew = false;
        TRY(linear_program_solve(program));
        const double above = growing->unit * linear_program_objective(program);
        TRY(prove_bound(growing));
        TRY(read_ray(growing, &grew));
        /* A loss need only be known roughly, since it only sets a limit that does not bind. */
        const bool loses = growing->growth->most_gain < TAX_LEAST_GAIN * growing->system->consumption_value;
        if ((loses && growing->growth->gain > 2 * above) || above - growing->growth->gain <= NEGLIGIBLE * growing->unit)
            return STATUS_OK;
        if (!grew)
            TRY(split_groups(growing, &grew));
        if (!grew)
            return STATUS_OK;
    }
}

Status tax_growth(const TaxSystem *system, Control *control, TaxGrowth *growth) {
    Arena *arena = control->arena;
    const size_t count = system->scenario_count, size = system->bank_count * (system->asset_count + 1);
    const size_t pairs = system->bank_count * count;
    *growth = (TaxGrowth){.ray = ARENA_NEW(arena, double, size)};
    const ArenaMark mark = arena_mark(arena);
    Growing growing = {.system = system,
                       .control = control,
                       .growth = growth,
                       .members = ARENA_NEW(arena, size_t, system->bank_count),
                       .wall_rows = ARENA_NEW(arena, size_t, pairs),
                       .order = ARENA_NEW(arena, size_t, count),
                       .groups = ARENA_NEW(arena, Group, count),
                       .terms = ARENA_NEW(arena, LinearTerm, size + 1),
                       .payoffs = ARENA_NEW(arena, double, count),
                       .surpluses = ARENA_NEW(arena, double, count),
                       .unit = fmax(system->consumption_value, system->utility.slope)};
    for (size_t i = 0; i < system->bank_count; i++)
        if (isinf(system->banks[i].max_assets))
            growing.members[growing.member_count++] = i;
    for (size_t k = 0; k < count; k++)
        growing.order[k] = k;
    const Status status = linear_program_run(control, solve, &growing);
    arena_rewind(arena, mark);
    return status;
}

/* At total assets A of the banks with no limit, the value is at most
 *
 *     N B + (lambda + e) sum_limited X_i max r_i + R A + c s sum_unlimited max(0, ln(A max r_i / L))
 *
 * for the ceiling lets a debt pass the wall by at most s ln(y/L). Each logarithm is at most its value at A0, plus
 * A / A0; and A0 is chosen so that those slopes take half of R. */
double tax_growth_limit(const TaxSystem *system, const TaxGrowth *growth, double value) {
    const double per_log = system->consumption_value * system->distress.width, loss = -growth->most_gain;
    const double pivot = 2 * per_log * (double)system->bank_count / loss;
    double room = (double)system->bank_count * system->utility.bonus - value;
    for (const TaxBank *bank = system->banks; bank < system->banks + system->bank_count; bank++) {
        const double best = tax_greatest(bank->returns, system->asset_count * system->scenario_count);
        if (isinf(bank->max_assets))
            room += per_log * fmax(0, log(pivot * best / system->distress.level));
        else
            room += (system->utility.slope + system->crisis_cost) * bank->max_assets * best;
    }
    return 2 * room / loss;
}
