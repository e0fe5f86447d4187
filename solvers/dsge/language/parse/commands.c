/* The commands that compute: `steady`, and those that end the reading. */
#include "solvers/dsge/language/parse/parser.h"

/* Options that only print, plot or pick an algorithm. */
#define SOLVER_OPTIONS "solve_algo maxit tolf tolx markowitz noprint print "
static const char steady_options[] = SOLVER_OPTIONS "homotopy_steps homotopy_force_continue";
static const char path_options[] =
    SOLVER_OPTIONS "stack_solve_algo no_homotopy minimal_solving_periods robust_lin_solve";
static const char stochastic_options[] =
    SOLVER_OPTIONS "graph nograph nodisplay graph_format tex nocorr nofunctions nomoments nodecomposition "
                   "contemporaneous_correlation spectral_density irf_plot_threshold dr_display_tol drop replic "
                   "simul_replic simul_seed simul_algo simul linear pruning k_order_solver aim_solver dr dr_algo "
                   "dr_cycle_reduction_tol dr_logarithmic_reduction_tol dr_logarithmic_reduction_maxiter sylvester "
                   "sylvester_fixed_point_tol lyapunov lyapunov_fixed_point_tol lyapunov_doubling_tol "
                   "lyapunov_complex_threshold qz_zero_threshold opt_algo optim huge_number silent_optimizer "
                   "analytic_derivation analytic_derivation_mode";

static Status read_count(Parser *parser, size_t *count) {
    TRY(expect_token(parser, '='));
    return expect_count(parser, count);
}

static Status read_number(Parser *parser, double *number) {
    TRY(expect_token(parser, '='));
    *number = parser->lexer.token.number;
    return accept_token(parser, TOKEN_NUMBER) ? STATUS_OK : refuse_token(parser, "a number");
}

static Status read_steady_option(Parser *parser, Token name, bool *known, void *unused) {
    (void)unused;
    *known = word_in(name.word, "nocheck homotopy_mode");
    parser->program->nocheck |= word_in(name.word, "nocheck");
    return word_in(name.word, "homotopy_mode") ? read_count(parser, &parser->homotopy_mode) : STATUS_OK;
}

Status parse_steady(Parser *parser) {
    if (++parser->steady_count > MOD_MAX_STEADY_COMMANDS)
        return refuse_size(parser->reporter, parser->statement,
                           "the text has more than %d `steady` commands, which is the limit.", MOD_MAX_STEADY_COMMANDS);
    TRY(parse_options(parser, steady_options, read_steady_option, NULL));
    TRY(expect_token(parser, ';'));
    const Step search = {.kind = STEP_STEADY, .nocheck = parser->program->nocheck};
    if (parser->homotopy_mode && parser->homotopy.count) {
        TRY(assign_homotopy(parser, false));
        TRY(add_step(parser, search));
        TRY(assign_homotopy(parser, true));
    }
    return add_step(parser, search);
}

/* Dynare keeps this option for the commands that follow. */
static Status read_qz_option(Parser *parser, Token name, bool *known, void *unused) {
    (void)unused;
    *known = word_in(name.word, "qz_criterium");
    if (!*known)
        return STATUS_OK;
    parser->program->qz_criterium = (Operand){0, NO_INDEX, spot_of(parser, name)};
    return read_number(parser, &parser->program->qz_criterium.constant);
}

Status parse_check(Parser *parser) {
    TRY(parse_options(parser, SOLVER_OPTIONS "qz_zero_threshold", read_qz_option, NULL));
    return expect_token(parser, ';');
}

/* periods = "periods" "="? count ";" */
Status parse_periods(Parser *parser) {
    accept_token(parser, '=');
    TRY(expect_count(parser, &parser->model->command.periods));
    parser->simulates = parser->model->command.periods > 0;
    return expect_token(parser, ';');
}

static Status refuse_option(Parser *parser, Token name, const char *remedy) {
    return refuse_feature(parser->reporter, "statement", spot_of(parser, name), "the option %.*s is not supported. %s",
                          WORD_SHOWN(name.word), remedy);
}

static Status read_path_option(Parser *parser, Token name, bool *known, void *unused) {
    (void)unused;
    ModCommand *command = &parser->model->command;
    if (word_in(name.word, "datafile"))
        return refuse_option(parser, name, "Give the shocks in a `shocks` block, or in `shock_paths`.");
    *known = word_in(name.word, "periods lmmcp");
    command->lmmcp |= word_in(name.word, "lmmcp");
    return word_in(name.word, "periods") ? read_count(parser, &command->periods) : STATUS_OK;
}

static Status set_path_up(Parser *parser) {
    parser->program->has_setup = true;
    parser->program->calendar = parser->calendar;
    return add_step(parser, (Step){.kind = STEP_SETUP});
}

Status parse_setup(Parser *parser) {
    TRY(parse_options(parser, "", read_path_option, NULL));
    TRY(expect_token(parser, ';'));
    return set_path_up(parser);
}

/* `simul` is the set-up and the solver in one. */
Status parse_simul(Parser *parser) {
    parser->finished = parser->model->command.deterministic = true;
    TRY(parse_options(parser, path_options, read_path_option, NULL));
    TRY(expect_token(parser, ';'));
    return parser->program->has_setup && !word_in(parser->keyword.word, "simul") ? STATUS_OK : set_path_up(parser);
}

/* horizons = range | "[" (range ","?)+ "]", where range = count (":" count (":" count)?)? */
static Status read_horizons(Parser *parser, ModList *list) {
    LIST_OF(size_t) horizons = {0};
    TRY(expect_token(parser, '='));
    const bool bracketed = accept_token(parser, '[');
    do {
        const Token start = parser->lexer.token;
        size_t bounds[3] = {0}, count = 0;
        do
            TRY(expect_count(parser, &bounds[count++]));
        while (count < 3 && accept_token(parser, ':'));
        const size_t stride = count == 3 ? bounds[1] : 1;
        if (!bounds[0] || !stride)
            return refuse_form(parser, start, "the horizons of a variance decomposition count from 1.");
        for (size_t horizon = bounds[0]; horizon <= bounds[count - 1]; horizon += stride) {
            if (horizon > MOD_MAX_HORIZON || horizons.count == MOD_MAX_HORIZON)
                return refuse_size(parser->reporter, spot_of(parser, start),
                                   "the limit is %d for a horizon, and for their number.", MOD_MAX_HORIZON);
            LIST_ADD(parser->home, horizons, horizon);
        }
        if (bracketed)
            accept_token(parser, ',');
    } while (bracketed && !accept_token(parser, ']'));
    *list = (ModList){horizons.items, horizons.count};
    return STATUS_OK;
}

static Status read_moments_option(Parser *parser, Token name, bool *known) {
    ModCommand *command = &parser->model->command;
    *known = true;
    if (word_in(name.word, "ar")) {
        command->has_ar = true;
        return read_count(parser, &command->ar);
    }
    if (word_in(name.word, "hp_filter"))
        return read_number(parser, &command->hp_filter);
    if (word_in(name.word, "conditional_variance_decomposition"))
        return read_horizons(parser, &command->horizons);
    if (word_in(name.word, "periods")) {
        size_t periods = 0;
        TRY(read_count(parser, &periods));
        parser->simulates = periods > 0;
        return STATUS_OK;
    }
    if (word_in(name.word, "bandpass_filter one_sided_hp_filter")) {
        parser->program->other_filter = arena_text(parser->home, name.word.text, name.word.length);
        parser->program->filter_spot = spot_of(parser, name);
        if (!accept_token(parser, '=') || accept_token(parser, TOKEN_NUMBER))
            return STATUS_OK;
        return at_token(parser, '[') ? skip_brackets(parser) : refuse_token(parser, "a number or `[`");
    }
    return read_qz_option(parser, name, known, NULL);
}

static Status read_stochastic_option(Parser *parser, Token name, bool *known, void *unused) {
    (void)unused;
    ModCommand *command = &parser->model->command;
    *known = true;
    if (word_in(name.word, "partial_information"))
        return refuse_option(parser, name, "Remove it, to solve the model under full information.");
    if (word_in(name.word, "order"))
        return read_count(parser, &parser->order);
    if (word_in(name.word, "irf"))
        return read_count(parser, &command->irf);
    if (word_in(name.word, "irf_shocks")) {
        TRY(expect_token(parser, '='));
        TRY(expect_token(parser, '('));
        return parse_names(parser, SHOCKS, ')', &command->irf_shocks);
    }
    if (word_in(name.word, "loglinear relative_irf")) {
        *(word_in(name.word, "loglinear") ? &command->loglinear : &command->relative_irf) = true;
        return STATUS_OK;
    }
    return read_moments_option(parser, name, known);
}

/* It reads `osr` too, which works at first order. */
Status parse_stoch_simul(Parser *parser) {
    parser->finished = true;
    parser->order = word_in(parser->keyword.word, "osr") ? 1 : 2;
    TRY(parse_options(parser, stochastic_options, read_stochastic_option, NULL));
    if (parser->simulates)
        warn(parser, "theoretical_moments", MOD_WARN_MOMENTS,
             "The file asks for the moments of a simulated sample (`periods`). These are the exact, theoretical ones.");
    return parse_names(parser, VARIABLES, ';', &parser->model->command.variables);
}

Status parse_estimation(Parser *parser) {
    parser->finished = true;
    warn(parser, "estimation_ignored", MOD_WARN_ALWAYS,
         "The model is not estimated (%s): it is solved at the values that the file has set by then. Send estimates "
         "in `parameters`.",
         source_line_words(parser->reporter->source, parser->statement, parser->scratch));
    TRY(parse_options(parser, NULL, NULL, NULL));
    return parse_names(parser, VARIABLES, ';', &parser->model->command.variables);
}
