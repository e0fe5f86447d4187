/* Sweeps and searches (docs/sweeps.md): analyses whose subject is any other analysis. */
#ifndef HANDLERS_STUDY_STUDY_H
#define HANDLERS_STUDY_STUDY_H

#include "handlers/analysis.h"

extern const Analysis sweep_analysis, search_analysis;

#endif
