#pragma once

#include "ui/common/text/facts.h"

#include <QPointF>

namespace gantry {

class GanttView;

/// About what lies at a point of the viewport: an operation, its waiting, down time, a row's label or the due dates
/// on the axis.
std::vector<FactSheet> factsAt(const GanttView& view, QPointF point);

} // namespace gantry
