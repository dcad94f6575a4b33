#pragma once

#include <cstddef>

// Sizes beyond which a plan is refused, so that a slip in a file cannot exhaust memory or overflow a time.
namespace gantry::limits {

constexpr int kFileMegabytes = 256;
/// The parts of a workbook that are read, together.
constexpr int kUnpackedMegabytes = 512;
/// The cells of all sheets together, with the empty ones between them.
constexpr std::size_t kSheetCells = 12'000'000;
constexpr int kOperations = 1'000'000;
constexpr int kMachines = 5'000;
/// The cells of all machines' changeover tables together.
constexpr std::size_t kChangeoverCells = 30'000'000;
/// Shifts are laid out for this many days from the plan's start.
constexpr int kCalendarDays = 3'660;
constexpr double kWeight = 1e9;

} // namespace gantry::limits
