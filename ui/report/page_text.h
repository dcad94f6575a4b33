#pragma once

#include <QPainter>

namespace gantry {

/// The distance between lines of a font on a page.
double lineHeight(const QFont& font);

/// One line of plain text in the painter's font and pen, cut short with an ellipsis if `box` is too narrow.
void paintLine(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment = Qt::AlignLeft);

/// The lines into which plain text breaks at this width.
QStringList wrappedLines(const QString& text, const QFont& font, double width);

} // namespace gantry
