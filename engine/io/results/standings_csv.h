#pragma once

#include "engine/schedule/standings.h"

#include <QByteArray>

#include <span>

// An experiment's results for a spreadsheet. Scores are in the plan's unit, and a figure that does not exist is empty.
namespace gantry {

/// One row for each algorithm.
QByteArray standingsCsv(const Standings& standings);

/// One row for each trial.
QByteArray trialsCsv(const Standings& standings);

struct FileStandings {
    std::string file;
    Standings standings;
};

/// The same tables for several plans, with the file as a first column.
QByteArray standingsByFileCsv(std::span<const FileStandings> plans);
QByteArray trialsByFileCsv(std::span<const FileStandings> plans);

} // namespace gantry
