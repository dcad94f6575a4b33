#pragma once

#include "engine/schedule/standings.h"

#include <QByteArray>

// An experiment's results for a spreadsheet. Scores are in the plan's unit, and a figure that does not exist is empty.
namespace gantry {

/// One row for each algorithm.
QByteArray standingsCsv(const Standings& standings);

/// One row for each trial.
QByteArray trialsCsv(const Standings& standings);

} // namespace gantry
