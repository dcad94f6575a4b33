#include "ui/report/page_text.h"

#include <QTextLayout>

#include <cmath>

namespace gantry {

double lineHeight(const QFont& font) {
    return std::ceil(1.25 * font.pixelSize());
}

void paintLine(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment) {
    const QFontMetricsF metrics(painter.font());
    QString line = text.simplified();
    if (metrics.horizontalAdvance(line) > box.width() + 0.5) {
        line = metrics.elidedText(line, Qt::ElideRight, box.width());
    }
    const double spare = box.width() - metrics.horizontalAdvance(line);
    const double indent = alignment.testFlag(Qt::AlignRight) ? spare : 0;
    // By its baseline, which a taller font that stands in for missing characters would otherwise push down.
    painter.drawText(QPointF(box.left() + (alignment.testFlag(Qt::AlignHCenter) ? spare / 2 : indent),
                             box.center().y() + metrics.capHeight() / 2),
                     line);
}

QStringList wrappedLines(const QString& text, const QFont& font, double width) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        // A layout also counts what the last letter overhangs, and so may break a line that paintLine() has room for.
        if (QFontMetricsF(font).horizontalAdvance(paragraph) <= width + 0.5) {
            lines.push_back(paragraph.trimmed());
            continue;
        }
        QTextLayout layout(paragraph, font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width + 0.5);
            lines.push_back(paragraph.mid(line.textStart(), line.textLength()).trimmed());
        }
        layout.endLayout();
    }
    return lines;
}

} // namespace gantry
