#pragma once

#include "ui/compare/comparison_tables.h"
#include "ui/gantt/gantt_options.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// All that the Compare page shows, on paper. `title` is the plan's.
PagedDocument comparisonReport(const SharedComparison& comparison, const QString& title, const PageSetup& setup,
                               const GanttOptions& options);

} // namespace gantry
