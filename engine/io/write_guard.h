#pragma once

#include "engine/io/files.h"

// What writeFile() asks before it replaces anything, so that no way of saving can forget to.
namespace gantry {

/// An error if the file is a plan, result or workbook of a later release, which this one would lose parts of.
Diagnostics checkReplaceable(const QString& path);

/// An error if the content is a plan that a limit would keep from being opened again.
Diagnostics checkReopenable(const QByteArray& content);

} // namespace gantry
