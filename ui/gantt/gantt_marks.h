#pragma once

#include "ui/common/theme.h"

#include <QPainter>

// The chart's symbols, which the rows and the legend share. They differ in shape, and so survive a grey printer.
namespace gantry {

void paintProcessing(QPainter& painter, const QRectF& bar, const QColor& fill);
void paintSetup(QPainter& painter, const QRectF& bar, const Theme& theme);
/// A thin band: the machine is closed, but still occupied.
void paintPause(QPainter& painter, const QRectF& bar, const QColor& fill);
/// Along the top of the bar.
void paintLateMark(QPainter& painter, const QRectF& bar, const Theme& theme);
void paintTransport(QPainter& painter, double left, double right, double y, const Theme& theme);
void paintNowLine(QPainter& painter, double x, double top, double bottom, const Theme& theme);

} // namespace gantry
