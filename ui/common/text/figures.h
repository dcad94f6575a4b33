#pragma once

#include "engine/model/problem.h"
#include "engine/schedule/objectives.h"

#include <QString>

// How the pages name a schedule's figures, and lay them along an axis.
namespace gantry {

/// Whether the lateness of some order counts for more or less than its length.
bool hasWeights(const Problem& problem);

/// As objectiveTitle(), but "Weighted lateness" where weights make it differ from the sum of the orders' delays.
QString figureTitle(Objective objective, bool weighted);
QString figureTitle(Objective objective, const Problem& problem);

/// "Setup (h)", or "Setup" for abstract units.
QString titleWithUnit(const QString& title, Unit unit);

/// For where room is short: a long title is broken at the space that is nearest to its middle.
QString onTwoLines(QString title);

/// By how much `to` exceeds `from`, going by what durationLabel() and momentLabel() show of them, so that the three
/// agree when they stand side by side. Values that show alike keep their exact difference.
double durationDifference(const Timebase& timebase, double from, double to);
Time momentDifference(const Timebase& timebase, Time from, Time to);
/// The end of the schedule counts as a moment.
double figureDifference(const Timebase& timebase, Objective objective, double from, double to);

/// "2 h later" or "2 h earlier".
QString shiftText(const Timebase& timebase, Time later);

/// The unit that keeps the numbers short on an axis of up to so many ticks.
Unit plottingUnit(const Timebase& timebase, Objective objective, double ticks);

/// The least of ... 0.5, 1, 2, 5, 10 ... that is no less than `least`, which must be positive.
double roundStepFrom(double least);

} // namespace gantry
