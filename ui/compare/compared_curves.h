#pragma once

#include "ui/compare/comparison.h"

#include <QList>
#include <QPointF>

namespace gantry {

struct RunCurve {
    int run = 0;
    QList<QPointF> steps; ///< The corners of its best value over the seconds of search.
};

/// Curves that measure the same thing, and so can share axes.
struct CurveGroup {
    QString title;
    std::vector<RunCurve> curves;
};

/// Runs without a curve, such as those made by hand, are left out.
std::vector<CurveGroup> compareCurves(const Comparison& comparison);

/// A logarithmic axis cannot begin at zero.
constexpr double kFirstCurveSecond = 0.001;

} // namespace gantry
