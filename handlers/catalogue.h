/* What the daemon can be asked, as `openapi.yaml` tells it. */
#ifndef HANDLERS_CATALOGUE_H
#define HANDLERS_CATALOGUE_H

#include "handlers/analysis.h"

/* A model's entry: its question, citation and departures from the paper, and each analysis with its defaults. It
 * lives as long as the control's arena. */
json_t *catalogue_entry(Control *control, const Model *model);

#endif
