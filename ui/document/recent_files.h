#pragma once

#include <QStringList>

// The files that were opened or saved last, kept in the user's settings.
namespace gantry {

/// The latest first, without those that no longer exist.
QStringList recentFiles();

void rememberRecentFile(const QString& path);

} // namespace gantry
