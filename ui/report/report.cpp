#include "ui/report/report.h"

#include "ui/common/text/text.h"
#include "ui/report/chart_section.h"
#include "ui/report/dispatch_list.h"
#include "ui/report/duty_list.h"
#include "ui/report/report_text.h"
#include "ui/report/summary_section.h"

namespace gantry {

Loaded<PagedDocument> layOutReport(const ScheduledPlan& shown, const ReportOptions& options) {
    PagedDocument document(options.page, reportTitle(*shown.plan), reportTheme(options));
    document.setFootnote(reportFootnote(shown, options));
    if (operationsIn(*shown.schedule, options.excerpt).empty()) {
        document.addText(Text::tr("Nothing is scheduled on these machines in this period."));
        return {std::move(document), {}};
    }
    if (options.parts.summary) {
        addSummary(document, shown, options.excerpt);
    }
    if (Diagnostics failure = options.parts.chart ? addChart(document, shown, options) : Diagnostics();
        !failure.empty()) {
        return {{}, std::move(failure)};
    }
    if (options.parts.dispatchLists && options.listsBy == ListsBy::Person) {
        addDutyLists(document, shown, options.excerpt);
    } else if (options.parts.dispatchLists) {
        addDispatchLists(document, shown, options.excerpt, options.listsBy == ListsBy::Centre);
    }
    return {std::move(document), {}};
}

} // namespace gantry
