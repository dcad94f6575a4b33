#include "ui/document/recent_files.h"

#include <QFileInfo>
#include <QSettings>

namespace gantry {
namespace {

constexpr auto kRecentKey = "recentFiles";
constexpr int kMostRecentFiles = 6;

} // namespace

QStringList recentFiles() {
    QStringList paths = QSettings().value(kRecentKey).toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void rememberRecentFile(const QString& path) {
    QStringList paths = QSettings().value(kRecentKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(kRecentKey, paths.mid(0, kMostRecentFiles));
}

} // namespace gantry
