/* A concave problem that lies above a program, or above a part of it.
 *
 * With V as in system.h and rho = kappa / u'(0) < 1, v = max(V, rho V). So each pair of a player and a scenario is
 * held solvent (V), held in default (rho V), or left open, when it takes the concave envelope of v(h(m)) over the
 * margins that it can have: that function with one straight bridge across m0. With rho >= 1 a pair is always held
 * solvent, and v = V + (kappa - u'(0)) min(w, 0) is concave as it is. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_RELAXATION_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_RELAXATION_H

#include "solvers/systemic_tax/search/program.h"

typedef enum { TAX_OPEN, TAX_SOLVENT, TAX_IN_DEFAULT } TaxRegime;

typedef struct {
    double from, to; /* margins; infinite where the bridge starts or ends at the edge of the pair's range */
    double slope, intercept;
} TaxBridge;

/* The constraint `level + per_asset a - per_margin m_k >= 0` on a lone player. It is charged for, not imposed: any
 * start will do, and the problem still lies above the constrained one. */
typedef struct {
    double level, per_asset, per_margin;
    size_t scenario;
} TaxCut;

typedef struct {
    TaxProgram program;
    unsigned char *regimes; /* a TaxRegime for each pair */
    TaxBridge *bridges;     /* for each pair; NULL if the program is concave */
    double bridge_error;    /* the most by which the bridges, as computed, miss being tangent */
    TaxCut *cuts;           /* room for K + 2, if there is one player */
    size_t cut_count;
    double penalty;                   /* the charge for a unit by which a cut is broken */
    double least_assets, most_assets; /* of a lone player, within its limit */
} TaxRelaxation;

Status tax_relaxation_new(const TaxProgram *program, Control *control, TaxRelaxation *relaxation);

/* Back to the whole program, with every pair open. */
void tax_relaxation_reset(const TaxProgram *program, TaxRelaxation *relaxation);

static inline bool tax_player_is_concave(const TaxProgram *program, size_t player) {
    return program->players[player].default_slope >= tax_first_utility(program->system->utility);
}

/* V(h(m)), given h(m). */
static inline TaxCurve tax_solvent_curve(TaxUtility utility, TaxCurve worth) {
    const TaxCurve outer = tax_utility(utility, worth.value);
    return (TaxCurve){outer.value, outer.slope * worth.slope,
                      outer.bend * worth.slope * worth.slope + outer.slope * worth.bend};
}

/* What stands for v(h(m)) in one pair. */
static inline TaxCurve tax_relaxed_curve(const TaxRelaxation *relaxation, size_t pair, double rho, double margin,
                                         TaxCurve worth) {
    bool in_default = relaxation->regimes[pair] == TAX_IN_DEFAULT;
    if (relaxation->regimes[pair] == TAX_OPEN) {
        const TaxBridge *bridge = &relaxation->bridges[pair];
        if (margin >= bridge->from && margin <= bridge->to)
            return (TaxCurve){bridge->intercept + bridge->slope * margin, bridge->slope, 0};
        in_default = margin < bridge->from;
    }
    const TaxCurve curve = tax_solvent_curve(relaxation->program.system->utility, worth);
    return in_default ? (TaxCurve){rho * curve.value, rho * curve.slope, rho * curve.bend} : curve;
}

#endif
