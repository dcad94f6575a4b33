#pragma once

#include "ui/gantt/gantt_options.h"

namespace gantry {

/// A page that the View menu works on.
class ChartHolder {
public:
    virtual ~ChartHolder() = default;

    virtual void zoomIn() = 0;
    virtual void zoomOut() = 0;
    virtual void zoomToFit() = 0;
    /// The rows and colours that the user has chosen for Gantt charts.
    virtual void setChartOptions(const GanttOptions& options) = 0;
};

} // namespace gantry
