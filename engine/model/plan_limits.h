#pragma once

#include <cstddef>
#include <cstdint>

// Sizes beyond which input is refused, so that a slip in a file cannot exhaust memory or overflow a time.
// docs/limits.md states them. None may be lowered, since files that have been saved must keep opening.
namespace gantry::limits {

constexpr std::int64_t bytesIn(int megabytes) {
    return std::int64_t{megabytes} << 20;
}

// Files.
constexpr int kFileMegabytes = 256;
/// Of JSON and of XML. Qt's parser of JSON goes no deeper.
constexpr std::size_t kNesting = 1'024;
constexpr std::size_t kJsonValues = 40'000'000;
/// A plan with too many machines still opens, to be mended, unless it has more than these.
constexpr std::size_t kMachinesToOpen = 100'000;
constexpr std::size_t kListedProblems = 100'000;

// Plans.
constexpr int kOperations = 1'000'000;
constexpr int kOptions = 15'000'000;
constexpr int kMachines = 5'000;
/// People and tools; and how many alike one of them may stand for.
constexpr int kResources = 5'000;
constexpr int kResourceCount = 10'000;
/// Of one option, with those of its machine and its operation.
constexpr int kNeeds = 16;
/// The ways in which tools can meet the needs of one option.
constexpr std::size_t kKits = 1'000;
/// The cells of all machines' changeover tables together.
constexpr std::size_t kChangeoverCells = 30'000'000;
/// Shifts are laid out for this many days from the plan's start.
constexpr int kCalendarDays = 3'660;
/// The stretches of working time that laying them out makes, for all calendars and machines together.
constexpr std::size_t kWorkingStretches = 100'000'000;
constexpr double kWeight = 1e9;
/// That one split makes.
constexpr int kLots = 1'000;
/// Of a batch machine.
constexpr double kCapacity = 1e12;
/// The bookings that are tried in the search for work that makes the changeovers of locked operations fit.
constexpr std::int64_t kBridgeSteps = 20'000'000;
/// The tries without gain that end the search for people and tools for locked operations.
constexpr int kStaffingTries = 30'000;

// Results and saved runs.
/// A result's schedules times the plan's operations.
constexpr std::size_t kResultSlots = 50'000'000;
constexpr int kSavedRuns = 10'000;
constexpr int kUnpackedRunsMegabytes = 1'024;

// Spreadsheets.
/// The parts of a workbook that are read, together; and likewise the text of its cells.
constexpr int kUnpackedMegabytes = 512;
/// One text, tag or comment in a workbook.
constexpr int kXmlPieceMegabytes = 1;
constexpr int kSheets = 10'000;
/// Of a text table. Excel's own limit is the same.
constexpr std::size_t kColumns = 16'384;
/// The cells of all sheets together, with the empty ones between them.
constexpr std::size_t kSheetCells = 12'000'000;
/// What an import adds by repeating a cell for each machine of a work centre, or a routing for each order of an item.
constexpr std::size_t kRepeatedEntries = 2'000'000;

} // namespace gantry::limits
