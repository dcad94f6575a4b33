#pragma once

#include "engine/solver/experiment.h"
#include "ui/common/widgets/table.h"

// What the Experiments page says, as plain text.
namespace gantry {

QString algorithmTitle(const std::string& name);

/// "Makespan (min)"
QString scoreTitle(Objective goal, const Problem& problem);

/// "Trials: 30, for up to 1 min in all"
QString effortText(const Experiment& experiment);

/// "Makespan (min) · Seeds: 5 · 2 s each"
QString experimentHeading(const Experiment& experiment, const Problem& problem);

/// Which trial is under way, or how the experiment ended and what its gaps are taken from.
QString progressText(const Experiment& experiment, const ExperimentReport& report);

/// The row with the best mean, and of equals the first. -1 while no trial has found a schedule.
int leadingRow(const Standings& standings);

/// A row for each algorithm.
Table standingsTable(const Standings& standings);

} // namespace gantry
