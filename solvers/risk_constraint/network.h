/* Banks that hold shares in each other: section 6 of Araújo & Vicente (2006), with a cap on each stake.
 *
 * One core bank trades every asset. A middle bank trades the open assets and may hold a stake in the core. An outer
 * bank trades none, and may hold stakes in the core and in one middle bank. Without the cap every bank would hold
 * the core's portfolio through its stake, and nothing would vary with the limit.
 *
 * The supply splits into the part that the open assets can replicate and a closed part, uncorrelated with it. Every
 * exposure is a mix of the two, so the equilibrium is found in two dimensions whatever the number of assets. */
#ifndef SOLVERS_RISK_CONSTRAINT_NETWORK_H
#define SOLVERS_RISK_CONSTRAINT_NETWORK_H

#include "solvers/numeric/binormal.h"
#include "solvers/risk_constraint/economy.h"

typedef enum { RISK_CORE, RISK_MIDDLE, RISK_OUTER } RiskTier;

#define RISK_NO_BANK ((size_t)-1)

typedef struct {
    RiskTier tier;
    size_t via; /* the middle bank in which an outer bank may hold a stake, or RISK_NO_BANK */
} RiskLink;

typedef struct {
    const RiskLink *links; /* for each bank of the roster. There is one core, and no bank is less risk averse */
    const bool *open;      /* for each asset. Some closed asset is in supply */
    double max_stake;      /* m: 1, or below 1 / (banks - 1) */
} RiskStructure;

/* A number for each part of the supply. */
typedef struct {
    double closed, open;
} RiskParts;

typedef struct {
    const RiskEconomy *economy;
    RiskStructure structure;
    size_t core, middle_count;
    const double *middle_aversions; /* in rising order */
    const double *closed_part, *open_part;
    const double *closed_covariances, *open_covariances; /* S times each */
    RiskParts variance;                                  /* u and a */
    const RiskParts *endowments;                         /* the covariance of each bank's with each part */
    double least_share, free_share; /* g, the core's share of the open part, at nu_min and with no limit */
    RiskRange range;                /* if `least_share` is 0, nu_min itself has no equilibrium */
} RiskNetwork;

typedef struct {
    RiskParts exposure; /* x, as multiples of the parts */
    RiskParts own;      /* the assets that it holds itself */
    double core_stake, via_stake;
    double outside_share;      /* of its equity, held by other banks */
    double effective_aversion; /* h, or more if it is constrained */
    bool constrained;
    double deviation; /* sqrt(x'Sx) */
    double surplus;   /* its certainty equivalent, less the expected payoff of its endowment */
    double distance_to_default;
} RiskNode;

typedef struct {
    double core_share;    /* g */
    double price_of_risk; /* lambda: the premia are lambda S times the core's exposure */
    RiskNode *nodes;      /* one for each bank, in the caller's memory */
} RiskNetworkState;

Status risk_network_set_up(const RiskEconomy *economy, RiskStructure structure, Control *control, RiskNetwork *network);

/* g under a limit; STATUS_NO_EQUILIBRIUM, naming the tightest limit, if it leaves no equilibrium. */
Status risk_network_share(const RiskNetwork *network, RiskLimit limit, Control *control, double *core_share);

/* Fills in the state from its `core_share`. STATUS_NO_EQUILIBRIUM if the stakes in a bank reach all of it. */
Status risk_network_clear(const RiskNetwork *network, Control *control, RiskNetworkState *state);

Correlation risk_network_correlation(const RiskNetwork *network, const RiskNode *first, const RiskNode *second);

/* The assets' prices, in the arena. */
double *risk_network_prices(const RiskNetwork *network, const RiskNetworkState *state, Arena *arena);

#endif
