#include "ui/board/key_figures_bar.h"

#include "ui/common/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace gantry {

KeyFiguresBar::KeyFiguresBar(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Key figures"));
    setMouseTracking(true);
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

std::vector<QRect> KeyFiguresBar::places() const {
    constexpr int kLeastGap = 12;
    constexpr int kUsualGap = 24;
    const QRect room = contentsRect();
    std::vector<QRect> boxes;
    int used = 0;
    for (const Fact& figure : figures_) {
        const int length = std::max(fontMetrics().horizontalAdvance(figure.label),
                                    QFontMetrics(valueFont()).horizontalAdvance(figure.value));
        if (used + static_cast<int>(boxes.size()) * kLeastGap + length > room.width()) {
            break;
        }
        boxes.emplace_back(room.left() + used, room.top(), length, room.height());
        used += length;
    }
    const int gap = std::min(kUsualGap, (room.width() - used) / std::max(1, static_cast<int>(boxes.size()) - 1));
    for (int place = 0; place < std::ssize(boxes); ++place) {
        boxes[place].translate(place * gap, 0);
    }
    return boxes;
}

bool KeyFiguresBar::hasAlarmAt(QPoint point) const {
    const std::vector<QRect> boxes = places();
    const auto box = std::ranges::find_if(boxes, [point](const QRect& one) { return one.contains(point); });
    return box != boxes.end() && figures_[box - boxes.begin()].alarming;
}

void KeyFiguresBar::mouseMoveEvent(QMouseEvent* event) {
    setCursor(hasAlarmAt(event->pos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void KeyFiguresBar::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && hasAlarmAt(event->pos())) {
        emit alarmClicked();
    }
}

void KeyFiguresBar::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::of(palette());
    const std::vector<QRect> boxes = places();
    QPainter painter(this);
    for (std::size_t place = 0; place < boxes.size(); ++place) {
        const Fact& figure = figures_[place];
        painter.setFont(font());
        painter.setPen(theme.mutedText);
        painter.drawText(boxes[place], Qt::AlignTop | Qt::TextDontClip, figure.label);
        painter.setFont(valueFont());
        painter.setPen(figure.alarming ? theme.alarm : theme.text);
        painter.drawText(boxes[place], Qt::AlignBottom | Qt::TextDontClip, figure.value);
    }
}

} // namespace gantry
