#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

class QWidget;

namespace gantry {

/// Asks for a name, writes the content under it, and says so in the window's status bar, or else says what went wrong.
/// A run may go on behind the dialog, so `content` should work from a copy.
void askAndExport(QWidget* parent, const QString& kind, const QString& name, const QString& suffix,
                  const std::function<QByteArray()>& content);

} // namespace gantry
