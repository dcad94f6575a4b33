#pragma once

#include "engine/io/import/mapping.h"

// What rules out an import as a whole: a later version, or a limit.
namespace gantry::tables {

/// An error if a later release of Gantry wrote the workbook.
Diagnostics checkVersion(const Workbook& book, const Mapping& mapping);

/// An error if a count of the rows already shows too many operations, which is far quicker than importing them.
Diagnostics checkOperationCount(const Workbook& book, const Mapping& mapping);

Message tooManyOperations();

/// Thrown to end an import.
struct BeyondLimit {
    Diagnostic error;
};

} // namespace gantry::tables
