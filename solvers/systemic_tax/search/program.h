/* The one problem behind the regulator's optimum and every bank's best response. Over decisions with x >= 0,
 * 0 <= f <= a <= X and debt within its ceiling, maximise
 *
 *     constant + sum_i [c f_i - size_cost a_i + E v_i(w_ik)] + sum_k [C_k min(S_k + O_k, 0) + price_k S_k]
 *
 * where S_k = sum_i (w_ik - z a_i). All of it is concave but v_i, when kappa_i < u'(0). */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_PROGRAM_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_PROGRAM_H

#include "solvers/systemic_tax/system.h"

typedef struct {
    const double *returns;
    double default_slope; /* kappa */
    double limit;         /* X: finite */
    const double *start;  /* decisions strictly inside every constraint */
} TaxPlayer;

typedef struct {
    double shortfall_cost; /* C >= 0 */
    double offset;         /* O */
    double price;          /* >= 0 */
} TaxExposure;

typedef struct {
    const TaxSystem *system; /* for J, K, p, c, h and u: its banks are not read */
    const TaxPlayer *players;
    size_t player_count;
    TaxExposure *exposures; /* by scenario */
    double threshold;       /* z */
    double size_cost;
    double constant;
    double endowment; /* of all the players, for the scale */
} TaxProgram;

/* Decisions, and what comes of them. */
typedef struct {
    double *decisions;
    double *margins;   /* a row of K for each player */
    double *surpluses; /* S_k + O_k */
    double assets;     /* of all the players */
    double value;
} TaxPoint;

static inline size_t tax_decision_count(const TaxProgram *program) {
    return program->player_count * (program->system->asset_count + 1);
}

/* c (endowment + assets). */
double tax_program_scale(const TaxProgram *program, double assets);

TaxPoint tax_point_new(const TaxProgram *program, Arena *arena);

/* Fills the point from feasible decisions, which may be its own. */
Status tax_point_set(const TaxProgram *program, const double *decisions, Control *control, TaxPoint *point);

#endif
