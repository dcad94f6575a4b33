#pragma once

#include <QStringList>

class QWidget;

// Asking for file names, from the folder that was used last. A path is empty if the user cancels.
namespace gantry {

/// "Gantry plans (*.gantry)"
QString nameFilter(const QString& kind, const QStringList& suffixes);

QString askWhatToOpen(QWidget* parent, const QString& title, QStringList filters);
QString askWhereToSave(QWidget* parent, const QString& title, const QString& kind, const QString& name,
                       const QString& suffix);

void rememberFolderOf(const QString& path);

} // namespace gantry
