#include "ui/plan/cell_editor.h"

#include "ui/common/text/field_dates.h"

#include <QBoxLayout>
#include <QCalendarWidget>
#include <QKeyEvent>
#include <QListWidget>
#include <QPainter>
#include <QScreen>
#include <QTextCharFormat>

namespace gantry {
namespace {

constexpr int kArrowWidth = 18;

void popUpUnder(QWidget& field, QWidget* content) {
    auto* popup = new QFrame(&field, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::Box);
    popup->setForegroundRole(QPalette::Mid);
    auto* layout = new QVBoxLayout(popup);
    layout->setContentsMargins({});
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addWidget(content);
    popup->adjustSize();
    const QRect screen = field.screen()->availableGeometry();
    const QPoint below = field.mapToGlobal(QPoint(0, field.height()));
    const bool fitsBelow = below.y() + popup->height() <= screen.bottom();
    popup->move(std::min(below.x(), screen.right() - popup->width()),
                fitsBelow ? below.y() : below.y() - field.height() - popup->height());
    popup->show();
    content->setFocus();
}

} // namespace

bool isDate(CellKind kind) {
    return kind == CellKind::Date || kind == CellKind::DateUntil;
}

QRect arrowRect(const QRect& cell) {
    return cell.adjusted(cell.width() - kArrowWidth, 0, 0, 0);
}

void paintArrow(QPainter& painter, const QRect& cell, const QPalette& palette) {
    const QPointF middle = QRectF(arrowRect(cell)).center() - QPointF(1, 0);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette.placeholderText());
    painter.drawPolygon(QPolygonF({middle + QPointF(-4, -2), middle + QPointF(4, -2), middle + QPointF(0, 3)}));
    painter.restore();
}

void CellEditor::setContent(CellKind kind, QStringList choices) {
    kind_ = kind;
    choices_ = std::move(choices);
    setTextMargins(0, 0, hasPicker() ? kArrowWidth : 0, 0);
}

bool CellEditor::hasPicker() const {
    return isDate(kind_) || !choices_.empty();
}

bool CellEditor::isOnArrow(const QPoint& point) const {
    return hasPicker() && arrowRect(rect()).contains(point);
}

void CellEditor::openPicker() {
    if (hasPicker()) {
        popUpUnder(*this, isDate(kind_) ? createCalendar() : createList());
    }
}

QWidget* CellEditor::createCalendar() {
    constexpr int kDateLength = 10;
    auto* calendar = new QCalendarWidget;
    QTextCharFormat weekend; // Qt's own red cannot be read in the dark.
    weekend.setForeground(palette().placeholderText());
    calendar->setWeekdayTextFormat(Qt::Saturday, weekend);
    calendar->setWeekdayTextFormat(Qt::Sunday, weekend);
    const QString written = withIsoDate(text());
    const QDate current = QDate::fromString(written.left(kDateLength), Qt::ISODate);
    const QString time = current.isValid() ? written.mid(kDateLength) : QString();
    // A period that ends at midnight ends with the day before, which is the one to pick.
    const bool wholeDay = kind_ == CellKind::DateUntil && time == " 00:00";
    calendar->setSelectedDate(wholeDay ? current.addDays(-1) : current);
    const auto choose = [this, calendar, kept = wholeDay ? QString() : time](QDate date) {
        pick(withLocalDate(date.toString(Qt::ISODate) + kept), calendar);
    };
    connect(calendar, &QCalendarWidget::clicked, this, choose);
    connect(calendar, &QCalendarWidget::activated, this, choose);
    return calendar;
}

QWidget* CellEditor::createList() {
    constexpr int kMostRows = 12;
    auto* list = new QListWidget;
    list->setFrameShape(QFrame::NoFrame);
    list->setUniformItemSizes(true);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->addItems(choices_);
    list->setCurrentRow(std::max(0, static_cast<int>(choices_.indexOf(text()))));
    list->setFixedSize(std::max(width(), 12 * fontMetrics().height()),
                       std::min(list->count(), kMostRows) * list->sizeHintForRow(0));
    const auto choose = [this, list](const QListWidgetItem* item) {
        const bool adds = kind_ == CellKind::List && !text().isEmpty();
        pick(adds ? text() + "; " + item->text() : item->text(), list);
    };
    connect(list, &QListWidget::itemClicked, this, choose);
    connect(list, &QListWidget::itemActivated, this, choose);
    return list;
}

void CellEditor::pick(const QString& value, QWidget* picker) {
    // Some desktops report one click both as a click and as an activation.
    if (picker->isVisible()) {
        picker->window()->close();
        setText(value);
        setModified(true);
        emit picked();
    }
}

bool CellEditor::event(QEvent* event) {
    // With no typing of its own to take back, it leaves Undo and Redo to the plan.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* keys = static_cast<QKeyEvent*>(event);
        if (keys->matches(QKeySequence::Undo) || keys->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

void CellEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Down && event->modifiers().testFlag(Qt::AltModifier)) {
        openPicker();
        return;
    }
    QLineEdit::keyPressEvent(event);
    if (!event->text().isEmpty() && event->text().front().isPrint() && cursorPosition() == text().size()) {
        completeName();
    }
}

/// As in a spreadsheet: the rest of the only name that fits is added, selected, so that typing on replaces it.
void CellEditor::completeName() {
    const QString typed = text();
    const auto fits = [&](const QString& name) { return name.startsWith(typed, Qt::CaseInsensitive); };
    if (std::ranges::count_if(choices_, fits) == 1) {
        insert(std::ranges::find_if(choices_, fits)->mid(typed.size()));
        cursorBackward(true, static_cast<int>(text().size() - typed.size()));
    }
}

void CellEditor::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    if (hasPicker()) {
        QPainter painter(this);
        paintArrow(painter, rect(), palette());
    }
}

void CellEditor::mousePressEvent(QMouseEvent* event) {
    if (isOnArrow(event->pos())) {
        openPicker();
    } else {
        QLineEdit::mousePressEvent(event);
    }
}

void CellEditor::mouseMoveEvent(QMouseEvent* event) {
    setCursor(isOnArrow(event->pos()) ? Qt::ArrowCursor : Qt::IBeamCursor);
    QLineEdit::mouseMoveEvent(event);
}

} // namespace gantry
