#pragma once

#include "ui/plan/sheet.h"

#include <QLineEdit>

namespace gantry {

/// A line of text, with a calendar for dates or a drop-down list for choices. Alt+Down opens either.
class CellEditor : public QLineEdit {
    Q_OBJECT

public:
    using QLineEdit::QLineEdit;

    void setContent(CellKind kind, QStringList choices = {});
    /// Does nothing if there is nothing to pick from.
    void openPicker();

signals:
    void picked();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] bool hasPicker() const;
    [[nodiscard]] bool isOnArrow(const QPoint& point) const;
    QWidget* createCalendar();
    QWidget* createList();
    void pick(const QString& value, QWidget* picker);
    void completeName();

    CellKind kind_ = CellKind::Text;
    QStringList choices_;
};

bool isDate(CellKind kind);

/// The part of a cell in which its drop-down arrow is.
QRect arrowRect(const QRect& cell);
void paintArrow(QPainter& painter, const QRect& cell, const QPalette& palette);

} // namespace gantry
