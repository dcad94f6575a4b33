#pragma once

#include "ui/common/theme/theme.h"
#include "ui/compare/compared_curves.h"
#include "ui/compare/compared_figures.h"

#include <QChart>

// A comparison's figures and curves in Qt Charts, for the page and its PDF.
namespace gantry {

using ChartList = std::vector<std::unique_ptr<QChart>>;

struct ChartLook {
    const Theme& theme;
    QFont font;
};

/// One for each figure that is not zero throughout, with a bar for each run. There are at most six.
ChartList figureCharts(const Comparison& comparison, const ChartLook& look);

/// One for each thing that the runs' curves measure.
ChartList convergenceCharts(const Comparison& comparison, const ChartLook& look);

/// How many of so many charts stand side by side.
int chartColumns(int count);

} // namespace gantry
