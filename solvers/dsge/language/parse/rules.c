/* The statements that set up a search for an optimal simple rule. A later one replaces an earlier one of its kind. */
#include "solvers/dsge/language/parse/parser.h"

Status parse_osr_params(Parser *parser) {
    return parse_names(parser, PARAMETERS, ';', &parser->model->rule_parameters);
}

/* entry = variable ("," variable)? expression ";" */
static Status parse_weight(Parser *parser, void *unused) {
    (void)unused;
    Symbol *first = NULL;
    TRY(expect_symbol(parser, VARIABLES, &first));
    Symbol *second = first;
    if (accept_token(parser, ','))
        TRY(expect_symbol(parser, VARIABLES, &second));
    LossWeight weight = {.first = first->cell.index, .second = second->cell.index};
    TRY(parse_operand(parser, &weight.value));
    LIST_ADD(parser->home, parser->program->weights, weight);
    return end_expression(parser);
}

Status parse_optim_weights(Parser *parser) {
    parser->program->weights.count = 0;
    return parse_entries(parser, parse_weight, NULL);
}

/* entry = parameter "," expression "," expression ";" */
static Status parse_bounds(Parser *parser, void *unused) {
    (void)unused;
    Symbol *parameter = NULL;
    TRY(expect_symbol(parser, PARAMETERS, &parameter));
    RuleBounds bounds = {.parameter = parameter->cell.index};
    TRY(expect_token(parser, ','));
    TRY(parse_operand(parser, &bounds.low));
    TRY(expect_token(parser, ','));
    TRY(parse_operand(parser, &bounds.high));
    LIST_ADD(parser->home, parser->program->bounds, bounds);
    return end_expression(parser);
}

Status parse_osr_bounds(Parser *parser) {
    parser->program->bounds.count = 0;
    return parse_entries(parser, parse_bounds, NULL);
}
