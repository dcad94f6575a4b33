#pragma once

#include "engine/io/files.h"
#include "engine/model/timebase.h"

// How the commands speak. Results go to standard output, and messages to standard error.
namespace gantry::cli {

enum ExitStatus { kDone = 0, kRefused = 1, kWrongUsage = 2 };

/// Prints the diagnostics about a file. Returns false if any is an error.
bool tell(const Diagnostics& diagnostics, const std::string& path);
void warn(const Message& cause, const std::string& path);
void tellError(const Message& cause, const std::string& path);

/// The value, if any, after telling the diagnostics that came with it.
template <typename Value>
std::optional<Value> told(Loaded<Value> loaded, const std::string& path) {
    return tell(loaded.diagnostics, path) ? std::move(loaded.value) : std::nullopt;
}

using Table = std::vector<std::vector<std::string>>;

/// Rows of cells with their columns lined up, two spaces apart.
std::string tableText(const Table& rows);

/// In the plan's unit, to at most three decimals.
std::string amountText(const Timebase& timebase, double ticks);

/// "85%" for 0.85.
std::string percentage(double share);

/// "1 order", "2 orders".
std::string countText(std::size_t count, const std::string& noun);

} // namespace gantry::cli
