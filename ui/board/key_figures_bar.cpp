#include "ui/board/key_figures_bar.h"

#include "ui/common/theme.h"

#include <QPainter>

namespace gantry {

KeyFiguresBar::KeyFiguresBar(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Key figures"));
    setContentsMargins(10, 3, 0, 3);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void KeyFiguresBar::setFigures(std::vector<Fact> figures) {
    figures_ = std::move(figures);
    QStringList spoken;
    for (const Fact& figure : figures_) {
        spoken.push_back(tr("%1: %2").arg(figure.label, figure.value));
    }
    setAccessibleDescription(spoken.join('\n'));
    update();
}

QSize KeyFiguresBar::sizeHint() const {
    return QSize(0, fontMetrics().height() + QFontMetrics(valueFont()).height()).grownBy(contentsMargins());
}

QFont KeyFiguresBar::valueFont() const {
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(large.pointSizeF() * 1.15);
    return large;
}

void KeyFiguresBar::paintEvent(QPaintEvent* /*event*/) {
    constexpr int kGap = 24;
    const Theme& theme = Theme::of(palette());
    QPainter painter(this);
    QRect room = contentsRect();
    for (const Fact& figure : figures_) {
        const int width = std::max(fontMetrics().horizontalAdvance(figure.label),
                                   QFontMetrics(valueFont()).horizontalAdvance(figure.value));
        if (width > room.width()) {
            break;
        }
        painter.setFont(font());
        painter.setPen(theme.mutedText);
        painter.drawText(room, Qt::AlignTop, figure.label);
        painter.setFont(valueFont());
        painter.setPen(figure.alarming ? theme.alarm : theme.text);
        painter.drawText(room, Qt::AlignBottom, figure.value);
        room.setLeft(room.left() + width + kGap);
    }
}

} // namespace gantry
