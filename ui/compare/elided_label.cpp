#include "ui/compare/elided_label.h"

#include "ui/common/text/text.h"

#include <QPainter>

namespace gantry {

void ElidedLabel::setParts(const QStringList& parts) {
    parts_ = parts;
    setToolTip(asHtml(parts.join('\n')));
    setAccessibleName(text());
    updateGeometry();
    update();
}

QSize ElidedLabel::sizeHint() const {
    return {fontMetrics().horizontalAdvance(text()) + 2, fontMetrics().height()};
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    qsizetype partCount = parts_.size();
    while (partCount > 1 && fontMetrics().horizontalAdvance(textOf(partCount)) > width()) {
        --partCount;
    }
    QPainter(this).drawText(rect(), Qt::AlignVCenter | Qt::TextSingleLine,
                            fontMetrics().elidedText(textOf(partCount), Qt::ElideRight, width()));
}

} // namespace gantry
