/* The steps of size-ceiling's analyses. */
#ifndef HANDLERS_SIZE_CEILING_ANALYSES_H
#define HANDLERS_SIZE_CEILING_ANALYSES_H

#include "handlers/analysis.h"

Status size_ceiling_prepare(Call *call);
Status size_ceiling_solve(Call *call);

Status size_path_prepare(Call *call);
Status size_path_solve(Call *call);

Status size_roster_from_csv(Call *call, const CsvUpload *upload);
Status size_roster_prepare(Call *call);
Status size_roster_solve(Call *call);

Status size_multipliers_prepare(Call *call);
Status size_multipliers_solve(Call *call);

Status size_estimate_from_csv(Call *call, const CsvUpload *upload);
Status size_estimate_prepare(Call *call);
Status size_estimate_solve(Call *call);

#endif
