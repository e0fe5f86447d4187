/* The parts of an answer that several analyses of the systemic tax share. */
#ifndef HANDLERS_SYSTEMIC_TAX_REPORT_H
#define HANDLERS_SYSTEMIC_TAX_REPORT_H

#include "handlers/call.h"
#include "solvers/systemic_tax/assess.h"

/* Whether a result has room for every bank's net worth in every scenario. */
bool tax_has_detail(const TaxSystem *system);

const char **tax_bank_names(const Call *call);

/* A table `banks` with the columns `name`, `investments` and `debt`, to which the caller may add. */
Value *tax_put_decisions(Call *call, Value *parent, const TaxSystem *system, const double *decisions);

/* The result and the warnings of `assess`. Gives its table of banks. */
Value *tax_put_assessment(Call *call, const TaxSystem *system, const double *decisions,
                          const TaxAssessment *assessment);

#endif
