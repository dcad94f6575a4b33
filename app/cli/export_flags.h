#pragma once

#include "ui/report/export.h"

#include <map>
#include <string>

namespace gantry::cli {

/// What the flags of `export` were given, by the flag's name. A switch has an empty text.
using ExportChoices = std::map<std::string, std::string>;

struct ExportFlag {
    /// Takes a value into the options, and returns why it cannot, or an empty message.
    using Reader = Message (*)(const std::string& value, const ScheduledPlan& shown, ReportOptions& options);

    const char* name;
    const char* form; ///< Of its value; null for a switch.
    const char* help;
    ExportFormat::Content upTo; ///< It applies to this kind of file, and to those listed before it.
    Reader read;
};

std::span<const ExportFlag> exportFlags();

/// The options, or an error for each flag that has a bad value or does not apply to the format.
Loaded<ReportOptions> readExportChoices(const ExportChoices& choices, const ExportFormat& format,
                                        const ScheduledPlan& shown);

} // namespace gantry::cli
