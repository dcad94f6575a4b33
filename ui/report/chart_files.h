#pragma once

#include "ui/common/scheduled_plan.h"

#include <QByteArray>

// The chart as the content of a file, which is empty if the chart could not be drawn.
namespace gantry {

/// A4 pages: the whole schedule first and then, where its bars are too small for labels, stretch by stretch.
QByteArray writeChartPdf(const ScheduledPlan& shown);

/// The whole schedule in one picture.
QByteArray writeChartSvg(const ScheduledPlan& shown);
QByteArray writeChartPng(const ScheduledPlan& shown);

} // namespace gantry
