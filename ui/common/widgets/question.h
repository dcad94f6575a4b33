#pragma once

#include <QStringList>

#include <optional>

class QWidget;

namespace gantry {

/// Waits for the user to press one of `answers`, and returns its position; nothing for Cancel or Esc. The first
/// answer is the default. All text is shown as it is, never as markup.
std::optional<int> ask(QWidget* parent, const QString& question, const QString& details, const QStringList& answers);

} // namespace gantry
