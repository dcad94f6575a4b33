#pragma once

#include "ui/common/facts.h"

#include <QWidget>

namespace gantry {

/// A row of large figures, each under its label. Those that find no room are left out.
class KeyFiguresBar : public QWidget {
    Q_OBJECT

public:
    explicit KeyFiguresBar(QWidget* parent = nullptr);

    void setFigures(std::vector<Fact> figures);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QFont valueFont() const;

    std::vector<Fact> figures_;
};

} // namespace gantry
