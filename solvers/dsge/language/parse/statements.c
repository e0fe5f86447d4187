/* The statements of a file, up to the first solving command. The first word of each decides what it is. */
#include "solvers/dsge/language/parse/parser.h"

typedef struct {
    const char *words;
    Status (*parse)(Parser *parser); /* NULL for what is refused */
    const char *remedy;
} Statement;

static Status parse_var(Parser *parser) {
    return parse_declaration(parser, OP_VARIABLE);
}

static Status parse_varexo(Parser *parser) {
    return parse_declaration(parser, OP_SHOCK);
}

static Status parse_parameters(Parser *parser) {
    return parse_declaration(parser, OP_PARAMETER);
}

static Status parse_predetermined(Parser *parser) {
    ModList list = {0};
    TRY(parse_names(parser, VARIABLES, ';', &list));
    for (size_t i = 0; i < list.count; i++)
        parser->declared[OP_VARIABLE].items[list.items[i]]->predetermined = true;
    return STATUS_OK;
}

/* Without its `;`, a statement that is skipped would take the next one with it. */
static Status skip_command(Parser *parser) {
    if (at_token(parser, '('))
        TRY(skip_brackets(parser));
    return expect_token(parser, ';');
}

static Status skip_variables(Parser *parser) {
    ModList list = {0};
    return parse_names(parser, VARIABLES | SHOCKS, ';', &list);
}

static Status skip_entry(Parser *parser, void *unused) {
    (void)unused;
    return skip_statement(parser);
}

static Status skip_block(Parser *parser) {
    TRY(parse_options(parser, NULL, NULL, NULL));
    return parse_entries(parser, skip_entry, NULL);
}

static const Statement statements[] = {
    {"var", parse_var, NULL},
    {"varexo", parse_varexo, NULL},
    {"parameters", parse_parameters, NULL},
    {"predetermined_variables", parse_predetermined, NULL},
    {"model", parse_model, NULL},
    {"steady_state_model", parse_closed_form, NULL},
    {"initval", parse_initval, NULL},
    {"endval", parse_endval, NULL},
    {"histval", parse_histval, NULL},
    {"shocks", parse_shocks, NULL},
    {"homotopy_setup", parse_homotopy, NULL},
    {"steady", parse_steady, NULL},
    {"check", parse_check, NULL},
    {"periods", parse_periods, NULL},
    {"perfect_foresight_setup", parse_setup, NULL},
    {"simul perfect_foresight_solver", parse_simul, NULL},
    {"stoch_simul osr", parse_stoch_simul, NULL},
    {"estimation", parse_estimation, NULL},
    {"osr_params", parse_osr_params, NULL},
    {"optim_weights", parse_optim_weights, NULL},
    {"osr_params_bounds", parse_osr_bounds, NULL},
    {"verbatim", parse_verbatim, NULL},
    {"varobs", skip_variables, NULL},
    {"model_local_variable planner_objective", skip_statement, NULL},
    {"write_latex_dynamic_model write_latex_static_model write_latex_original_model write_latex_steady_state_model "
     "write_latex_parameter_table write_latex_definitions write_latex_prior_table collect_latex_files model_info "
     "model_diagnostics identification save_params_and_steady_state",
     skip_command, NULL},
    {"estimated_params estimated_params_init estimated_params_bounds estimated_params_remove priors observation_trends "
     "shock_groups",
     skip_block, NULL},
    {"ramsey_model ramsey_policy ramsey_constraints discretionary_policy evaluate_planner_objective", NULL,
     "Write the planner's first-order conditions as equations, or search for a simple rule with `optimal-rule`."},
    {"occbin_constraints occbin_setup occbin_solver occbin_graph occbin_write_regimes", NULL,
     "Write the constraint with max, min or an mcp tag, and use `simulate`."},
    {"external_function", NULL, "Write the function out in the model, as a `#` variable."},
    {"varexo_det", NULL, "Declare these shocks with `varexo`."},
    {"trend_var log_trend_var", NULL, "Write the model in stationary variables."},
    {"mshocks sigma_e", NULL, "Give the values in a `shocks` block."},
    {"initval_file histval_file load_params_and_steady_state smoother2histval", NULL,
     "Nothing is read from the disk: write the values in the text."},
    {"change_type model_remove model_replace model_options var_remove", NULL,
     "Edit the declarations and the model themselves."},
    {"extended_path", NULL, "Use `simulate`, with surprises in `shock_paths`."},
    {"bvar_density bvar_forecast calib_smoother compilation_setup conditional_forecast conditional_forecast_paths corr "
     "data det_cond_forecast deterministic_trends dsample dynare_sensitivity dynasave dynatype epilogue "
     "filter_initial_state forecast generate_irfs heteroskedastic_shocks init2shocks initial_condition_decomposition "
     "irf_calibration markov_switching matched_moments method_of_moments model_comparison moment_calibration "
     "ms_compute_mdd ms_compute_probabilities ms_estimation ms_forecast ms_irf ms_simulation ms_variance_decomposition "
     "pac_model perfect_foresight_with_expectation_errors_setup perfect_foresight_with_expectation_errors_solver "
     "plot_conditional_forecast plot_shock_decomposition posterior_function prior_function "
     "realtime_shock_decomposition restrictions rplot sbvar set_time shock_decomposition squeeze_shock_decomposition "
     "std svar svar_global_identification_check svar_identification trend_component_model unit_root_vars "
     "var_estimation var_expectation_model var_model varexobs",
     NULL, "Remove it, or move it below the solving command."},
};

static const Statement *statement_find(Word word) {
    for (size_t i = 0; i < sizeof statements / sizeof *statements; i++)
        if (word_in(word, statements[i].words))
            return &statements[i];
    return NULL;
}

bool is_keyword(Word word) {
    return statement_find(word) != NULL;
}

/* Dynare stumbles over `data = 1` or `sigma_e = 0.01`, where a keyword is plainly meant as a name. */
static bool is_assignment(const Parser *parser, bool declared) {
    Lexer ahead = parser->lexer;
    lexer_advance(&ahead);
    if (ahead.token.kind != '=')
        return false;
    const Word name = parser->keyword.word;
    return declared || !(word_in(name, "periods") || (word_in(name, "sigma_e") && lexer_peek(&ahead).kind == '['));
}

static Status parse_statement(Parser *parser) {
    const Token first = parser->keyword = parser->lexer.token;
    parser->statement = current_spot(parser);
    if (first.kind == TOKEN_FOREIGN || first.kind == TOKEN_UNCLOSED)
        return refuse_token(parser, "a statement");
    if (first.kind != TOKEN_NAME)
        return parse_matlab_line(parser);
    const Symbol *symbol = symbol_find(&parser->symbols, first.word);
    const bool declared = symbol && symbol->cell.store != OP_CONSTANT;
    const Statement *statement = is_assignment(parser, declared) ? NULL : statement_find(first.word);
    if (!statement)
        return declared ? parse_assignment(parser) : parse_matlab_line(parser);
    if (!statement->parse)
        return refuse_feature(parser->reporter, "statement", parser->statement, "`%.*s` is not supported. %s",
                              WORD_SHOWN(first.word), statement->remedy);
    advance(parser);
    return statement->parse(parser);
}

static void warn_of_rest(Parser *parser) {
    while (accept_token(parser, ';')) {
    }
    const bool open_comment = at_token(parser, TOKEN_UNCLOSED) && *parser->lexer.token.word.text == '/';
    if (at_token(parser, TOKEN_END) || open_comment)
        return;
    warn(parser, "rest_ignored", MOD_WARN_ALWAYS,
         "The model is taken as it stands at the first solving command, `%.*s`. The text from %s on was not read.",
         WORD_SHOWN(parser->keyword.word),
         source_line_words(parser->reporter->source, current_spot(parser), parser->scratch));
}

Status parse_statements(Parser *parser) {
    while (!parser->finished && !at_token(parser, TOKEN_END)) {
        if (!accept_token(parser, ';'))
            TRY(parse_statement(parser));
        TRY(tick(parser));
    }
    warn_of_rest(parser);
    return check_nodes(parser, parser->statement);
}
