#include "ui/common/theme/problem_mark.h"

#include "engine/io/wording.h"
#include "ui/common/text/text.h"
#include "ui/common/theme/theme.h"

#include <QPainter>
#include <QStyleOption>

namespace gantry {

QVariant cellProblemData(const Diagnostics& problems, int role) {
    if (role == kSeverityRole) {
        return static_cast<int>(hasErrors(problems) ? Severity::Error : Severity::Warning);
    }
    QStringList causes;
    for (const Diagnostic& problem : problems) {
        causes.push_back(translated(problem.cause));
    }
    causes.removeDuplicates();
    return role == Qt::ToolTipRole ? asHtml(causes.join('\n')) : causes.join('\n');
}

void paintProblemMark(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& cell) {
    const QVariant severity = cell.data(kSeverityRole);
    if (!severity.isValid()) {
        return;
    }
    const QColor colour =
        severity == static_cast<int>(Severity::Error) ? Theme::of(option.palette).alarm : lineColour(0);
    const QPointF corner = QRectF(option.rect).topLeft();
    painter.save();
    painter.fillRect(option.rect, QColor(colour.red(), colour.green(), colour.blue(), 45));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({corner, corner + QPointF(8, 0), corner + QPointF(0, 8)}));
    painter.restore();
}

} // namespace gantry
