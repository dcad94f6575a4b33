#pragma once

#include "ui/compare/comparison.h"

namespace gantry {

enum class Verdict { Neither, Better, Worse };

/// One figure of one run.
struct FigureValue {
    QString text;
    /// From the first run's: "2 h less". Empty for the first run, and where the two cannot be compared.
    QString difference;
    Verdict verdict = Verdict::Neither;
    std::optional<double> plotted; ///< In the unit of the chart's title. None if it cannot be put in that unit.
};

struct ComparedFigure {
    QString title;
    QString chartTitle;              ///< "Setup (h)"; empty for a figure that is not worth a chart.
    bool isKey = false;              ///< Among the few that stand above a run's Gantt chart.
    std::vector<FigureValue> values; ///< By run.
};

/// Those that mean something for at least one of the plans.
std::vector<ComparedFigure> compareFigures(const Comparison& comparison);

} // namespace gantry
