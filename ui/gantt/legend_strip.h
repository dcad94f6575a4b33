#pragma once

#include "ui/gantt/gantt_frame.h"

#include <QWidget>

namespace gantry {

/// The legend of a chart by itself, for charts that share it.
class LegendStrip : public QWidget {
public:
    void setScene(GanttScene scene);
    void clear() { scene_.reset(); }

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] GanttFrame frameFor(int width) const;

    std::optional<GanttScene> scene_;
};

} // namespace gantry
