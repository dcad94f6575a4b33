#pragma once

#include "ui/gantt/gantt_view.h"

#include <QTextBrowser>

namespace gantry {

/// What is selected in the chart, as text that can be copied. With nothing selected, the late orders and the
/// bottlenecks.
class DetailsPane : public QTextBrowser {
    Q_OBJECT

public:
    explicit DetailsPane(GanttView& chart, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    const GanttView& chart_;
    QString html_;
};

} // namespace gantry
