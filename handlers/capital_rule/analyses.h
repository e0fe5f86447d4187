/* The steps of capital-rule's analyses. */
#ifndef HANDLERS_CAPITAL_RULE_ANALYSES_H
#define HANDLERS_CAPITAL_RULE_ANALYSES_H

#include "handlers/analysis.h"

Status capital_requirement_prepare(Call *call);
Status capital_requirement_solve(Call *call);

Status capital_path_prepare(Call *call);
Status capital_path_solve(Call *call);

Status capital_roster_from_csv(Call *call, const CsvUpload *upload);
Status capital_roster_prepare(Call *call);
Status capital_roster_solve(Call *call);

Status capital_history_from_csv(Call *call, const CsvUpload *upload);
Status capital_history_prepare(Call *call);
Status capital_history_solve(Call *call);

Status buffer_guide_from_csv(Call *call, const CsvUpload *upload);
Status buffer_guide_prepare(Call *call);
Status buffer_guide_solve(Call *call);

#endif
