#pragma once

#include "ui/common/text/facts.h"
#include "ui/common/theme/theme.h"

#include <QLabel>
#include <QSplitter>

#include <initializer_list>

// Small parts that the pages share.
namespace gantry {

/// Says, in the middle of an empty view, what would fill it.
void paintEmptyHint(QWidget& view, const QString& hint);

/// A label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {}, QPalette::ColorRole colour = QPalette::WindowText);

/// A plain label in bold, `scale` times the usual size.
QLabel* headingLabel(const QString& text = {}, double scale = 1);

/// Shows the action's icon, with a frame only under the pointer.
QWidget* flatButton(QAction* action);

QWidget* titledPane(const QString& title, QWidget* content);

/// Panes side by side or stacked, with their sizes in pixels. Those of size 0 share the room that is left.
QSplitter* splitPanes(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> panes);

/// The sheets as one table for a tooltip or a label, with all text escaped.
QString factsHtml(const std::vector<FactSheet>& sheets, const Theme& theme);

} // namespace gantry
