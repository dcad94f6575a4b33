#pragma once

#include "ui/common/text/facts.h"

#include <QWidget>

namespace gantry {

/// A row of large figures, each under its label. Those that find no room are left out.
class KeyFiguresBar : public QWidget {
    Q_OBJECT

public:
    explicit KeyFiguresBar(QWidget* parent = nullptr);

    void setFigures(std::vector<Fact> figures);

    [[nodiscard]] QSize sizeHint() const override;
    /// The places of the figures that find room.
    [[nodiscard]] std::vector<QRect> places() const;

signals:
    /// On a figure that is alarming.
    void alarmClicked();

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont valueFont() const;
    [[nodiscard]] bool hasAlarmAt(QPoint point) const;

    std::vector<Fact> figures_;
};

} // namespace gantry
