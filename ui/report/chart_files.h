#pragma once

#include "engine/io/files.h"
#include "ui/common/scheduled_plan.h"
#include "ui/report/report_options.h"

#include <QImage>

// The excerpt's chart in one picture, under the plan's name and its key figures.
namespace gantry {

QByteArray writeChartSvg(const ScheduledPlan& shown, const ReportOptions& options);

/// Fails where there are more rows than an image can hold.
Loaded<QImage> chartImage(const ScheduledPlan& shown, const ReportOptions& options);

} // namespace gantry
