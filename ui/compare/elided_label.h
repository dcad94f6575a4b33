#pragma once

#include <QWidget>

namespace gantry {

/// A label of one line. Where it lacks room, it leaves out its last parts and then cuts the first one short.
class ElidedLabel : public QWidget {
public:
    void setParts(const QStringList& parts);
    [[nodiscard]] QString text() const { return textOf(parts_.size()); }
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QString textOf(qsizetype partCount) const { return parts_.first(partCount).join("  ·  "); }

    QStringList parts_;
};

} // namespace gantry
