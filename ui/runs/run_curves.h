#pragma once

#include "ui/runs/run_record.h"

#include <QList>

namespace gantry {

struct CurveSeries {
    enum class Kind { Best, Mean, Bound, Indicator };

    Kind kind;
    QString name;
    QList<double> seconds;
    QList<double> values;
};

/// A run's curve as the lines to plot, in a unit that suits them. Lines without any point are left out.
struct RunCurves {
    QString valueTitle;
    double seconds = 0;
    std::vector<CurveSeries> series;
};

RunCurves curvesOf(const RunRecord& run);

} // namespace gantry
