#pragma once

#include "engine/model/message.h"

#include <algorithm>
#include <string>
#include <vector>

namespace gantry {

enum class Section { File, Plan, Calendars, Machines, Transport, Changeovers, Jobs, Result, Resources };

/// Where a problem lies: in words for people, and as positions for a table that marks the cell.
struct Place {
    Section section = Section::File;
    Message words;
    int row = -1;    ///< Position in the section's list.
    int item = -1;   ///< Position of the operation, shift or period within that row.
    int option = -1; ///< Position of the option within that operation.
    std::string field;

    [[nodiscard]] Place at(std::string name) const {
        Place inner = *this;
        inner.field = std::move(name);
        return inner;
    }
};

enum class Severity { Warning, Error };

struct Diagnostic {
    Place place;
    Message cause;
    Severity severity = Severity::Error;
};

using Diagnostics = std::vector<Diagnostic>;

inline bool hasErrors(const Diagnostics& diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic& found) { return found.severity == Severity::Error; });
}

} // namespace gantry
