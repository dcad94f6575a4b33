#pragma once

#include "ui/common/theme/theme.h"
#include "ui/gantt/gantt_view.h"

#include <QUrl>

namespace gantry {

/// What Details says of the selection in a chart that has a scene, with all text escaped. Empty if there is nothing.
QString detailsHtml(const GanttView& chart, const Theme& theme);

/// The order that a link in that text leads to.
JobId linkedOrder(const QUrl& link);

/// The latest first.
std::vector<JobId> lateOrders(const ScheduledPlan& shown);

} // namespace gantry
