#pragma once

#include "ui/compare/comparison.h"
#include "ui/compare/elided_label.h"
#include "ui/gantt/gantt_view.h"

class QLabel;

namespace gantry {

/// One run's Gantt chart, under its name and a line about it.
class RunChart : public QWidget {
    Q_OBJECT

public:
    explicit RunChart(QWidget* parent = nullptr);

    void setRun(const ComparedRun& run);
    void setCaption(const QStringList& parts) { caption_->setParts(parts); }
    [[nodiscard]] QString caption() const { return caption_->text(); }
    [[nodiscard]] GanttView& view() const { return *view_; }

signals:
    void openWanted();

private:
    QLabel* dot_;
    ElidedLabel* name_;
    ElidedLabel* caption_;
    GanttView* view_;
};

} // namespace gantry
