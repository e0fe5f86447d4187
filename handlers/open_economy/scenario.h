/* The fields and results that the analyses of `open-economy` share. */
#ifndef HANDLERS_OPEN_ECONOMY_SCENARIO_H
#define HANDLERS_OPEN_ECONOMY_SCENARIO_H

#include "handlers/common/builtin.h"
#include "solvers/open_economy/steady.h"

#define OPEN_TEXT "solvers/models/open-economy.mod"

typedef struct {
    const char *name;            /* as a client knows it */
    double usual_size, max_size; /* in `simulate` */
} OpenShockKind;

/* In the order of OPEN_SHOCKS. */
extern const OpenShockKind open_shock_kinds[OPEN_SHOCK_COUNT];

typedef struct {
    const ModModel *model;
    OpenEconomy economy;
} OpenScenario;

/* The economy of `parameters`, `monetary_regime` and `banks`, at its steady state. */
Status open_read_scenario(Call *call, OpenScenario *scenario);

void put_indicators(Value *parent, const char *key, const OpenEconomy *economy);

/* A table with a column for each indicator. */
void put_indicator_table(Value *parent, const char *key, const OpenIndicators *rows, size_t count);

#endif
