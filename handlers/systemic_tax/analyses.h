/* The steps of the systemic tax's analyses; see handlers/analysis.h. */
#ifndef HANDLERS_SYSTEMIC_TAX_ANALYSES_H
#define HANDLERS_SYSTEMIC_TAX_ANALYSES_H

#include "handlers/analysis.h"

Status tax_assess_prepare(Call *call);
Status tax_assess_solve(Call *call);

Status tax_optimum_prepare(Call *call);
Status tax_optimum_solve(Call *call);

Status tax_incentives_prepare(Call *call);
Status tax_incentives_solve(Call *call);

Status tax_slice_prepare(Call *call);
Status tax_slice_solve(Call *call);

Status srisk_from_csv(Call *call, const CsvUpload *upload);
Status srisk_prepare(Call *call);
Status srisk_solve(Call *call);

#endif
