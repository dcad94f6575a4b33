#pragma once

#include "engine/io/files.h"
#include "ui/report/paged_document.h"
#include "ui/report/report_options.h"

namespace gantry {

/// The schedule's pages: the summary, the chart and the dispatch lists, as far as the options ask for them.
Loaded<PagedDocument> layOutReport(const ScheduledPlan& shown, const ReportOptions& options);

} // namespace gantry
